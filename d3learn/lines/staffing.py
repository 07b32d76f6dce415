"""Say which people work a line."""

from datetime import datetime

from sqlalchemy import ColumnElement, literal
from sqlmodel import Session, col, delete, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.czech import plural
from d3learn.lines.models import LineUse, LineWorker, StoredLine
from d3learn.people.jobs import jobs_open_to
from d3learn.people.listing import named
from d3learn.people.models import Organisation, Person, PersonJob
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import Job
from d3learn.storage.tables import upsert


def works(line_id: int) -> ColumnElement[bool]:
    here = select(LineWorker).filter_by(line_id=line_id)
    return here.where(LineWorker.person_id == Person.id).exists()


def staff(
    actor: Actor, line: StoredLine, *, working: bool, text: str = "", job_id: str = ""
) -> SelectOfScalar[Person]:
    """The actor's people who work the line, or those who could be put on it."""
    people = select(Person).where(
        col(Person.organisation_id).in_(actor.organisations),
        col(Person.left_on).is_(None),
        works(line.id) if working else ~works(line.id),
        *named(text),
    )
    if job_id:
        holders = select(PersonJob.person_id).filter_by(job_id=job_id, supervised=False)
        people = people.where(col(Person.id).in_(holders))
    return people.order_by(col(Person.sort_name), col(Person.id))


def staff_jobs(db: Session, actor: Actor) -> list[Job]:
    """The jobs by which the actor's people can be filtered."""
    served = db.exec(select(Organisation).where(col(Organisation.id).in_(actor.organisations)))
    jobs = {key: job for one in served.all() for key, job in jobs_open_to(db, one).items()}
    return list(jobs.values())


def put_on_line(db: Session, line_id: int, people: SelectOfScalar[Person]) -> None:
    """Their organisations come to work the line with them, or they could not read its PND3."""
    for table, name, source in (
        (LineUse, "organisation_id", Person.organisation_id),
        (LineWorker, "person_id", Person.id),
    ):
        rows = people.with_only_columns(literal(line_id), col(source)).order_by(None).distinct()
        db.exec(upsert(db, table).from_select(["line_id", name], rows).on_conflict_do_nothing())


def add_workers(
    db: Session, actor: Actor, line: StoredLine, people: SelectOfScalar[Person], now: datetime
) -> int:
    count = _count(db, people)
    put_on_line(db, line.id, people)
    summary = f"Na trať {line.name} přiřazeno: {plural(count, 'osoba', 'osoby', 'osob')}."
    record(db, actor, "line.workers_added", summary, now, subject=f"line:{line.id}")
    return count


def remove_workers(
    db: Session, actor: Actor, line: StoredLine, people: SelectOfScalar[Person], now: datetime
) -> int:
    count = _count(db, people)
    ids = people.with_only_columns(col(Person.id)).order_by(None).correlate(None)
    db.exec(delete(LineWorker).filter_by(line_id=line.id).where(col(LineWorker.person_id).in_(ids)))
    summary = f"Z trati {line.name} vyřazeno: {plural(count, 'osoba', 'osoby', 'osob')}."
    record(db, actor, "line.workers_removed", summary, now, subject=f"line:{line.id}")
    return count


def _count(db: Session, people: SelectOfScalar[Person]) -> int:
    if not (ids := db.scalars(people.with_only_columns(col(Person.id)).order_by(None)).all()):
        raise Refusal("Označte alespoň jednu osobu.")
    return len(ids)
