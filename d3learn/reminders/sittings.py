"""Reminders of a sitting, and the news that it was moved or called off."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from sqlalchemy import String, cast
from sqlalchemy.orm import aliased
from sqlmodel import Session, and_, col, literal, or_, select

from d3learn.czech import day_and_clock, local_date
from d3learn.exams.models import Attempt, Result, Sitting, State
from d3learn.notices.audience import Condition
from d3learn.people.models import Person
from d3learn.reminders.models import MailedReminder
from d3learn.reminders.reminder import Reminder, stage_reached

SITTING_STAGES = (7, 1)

_PLACES = select(Attempt, Sitting).join(Sitting).join(Person, col(Person.id) == Attempt.person_id)
_UNSIGNED = ~select(Result.id).where(Result.attempt_id == Attempt.id).exists()
_OF_THE_SITTING = col(MailedReminder.key).like(
    literal("sitting:") + cast(col(Sitting.id), String) + ":%"
)
_MAILED = select(MailedReminder.key).where(MailedReminder.person_id == Attempt.person_id)
_IS_OWED_NEWS = or_(col(Attempt.rearrangements) > 0, _MAILED.where(_OF_THE_SITTING).exists())
_other = aliased(Attempt)
_SAME_PLACE = select(_other.id).where(
    _other.sitting_id == Attempt.sitting_id, _other.person_id == Attempt.person_id
)
_ENROLLED_BEFORE = _SAME_PLACE.where(_other.id < Attempt.id).exists()
_ENROLLED_LATER = _SAME_PLACE.where(_other.id > Attempt.id).exists()


def sittings_ahead(db: Session, people: Condition, now: datetime) -> Iterator[Reminder]:
    soon = col(Sitting.opens_at) < now + timedelta(max(SITTING_STAGES) + 2)
    places = (
        _PLACES.add_columns(_IS_OWED_NEWS, _ENROLLED_BEFORE)
        .where(people, ~col(Sitting.cancelled), col(Sitting.closes_at) > now, soon | _IS_OWED_NEWS)
        .where(col(Attempt.state).in_([State.WAITING, State.EXCUSED]), _UNSIGNED)
    )
    for attempt, sitting, is_owed_news, is_enrolled_anew in db.execute(places):
        on = local_date(sitting.opens_at)
        stage = stage_reached(on, local_date(now), SITTING_STAGES)
        if stage is None and not is_owed_news:
            continue
        key = f"sitting:{sitting.id}:{sitting.opens_at.timestamp():.0f}:{stage or 'moved'}"
        heading, text = "Čeká vás zkouška", _described(sitting)
        if is_enrolled_anew:
            key += f":place-{attempt.id}"
        if attempt.rearrangements:  # a sitting may be moved back, or only to another room
            key += f":{attempt.rearrangements}"
        if attempt.rearrangements or stage is None:
            heading = "Zkouška má nový čas nebo místo"
            text += " Máte-li ji v kalendáři, stáhněte si záznam znovu."
        yield Reminder(on, attempt.person_id, key, heading, text, f"/zkousky/{attempt.id}")


def sittings_called_off(db: Session, people: Condition, now: datetime) -> Iterator[Reminder]:
    """For everyone, or for one person who was taken off the list."""
    never_sat = and_(col(Attempt.state) == State.VOID, col(Attempt.started_at).is_(None))
    places = _PLACES.where(people, never_sat, Sitting.closes_at > now, ~_ENROLLED_LATER)
    for attempt, sitting in db.exec(places.where(col(Sitting.cancelled) | _IS_OWED_NEWS)):
        yield Reminder(
            local_date(sitting.opens_at),
            attempt.person_id,
            f"called-off:{attempt.id}",
            "Zkouška je zrušena" if sitting.cancelled else "Vaše účast na zkoušce je zrušena",
            f"{_described(sitting)} Na tento termín nechoďte a odeberte si jej z kalendáře.",
            f"/zkousky/{attempt.id}",
        )


def _described(sitting: Sitting) -> str:
    when = f"od {day_and_clock(sitting.opens_at)} do {day_and_clock(sitting.closes_at)}"
    return ", ".join(filter(None, [sitting.name, when, sitting.place])) + "."
