"""Import a personnel file: all of it or nothing, with no statement per row."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import Integer, bindparam
from sqlmodel import Session, col, delete, insert, select, update

from d3learn.actor import Actor
from d3learn.audit.recording import Decision, record_all
from d3learn.people.credentials import void_side_doors
from d3learn.people.details import Details
from d3learn.people.enrolling import Usernames
from d3learn.people.import_doubts import NO_ANSWERS, Answers, Unanswered
from d3learn.people.import_plan import Change, Plan, plan_import
from d3learn.people.models import Organisation, Person, PersonJob
from d3learn.reading.people_file import PersonRow
from d3learn.storage.tables import locked

_BATCH = 2_000


def import_people(
    db: Session,
    actor: Actor | None,
    organisation: Organisation,
    rows: Sequence[PersonRow],
    now: datetime,
    answers: Answers = NO_ANSWERS,
) -> Plan:
    plan = plan_import(db, actor, locked(db, organisation), rows, answers)
    if plan.doubts:
        raise Unanswered.of(doubt.problem for doubt in plan.doubts)
    added = _add(db, organisation, plan.added, now)
    _change(db, plan.changed)
    everyone = added | {change.person_id: change.new for change in plan.changed}
    if jobs := [row for key, details in everyone.items() for row in details.job_rows(key)]:
        db.connection().execute(insert(PersonJob), jobs)

    def entry(action: str, person_id: int, what: str) -> Decision:
        summary = f"{everyone[person_id].name}: {what} (import)."
        return Decision(action, summary, "", person_id, organisation.id)

    decisions = [entry("person.added", key, "přidání do evidence") for key in added]
    decisions += [entry("person.edited", one.person_id, one.summary) for one in plan.changed]
    record_all(db, actor, decisions, now)
    return plan


def _add(
    db: Session, organisation: Organisation, people: Sequence[Details], now: datetime
) -> dict[int, Details]:
    if not people:
        return {}
    usernames = Usernames(db.exec(select(Person.username)))
    common = {"organisation_id": organisation.id, "created_at": now}
    for start in range(0, len(people), _BATCH):
        batch = people[start : start + _BATCH]
        rows = [one.columns() | common | {"username": usernames.take(one)} for one in batch]
        db.connection().execute(insert(Person), rows)
    cards = select(Person.card_number, Person.id).where(Person.organisation_id == organisation.id)
    ids = dict(db.exec(cards).all())
    return {ids[details.card_number]: details for details in people}


def _change(db: Session, changes: Sequence[Change]) -> None:
    if not changes:
        return
    execute, key = db.connection().execute, bindparam("key", type_=Integer)
    one_person = update(Person).where(col(Person.id) == key)
    execute(one_person, [change.new.columns() | {"key": change.person_id} for change in changes])
    if moved := [change for change in changes if change.old.all_jobs != change.new.all_jobs]:
        execute(one_person, [{"key": c.person_id, "previous_jobs": c.old.all_jobs} for c in moved])
    their_jobs = delete(PersonJob).where(col(PersonJob.person_id) == key)
    execute(their_jobs, [{"key": change.person_id} for change in changes])
    void_side_doors(db, [c.person_id for c in changes if c.old.email != c.new.email])
