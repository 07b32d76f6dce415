"""A blueprint against its job's scope: what each chapter gets, and what the bank lacks."""

from dataclasses import dataclass

from d3learn.czech import plural
from d3learn.exams.drawing import informative_allowance, shares
from d3learn.exams.plan import Plan
from d3learn.exams.pool import Pool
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


def shortfalls(pool: Pool, whole: Pool, plan: Plan, scope: Scope) -> list[str]:
    """`whole` is the pool that there would be with every question approved."""
    titles = {slug: c.title for slug, c in load_course(current_edition()).by_slug.items()}
    parts = shares(pool, plan)
    wants = [
        *(
            (
                f"Kapitola „{titles.get(share.chapter)}“" if share.chapter else "Písemná část",
                share.count,
                len(share.full) + len(share.informative),
            )
            for share in parts
        ),
        *(
            (f"Doplněk „{titles.get(slug)}“", count, len(pool.supplements.get(slug, [])))
            for slug, count in plan.supplements.items()
        ),
        ("PND3 trati", plan.pnd3_count, len(pool.pnd3)),
        ("Ústní část", plan.oral_count, len(pool.oral)),
    ]
    found = [
        f"{what}: schváleno {supply} z potřebných {wanted}, chybí {_questions(wanted - supply)}."
        for what, wanted, supply in wants
        if supply < wanted
    ]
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
    rest = shares(whole, plan)[-1]
    bare = [
        f"„{chapter.title}“"
        for chapter in chapters_in(scope)
        if chapter.slug not in plan.quotas
        and not _supply(pool, chapter.slug)
        and len(whole.full.get(chapter.slug, [])) * rest.count >= max(len(rest.full), 1)
    ]
    if len(bare) <= NAMED_CHAPTERS:
        return found + [f"Kapitola {title} nemá žádnou schválenou otázku." for title in bare]
    named = ", ".join(bare[:NAMED_CHAPTERS])
    return [*found, f"Žádnou schválenou otázku nemá {len(bare)} kapitol: {named} a další."]


def _supply(pool: Pool, chapter: str) -> int:
    return len(pool.full.get(chapter, [])) + len(pool.informative.get(chapter, []))


def _questions(count: int) -> str:
    return plural(count, "otázka", "otázky", "otázek")
