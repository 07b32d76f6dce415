"""Audit entries about a person. Their own organisation sees them, whoever decided."""

from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import Decision, record_all
from d3learn.people.models import Person


def about(person: Person, action: str, what: str) -> Decision:
    return Decision(action, f"{person.name}: {what}.", "", person.id, person.organisation_id)


def record_about(
    db: Session, actor: Actor | None, person: Person, action: str, what: str, now: datetime
) -> None:
    record_all(db, actor, [about(person, action, what)], now)
