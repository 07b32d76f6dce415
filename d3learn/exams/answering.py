"""What runs all through an exam: show a question, save an answer, tell the time.

Statements are built once, and no ORM object is loaded. Nothing read here for the candidate holds
a key or a mark.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import Boolean, bindparam, case, func, select, update
from sqlmodel import Session, col

from d3learn.actor import Actor
from d3learn.bank.catalogue import questions_of
from d3learn.exams.keys import corrections_of, keyed
from d3learn.exams.models import Attempt, PaperItem, State
from d3learn.exams.running import RUNNING, WRITING
from d3learn.questions.asking import Answer, Shown, read_answer, remark_on, show
from d3learn.refusal import NotFound

MAX_SEQUENCE = 2**53
# An answer given before the deadline counts if it is no longer than this on its way.
ON_ITS_WAY = timedelta(seconds=5)


@dataclass(frozen=True)
class Clock:
    state: State
    left: timedelta
    device_changes: int


class Times(NamedTuple):
    state: State
    deadline: datetime | None
    paused_at: datetime | None
    device_changes: int

    def clock(self, now: datetime) -> Clock:
        state = self.state.at(self.deadline, now)
        end = self.deadline if state.running else None
        left = end - (self.paused_at or now) if end else timedelta()
        return Clock(state, left, self.device_changes)


@dataclass(frozen=True)
class Head:
    name: str
    login_id: int | None
    started_at: datetime | None
    length: int | None
    times: Times


@dataclass(frozen=True)
class Saved:
    clock: Clock
    stored: bool  # False when the attempt is not open, or holds a newer answer
    remark: str = ""  # on an answer that cannot be read


@dataclass(frozen=True)
class Asked:
    position: int
    shown: Shown
    answer: Answer
    flagged: bool
    sequence: int

    @property
    def remark(self) -> str:
        return remark_on(self.shown, self.answer)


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

_LENGTH = select(func.max(col(PaperItem.position))).where(_OF_ATTEMPT).scalar_subquery()
_HEAD = select(
    col(Attempt.name), col(Attempt.login_id), col(Attempt.started_at), _LENGTH, *_TIMES
).where(*_OWN)
_ROOM = select(col(Attempt.sitting_id)).where(*_OWN).correlate(None).scalar_subquery()
_ROOM_SIZE = select(func.count()).where(col(Attempt.sitting_id) == _ROOM)
_NOTE_PRESENCE = _SEEN.where(*_OWN, RUNNING).returning(*_TIMES)
# This also locks the attempt, so that a save and a submit come one after the other.
_BEGIN_SAVE = _SEEN.where(*_OWN, WRITING).returning(
    *_TIMES,
    select(col(PaperItem.version_id)).where(*_ITEM).scalar_subquery(),
    select(col(PaperItem.choice_order)).where(*_ITEM).scalar_subquery(),
    select(col(PaperItem.correction_id)).where(*_ITEM).scalar_subquery(),
)
_SAVE = update(PaperItem).where(*_ITEM, col(PaperItem.sequence) <= bindparam("newest"))
_ASKED = select(
    col(PaperItem.position),
    col(PaperItem.version_id),
    col(PaperItem.choice_order),
    col(PaperItem.answer),
    col(PaperItem.flagged),
    col(PaperItem.sequence),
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

    def bound(self, **more: object) -> dict[str, object]:
        """The values of the statements' parameters."""
        return {
            "attempt": self.attempt_id,
            "person": self.actor.id,
            "login": self.actor.login_id,
            "mock": self.mock,
            "now": self.now,
            "since": self.now,
        } | more


def clock_of(attempt: Attempt, now: datetime) -> Clock:
    times = Times(attempt.state, attempt.deadline, attempt.paused_at, attempt.device_changes)
    return times.clock(now)


def attempt_head(db: Session, desk: Desk) -> Head:
    if (row := db.connection().execute(_HEAD, desk.bound()).first()) is None:
        raise NotFound
    name, login_id, started_at, length, state, deadline, paused_at, devices = row
    return Head(name, login_id, started_at, length, Times(state, deadline, paused_at, devices))


def room_size(db: Session, desk: Desk) -> int:
    return db.connection().execute(_ROOM_SIZE, desk.bound()).scalar_one()


def closing_spread(candidates: int) -> timedelta:
    """A page locks at the deadline, and asks for its result at a random moment within this time,
    so that a large room does not ask all at once. It has no bearing on which answers count."""
    return min(candidates * timedelta(milliseconds=12), timedelta(seconds=30))


def note_presence(db: Session, desk: Desk) -> Clock:
    row = db.connection().execute(_NOTE_PRESENCE, desk.bound()).first()
    return (Times(*row) if row else attempt_head(db, desk).times).clock(desk.now)


def asked_questions(db: Session, desk: Desk, position: int | None = None) -> list[Asked]:
    """The caller has shown, through `attempt_head`, that the attempt is the actor's."""
    statement = _ALL_ASKED if position is None else _ONE_ASKED
    rows = db.connection().execute(statement, desk.bound(place=position)).all()
    questions = questions_of(db, (row[1] for row in rows))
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
    bound = desk.bound(place=position, since=_given_at(sequence, desk.now))
    if (row := db.connection().execute(_BEGIN_SAVE, bound).first()) is None:
        return Saved(note_presence(db, desk), stored=False)
    state, deadline, paused_at, devices, version_id, order, correction_id = row
    if not version_id:
        raise NotFound
    question = questions_of(db, [version_id])[version_id]
    correction = corrections_of(db, [correction_id]).get(correction_id)
    shown = show(question, order)
    answer = read_answer(shown, field)
    values = keyed(question, order, correction).columns(answer)
    values |= {"flagged": flagged, "sequence": sequence, "newest": sequence}
    written = db.connection().execute(
        _SAVE, values | {"attempt": desk.attempt_id, "place": position}
    )
    clock = Times(state, deadline, paused_at, devices).clock(desk.now)
    return Saved(clock, written.rowcount == 1, remark_on(shown, answer))


def _given_at(sequence: int, now: datetime) -> datetime:
    """A page numbers an answer by the server's clock, and is believed for a few seconds back."""
    age = timedelta(seconds=now.timestamp() - sequence / 1000)
    return now - age if timedelta() < age <= ON_ITS_WAY else now
