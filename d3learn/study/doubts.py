"""A learner reports a doubtful question or lesson, and an examiner settles the report."""

from datetime import datetime
from typing import Any

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.people.models import Person
from d3learn.refusal import NotFound, Refusal
from d3learn.storage.tables import locked, saved
from d3learn.study.models import Doubt

MAX_OPEN = 50


def report_doubt(
    db: Session,
    actor: Actor,
    about: str,
    text: str,
    now: datetime,
    *,
    topic: str = "",
    code: str = "",
) -> Doubt:
    """The same report sent twice is one report."""
    db.get_one(Person, actor.id, with_for_update=True)
    waiting = db.exec(select(Doubt).filter_by(person_id=actor.id, settled_at=None)).all()
    for doubt in waiting:
        if (doubt.topic, doubt.code, doubt.text) == (topic, code, text):
            return doubt
    if len(waiting) >= MAX_OPEN:
        raise Refusal(f"Na vyřízení už čeká {MAX_OPEN} vašich podnětů. Ozvěte se zkoušejícímu.")
    doubt = Doubt(
        person_id=actor.id,
        organisation_id=actor.organisation_id,
        topic=topic,
        code=code,
        about=about,
        text=text,
        reported_at=now,
    )
    return saved(db, doubt)


def visible_doubts(actor: Actor, *, settled: bool) -> Any:
    """Open reports oldest first, settled ones newest first."""
    at = col(Doubt.settled_at)
    return (
        select(Doubt, Person)
        .join(Person, col(Doubt.person_id) == Person.id)
        .where(col(Doubt.organisation_id).in_(actor.organisations))
        .where(at.is_not(None) if settled else at.is_(None))
        .order_by(*([at.desc()] if settled else []), col(Doubt.id))
    )


def visible_doubt(db: Session, actor: Actor, doubt_id: int) -> Doubt:
    doubt = db.get(Doubt, doubt_id)
    if doubt is None or doubt.organisation_id not in actor.organisations:
        raise NotFound
    return doubt


def settle_doubt(db: Session, actor: Actor, doubt: Doubt, reply: str, now: datetime) -> None:
    if locked(db, doubt).settled_at:
        if (doubt.settled_by, doubt.reply) == (actor.id, reply):
            return
        raise Refusal("Podnět už je vyřízen.")
    doubt.reply, doubt.settled_by, doubt.settled_at = reply, actor.id, now
    subject = f"doubt:{doubt.id}"
    record(db, actor, "doubt.settled", f"Vyřízen podnět č. {doubt.id}.", now, subject=subject)
