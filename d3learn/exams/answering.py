"""What runs all through an exam: show a question, save an answer, tell the time.

Statements are built once, and no ORM object is loaded. Nothing read here for the candidate holds
a key or a mark.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Boolean, bindparam, case, func, select, update
from sqlmodel import Session, col

from d3learn.actor import Actor
from d3learn.bank.catalogue import questions_of
from d3learn.exams.keys import corrections_of, keyed
from d3learn.exams.models import Attempt, PaperItem, State
from d3learn.exams.running import RUNNING, WRITING
from d3learn.questions.asking import Answer, Shown, read_answer, show
from d3learn.refusal import NotFound

MAX_SEQUENCE = 2**53


@dataclass(frozen=True)
class Clock:
    state: State
    left: timedelta
    device_changes: int


@dataclass(frozen=True)
class Saved:
    clock: Clock
    stored: bool  # False when the attempt is not open, or holds a newer answer


@dataclass(frozen=True)
class Asked:
    position: int
    shown: Shown
    answer: Answer
    flagged: bool
    sequence: int


_OWN = (
    col(Attempt.id) == bindparam("attempt"),
    col(Attempt.person_id) == bindparam("person"),
    col(Attempt.sitting_id).is_(None) == bindparam("mock", type_=Boolean),
)
_OF_ATTEMPT = col(PaperItem.attempt_id) == bindparam("attempt")
_ITEM = (_OF_ATTEMPT, col(PaperItem.position) == bindparam("place"))
_TIMES = (
    col(Attempt.state),
    col(Attempt.deadline),
    col(Attempt.paused_at),
    col(Attempt.device_changes),
)
_SEEN = update(Attempt).values(
    seen_at=bindparam("now"),
    login_id=bindparam("login"),
    device_changes=col(Attempt.device_changes)
    + case((col(Attempt.login_id) != bindparam("login"), 1), else_=0),
)

_LENGTH = select(func.max(PaperItem.position)).where(_OF_ATTEMPT).scalar_subquery().label("length")
_HEAD = select(
    col(Attempt.name), col(Attempt.login_id), col(Attempt.started_at), _LENGTH, *_TIMES
).where(*_OWN)
_ROOM = select(col(Attempt.sitting_id)).where(*_OWN).correlate(None).scalar_subquery()
_ROOM_SIZE = select(func.count()).where(col(Attempt.sitting_id) == _ROOM)
_NOTE_PRESENCE = _SEEN.where(*_OWN, RUNNING).returning(*_TIMES)
# This also locks the attempt, so that a save and a submit come one after the other.
_BEGIN_SAVE = _SEEN.where(*_OWN, WRITING).returning(
    *_TIMES,
    *(
        select(getattr(PaperItem, name)).where(*_ITEM).scalar_subquery().label(name)
        for name in ("version_id", "choice_order", "correction_id")
    ),
)
_SAVE = update(PaperItem).where(*_ITEM, col(PaperItem.sequence) <= bindparam("newest"))
_ASKED = select(
    *(
        getattr(PaperItem, name)
        for name in ("position", "version_id", "choice_order", "answer", "flagged", "sequence")
    )
)
_ONE_ASKED = _ASKED.where(*_ITEM)
_ALL_ASKED = _ASKED.where(_OF_ATTEMPT).order_by(col(PaperItem.position))


@dataclass(frozen=True)
class Desk:
    """One candidate at one attempt, at one moment."""

    actor: Actor
    attempt_id: int
    now: datetime
    mock: bool = False

    def ask(self, db: Session, statement: Any, **more: Any) -> Any:
        values = {
            "attempt": self.attempt_id,
            "person": self.actor.id,
            "login": self.actor.login_id,
            "mock": self.mock,
            "now": self.now,
        }
        return db.connection().execute(statement, values | more)


def clock_of(times: Any, now: datetime) -> Clock:
    """`times` is an attempt, or a row with its state, deadline and pause."""
    state = times.state.at(times.deadline, now)
    left = times.deadline - (times.paused_at or now) if state.running else timedelta()
    return Clock(state, left, times.device_changes)


def attempt_head(db: Session, desk: Desk) -> Any:
    if (head := desk.ask(db, _HEAD).first()) is None:
        raise NotFound
    return head


def room_size(db: Session, desk: Desk) -> int:
    return int(desk.ask(db, _ROOM_SIZE).scalar_one())


def closing_spread(candidates: int) -> timedelta:
    """A page locks at the deadline, and asks for its result at a random moment within this time,
    so that a large room does not ask all at once. It has no bearing on which answers count."""
    return min(candidates * timedelta(milliseconds=12), timedelta(seconds=30))


def note_presence(db: Session, desk: Desk) -> Clock:
    return clock_of(desk.ask(db, _NOTE_PRESENCE).first() or attempt_head(db, desk), desk.now)


def asked_questions(db: Session, desk: Desk, position: int | None = None) -> list[Asked]:
    """The caller has shown, through `attempt_head`, that the attempt is the actor's."""
    rows = desk.ask(db, _ALL_ASKED if position is None else _ONE_ASKED, place=position).all()
    questions = questions_of(db, (row.version_id for row in rows))
    return [
        Asked(place, show(questions[version_id], order), answer, flagged, sequence)
        for place, version_id, order, answer, flagged, sequence in rows
    ]


def save_answer(
    db: Session,
    desk: Desk,
    position: int,
    field: Callable[[str], Sequence[str]],
    sequence: int,
    flagged: bool = False,
) -> Saved:
    """`sequence` orders the saves of one question: an older one never replaces a newer."""
    row = desk.ask(db, _BEGIN_SAVE, place=position).first()
    if row is None:
        return Saved(note_presence(db, desk), stored=False)
    if row.version_id is None:
        raise NotFound
    question = questions_of(db, [row.version_id])[row.version_id]
    correction = corrections_of(db, [row.correction_id]).get(row.correction_id)
    answer = read_answer(show(question, row.choice_order), field)
    values = keyed(question, row.choice_order, correction).columns(answer)
    values |= {"flagged": flagged, "sequence": sequence, "newest": sequence}
    written = db.connection().execute(
        _SAVE, values | {"attempt": desk.attempt_id, "place": position}
    )
    return Saved(clock_of(row, desk.now), stored=written.rowcount == 1)
