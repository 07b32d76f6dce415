"""Load a person as an Actor, and decide whom they may see and issue for."""

from typing import Any

from sqlalchemy import ColumnElement, String, cast, func, or_
from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from d3learn.actor import Actor, Role
from d3learn.people.models import Organisation, OrganisationKind, Person, PersonJob, PersonRole
from d3learn.refusal import NotFound


def _joined(column: Any, owner: Any) -> ColumnElement[str]:
    listed = func.aggregate_strings(cast(column, String), ",")
    return select_columns(listed).where(owner == Person.id).scalar_subquery()


# One row says all about a person, since every request needs it.
ACTOR_ROW = select_columns(
    col(Person.id),
    col(Person.first_name),
    col(Person.last_name),
    col(Person.organisation_id),
    _joined(PersonRole.role, PersonRole.person_id).label("roles"),
    _joined(PersonJob.job_id, PersonJob.person_id).label("jobs"),
)


def actor_from(db: Session, row: Any, login_id: int | None = None) -> Actor:
    roles = frozenset(map(Role, row.roles.split(","))) if row.roles else frozenset()
    jobs = tuple(sorted(row.jobs.split(","))) if row.jobs else ()
    served = _served_by(db, row.organisation_id) if roles else frozenset[int]()
    name = f"{row.first_name} {row.last_name}"
    return Actor(row.id, name, row.organisation_id, roles, jobs, served, login_id)


def actor_of(db: Session, person_id: int) -> Actor:
    return actor_from(db, db.execute(ACTOR_ROW.where(col(Person.id) == person_id)).one())


def visible_person(db: Session, actor: Actor, person_id: int) -> Person:
    """A person of the actor's organisation, or of one that it issues for."""
    person = db.get(Person, person_id)
    if person is None or person.organisation_id not in actor.organisations:
        raise NotFound
    return person


def issues_for(actor: Actor, organisation: Organisation) -> bool:
    """Article 43: an OSŘP and a carrier issue for their own people, an OSŘP for others too."""
    if organisation.id == actor.organisation_id:
        return organisation.kind in (OrganisationKind.OSRP, OrganisationKind.CARRIER)
    return organisation.issuer_id == actor.organisation_id


def _served_by(db: Session, organisation_id: int) -> frozenset[int]:
    served = or_(
        col(Organisation.id) == organisation_id, col(Organisation.issuer_id) == organisation_id
    )
    return frozenset(db.exec(select(Organisation.id).where(served)))
