"""Freeze a card's document at issue, and get it back unchanged."""

from collections.abc import Sequence
from datetime import date, datetime

from sqlmodel import Session, col, select

from d3learn.authorisations.codes import PublicFacts, new_token, write_code
from d3learn.authorisations.drawing import Drawing
from d3learn.authorisations.grounds import printed_jobs
from d3learn.authorisations.models import Card, CardDocument, Ground
from d3learn.authorisations.register import status_of
from d3learn.authorisations.signing import current_key
from d3learn.authorisations.status import Status
from d3learn.exams.models import Result
from d3learn.lines.models import StoredLine
from d3learn.people.editions import edition_named
from d3learn.people.jobs import find_jobs
from d3learn.people.models import Organisation, Person
from d3learn.refusal import NotFound, Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.storage.models import fact

MOST_PRINTED = 200


def freeze_document(
    db: Session, card: Card, grounds: Sequence[Ground], base_url: str, now: datetime
) -> None:
    from d3learn.authorisations.design import Particulars, lay_out  # loads reportlab

    holder, line = db.get_one(Person, card.person_id), db.get_one(StoredLine, card.line_id)
    document = CardDocument(card_id=card.id, token=new_token(), holder=holder.name, line=line.name)
    facts, jobs = _facts(card, document), find_jobs(db, card.job_ids)
    particulars = Particulars(
        job=printed_jobs(card.job_ids, jobs),
        organisation=db.get_one(Organisation, holder.organisation_id).name,
        card_number=holder.card_number,
        issuer=db.get_one(Organisation, card.issuer_id).name,
        edition=_examined_under(db, grounds),
        demo=fact(db, "demo") is not None,
    )
    code = write_code(facts, base_url, *current_key(db, now))
    document.drawing = lay_out(facts, particulars, code).model_dump()
    db.add(document)


def cards_pdf(db: Session, card_ids: Sequence[int]) -> bytes:
    from d3learn.authorisations.sheets import print_cards  # loads reportlab

    if len(card_ids) > MOST_PRINTED:
        raise Refusal(f"Najednou lze tisknout nejvýše {MOST_PRINTED} Zmocnění. Zužte výběr.")
    documents = db.exec(select(CardDocument).where(col(CardDocument.card_id).in_(card_ids)))
    drawings = {one.card_id: Drawing.model_validate(one.drawing) for one in documents}
    if not drawings:
        raise Refusal("Není co tisknout. Tisknou se platná Zmocnění vydaná zde, papírová ne.")
    return print_cards([drawings[card_id] for card_id in card_ids if card_id in drawings])


def look_up(db: Session, token: str | None, today: date) -> tuple[PublicFacts, Status]:
    """All that a stranger who holds the card may learn."""
    card, document = _issued(db, token)
    return _facts(card, document), status_of(db, card, today)


def issued_drawing(db: Session, token: str) -> Drawing:
    return Drawing.model_validate(_issued(db, token)[1].drawing)


def _examined_under(db: Session, grounds: Sequence[Ground]) -> str:
    """A pass keeps its edition after a move. A paper card has no exam here to tell."""
    attempts = [ground.attempt_id for ground in grounds if ground.printed]
    examined = db.exec(select(Result.edition).where(col(Result.attempt_id).in_(attempts))).all()
    editions = sorted({edition_named(db, key) for key in examined}, key=lambda e: e.effective)
    return "; ".join(edition.name for edition in editions or [current_edition()])


def _issued(db: Session, token: str | None) -> tuple[Card, CardDocument]:
    found = select(Card, CardDocument).join(CardDocument).where(CardDocument.token == token)
    if not (row := db.exec(found).first()):
        raise NotFound("Zmocnění s tímto kódem v evidenci není.")
    return row[0], row[1]


def _facts(card: Card, document: CardDocument) -> PublicFacts:
    return PublicFacts(
        document.token, document.holder, document.line, card.keys, card.issued_on, card.valid_until
    )
