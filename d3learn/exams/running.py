"""Whether a person is in the middle of a real exam."""

from datetime import datetime

from sqlalchemy import and_, bindparam, func, or_
from sqlmodel import Session, col, select

from d3learn.exams.models import Attempt, Sitting, State

WRITING = and_(col(Attempt.state) == State.OPEN, col(Attempt.deadline) > bindparam("now"))
RUNNING = or_(WRITING, col(Attempt.state) == State.PAUSED)

_IN_EXAM = (
    select(Attempt.id)
    .where(Attempt.person_id == bindparam("person"), col(Attempt.sitting_id).is_not(None))
    .where(or_(RUNNING, col(Attempt.practical_until) > bindparam("now")))
)
# A retake of the practical part alone has no start of its own.
_BEGAN = func.coalesce(Attempt.started_at, Sitting.opens_at)


def is_sitting_exam(db: Session, person_id: int, now: datetime) -> bool:
    return db.connection().scalar(_IN_EXAM, {"person": person_id, "now": now}) is not None


def ran_out_in_exam(db: Session, person_id: int, expired_at: datetime, now: datetime) -> bool:
    """Whether a login was still good when the exam that is now running began."""
    since_before = _IN_EXAM.join(Sitting).where(expired_at >= _BEGAN)
    return db.connection().scalar(since_before, {"person": person_id, "now": now}) is not None
