"""What people should be reminded of. The page and the letters ask the same questions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from d3learn.authorisations.attention import WARNING_DAYS
from d3learn.authorisations.reexams import reexams_due
from d3learn.authorisations.register import expiring, line_names
from d3learn.czech import day, day_and_clock, local_date
from d3learn.exams.models import Attempt, Result, Sitting, State
from d3learn.notices.audience import Condition, owed
from d3learn.notices.models import Notice
from d3learn.people.models import Person

# How many days ahead each reminder is mailed. At -1 the deadline has been missed.
SITTING_STAGES = (7, 1)
NOTICE_STAGES = (3, -1)  # and when it is published
CARD_STAGES = (WARNING_DAYS, 14)
REEXAM_STAGES = (30, 7, -1)

_UNSIGNED = ~select(Result.id).where(Result.attempt_id == Attempt.id).exists()


@dataclass(frozen=True, order=True, slots=True)
class Reminder:
    on: date
    person_id: int
    key: str  # names the matter, its date and its stage: a moved date is reminded of anew
    heading: str
    text: str
    path: str


def reminders(db: Session, people: Condition, now: datetime) -> list[Reminder]:
    """The soonest first."""
    today = local_date(now)
    return sorted(
        [
            *_sittings(db, people, now),
            *_notices(db, people, today),
            *_cards(db, people, today),
            *_reexams(db, people, today),
        ]
    )


def _stage(on: date, today: date, stages: Sequence[int]) -> int | None:
    """Only the latest stage reached, so that runs that were missed leave no backlog."""
    return min((days for days in stages if (on - today).days <= days), default=None)


def _sittings(db: Session, people: Condition, now: datetime) -> Iterator[Reminder]:
    places = (
        select(Attempt, Sitting)
        .join(Sitting)
        .join(Person, col(Person.id) == Attempt.person_id)
        .where(people, ~col(Sitting.cancelled), Sitting.closes_at > now)
        .where(Sitting.opens_at < now + timedelta(max(SITTING_STAGES) + 2))
        .where(col(Attempt.state).in_([State.WAITING, State.EXCUSED]), _UNSIGNED)
    )
    for attempt, sitting in db.exec(places):
        on = local_date(sitting.opens_at)
        if (stage := _stage(on, local_date(now), SITTING_STAGES)) is not None:
            key = f"sitting:{sitting.id}:{sitting.opens_at.timestamp():.0f}:{stage}"
            when = f"od {day_and_clock(sitting.opens_at)} do {day_and_clock(sitting.closes_at)}"
            text = ", ".join(filter(None, [sitting.name, when, sitting.place])) + "."
            path = f"/zkousky/{attempt.id}"
            yield Reminder(on, attempt.person_id, key, "Čeká vás zkouška", text, path)


def _notices(db: Session, people: Condition, today: date) -> Iterator[Reminder]:
    unread = select_columns(Notice, col(Person.id), col(Person.created_at))
    for notice, person_id, joined_at in db.execute(
        unread.join_from(Person, Notice, owed(today)).where(people)
    ):
        due_on = notice.due_for(joined_at)
        key = f"notice:{notice.id}:{_stage(due_on, today, NOTICE_STAGES) or 'new'}"
        text = f"{notice.title}. {_deadline(due_on, today)}"
        yield Reminder(due_on, person_id, key, "Potvrďte oznámení", text, f"/oznameni/{notice.id}")


def _cards(db: Session, people: Condition, today: date) -> Iterator[Reminder]:
    lines = line_names(db)
    for card, *_ in db.exec(expiring(today, today + timedelta(max(CARD_STAGES))).where(people)):
        if last := card.valid_until:
            key = f"card:{card.id}:{_stage(last, today, CARD_STAGES)}"
            text = (
                f"{lines[card.line_id]}: platí do {day(last)}. O obnovení se domluvte s referentem."
            )
            heading = "Končí platnost vašeho Zmocnění"
            yield Reminder(last, card.person_id, key, heading, text, f"/zmocneni/{card.id}")


def _reexams(db: Session, people: Condition, today: date) -> Iterator[Reminder]:
    lines, due = line_names(db), reexams_due(today, today + timedelta(max(REEXAM_STAGES)))
    for card, _, _, version, due_on in db.exec(due.where(people)):
        if due_on:
            key = f"reexam:{version.id}:{due_on}:{_stage(due_on, today, REEXAM_STAGES)}"
            text = f"{lines[card.line_id]}, {version.label}. {_deadline(due_on, today)}"
            heading = "Složte novou zkoušku z PND3"
            yield Reminder(due_on, card.person_id, key, heading, text, f"/trate/{card.line_id}")


def _deadline(due_on: date, today: date) -> str:
    return f"Lhůta {'uplynula' if due_on < today else 'končí'} {day(due_on)}."
