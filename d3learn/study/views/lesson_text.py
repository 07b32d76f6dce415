"""A lesson's sections as HTML. Rendering is slow and the text rarely changes, so it is kept."""

from collections.abc import Sequence
from functools import cache

from flask import render_template
from markupsafe import Markup
from sqlalchemy import bindparam, func, select
from sqlmodel import Session, col

from d3learn.pages.links import topic_url
from d3learn.people.models import Organisation
from d3learn.rulebook.diagrams import diagrams_for
from d3learn.rulebook.edition import Edition, current_edition
from d3learn.rulebook.glossary import Term, link_terms
from d3learn.rulebook.lessons import Chapter, Section
from d3learn.rulebook.markup import render_markdown
from d3learn.rulebook.scope import Scope
from d3learn.storage.database import remembered
from d3learn.study.copies import latest_id, official_articles, official_copies
from d3learn.study.course import all_parts, studied_scope
from d3learn.study.models import OfficialCopy, SectionReview
from d3learn.study.reviewing import standings

KEPT_LESSONS = 150
KEPT_CHARACTERS = 20_000_000  # a lesson holds its pictures

# All that the database adds to a lesson, in one row: reviews are only ever added, and a copy's id
# is never used again.
_REVISION = select(
    col(Organisation.issuer_id),
    select(func.count())
    .where(col(SectionReview.edition) == bindparam("edition"))
    .where(col(SectionReview.chapter) == bindparam("chapter"))
    .scalar_subquery(),
    select(func.max(OfficialCopy.id))
    .where(col(OfficialCopy.edition) == bindparam("edition"))
    .scalar_subquery(),
).where(col(Organisation.id) == bindparam("organisation"))


def lesson_text(
    db: Session, organisation_id: int, chapter: Chapter, scope: Scope, gained: bool
) -> Markup:
    """`gained` says that the scope is only what a change of job has added."""
    asked = {
        "organisation": organisation_id,
        "edition": current_edition().id,
        "chapter": chapter.slug,
    }
    key = (*asked.values(), *db.connection().execute(_REVISION, asked).one(), scope, gained)
    kept = remembered(db, "lessons")
    if (text := kept.get(key)) is None:
        if len(kept) >= KEPT_LESSONS or sum(map(len, list(kept.values()))) > KEPT_CHARACTERS:
            kept.clear()
        text = kept[key] = _render(db, organisation_id, chapter, scope, gained)
    return text


def section_context(
    db: Session, organisation_id: int, sections: Sequence[Section]
) -> dict[str, object]:
    """What the macros of study/section.html need."""
    topics = [section.topic for section in sections]
    return {
        "standings": standings(db, organisation_id, sections),
        "official": official_articles(db, latest_id(official_copies(db)), topics),
    }


def section_html(section: Section) -> Markup:
    return _section_html(current_edition(), section)


@cache
def _section_html(edition: Edition, section: Section) -> Markup:
    def term_url(term: Term) -> str | None:
        return None if str(term.article) == section.topic else f"/slovnik#{term.slug}"

    figure = Markup("<figure>{}<figcaption>{}</figcaption></figure>")
    figures = Markup().join(
        figure.format(Markup(diagram.svg), diagram.caption)
        for diagram in diagrams_for(edition, section.topic)
    )
    return Markup(link_terms(render_markdown(section.markdown, topic_url), term_url)) + figures


def _render(
    db: Session, organisation_id: int, chapter: Chapter, scope: Scope, gained: bool
) -> Markup:
    parts = all_parts(studied_scope(scope))
    place = next((part.number for part in parts if part.chapter is chapter), len(parts))
    return Markup(
        render_template(
            "study/lesson_text.html",
            chapter=chapter,
            levels={} if chapter.supplement else scope.topics,
            gained=gained,
            following=next((part.chapter for part in parts[place:] if part.sections), None),
            **section_context(db, organisation_id, chapter.sections),
        )
    )
