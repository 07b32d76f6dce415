"""Suspend, reinstate and withdraw a card."""

from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import Decision, record_all
from d3learn.authorisations.authority import check_not_own, hold_holders
from d3learn.authorisations.models import Card, Suspension
from d3learn.authorisations.register import open_suspension, status_of
from d3learn.authorisations.status import Status
from d3learn.czech import local_date
from d3learn.lines.models import StoredLine
from d3learn.people.models import Person
from d3learn.refusal import Refusal

# From which states each decision can be taken.
_OPEN_TO = {
    "suspend": {Status.VALID},
    "reinstate": {Status.SUSPENDED},
    "withdraw": {Status.VALID, Status.SUSPENDED, Status.EXPIRED, Status.ENDED},
    "replace": {Status.VALID},
    "keep": {Status.VALID, Status.SUSPENDED},
    "renew": {Status.VALID, Status.EXPIRED, Status.ENDED},
}


def open_decisions(status: Status, holder: Person) -> list[str]:
    """An ended card can be renewed only once its holder is back."""
    possible = [decision for decision, statuses in _OPEN_TO.items() if status in statuses]
    return [decision for decision in possible if decision != "renew" or not holder.left_on]


def hold_card(db: Session, actor: Actor, card: Card, decision: str, now: datetime) -> Person:
    """Lock the card for a decision that its state today allows, and return its holder."""
    holder = hold_holders(db, actor, [card.person_id])[card.person_id]
    db.refresh(card)
    status = status_of(db, card, local_date(now))
    if decision not in open_decisions(status, holder):
        raise Refusal(f"To teď nejde: Zmocnění je {status.label}.")
    return holder


def suspend_card(
    db: Session, actor: Actor, card: Card, reason: str, now: datetime, *, for_reexam: bool = False
) -> None:
    hold_card(db, actor, card, "suspend", now)
    db.add(Suspension(card_id=card.id, since=local_date(now), reason=reason, for_reexam=for_reexam))
    record_decision(db, actor, card, "suspended", f"pozastaveno. Důvod: {reason}", now)


def reinstate_card(db: Session, actor: Actor, card: Card, reason: str, now: datetime) -> None:
    check_not_own(actor, hold_card(db, actor, card, "reinstate", now))
    end_suspension(db, card, now)
    record_decision(db, actor, card, "reinstated", f"už není pozastaveno. Důvod: {reason}", now)


def withdraw_card(db: Session, actor: Actor, card: Card, reason: str, now: datetime) -> None:
    hold_card(db, actor, card, "withdraw", now)
    card.withdrawn_on, card.withdrawal_reason = local_date(now), reason
    card.exams_count_after = now
    end_suspension(db, card, now)
    record_decision(db, actor, card, "withdrawn", f"odebráno. Důvod: {reason}", now)


def keep_card(db: Session, actor: Actor, card: Card, reason: str, now: datetime) -> None:
    """Settle the doubts that an upgrade raised. A flaw is mended only by an exam."""
    check_not_own(actor, hold_card(db, actor, card, "keep", now))
    if not card.doubts:
        raise Refusal("Toto Zmocnění na prověření nečeká.")
    card.doubts = ""
    record_decision(db, actor, card, "kept", f"po prověření ponecháno. Důvod: {reason}", now)


def end_suspension(db: Session, card: Card, now: datetime) -> None:
    if suspension := open_suspension(db, card):
        suspension.lifted_on = local_date(now)


def record_decision(
    db: Session, actor: Actor, card: Card, action: str, outcome: str, now: datetime
) -> None:
    line, holder = db.get_one(StoredLine, card.line_id), db.get_one(Person, card.person_id)
    record_all(db, actor, [card_decision(card, holder, line.name, action, outcome)], now)


def card_decision(card: Card, holder: Person, line: str, action: str, outcome: str) -> Decision:
    summary = f"{holder.name}: Zmocnění pro trať {line} {outcome}"
    return Decision(f"card.{action}", summary, f"card:{card.id}", holder.id, holder.organisation_id)
