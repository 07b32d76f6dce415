"""Which job a personnel file means: by id or name, in either gender."""

import re
from collections.abc import Mapping, Sequence

from d3learn.people.details import Details
from d3learn.people.jobs import CARRIER_ROW, OWN
from d3learn.reading.people_columns import UNREAD
from d3learn.reading.people_file import PersonRow
from d3learn.reading.tables import plain_name
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Job

_USUAL = {"posunovac": "posunova-ceta"}


class JobTitles:
    """`mapped` has a job's id or UNREAD by a title's plain name, and wins over the usual names."""

    def __init__(self, jobs: Mapping[str, Job], mapped: Mapping[str, str]) -> None:
        self._known = {name: job for name, job in _USUAL.items() if job in jobs} | _spellings(jobs)
        self._known |= {name: job for name, job in mapped.items() if job in jobs or job == UNREAD}

    def meanings(self, text: str) -> dict[str, str]:
        """Each title in a cell with its job, which is "" if it is unknown."""
        parts = [part.strip() for part in re.split("[,;+]", text) if plain_name(part)]
        found = {part: self._job(part) for part in parts}
        whole = self._job(text)
        return {text: whole} if whole or not any(found.values()) else found

    def _job(self, text: str) -> str:
        masculine = re.sub(r"/?ka\b", "", text, flags=re.IGNORECASE)
        return self._known.get(plain_name(text)) or self._known.get(plain_name(masculine), "")


def resolve_jobs(rows: Sequence[PersonRow], jobs: Mapping[str, Job]) -> list[tuple[str, Details]]:
    """Each person once, with the place of their first row and all their jobs."""
    titles = JobTitles(jobs, {})
    meanings = {text: _meaning(text, titles, jobs) for text in {row.job for row in rows}}
    unknown = {row.job: row.where for row in reversed(rows) if "" in meanings[row.job]}
    if unknown:
        offered = "; ".join(job.name for job in jobs.values())
        problems = [
            Problem(f"Funkci „{job}“ neznáme.", at) for job, at in reversed(unknown.items())
        ]
        raise Refusal.of([*problems, Problem(f"Použijte některou z těchto funkcí: {offered}.")])
    people: dict[str, tuple[str, Details]] = {}
    for row in rows:
        where, email, held = row.where, row.email, meanings[row.job]
        if earlier := people.get(row.card_number):
            where, email, held = earlier[0], earlier[1].email or email, earlier[1].jobs | held
        details = Details(row.first_name, row.last_name, row.card_number, email, held)
        people[row.card_number] = where, details
    return list(people.values())


def _spellings(jobs: Mapping[str, Job]) -> dict[str, str]:
    """Later entries win, so a carrier's own "Strojvedoucí" wins over the row it starts from."""
    known = {"strojvedouci": CARRIER_ROW, "dopravci": CARRIER_ROW} if CARRIER_ROW in jobs else {}
    for job in jobs.values():
        if not job.id.startswith(OWN):
            known |= {plain_name(part): job.id for part in re.split(", | nebo ", job.name)}
    known |= {plain_name(job.id): job.id for job in jobs.values()}
    return known | {plain_name(job.name): job.id for job in jobs.values()}


def _meaning(text: str, titles: JobTitles, jobs: Mapping[str, Job]) -> frozenset[str]:
    ids = frozenset(text.split(","))
    return ids if ids <= jobs.keys() else frozenset(titles.meanings(text).values())
