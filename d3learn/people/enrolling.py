"""Add a person."""

import re
from collections.abc import Iterable
from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.czech import fold
from d3learn.people.details import Details, checked_details
from d3learn.people.history import record_about
from d3learn.people.models import Organisation, Person, PersonJob
from d3learn.storage.tables import locked, saved

MAX_USERNAME = 60


class Usernames:
    """Hands out jan.novak, jan.novak2 and so on, without counting from one each time."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)
        self._counts: dict[str, int] = {}

    def take(self, details: Details) -> str:
        name = stem = _stem(details)
        while name in self._taken:
            self._counts[stem] = self._counts.get(stem, 1) + 1
            name = f"{stem}{self._counts[stem]}"
        self._taken.add(name)
        return name


def enrol_person(
    db: Session,
    actor: Actor | None,
    organisation: Organisation,
    typed: Details,
    now: datetime,
    username: str = "",
) -> Person:
    details = checked_details(db, locked(db, organisation), typed)
    return _store(db, actor, organisation, details, username, now)


def add_person(
    db: Session,
    actor: Actor | None,
    organisation: Organisation,
    *,
    first_name: str,
    last_name: str,
    card_number: str,
    email: str = "",
    jobs: Iterable[str] = (),
    username: str = "",
    now: datetime,
) -> Person:
    """For details that the program itself made up. What people type goes to `enrol_person`."""
    details = Details(first_name, last_name, card_number, email, frozenset(jobs))
    return _store(db, actor, organisation, details, username, now)


def _store(
    db: Session,
    actor: Actor | None,
    organisation: Organisation,
    details: Details,
    username: str,
    now: datetime,
) -> Person:
    alike = select(Person.username).where(col(Person.username).startswith(_stem(details)))
    username = username or Usernames(db.exec(alike)).take(details)
    person = Person(
        **details.columns(), organisation_id=organisation.id, username=username, created_at=now
    )
    saved(db, person)
    db.add_all(PersonJob(**row) for row in details.job_rows(person.id))
    record_about(db, actor, person, "person.added", "přidání do evidence", now)
    return person


def _stem(details: Details) -> str:
    return ".".join(re.findall("[a-z0-9]+", fold(details.name)))[:MAX_USERNAME] or "osoba"
