"""Whether a person is in the middle of a real exam."""

from datetime import datetime

from sqlalchemy import and_, bindparam, or_
from sqlmodel import Session, col, select

from d3learn.exams.models import Attempt, State

WRITING = and_(col(Attempt.state) == State.OPEN, col(Attempt.deadline) > bindparam("now"))
RUNNING = or_(WRITING, col(Attempt.state) == State.PAUSED)

_IN_EXAM = (
    select(Attempt.id)
    .where(Attempt.person_id == bindparam("person"), col(Attempt.sitting_id).is_not(None))
    .where(or_(RUNNING, col(Attempt.practical_until) > bindparam("now")))
)


def is_sitting_exam(db: Session, person_id: int, now: datetime) -> bool:
    return db.connection().scalar(_IN_EXAM, {"person": person_id, "now": now}) is not None
