"""A candidate starts and submits the written part."""

import hmac
from datetime import datetime, timedelta

from sqlalchemy import Select
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.czech import day_and_clock, fold
from d3learn.drills.exam_runs import close_exam_run
from d3learn.exams.models import Attempt, Result, Sitting, State
from d3learn.exams.papers import sitting_paper, store_paper
from d3learn.people.throttling import try_allowed
from d3learn.refusal import FailedTry, NotFound, Refusal

ROOM_CODE_TRIES = 10


def own_attempt(db: Session, actor: Actor, attempt_id: int, *, mock: bool = False) -> Attempt:
    """In a writing transaction the row is locked."""
    attempt = db.get(Attempt, attempt_id, with_for_update=db.info["write"] or None)
    if attempt is None or attempt.person_id != actor.id or mock != (attempt.sitting_id is None):
        raise NotFound
    return attempt


def deadline_if_started(
    attempt: Attempt, sitting: Sitting, minutes: int, now: datetime
) -> datetime:
    """The sitting's end cuts the time short; a person's extra time reaches past it."""
    end = min(now + timedelta(minutes=minutes), sitting.closes_at)
    return end + timedelta(minutes=attempt.extra_minutes)


def admit(db: Session, attempt: Attempt, sitting: Sitting, room_code: str, now: datetime) -> None:
    if attempt.state is State.VOID:
        raise Refusal("Tento pokus byl zneplatněn.")
    if now < sitting.opens_at:
        raise Refusal(f"Termín začíná až {day_and_clock(sitting.opens_at)}.")
    if now >= sitting.closes_at:
        raise Refusal("Termín už skončil. Domluvte se se zkoušejícím na jiném.")
    if not sitting.room_code:
        return
    if not try_allowed(db, f"room {attempt.id}", ROOM_CODE_TRIES, now):
        raise Refusal("Příliš mnoho chybných kódů. Zkuste to znovu za 15 minut.", "room_code")
    if not hmac.compare_digest(_plain(room_code), _plain(sitting.room_code)):
        raise FailedTry("Kód nesouhlasí. Sdělí vám ho zkoušející v učebně.", "room_code")


def start_attempt(
    db: Session, actor: Actor, attempt: Attempt, room_code: str, now: datetime
) -> None:
    """Starting again changes nothing."""
    if attempt.state not in (State.WAITING, State.VOID):
        return
    if attempt.in_practical(now):
        raise Refusal("Nejprve odevzdejte praktickou část.")
    sitting = db.get_one(Sitting, attempt.sitting_id)
    admit(db, attempt, sitting, room_code, now)
    finish_practical(db, attempt, now)  # or a drill that ran out of time could go on in this time
    store_paper(db, attempt.id, sitting_paper(db, sitting, f"attempt {attempt.id}"))
    begin(attempt, actor, deadline_if_started(attempt, sitting, sitting.plan.minutes, now), now)
    db.flush()


def begin(attempt: Attempt, actor: Actor, deadline: datetime, now: datetime) -> None:
    attempt.state, attempt.login_id = State.OPEN, actor.login_id
    attempt.started_at, attempt.seen_at, attempt.deadline = now, now, deadline


def submit_attempt(db: Session, attempt: Attempt, now: datetime) -> None:
    """Submitting again, or after the deadline, changes nothing."""
    if attempt.state is State.PAUSED:
        raise Refusal("Zkoušející váš pokus pozastavil. Odevzdat půjde, až ho znovu spustí.")
    if attempt.state_at(now) is State.OPEN:
        attempt.state, attempt.closed_at = State.SUBMITTED, now
        db.flush()


def close_expired(attempt: Attempt, now: datetime) -> None:
    """A test whose time has run out is closed for good: no time can be added any more."""
    if attempt.state_at(now) is State.EXPIRED:
        attempt.state, attempt.closed_at = State.EXPIRED, attempt.deadline


def finish_practical(db: Session, attempt: Attempt, now: datetime) -> None:
    """A drill that is not finished is marked as it stands."""
    for run_id in attempt.runs:
        close_exam_run(db, run_id, now)
    attempt.practical_until = None


def _plain(code: str) -> bytes:
    return "".join(fold(code).split()).encode(errors="replace")


def is_score_shown(attempt: Attempt, now: datetime) -> bool:
    return attempt.state_at(now).finished and not attempt.written_can_go_on(now)


def own_places(actor: Actor) -> Select[Attempt, Sitting, Result]:
    """Rows of attempt, sitting and current result, the latest first."""
    return (
        select(Attempt, Sitting, Result)
        .join(Sitting, col(Sitting.id) == Attempt.sitting_id)
        .outerjoin(Result, (col(Result.attempt_id) == Attempt.id) & col(Result.current))
        .where(Attempt.person_id == actor.id)
        .order_by(col(Sitting.opens_at).desc(), col(Attempt.id).desc())
    )
