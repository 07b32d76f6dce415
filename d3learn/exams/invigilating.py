"""What an examiner may do to a running exam. Each step has a reason, and goes in the protocol."""

from datetime import datetime, timedelta
from enum import StrEnum

from sqlalchemy import func
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.czech import plural
from d3learn.exams.attempts import finish_practical
from d3learn.exams.models import REOPENS_WITHIN, Attempt, Intervention, Sitting, State
from d3learn.exams.results import current_result
from d3learn.exams.signing import amend_if_signed, sitting_to_mark
from d3learn.exams.sittings import own_sitting
from d3learn.refusal import NotFound, Refusal
from d3learn.storage.tables import locked

ALREADY_DONE = "Mezitím už někdo zasáhl, možná vy dvojím odesláním. Zkontrolujte stav."


class Step(StrEnum):
    ADD_TIME = "add_time"
    PAUSE = "pause"
    RESUME = "resume"
    STOP = "stop"
    VOID = "void"

    @property
    def label(self) -> str:
        return _STEPS[self][0]


# The button, what the protocol says, and the states in which the step can be taken.
_STEPS = {
    Step.ADD_TIME: ("Přidat čas", "Přidán čas", {State.WAITING, State.OPEN, State.PAUSED}),
    Step.PAUSE: ("Pozastavit", "Pozastaveno", {State.OPEN}),
    Step.RESUME: ("Znovu spustit", "Znovu spuštěno", {State.PAUSED}),
    Step.STOP: ("Ukončit písemnou část", "Ukončeno", {State.OPEN, State.PAUSED}),
    Step.VOID: ("Zneplatnit celý pokus", "Zneplatněno", set(State) - {State.VOID}),
}


def supervised_attempt(db: Session, actor: Actor, attempt_id: int) -> tuple[Attempt, Sitting]:
    attempt = db.get(Attempt, attempt_id)
    if attempt is None or attempt.sitting_id is None:
        raise NotFound
    return attempt, own_sitting(db, actor, attempt.sitting_id)


def possible_steps(attempt: Attempt, now: datetime) -> list[Step]:
    """Time that has run out can be added to only while the candidate has been shown nothing."""
    state = attempt.state_at(now)
    takes_time = attempt.written_can_go_on(now) or attempt.practical_can_go_on(now)
    return [
        step
        for step, (_, _, states) in _STEPS.items()
        if state in states or (step is Step.ADD_TIME and takes_time)
    ]


def intervention_count(db: Session, attempt: Attempt) -> int:
    return db.exec(select(func.count()).where(Intervention.attempt_id == attempt.id)).one()


def intervene(
    db: Session,
    actor: Actor,
    attempt: Attempt,
    step: Step,
    reason: str,
    now: datetime,
    minutes: int = 0,
) -> None:
    if step not in possible_steps(locked(db, attempt), now):
        raise Refusal(f"To už nejde. Stav písemné části: {attempt.state_at(now).label}.")
    what = _STEPS[step][1]
    if step is Step.ADD_TIME:
        what = _add_time(attempt, minutes, what, now)
    elif step is Step.PAUSE:
        attempt.state, attempt.paused_at = State.PAUSED, now
    elif step is Step.RESUME:
        assert attempt.deadline and attempt.paused_at
        attempt.deadline += now - attempt.paused_at
        attempt.state, attempt.paused_at = State.OPEN, None
    elif step is Step.STOP:
        attempt.state, attempt.paused_at, attempt.closed_at = State.STOPPED, None, now
    else:
        if current_result(db, attempt.id):
            sitting_to_mark(db, actor, attempt, now)
        finish_practical(db, attempt, now)
        attempt.state = State.VOID
    db.add(_entry(actor, attempt, what, reason, now))
    summary, subject = f"{what} ve zkoušce „{attempt.name}“: {reason}", f"attempt:{attempt.id}"
    record(db, actor, f"attempt.{step}", summary, now, subject=subject, person_id=attempt.person_id)
    if step is Step.VOID:
        amend_if_signed(db, actor, attempt, reason, now)


def give_time_back(
    db: Session,
    actor: Actor,
    sitting: Sitting,
    minutes: int,
    outage_began: datetime | None,
    reason: str,
    now: datetime,
) -> int:
    """To everyone who is writing, or whose time ran out after the outage began. The sitting
    grows by as much, for those who could not start. Returns the number of attempts."""
    lost = timedelta(minutes=minutes)
    locked(db, sitting).closes_at += lost
    since = max(min(outage_began or now, now), now - REOPENS_WITHIN)
    room = select(Attempt).where(Attempt.sitting_id == sitting.id).order_by(col(Attempt.id))
    count = 0
    for attempt in db.exec(room.with_for_update()).all():
        if attempt.state_at(since).running or attempt.in_practical(since):
            what = _add_time(attempt, minutes, "Vrácen čas celé učebně", now)
            db.add(_entry(actor, attempt, what, reason, now))
            count += 1
    summary = f"Celé učebně termínu „{sitting.name}“ vrácen čas, {_minutes(minutes)}: {reason}"
    record(db, actor, "sitting.time_given_back", summary, now, subject=f"sitting:{sitting.id}")
    return count


def _add_time(attempt: Attempt, minutes: int, what: str, now: datetime) -> str:
    if minutes < 1:
        raise Refusal("Napište, kolik minut přidat.", "minutes")
    in_practical = attempt.practical_can_go_on(now) and not attempt.state_at(now).running
    if attempt.practical_until and in_practical:
        attempt.practical_until = max(attempt.practical_until, now) + timedelta(minutes=minutes)
        return f"{what} v praktické části, {_minutes(minutes)}"
    if attempt.state_at(now) is State.EXPIRED:
        attempt.deadline, what = now, f"{what} po vypršení"
    if attempt.deadline:
        attempt.deadline += timedelta(minutes=minutes)
    else:
        attempt.extra_minutes += minutes
    return f"{what}, {_minutes(minutes)}"


def _entry(actor: Actor, attempt: Attempt, what: str, reason: str, now: datetime) -> Intervention:
    return Intervention(
        attempt_id=attempt.id, examiner_id=actor.id, what=what, reason=reason, at=now
    )


def _minutes(count: int) -> str:
    return plural(count, "minuta", "minuty", "minut")
