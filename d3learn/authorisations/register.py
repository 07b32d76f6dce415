"""Questions put to the register. Each list is a query of (card, holder, status) to be paged."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.authorisations.counting import within
from d3learn.authorisations.grounds import from_sitting
from d3learn.authorisations.models import Card, Suspension
from d3learn.authorisations.status import CardRows, Status, cards_on, of_record, status_on
from d3learn.lines.models import StoredLine
from d3learn.people.listing import named
from d3learn.people.models import Person, PersonJob
from d3learn.refusal import NotFound

BY_NAME = col(Person.sort_name), col(Person.id), col(Card.id)


@dataclass(frozen=True)
class Selection:
    """A filter of the register or the matrix. What is left empty restricts nothing."""

    on: date
    text: str = ""
    organisation_id: int | None = None
    job_id: str = ""
    line_id: int | None = None
    status: Status | None = None
    keys: bool | None = None
    sitting_id: int | None = None
    card_ids: Collection[int] = ()

    def people(self, actor: Actor, by_name: bool) -> list[ColumnElement[bool]]:
        organisations = [o for o in actor.organisations if self.organisation_id in (None, o)]
        conditions = [within(organisations, by_name=by_name), *named(self.text)]
        if self.job_id:
            holders = select(PersonJob.person_id).filter_by(job_id=self.job_id, supervised=False)
            conditions.append(col(Person.id).in_(holders))
        return conditions

    def cards(self) -> list[ColumnElement[bool]]:
        conditions = []
        if self.line_id:
            conditions.append(col(Card.line_id) == self.line_id)
        if self.status:
            conditions.append(status_on(self.on) == self.status)
        if self.keys is not None:
            conditions.append(col(Card.keys) == self.keys)
        if self.sitting_id is not None:
            conditions.append(from_sitting(self.sitting_id))
        if self.card_ids:
            conditions.append(col(Card.id).in_(self.card_ids))
        return conditions


def selected_cards(actor: Actor, selection: Selection, *, by_name: bool = False) -> CardRows:
    """Cards replaced since are left out, unless they are what is asked for."""
    rows = cards_on(selection.on).where(*selection.people(actor, by_name), *selection.cards())
    if selection.status not in (Status.REPLACED, Status.WITHDRAWN):
        rows = rows.where(of_record(selection.on))
    return rows.order_by(*BY_NAME)


def authorised_for(line_id: int, on: date, organisations: Collection[int]) -> CardRows:
    """Who of these organisations may serve on the line on that day. `card.keys` says who may
    also take the main keys."""
    rows = _valid(on).where(Card.line_id == line_id, within(organisations))
    return rows.order_by(*BY_NAME)


def expiring(today: date, by: date) -> CardRows:
    """Of every organisation: cards valid today whose last day is `by` or sooner."""
    rows = _valid(today).where(col(Card.valid_until).between(today, by))
    return rows.order_by(col(Card.valid_until), *BY_NAME)


def cards_of(db: Session, person_id: int, today: date) -> list[tuple[Card, Status]]:
    """The latest first."""
    rows = cards_on(today).where(Card.person_id == person_id).order_by(col(Card.id).desc())
    return [(card, status) for card, _, status in db.exec(rows)]


def visible_card(db: Session, actor: Actor, card_id: int, on: date) -> tuple[Card, Person, Status]:
    return _one(db, card_id, on, within(actor.organisations))


def own_card(db: Session, actor: Actor, card_id: int, on: date) -> tuple[Card, Person, Status]:
    return _one(db, card_id, on, col(Person.id) == actor.id)


def status_of(db: Session, card: Card, on: date) -> Status:
    return _one(db, card.id, on)[2]


def open_suspension(db: Session, card: Card) -> Suspension | None:
    return db.exec(select(Suspension).filter_by(card_id=card.id, lifted_on=None)).first()


def line_names(db: Session) -> dict[int, str]:
    """Of all lines, since a card outlives its organisation's work on the line."""
    return dict(db.exec(select(StoredLine.id, StoredLine.name)).all())


def _valid(on: date) -> CardRows:
    return cards_on(on).where(status_on(on) == Status.VALID)


def _one(
    db: Session, card_id: int, on: date, *conditions: ColumnElement[bool]
) -> tuple[Card, Person, Status]:
    if not (row := db.exec(cards_on(on).where(Card.id == card_id, *conditions)).first()):
        raise NotFound
    card, holder, status = row
    return card, holder, status
