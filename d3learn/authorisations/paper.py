"""Bring cards issued on paper into the register. They have no document and no QR code here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time

from sqlmodel import Session, col, delete, select

from d3learn.actor import Actor
from d3learn.audit.recording import record_all
from d3learn.authorisations.authority import agreement_for, check_not_own, hold_holders, issuing_for
from d3learn.authorisations.models import ANY_JOB, Card, Ground, Suspension
from d3learn.authorisations.register import line_names
from d3learn.authorisations.standing import card_decision, record_decision
from d3learn.czech import PRAGUE, day, local_date
from d3learn.lines.models import Pnd3Version
from d3learn.lines.staffing import put_on_line
from d3learn.people.jobs import jobs_held
from d3learn.people.models import Person
from d3learn.refusal import Problem, Refusal


@dataclass(frozen=True)
class PaperCard:
    person_id: int
    line_id: int
    keys: bool
    issued_on: date
    valid_until: date | None = None
    where: str = ""


def strike_paper_card(db: Session, actor: Actor, card: Card, reason: str, now: datetime) -> None:
    """Undo an entry made by mistake. A card that has since been decided about stays."""
    hold_holders(db, actor, [card.person_id])
    current = db.get(Card, card.id, populate_existing=True)
    if current is None or not can_be_struck(db, card):
        raise Refusal("Smazat lze jen papírové Zmocnění, o kterém se od zápisu nerozhodovalo.")
    record_decision(db, actor, card, "paper_struck", f"smazáno jako omyl. Důvod: {reason}", now)
    db.exec(delete(Ground).filter_by(card_id=card.id))
    db.exec(delete(Card).filter_by(id=card.id))
    theirs = select(Card).filter_by(person_id=card.person_id, line_id=card.line_id)
    if previous := db.exec(theirs.order_by(col(Card.id).desc())).first():
        previous.replaced_on = None


def can_be_struck(db: Session, card: Card) -> bool:
    if not card.paper or card.withdrawn_on or card.replaced_on:
        return False
    return not db.exec(select(Suspension.id).filter_by(card_id=card.id)).first()


def enter_paper_cards(
    db: Session, actor: Actor, papers: Sequence[PaperCard], now: datetime
) -> list[Card]:
    """All or nothing. A card that the register already holds is left as it is."""
    holders = hold_holders(db, actor, {paper.person_id for paper in papers})
    organisations, jobs = issuing_for(db, actor), jobs_held(db, holders.keys())
    earlier = select(Card).where(col(Card.person_id).in_(holders)).order_by(col(Card.id))
    cards = db.exec(earlier.execution_options(populate_existing=True)).all()
    latest = {(card.person_id, card.line_id): card for card in cards}
    known = {_identity(card) for card in cards if card.paper}
    entered, problems = [], []
    for paper in papers:
        holder, key = holders[paper.person_id], (paper.person_id, paper.line_id)
        if _identity(paper) in known:
            continue
        try:
            check_not_own(actor, holder)
            _check(paper, latest.get(key), local_date(now))
        except Refusal as refusal:
            problems += [Problem(p.message, paper.where or p.where) for p in refusal.problems]
            continue
        if key in latest:
            latest[key].replaced_on = paper.issued_on
        examined_at = datetime.combine(paper.issued_on, time(), PRAGUE)
        latest[key] = Card(
            person_id=holder.id,
            line_id=paper.line_id,
            issuer_id=actor.organisation_id,
            agreement=agreement_for(actor, organisations[holder.organisation_id]),
            examined_at=examined_at,
            exams_count_after=examined_at,
            job_ids=[job.id for job in jobs[holder.id]],
            keys=paper.keys,
            issued_on=paper.issued_on,
            valid_until=paper.valid_until,
            paper=True,
            entered_at=now,
        )
        known.add(_identity(paper))
        entered.append(latest[key])
    if problems:
        raise Refusal.of(problems)
    _store(db, actor, entered, holders, now)
    return entered


def _store(
    db: Session, actor: Actor, entered: list[Card], holders: dict[int, Person], now: datetime
) -> None:
    db.add_all(entered)
    for line_id in {card.line_id for card in entered}:
        ids = [card.person_id for card in entered if card.line_id == line_id]
        put_on_line(db, line_id, select(Person).where(col(Person.id).in_(ids)))
    db.flush()
    db.add_all(list(_grounds(db, entered)))
    lines, outcome = line_names(db), "zapsáno z papírového originálu."
    decisions = [
        card_decision(card, holders[card.person_id], lines[card.line_id], "paper_entered", outcome)
        for card in entered
    ]
    record_all(db, actor, decisions, now)


def _grounds(db: Session, cards: list[Card]) -> Iterator[Ground]:
    """A paper card is taken to cover the versions of PND3 that were published before it."""
    versions = db.exec(select(Pnd3Version.id, Pnd3Version.line_id, Pnd3Version.published_at)).all()
    for card in cards:
        known = (
            key for key, line, at in versions if line == card.line_id and at < card.examined_at
        )
        pnd3_id = max(known, default=None)
        for job_id in card.job_ids or [ANY_JOB]:
            yield Ground(
                card_id=card.id, job_id=job_id, examined_at=card.examined_at, pnd3_id=pnd3_id
            )


def _identity(card: Card | PaperCard) -> tuple[object, ...]:
    return card.person_id, card.line_id, card.issued_on, card.valid_until, card.keys


def _check(paper: PaperCard, previous: Card | None, today: date) -> None:
    if paper.issued_on > today:
        raise Refusal("Datum vystavení nemůže být v budoucnosti.", "issued_on")
    if paper.valid_until and paper.valid_until < paper.issued_on:
        raise Refusal("Platnost nemůže skončit před vystavením.", "valid_until")
    if previous is None:
        return
    if not previous.withdrawn_on:
        raise Refusal(f"Osoba už má pro tuto trať Zmocnění ze dne {day(previous.issued_on)}.")
    if paper.issued_on < previous.withdrawn_on:
        withdrawn = day(previous.withdrawn_on)
        raise Refusal(f"Zmocnění pro tuto trať bylo osobě {withdrawn} odebráno. Toto je starší.")
