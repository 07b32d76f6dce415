"""Keep the operator's own copy of the regulation, or take a mistaken one back."""

from dataclasses import asdict
from datetime import datetime

from sqlmodel import Session, col, delete, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.official_pages import Footnote
from d3learn.rulebook.official_text import Article, Changes, Rulebook, changed_articles
from d3learn.storage.tables import saved
from d3learn.study.copies import latest_id, official_copies
from d3learn.study.models import OfficialArticle, OfficialCopy

MAX_NAME = 120


def import_rulebook(
    db: Session, actor: Actor | None, rulebook: Rulebook, name: str, now: datetime
) -> OfficialCopy | None:
    """None if the text is the one already kept."""
    previous = latest_id(official_copies(db))
    if not previous:
        changes = _against_lessons(rulebook)
    elif (kept := _articles_of(db, previous)) == rulebook.articles:
        return None
    else:
        changes = changed_articles(kept, rulebook.articles)
    copy = OfficialCopy(
        edition=current_edition().id,
        follows=previous,
        name="".join(filter(str.isprintable, name))[:MAX_NAME],
        articles=len(rulebook.articles),
        added=list(changes.added),
        removed=list(changes.removed),
        reworded=list(changes.reworded),
        imported_at=now,
    )
    saved(db, copy)
    db.add_all(
        OfficialArticle(
            copy_id=copy.id,
            number=article.number,
            text=article.text,
            footnotes=[asdict(note) for note in article.footnotes],
        )
        for article in rulebook.articles
    )
    record(db, actor, "rulebook.imported", f"Nahrán text předpisu „{copy.name}“.", now)
    return copy


def withdraw_copy(db: Session, actor: Actor, copy_id: int | None, now: datetime) -> None:
    copies = official_copies(db)
    if not copies or copies[-1].id != copy_id:
        raise Refusal("Vzít zpět lze jen poslední nahraný text.")
    db.exec(delete(OfficialArticle).where(col(OfficialArticle.copy_id) == copy_id))
    db.delete(copies[-1])
    record(db, actor, "rulebook.withdrawn", f"Odebrán text předpisu „{copies[-1].name}“.", now)


def _against_lessons(rulebook: Rulebook) -> Changes:
    """We ship no official text, so a first copy can differ only in which articles it has."""
    taught, found = current_edition().articles, {article.number for article in rulebook.articles}
    return Changes(tuple(sorted(found - taught)), tuple(sorted(taught - found)), ())


def _articles_of(db: Session, copy_id: int) -> tuple[Article, ...]:
    rows = select(OfficialArticle).filter_by(copy_id=copy_id).order_by(col(OfficialArticle.number))
    return tuple(
        Article(row.number, row.text, tuple(Footnote(**note) for note in row.footnotes))
        for row in db.exec(rows)
    )
