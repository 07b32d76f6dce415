"""Change a person's details and jobs."""

from datetime import datetime

from sqlmodel import Session, col, delete

from d3learn.actor import Actor
from d3learn.people.credentials import void_side_doors
from d3learn.people.details import Details, checked_details, details_of, differences
from d3learn.people.history import record_about
from d3learn.people.jobs import find_jobs
from d3learn.people.keeping import check_may_touch_account
from d3learn.people.models import Organisation, Person, PersonJob
from d3learn.people.roles import check_not_last_administrator
from d3learn.storage.tables import locked


def edit_person(
    db: Session, actor: Actor | None, person: Person, typed: Details, now: datetime
) -> None:
    organisation = locked(db, db.get_one(Organisation, person.organisation_id))
    old = details_of(db, locked(db, person))
    new = checked_details(db, organisation, typed, person.id)
    if new == old:
        return
    if new.email != old.email:
        check_may_touch_account(db, actor, person, "email")
        if person.password_hash is None:  # single sign-on is then their only way in
            check_not_last_administrator(db, person)
        void_side_doors(db, [person.id])
    person.sqlmodel_update(new.columns())
    if new.all_jobs != old.all_jobs:
        person.previous_jobs = old.all_jobs
    db.exec(delete(PersonJob).where(col(PersonJob.person_id) == person.id))
    db.add_all(PersonJob(**row) for row in new.job_rows(person.id))
    changes = differences(old, new, find_jobs(db, old.all_jobs + new.all_jobs))
    record_about(db, actor, person, "person.edited", "; ".join(changes), now)
