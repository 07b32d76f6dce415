"""Issue cards on passed exams, replace a lost one, and renew one."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.authorisations.authority import agreement_for, check_not_own, hold_holders
from d3learn.authorisations.documents import MOST_PRINTED, freeze_document
from d3learn.authorisations.eligibility import eligible
from d3learn.authorisations.models import Card
from d3learn.authorisations.passes import PASSES, on_overturned_result
from d3learn.authorisations.reexams import reexams_owed
from d3learn.authorisations.register import open_suspension, status_of
from d3learn.authorisations.standing import end_suspension, hold_card, record_decision
from d3learn.authorisations.status import Status
from d3learn.czech import day, local_date
from d3learn.lines.staffing import put_on_line
from d3learn.people.jobs import jobs_held
from d3learn.people.models import Organisation, Person
from d3learn.refusal import Problem, Refusal
from d3learn.storage.tables import saved


@dataclass(frozen=True)
class Issuing:
    """Who issues and when, and the installation's address, which goes into the QR code."""

    actor: Actor
    base_url: str
    now: datetime

    @property
    def today(self) -> date:
        return local_date(self.now)


def issue_cards(
    db: Session, issuing: Issuing, keys_by_result: Mapping[int, bool], valid_until: date | None
) -> list[Card]:
    """One card for each result, or none at all. A holder's earlier card is replaced."""
    if not 0 < len(keys_by_result) <= MOST_PRINTED:
        raise Refusal(f"Označte alespoň jednu osobu, nejvýše však {MOST_PRINTED}.")
    _check_expiry(valid_until, issuing.today)
    chosen = eligible(issuing.actor.organisations, issuing.today)
    chosen = chosen.where(PASSES.c.result_id.in_(keys_by_result))
    hold_holders(db, issuing.actor, {row.person_id for row in db.execute(chosen)})
    rows = db.execute(chosen.execution_options(populate_existing=True)).all()
    if len(rows) < len(keys_by_result):
        raise Refusal(
            "Na některou z označených zkoušek už Zmocnění vydáno bylo, nebo je na ni vydat nelze. "
            "Seznam níže je aktuální."
        )
    cards = []
    for row in rows:
        try:
            cards.append(_issue(db, issuing, row, keys_by_result[row.result_id], valid_until))
        except Refusal as refusal:
            raise Refusal.of(
                Problem(p.message, row.Person.name) for p in refusal.problems
            ) from None
    return cards


def replace_card(db: Session, issuing: Issuing, card: Card, reason: str) -> Card:
    """The same rights on a new document. The old one stops being valid."""
    check_not_own(issuing.actor, hold_card(db, issuing.actor, card, "replace", issuing.now))
    return _reissue(db, issuing, card, card.keys, card.valid_until, reason)


def renew_card(
    db: Session, issuing: Issuing, card: Card, keys: bool, valid_until: date | None, reason: str
) -> Card:
    """New terms on the same exam. D3 sets no expiry, so the issuer may move the one it set."""
    check_not_own(issuing.actor, hold_card(db, issuing.actor, card, "renew", issuing.now))
    _check_expiry(valid_until, issuing.today)
    if open_suspension(db, card):  # an ended card does not show it in its status
        raise Refusal("Zmocnění bylo před odchodem pozastaveno. Odeberte je a vydejte po zkoušce.")
    if db.exec(reexams_owed(issuing.today, lapsed_too=True).where(Card.id == card.id)).first():
        raise Refusal("Po změně PND3 musí držitel nejdřív složit novou zkoušku (čl. 42).")
    return _reissue(db, issuing, card, keys, valid_until, reason)


def _issue(db: Session, issuing: Issuing, row: Any, keys: bool, valid_until: date | None) -> Card:
    check_not_own(issuing.actor, row.Person)
    job_ids, previous = [row.job_id], row.Card
    if previous and (suspension := open_suspension(db, previous)) and not suspension.for_reexam:
        raise Refusal("Dosavadní Zmocnění je pozastavené. Zrušte pozastavení, nebo je odeberte.")
    if previous and _still_stands(db, issuing, previous):
        held = {job.id for job in jobs_held(db, [row.person_id])[row.person_id]}
        job_ids += [job for job in previous.job_ids if job in held and job not in job_ids]
    basis = {"result_id": row.result_id, "examined_at": row.examined_at, "job_ids": job_ids}
    card = Card(
        person_id=row.person_id, line_id=row.line_id, keys=keys, valid_until=valid_until, **basis
    )
    put_on_line(db, card.line_id, select(Person).where(Person.id == card.person_id))
    return _enter(db, issuing, card, previous, f"na základě zkoušky ze dne {day(row.examined_at)}.")


def _still_stands(db: Session, issuing: Issuing, card: Card) -> bool:
    """Whether the other jobs on a card may be carried over to its successor."""
    return status_of(db, card, issuing.today) is Status.VALID and not _is_overturned(db, card)


def _is_overturned(db: Session, card: Card) -> bool:
    return bool(db.exec(select(Card.id).where(Card.id == card.id, on_overturned_result())).first())


def _reissue(
    db: Session, issuing: Issuing, old: Card, keys: bool, valid_until: date | None, reason: str
) -> Card:
    if _is_overturned(db, old):
        raise Refusal("Zkouška, na jejímž základě bylo Zmocnění vydáno, po přehodnocení neplatí.")
    basis = old.model_dump(include={"person_id", "line_id", "result_id", "examined_at", "job_ids"})
    card = Card(keys=keys, valid_until=valid_until, **basis)
    return _enter(db, issuing, card, old, f"bez nové zkoušky. Důvod: {reason}")


def _enter(db: Session, issuing: Issuing, card: Card, previous: Card | None, grounds: str) -> Card:
    actor, now = issuing.actor, issuing.now
    if previous:
        previous.replaced_on = issuing.today
        end_suspension(db, previous, now)
        if not previous.withdrawn_on:
            record_decision(db, actor, previous, "replaced", "nahrazeno novým.", now)
        db.flush()
    employer = db.get_one(Organisation, db.get_one(Person, card.person_id).organisation_id)
    card.issuer_id, card.agreement = actor.organisation_id, agreement_for(actor, employer)
    card.issued_on, card.entered_at, card.exams_count_after = issuing.today, now, card.examined_at
    freeze_document(db, saved(db, card), issuing.base_url, now)
    right = "s oprávněním" if card.keys else "bez oprávnění"
    record_decision(db, actor, card, "issued", f"vydáno {right} k hlavním klíčům, {grounds}", now)
    return card


def _check_expiry(valid_until: date | None, today: date) -> None:
    if valid_until and valid_until < today:
        raise Refusal("Konec platnosti nemůže být v minulosti.", "valid_until")
