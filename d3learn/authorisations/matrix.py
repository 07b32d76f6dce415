"""People against lines on one day."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from sqlalchemy import Select
from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Actor
from d3learn.authorisations.models import Card
from d3learn.authorisations.register import Selection
from d3learn.authorisations.status import Status, cards_on, employed, of_record, status_on
from d3learn.lines.models import LineWorker, StoredLine
from d3learn.people.models import Organisation, Person
from d3learn.writing.tables import Cell

_Ids = Sequence[int] | Select[Any]


def matrix_people(
    actor: Actor, selection: Selection, *, lacking: bool, by_name: bool = False
) -> SelectOfScalar[Person]:
    """`lacking` keeps those who are put on a line and hold no valid card for it."""
    on = selection.on
    people = select(Person).where(*selection.people(actor, by_name), employed(on))
    theirs = select(Card.id).where(Card.person_id == Person.id, of_record(on)).correlate(Person)
    works = select(LineWorker.person_id)
    if selection.line_id:
        works = works.where(LineWorker.line_id == selection.line_id)
    if lacking:
        theirs_here = Card.person_id == LineWorker.person_id, Card.line_id == LineWorker.line_id
        valid = cards_on(on).where(*theirs_here, status_on(on) == Status.VALID)
        uncovered = works.where(~valid.correlate(LineWorker).exists())
        people = people.where(col(Person.id).in_(uncovered))
    elif selection.status or selection.keys is not None:
        people = people.where(theirs.where(*selection.cards()).exists())
    elif selection.line_id:
        holders = select(Card.person_id).where(of_record(on), *selection.cards())
        people = people.where(col(Person.id).in_(works.union(holders)))
    return people.order_by(col(Person.sort_name), col(Person.id))


def matrix_cells(db: Session, person_ids: _Ids, on: date) -> dict[tuple[int, int], Any]:
    """By person and line: the card's id, keys, valid_until and status, or None for someone who
    is put on the line and has no card."""
    workers = select(LineWorker.person_id, LineWorker.line_id)
    workers = workers.where(col(LineWorker.person_id).in_(person_ids))
    cells: dict[tuple[int, int], Any] = dict.fromkeys(db.exec(workers))
    facts = Card.person_id, Card.line_id, Card.id, Card.keys, Card.valid_until
    cards = select_columns(*map(col, facts), status_on(on).label("status")).join(Person)
    for card in db.execute(cards.where(col(Card.person_id).in_(person_ids), of_record(on))):
        cells[card.person_id, card.line_id] = card
    return cells


def matrix_rows(
    db: Session, people: SelectOfScalar[Person], lines: Sequence[StoredLine], on: date
) -> Iterator[list[Cell]]:
    """For a spreadsheet, beginning with its header."""
    yield [
        "Příjmení",
        "Jméno",
        "Číslo průkazu",
        "Organizace",
        "Stav ke dni",
        *(line.name for line in lines),
    ]
    cells = matrix_cells(
        db, people.with_only_columns(col(Person.id)).order_by(None).correlate(None), on
    )
    facts = Person.id, Person.last_name, Person.first_name, Person.card_number, Organisation.name
    line_ids = [line.id for line in lines]
    for person_id, *who in db.execute(
        people.with_only_columns(*map(col, facts)).join(Organisation)
    ):
        keys = ((person_id, line_id) for line_id in line_ids)
        yield [*who, on, *(_describe(cells[key]) if key in cells else "" for key in keys)]


def _describe(card: Any) -> str:
    if card is None:
        return "bez Zmocnění"
    keys = "s klíči" if card.keys else "bez klíčů"
    return f"platné, {keys}" if card.status is Status.VALID else str(card.status.label)
