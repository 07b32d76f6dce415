"""Confirm a notice, in the application or by a signature on paper."""

from collections.abc import Collection, Sequence
from datetime import date, datetime

from sqlmodel import Session, col, delete

from d3learn.actor import Actor
from d3learn.audit.recording import Decision, record_all
from d3learn.czech import day, local_date
from d3learn.notices.checks import wrong_answers
from d3learn.notices.models import Acknowledgement, Notice
from d3learn.notices.publishing import held
from d3learn.notices.roll import missing_people
from d3learn.people.models import Person
from d3learn.refusal import Refusal
from d3learn.storage.tables import upsert


def acknowledge(
    db: Session, actor: Actor, notice: Notice, answers: Sequence[str | None], now: datetime
) -> None:
    """Anyone who may read a notice may confirm it, as someone about to join its line would."""
    if held(db, notice).has_ended(local_date(now)):
        raise Refusal("Oznámení už neplatí, a proto se nepotvrzuje.")
    if problems := wrong_answers(notice, answers):
        raise Refusal.of(problems)
    row = {"notice_id": notice.id, "person_id": actor.id, "recorded_at": now}
    insert = upsert(db, Acknowledgement).values(**row, signed_on=local_date(now))
    if db.execute(insert.on_conflict_do_nothing().returning(col(Acknowledgement.person_id))).all():
        person = db.get_one(Person, actor.id)
        decision = _about(person, notice, "notice.acknowledged", "potvrzeno v aplikaci")
        record_all(db, actor, [decision], now)


def record_signatures(
    db: Session,
    actor: Actor,
    notice: Notice,
    person_ids: Collection[int],
    signed_on: date,
    now: datetime,
) -> int:
    """How many were new. An acknowledgement that is already there stays as it is."""
    if not person_ids:
        raise Refusal("Označte alespoň jednu osobu.")
    if signed_on > local_date(now):
        raise Refusal("Den podpisu nesmí být v budoucnosti.", "signed_on")
    missing = missing_people(actor, held(db, notice)).where(col(Person.id).in_(person_ids))
    people = db.exec(missing).all()
    db.add_all(
        Acknowledgement(
            notice_id=notice.id,
            person_id=one.id,
            signed_on=signed_on,
            recorded_at=now,
            recorder_id=actor.id,
        )
        for one in people
    )
    what = f"podepsáno na papíře dne {day(signed_on)}"
    record_all(db, actor, [_about(one, notice, "notice.signed", what) for one in people], now)
    return len(people)


def strike_signature(
    db: Session, actor: Actor, notice: Notice, person: Person, now: datetime
) -> None:
    """Undo an officer's slip. What a person confirmed themselves cannot be struck out."""
    theirs = delete(Acknowledgement).filter_by(notice_id=notice.id, person_id=person.id)
    if not db.exec(theirs.where(col(Acknowledgement.recorder_id).is_not(None))).rowcount:
        raise Refusal("Tato osoba tu nemá zapsaný podpis na papíře.")
    decision = _about(person, notice, "notice.signature_struck", "zápis podpisu zrušen")
    record_all(db, actor, [decision], now)


def _about(person: Person, notice: Notice, action: str, what: str) -> Decision:
    summary = f"{person.name}: oznámení „{notice.title}“, {what}."
    return Decision(action, summary, f"notice:{notice.id}", person.id, person.organisation_id)
