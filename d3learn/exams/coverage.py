"""A blueprint against its job's scope: what each chapter gets, and what the bank lacks."""

from collections.abc import Sequence
from dataclasses import dataclass

from d3learn.bank.generating import Source
from d3learn.czech import plural
from d3learn.exams.drawing import Share, informative_allowance, shares
from d3learn.exams.plan import POOL_DEPTH, Plan
from d3learn.exams.pool import Pool, is_vital
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import Chapter, load_course
from d3learn.rulebook.scope import Level, Scope

NAMED_CHAPTERS = 4


@dataclass(frozen=True)
class ChapterCover:
    chapter: Chapter
    full: int
    informative: int
    questions: int
    expected: float
    unasked: list[str]


def chapters_in(scope: Scope) -> list[Chapter]:
    chapters = load_course(current_edition()).chapters
    return [chapter for chapter in chapters if scope.topics.keys() & chapter.topics]


def coverage(pool: Pool, plan: Plan, scope: Scope, asked: set[str]) -> list[ChapterCover]:
    """`asked` holds the topics that have a question in the pool."""
    rest = shares(pool, plan)[-1]
    chance = min(rest.count / (len(rest.full) + len(rest.informative) or 1), 1)
    rows = []
    for chapter in chapters_in(scope):
        levels = [scope.topics.get(topic) for topic in chapter.topics]
        supply = _supply(pool, chapter.slug)
        rows.append(
            ChapterCover(
                chapter,
                levels.count(Level.FULL),
                levels.count(Level.INFORMATIVE),
                supply,
                plan.quotas.get(chapter.slug, supply * chance),
                [topic for topic in chapter.topics if topic in scope.topics and topic not in asked],
            )
        )
    return rows


def shortfalls(
    pool: Pool, whole: Pool, plan: Plan, scope: Scope, generators: Sequence[Source] = ()
) -> list[str]:
    """`whole` is the pool that there would be with every question approved."""
    titles = {slug: c.title for slug, c in load_course(current_edition()).by_slug.items()}
    parts = shares(pool, plan)
    vital = set(pool.vital)
    vital_supply = sum(min(len(vital.intersection(share.full)), share.count) for share in parts)
    vital_supply += len(vital.intersection(pool.critical.values()))
    vital_supply += min(
        sum(is_vital(source.articles) for source in generators), plan.generated_count
    )
    wants = [
        *(
            (
                f"Kapitola „{titles.get(share.chapter)}“" if share.chapter else "Písemná část",
                _depth(offered, plan),
                len(share.full) + len(share.informative),
            )
            for share, offered in zip(parts, shares(whole, plan), strict=True)
        ),
        *(
            (f"Doplněk „{titles.get(slug)}“", count, len(pool.supplements.get(slug, [])))
            for slug, count in plan.supplements.items()
        ),
        ("Články, na nichž závisí životy", plan.vital_count, vital_supply),
        ("PND3 trati", plan.pnd3_count, len(pool.pnd3)),
        ("Ústní část", plan.oral_count, len(pool.oral)),
    ]
    found = [
        f"{what}: schváleno {supply} z potřebných {wanted}, chybí {_questions(wanted - supply)}."
        for what, wanted, supply in wants
        if supply < wanted
    ]
    if len(generators) < plan.generated_count:
        found.append(
            f"Generátory otázek: schváleno {len(generators)} z potřebných {plan.generated_count}."
        )
    needed = sum(share.needs_informative for share in parts)
    if (over := needed - informative_allowance(pool, plan)) > 0:
        found.append(
            f"Z úplné znalosti chybí {_questions(over)}: "
            "informativní články smějí tvořit nejvýše desetinu testu."
        )
    found += [
        f"Kritická otázka {code} není schválena, nebo se do této zkoušky nehodí."
        for code in plan.critical
        if code not in pool.critical
    ]
    # A test drawn from a few approved chapters would be full, but would not cover the scope.
    weighty = weighty_chapters(whole, plan)
    bare = [
        f"„{chapter.title}“"
        for chapter in chapters_in(scope)
        if chapter.slug in weighty and not _supply(pool, chapter.slug)
    ]
    if len(bare) <= NAMED_CHAPTERS:
        return found + [f"Kapitola {title} nemá žádnou schválenou otázku." for title in bare]
    named = ", ".join(bare[:NAMED_CHAPTERS])
    return [*found, f"Žádnou schválenou otázku nemá {len(bare)} kapitol: {named} a další."]


def weighty_chapters(whole: Pool, plan: Plan) -> list[str]:
    """Those without a quota that a paper from the whole bank would ask at least once."""
    rest = shares(whole, plan)[-1]
    return [
        chapter
        for chapter, ids in whole.full.items()
        if chapter not in plan.quotas and len(ids) * rest.count >= max(len(rest.full), 1)
    ]


def _depth(offered: Share, plan: Plan) -> int:
    """How many must be approved. Families are open to practice, so a paper draws from three times
    as many as it holds, as far as the bank has them."""
    deep = min(offered.count * POOL_DEPTH, len(offered.full)) if plan.families_only else 0
    return max(offered.count, deep)


def _supply(pool: Pool, chapter: str) -> int:
    return len(pool.full.get(chapter, [])) + len(pool.informative.get(chapter, []))


def _questions(count: int) -> str:
    return plural(count, "otázka", "otázky", "otázek")
