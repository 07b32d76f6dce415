"""Begin, load and give up a move. All of it runs under the edition that is being left."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.holding import hold_bank
from d3learn.editions.draft import Draft, Texts
from d3learn.editions.models import EditionMove
from d3learn.people.models import Organisation
from d3learn.refusal import NotFound, Refusal
from d3learn.rulebook.edition import Edition, current_edition, installed_edition
from d3learn.rulebook.official_text import Article
from d3learn.rulebook.pairing import Comparison, compare
from d3learn.rulebook.references import Renumbering
from d3learn.storage.tables import saved
from d3learn.study.copies import articles_of, official_copies
from d3learn.study.models import LATER, OfficialCopy


@dataclass(frozen=True)
class Move:
    row: EditionMove
    base: Edition
    old: dict[int, Article]
    new: dict[int, Article]
    draft: Draft

    @cached_property
    def comparison(self) -> Comparison:
        """An article that the old copy lacks counts as removed, until it is paired by hand."""
        pairs = self.draft.pairs
        return Comparison(
            tuple(pairs),
            tuple(sorted(self.base.articles - {pair.old for pair in pairs})),
            tuple(sorted(self.new.keys() - {pair.new for pair in pairs})),
        )

    @cached_property
    def renumbering(self) -> Renumbering:
        return self.comparison.renumbering

    def sources(self, new: int) -> list[int]:
        return sorted(pair.old for pair in self.draft.pairs if pair.new == new)

    def save(self) -> None:
        self.row.draft = self.draft.model_dump(mode="json", exclude_defaults=True)


def find_move(db: Session, organisation_id: int, *, writing: bool = False) -> Move | None:
    if writing:
        hold_bank(db, organisation_id)
    rows = select(EditionMove).filter_by(organisation_id=organisation_id)
    if (row := db.exec(rows.execution_options(populate_existing=True)).first()) is None:
        return None
    texts = Texts.model_validate(row.texts)
    old, new = ({one.number: one for one in copy} for copy in (texts.old, texts.new))
    return Move(row, current_edition(), old, new, Draft.model_validate(row.draft))


def offered_copies(db: Session) -> list[OfficialCopy]:
    """Those uploaded after the text that the lessons explain, the latest first."""
    if not (own := official_copies(db)):
        return []
    later = select(OfficialCopy).where(
        col(OfficialCopy.id) > own[0].id, col(OfficialCopy.edition).in_([LATER, own[0].edition])
    )
    return list(db.exec(later.order_by(col(OfficialCopy.id).desc())))


def proposed_move(db: Session, actor: Actor, copy_id: int | None, now: datetime) -> EditionMove:
    """Pairing is slow, so this only reads."""
    copy = next((copy for copy in offered_copies(db) if copy.id == copy_id), None)
    if copy is None:
        raise Refusal("Tento text už není nahrán. Obnovte stránku.")
    taught = current_edition().articles
    old = tuple(a for a in articles_of(db, official_copies(db)[0].id) if a.number in taught)
    texts = Texts(old=old, new=articles_of(db, copy.id))
    return EditionMove(
        organisation_id=actor.organisation_id,
        name=copy.name,
        texts=texts.model_dump(mode="json"),
        draft=Draft(pairs=list(compare(old, texts.new).pairs)).model_dump(mode="json"),
        started_at=now,
    )


def begin_move(db: Session, actor: Actor, proposed: EditionMove, now: datetime) -> None:
    if find_move(db, actor.organisation_id, writing=True):
        raise Refusal("Přechod už je rozpracovaný.")
    if edition_id_of(db, actor.organisation_id) != current_edition().id:
        raise Refusal("Organizace mezitím přešla na jiné vydání.")
    saved(db, proposed)
    record(db, actor, "edition.begun", f"Zahájen přechod na text „{proposed.name}“.", now)


def abandon_move(db: Session, actor: Actor, now: datetime) -> None:
    if (move := find_move(db, actor.organisation_id, writing=True)) is None:
        raise NotFound
    db.delete(move.row)
    record(db, actor, "edition.abandoned", f"Zrušen přechod na text „{move.row.name}“.", now)


def edition_id_of(db: Session, organisation_id: int) -> str:
    """As it is stored now, for a writer who holds the organisation."""
    stored = db.exec(select(Organisation.edition).filter_by(id=organisation_id)).one()
    return stored or installed_edition().id
