"""What people should be reminded of. The page and the letters ask the same questions."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta

from sqlalchemy import select as select_columns
from sqlmodel import Session, col

from d3learn.authorisations.attention import WARNING_DAYS
from d3learn.authorisations.reexams import reexams_due
from d3learn.authorisations.register import expiring, line_names
from d3learn.czech import day, local_date
from d3learn.notices.audience import Condition, owed
from d3learn.notices.models import Notice
from d3learn.people.models import Person
from d3learn.reminders.reminder import Reminder, stage_reached
from d3learn.reminders.sittings import sittings_ahead, sittings_called_off

# How many days ahead each reminder is mailed. At -1 the deadline has been missed.
NOTICE_STAGES = (3, -1)  # and when it is published
CARD_STAGES = (WARNING_DAYS, 14)
REEXAM_STAGES = (30, 7, -1)


def reminders(db: Session, people: Condition, now: datetime) -> list[Reminder]:
    """The soonest first."""
    today = local_date(now)
    return sorted(
        [
            *sittings_ahead(db, people, now),
            *sittings_called_off(db, people, now),
            *_notices(db, people, today),
            *_cards(db, people, today),
            *_reexams(db, people, today),
        ]
    )


def _notices(db: Session, people: Condition, today: date) -> Iterator[Reminder]:
    unread = select_columns(Notice, col(Person.id), col(Person.created_at))
    for notice, person_id, joined_at in db.execute(
        unread.join_from(Person, Notice, owed(today)).where(people)
    ):
        due_on = notice.due_for(joined_at)
        key = f"notice:{notice.id}:{stage_reached(due_on, today, NOTICE_STAGES) or 'new'}"
        text = f"{notice.title}. {_deadline(due_on, today)}"
        yield Reminder(due_on, person_id, key, "Potvrďte oznámení", text, f"/oznameni/{notice.id}")


def _cards(db: Session, people: Condition, today: date) -> Iterator[Reminder]:
    lines = line_names(db)
    for card, *_ in db.exec(expiring(today, today + timedelta(max(CARD_STAGES))).where(people)):
        if last := card.valid_until:
            key = f"card:{card.id}:{stage_reached(last, today, CARD_STAGES)}"
            text = (
                f"{lines[card.line_id]}: platí do {day(last)}. O obnovení se domluvte s referentem."
            )
            heading = "Končí platnost vašeho Zmocnění"
            yield Reminder(last, card.person_id, key, heading, text, f"/zmocneni/{card.id}")


def _reexams(db: Session, people: Condition, today: date) -> Iterator[Reminder]:
    lines, due = line_names(db), reexams_due(today, today + timedelta(max(REEXAM_STAGES)))
    for card, _, _, version, due_on in db.exec(due.where(people)):
        if due_on:
            key = f"reexam:{version.id}:{due_on}:{stage_reached(due_on, today, REEXAM_STAGES)}"
            text = f"{lines[card.line_id]}, {version.label}. {_deadline(due_on, today)}"
            heading = "Složte novou zkoušku z PND3"
            yield Reminder(due_on, card.person_id, key, heading, text, f"/trate/{card.line_id}")


def _deadline(due_on: date, today: date) -> str:
    return f"Lhůta {'uplynula' if due_on < today else 'končí'} {day(due_on)}."
