"""Keep the operator's own copy of the regulation, or take a mistaken one back."""

from dataclasses import asdict
from datetime import datetime

from sqlmodel import Session, col, delete

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.official_text import Changes, Rulebook, changed_articles
from d3learn.rulebook.pairing import compare
from d3learn.storage.tables import saved
from d3learn.study.copies import articles_of, later_copies, latest_id, official_copies
from d3learn.study.models import LATER, OfficialArticle, OfficialCopy

MAX_NAME = 120


def import_rulebook(
    db: Session, actor: Actor | None, rulebook: Rulebook, name: str, now: datetime
) -> OfficialCopy | None:
    """None if the text is the one already kept."""
    edition, previous = current_edition().id, latest_id(official_copies(db))
    if not previous:
        changes = _against_lessons(rulebook)
    elif (kept := articles_of(db, previous)) == rulebook.articles:
        return None
    elif (found := compare(kept, rulebook.articles)).is_renumbered:
        edition, previous = LATER, latest_id(later_copies(db))
        if articles_of(db, previous) == rulebook.articles:
            return None
        reworded = sorted({pair.new for pair in found.pairs if pair.changed})
        changes = Changes(found.added, found.removed, tuple(reworded))
    else:
        changes = changed_articles(kept, rulebook.articles)
    copy = OfficialCopy(
        edition=edition,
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
    last = [*official_copies(db)[-1:], *later_copies(db)[-1:]]
    if not (copy := next((copy for copy in last if copy.id == copy_id), None)):
        raise Refusal("Vzít zpět lze jen poslední nahraný text.")
    db.exec(delete(OfficialArticle).where(col(OfficialArticle.copy_id) == copy_id))
    db.delete(copy)
    record(db, actor, "rulebook.withdrawn", f"Odebrán text předpisu „{copy.name}“.", now)


def _against_lessons(rulebook: Rulebook) -> Changes:
    """We ship no official text, so a first copy can differ only in which articles it has."""
    taught, found = current_edition().articles, {article.number for article in rulebook.articles}
    return Changes(tuple(sorted(found - taught)), tuple(sorted(taught - found)), ())
