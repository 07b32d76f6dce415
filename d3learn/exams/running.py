"""Who is sitting an exam. Lower layers are told by the guard, and never ask for themselves."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import and_, bindparam, func, or_
from sqlmodel import Session, col, select

from d3learn.czech import number
from d3learn.exams.models import REOPENS_WITHIN, Attempt, Sitting, State
from d3learn.refusal import Refusal
from d3learn.storage.tables import on_sqlite

MOST_ROWS_IN_EXAM = 5_000

# A part whose time had not run out by the moment `since`.
WRITING = and_(col(Attempt.state) == State.OPEN, col(Attempt.deadline) > bindparam("since"))
RUNNING = or_(WRITING, col(Attempt.state) == State.PAUSED)
UNDER_WAY = or_(RUNNING, col(Attempt.practical_until) > bindparam("since"))

_REAL = col(Attempt.sitting_id).is_not(None)
_BEING_SAT = select(Attempt.id, Attempt.runs).where(
    Attempt.person_id == bindparam("person"), _REAL, UNDER_WAY
)
# A retake of the practical part alone has no start of its own.
_BEGAN = func.coalesce(Attempt.started_at, Sitting.opens_at)


class Exam(NamedTuple):
    attempt_id: int
    run_ids: Sequence[int]


def exams_being_sat(
    db: Session, person_id: int, now: datetime, begun_by: datetime | None = None
) -> list[Exam]:
    """From the start of a part until it can no longer be given more time."""
    query = _BEING_SAT.join(Sitting).where(begun_by >= _BEGAN) if begun_by else _BEING_SAT
    rows = db.connection().execute(query, {"person": person_id, "since": now - REOPENS_WITHIN})
    return [Exam(*row) for row in rows]


def check_no_answer_would_wait(db: Session, rows: int, now: datetime) -> None:
    """SQLite has one writer, so no answer could be saved for the seconds that a long file takes."""
    if rows <= MOST_ROWS_IN_EXAM or not on_sqlite(db):
        return
    if db.exec(select(Attempt.id).where(_REAL, WRITING).limit(1), params={"since": now}).first():
        raise Refusal(
            "Právě se píše zkouška a tak velký import by zdržel ukládání odpovědí. Zopakujte jej "
            f"po ní, nebo soubor rozdělte po {number(MOST_ROWS_IN_EXAM)} řádcích."
        )
