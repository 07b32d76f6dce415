"""Sign a result, which freezes its protocol. Any later change is a new, linked result."""

from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.czech import local_date
from d3learn.exams.attempts import finish_practical
from d3learn.exams.marking import marks_of, verdict_of
from d3learn.exams.models import Attempt, Result, Sitting, State, StoredProtocol
from d3learn.exams.plan import Part
from d3learn.exams.pnd3 import version_examined
from d3learn.exams.protocolling import draw_up_protocol
from d3learn.exams.results import current_result
from d3learn.people.models import Person
from d3learn.people.namesakes import unmistakable_name
from d3learn.refusal import Refusal
from d3learn.storage.tables import locked, saved


def sign_result(db: Session, actor: Actor, attempt: Attempt, now: datetime) -> Result:
    """Signing again changes nothing."""
    sitting = sitting_to_mark(db, actor, attempt, now)
    if signed := current_result(db, attempt.id):
        return signed
    if attempt.state_at(now).running or attempt.in_practical(now):
        raise Refusal("Zkouška ještě běží. Podepsat ji lze, až skončí.")
    marks = marks_of(db, [attempt], sitting.plan, now)[attempt.id]
    if verdict_of(marks) is None:
        missing = ", ".join(part.label.lower() for part, mark in marks.items() if mark is None)
        raise Refusal(f"Podepsat zatím nelze, chybí hodnocení: {missing}.")
    finish_practical(db, attempt, now)
    if attempt.state_at(now) is State.EXPIRED:
        attempt.state, attempt.closed_at = State.EXPIRED, attempt.deadline
    elif attempt.state is State.WAITING:
        attempt.state = State.EXCUSED
    return _enter(db, actor, attempt, None, "", now)


def sitting_to_mark(db: Session, actor: Actor, attempt: Attempt, now: datetime) -> Sitting:
    """Locks the attempt, and checks that the actor may mark it."""
    sitting = db.get_one(Sitting, locked(db, attempt).sitting_id)
    if actor.id not in sitting.commission or actor.id == attempt.person_id:
        raise Refusal("Hodnotit a podepisovat smějí jen členové komise tohoto termínu.")
    if attempt.state is State.VOID:
        raise Refusal("Tento pokus byl zneplatněn.")
    if now < sitting.opens_at:
        raise Refusal("Termín ještě nezačal.")
    return sitting


def record_marks(
    db: Session, actor: Actor, attempt: Attempt, part: Part, marks: str, reason: str, now: datetime
) -> None:
    if attempt.first_marked_at is None and current_result(db, attempt.id) is None:
        attempt.first_marked_at = min(now, db.get_one(Sitting, attempt.sitting_id).closes_at)
    summary, subject = f"{part.label} zkoušky „{attempt.name}“: {marks}.", f"attempt:{attempt.id}"
    record(db, actor, f"attempt.{part}", summary, now, subject=subject, person_id=attempt.person_id)
    amend_if_signed(db, actor, attempt, reason, now)


def amend_if_signed(
    db: Session, actor: Actor, attempt: Attempt, reason: str, now: datetime
) -> None:
    """Called after every change to an attempt's marks. A retake that took over a part follows."""
    if (signed := current_result(db, attempt.id)) is None:
        return
    if not reason:
        raise Refusal("Výsledek je podepsaný. Napište důvod opravy.", "reason")
    if attempt.person_id == actor.id:
        raise Refusal("Změnil by se váš vlastní výsledek. Požádejte jiného zkoušejícího.")
    _enter(db, actor, attempt, signed, reason, now)
    retakes = select(Attempt).where(col(Attempt.retake_of_id) == attempt.id)
    for retake in db.exec(retakes.with_for_update()).all():
        amend_if_signed(db, actor, retake, reason, now)


def _enter(
    db: Session, actor: Actor, attempt: Attempt, old: Result | None, reason: str, now: datetime
) -> Result:
    sitting = db.get_one(Sitting, attempt.sitting_id)
    protocol = draw_up_protocol(db, attempt, sitting, now)
    if old:
        # A correction changes marks, not who was examined by whom.
        kept = db.get_one(StoredProtocol, old.id).body
        changing = {"parts", "events", "void"}
        protocol = protocol.model_copy(update={k: kept[k] for k in kept.keys() - changing})
        old.current = False
    otherwise = old.examined_at if old else min(now, sitting.closes_at)
    sat_at = attempt.started_at or attempt.first_marked_at or otherwise
    result = Result(
        **sitting.model_dump(
            include={"organisation_id", "line_id", "job_id", "job_name", "edition"}
        ),
        attempt_id=attempt.id,
        sitting_id=sitting.id,
        person_id=attempt.person_id,
        pnd3_id=version_examined(db, attempt, sitting),
        examined_on=local_date(sat_at),
        examined_at=sat_at,
        passed=protocol.passed,
        voided=protocol.voided,
        examiner_id=actor.id,
        examiner_name=unmistakable_name(db, db.get_one(Person, actor.id)),
        signed_at=now,
        replaces_id=old.id if old else None,
        reason=reason,
    )
    db.add(StoredProtocol(result_id=saved(db, result).id, body=protocol.model_dump(mode="json")))
    action, done = ("result.corrected", "Opraven") if old else ("result.signed", "Podepsán")
    summary = f"{done} výsledek zkoušky „{sitting.name}“: {result.verdict}. {reason}".strip()
    record(
        db, actor, action, summary, now, subject=f"result:{result.id}", person_id=result.person_id
    )
    return result
