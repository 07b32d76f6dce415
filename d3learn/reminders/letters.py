"""Mail each reminder once: claim it, commit, send, and give the claim up if sending fails."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial

from sqlmodel import and_, col, delete, select

from d3learn.mailing.pacing import post
from d3learn.mailing.sending import Letter
from d3learn.people.models import Person
from d3learn.people.roles import ACTIVATED
from d3learn.refusal import Problem, Refusal
from d3learn.reminders.models import MailedReminder
from d3learn.reminders.reminder import Reminder
from d3learn.reminders.upcoming import reminders
from d3learn.settings import Settings
from d3learn.storage.database import Database
from d3learn.storage.tables import upsert

PEOPLE_AT_ONCE = 500

_REACHABLE = and_(col(Person.email) != "", ~col(Person.disabled), ACTIVATED)


@dataclass
class Round:
    letters: int = 0
    reminders: int = 0
    problems: list[Problem] = field(default_factory=list)


def unmailed(database: Database, now: datetime) -> Iterator[tuple[str, list[Reminder]]]:
    """By address. Read in portions, so that a long run works from fresh facts."""
    with database.session(write=False) as db:
        ids = db.exec(select(Person.id).where(_REACHABLE).order_by(col(Person.id))).all()
    for start in range(0, len(ids), PEOPLE_AT_ONCE):
        portion = col(Person.id).in_(ids[start : start + PEOPLE_AT_ONCE])
        people, waiting = and_(portion, _REACHABLE), defaultdict(list)
        with database.session(write=False) as db:
            emails = dict(db.exec(select(Person.id, Person.email).where(people)).all())
            mailed = select(MailedReminder.person_id, MailedReminder.key).join(Person)
            done = {(person_id, key) for person_id, key in db.exec(mailed.where(portion))}
            for reminder in reminders(db, people, now):
                if reminder.person_id in emails and (reminder.person_id, reminder.key) not in done:
                    waiting[reminder.person_id].append(reminder)
        yield from ((emails[person_id], theirs) for person_id, theirs in waiting.items())


def mail_reminders(database: Database, settings: Settings, now: datetime) -> Round:
    """One letter a person. A failure is reported, and the next run tries again."""
    outcome = Round()

    @contextmanager
    def errand(email: str, waiting: Sequence[Reminder]) -> Iterator[Letter | None]:
        claimed = _claim(database, waiting, now)
        try:
            yield _letter(settings, email, claimed) if claimed else None
        except Refusal:
            _give_up(database, claimed)
            raise
        outcome.reminders += len(claimed)

    posted = post(settings, (partial(errand, *theirs) for theirs in unmailed(database, now)))
    outcome.letters, outcome.problems = posted.sent, posted.problems
    return outcome


def _claim(database: Database, waiting: Sequence[Reminder], now: datetime) -> list[Reminder]:
    ordered = sorted(waiting, key=lambda one: one.key)  # two runs must not lock crosswise
    rows = [{"person_id": one.person_id, "key": one.key, "at": now} for one in ordered]
    with database.transaction() as db:
        insert = upsert(db, MailedReminder).values(rows).on_conflict_do_nothing()
        won = set(db.scalars(insert.returning(col(MailedReminder.key))))
    return [one for one in waiting if one.key in won]


def _give_up(database: Database, claimed: Sequence[Reminder]) -> None:
    theirs = delete(MailedReminder).filter_by(person_id=claimed[0].person_id)
    with database.transaction() as db:
        db.exec(theirs.where(col(MailedReminder.key).in_([one.key for one in claimed])))


def _letter(settings: Settings, email: str, claimed: Sequence[Reminder]) -> Letter:
    headings = list(dict.fromkeys(one.heading for one in claimed))
    subject = f"d3learn: {headings[0]}" + (" (a další připomínky)" if headings[1:] else "")
    items = (f"{one.heading}\n{one.text}\n{settings.public_url(one.path)}\n\n" for one in claimed)
    ending = f"Všechny své připomínky najdete na {settings.public_url('/pripominky')}\n"
    return Letter(email, subject, f"Dobrý den,\n\npřipomínáme:\n\n{''.join(items)}{ending}")
