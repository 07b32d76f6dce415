"""Which articles of a PND3 each job must know. One that nobody has placed is known in full."""

from collections.abc import Iterable, Mapping, Sequence

from d3learn.courses.articles import Article, read_selection, selection_text
from d3learn.courses.models import Scopes
from d3learn.people.jobs import CARRIER_ROW, OWN
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.scope import Level

_OUTSIDE = "outside"


def row_of(job_id: str) -> str:
    return CARRIER_ROW if job_id.startswith(OWN) else job_id


def level_of(scopes: Scopes, job_ids: Sequence[str], key: str) -> Level | None:
    """The highest among the jobs. Someone without a job may study it all."""
    levels = {scopes.get(row_of(job_id), {}).get(key, Level.FULL) for job_id in job_ids}
    return next((level for level in Level if level in levels or not job_ids), None)


def field_of(job_id: str, level: Level) -> str:
    return f"{level}-{job_id}"


def scopes_as_text(
    scopes: Scopes, job_ids: Iterable[str], articles: Sequence[Article]
) -> dict[str, str]:
    return {
        field_of(job_id, level): selection_text(
            {each.key for each in articles if level_of(scopes, [job_id], each.key) is level},
            articles,
        )
        for job_id in job_ids
        for level in Level
    }


def read_scopes(
    typed: Mapping[str, str], job_ids: Iterable[str], articles: Sequence[Article]
) -> Scopes:
    """An article in both of a job's lists is known in full."""
    scopes: Scopes = {}
    problems: list[Problem] = []
    for job_id in job_ids:
        levels = {article.key: _OUTSIDE for article in articles}
        for level in (Level.INFORMATIVE, Level.FULL):
            field = field_of(job_id, level)
            try:
                chosen = read_selection(typed.get(field) or "", articles, field)
                levels |= {article.key: level.value for article in chosen}
            except Refusal as refusal:
                problems += refusal.problems
        scopes[job_id] = {key: level for key, level in levels.items() if level != Level.FULL}
    if problems:
        raise Refusal.of(problems)
    return scopes
