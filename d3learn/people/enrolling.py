"""Add a person."""

import re
from collections.abc import Iterable
from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.czech import fold, sort_key
from d3learn.people.models import Organisation, Person, PersonJob
from d3learn.storage.tables import saved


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
    person = Person(
        organisation_id=organisation.id,
        first_name=first_name,
        last_name=last_name,
        sort_name=sort_key(f"{last_name} {first_name}"),
        search_name=fold(f"{first_name} {last_name} {card_number}"),
        card_number=card_number,
        email=email,
        username=username or _free_username(db, first_name, last_name),
        created_at=now,
    )
    saved(db, person)
    db.add_all(PersonJob(person_id=person.id, job_id=job) for job in jobs)
    record(db, actor, "person.added", f"Přidána osoba {person.name}.", now, person_id=person.id)
    return person


def _free_username(db: Session, first_name: str, last_name: str) -> str:
    base = ".".join(re.findall("[a-z0-9]+", fold(f"{first_name} {last_name}"))) or "osoba"
    taken = set(db.exec(select(Person.username).where(col(Person.username).startswith(base))))
    return next(n for n in (base, *(f"{base}{i + 2}" for i in range(len(taken)))) if n not in taken)
