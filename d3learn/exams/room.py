"""The room as the examiner sees it: who is where, and who needs attention."""

from collections.abc import Collection
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Select, and_, case, func, or_, tuple_
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.czech import fold
from d3learn.exams.models import Attempt, PaperItem, Result, Sitting, State
from d3learn.people.models import Person

# An open exam page calls the server every 20 seconds.
SILENT_AFTER = timedelta(seconds=60)
REMIND_FOR = timedelta(days=60)


def finished_by(now: datetime) -> ColumnElement[bool]:
    expired = and_(col(Attempt.state) == State.OPEN, col(Attempt.deadline) <= now)
    return or_(col(Attempt.state).in_([state for state in State if state.finished]), expired)


def groups(now: datetime) -> dict[str, tuple[str, ColumnElement[bool]]]:
    """By their key in the address: a label, and who belongs."""
    writing = and_(col(Attempt.state) == State.OPEN, col(Attempt.deadline) > now)
    return {
        "ceka": ("Nezahájili", col(Attempt.state) == State.WAITING),
        "pise": ("Píší", or_(writing, col(Attempt.state) == State.PAUSED)),
        "bez-spojeni": ("Bez spojení", and_(writing, col(Attempt.seen_at) < now - SILENT_AFTER)),
        "zarizeni": ("Změnili zařízení", col(Attempt.device_changes) > 0),
        "hotovo": ("Dopsali", finished_by(now)),
    }


def head_count(db: Session, sitting: Sitting, now: datetime) -> list[tuple[str, str, int]]:
    listed = groups(now)
    counts: Any = [func.count(case((belongs, 1))) for _, belongs in listed.values()]
    row = db.exec(select(*counts).where(Attempt.sitting_id == sitting.id)).one()
    return [
        (key, label, count) for (key, (label, _)), count in zip(listed.items(), row, strict=True)
    ]


def places(
    sitting: Sitting, now: datetime, group: str = "", name: str = ""
) -> Select[Attempt, Person, Result]:
    """Rows of attempt, person and current result."""
    query = (
        select(Attempt, Person, Result)
        .join(Person, col(Person.id) == Attempt.person_id)
        .outerjoin(Result, and_(col(Result.attempt_id) == Attempt.id, col(Result.current)))
        .where(Attempt.sitting_id == sitting.id)
    )
    if chosen := groups(now).get(group):
        query = query.where(chosen[1])
    for word in fold(name).split()[:5]:
        query = query.where(col(Person.search_name).contains(word, autoescape=True))
    return query.order_by(Person.sort_name, col(Attempt.id))


def places_before(db: Session, attempt: Attempt) -> int:
    """How many stand above it in the whole list."""
    own = db.get_one(Person, attempt.person_id).sort_name, attempt.id
    above = tuple_(col(Person.sort_name), col(Attempt.id)) < own
    counted = (
        select(func.count()).select_from(Attempt).join(Person, col(Person.id) == Attempt.person_id)
    )
    return db.exec(counted.where(Attempt.sitting_id == attempt.sitting_id, above)).one()


def answered_counts(db: Session, attempt_ids: Collection[int]) -> dict[int, int]:
    counts = select(PaperItem.attempt_id, func.count(col(PaperItem.chosen)))
    counts = counts.where(col(PaperItem.attempt_id).in_(attempt_ids))
    return dict(db.exec(counts.group_by(col(PaperItem.attempt_id))).all())


def is_silent(attempt: Attempt, now: datetime) -> bool:
    return attempt.state_at(now) is State.OPEN and (attempt.seen_at or now) < now - SILENT_AFTER


def enrolment_counts(
    db: Session, sitting_ids: Collection[int]
) -> dict[int | None, tuple[int, int]]:
    """By sitting: its candidates, and how many of them have a signed result."""
    signed = and_(col(Result.attempt_id) == Attempt.id, col(Result.current))
    counts = (
        select(Attempt.sitting_id, func.count(), func.count(col(Result.id)))
        .outerjoin(Result, signed)
        .where(col(Attempt.sitting_id).in_(sitting_ids), Attempt.state != State.VOID)
        .group_by(col(Attempt.sitting_id))
    )
    return {sitting_id: (enrolled, done) for sitting_id, enrolled, done in db.exec(counts)}


def sittings_to_sign(db: Session, actor: Actor, now: datetime) -> list[Sitting]:
    """Recent sittings of the actor's commission where someone has written and is not signed."""
    signed = select(Result.id).where(Result.attempt_id == Attempt.id).exists()
    waiting = select(Attempt.id).where(Attempt.sitting_id == Sitting.id, finished_by(now), ~signed)
    recent = select(Sitting).where(
        Sitting.organisation_id == actor.organisation_id, Sitting.closes_at > now - REMIND_FOR
    )
    found = db.exec(recent.where(waiting.exists()).order_by(col(Sitting.opens_at)))
    return [sitting for sitting in found if actor.id in sitting.commission][:5]
