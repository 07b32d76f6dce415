"""Whose records a member of staff keeps, and whose account they may touch."""

from sqlmodel import Session, col, select

from d3learn.actor import Actor, Role
from d3learn.czech import sort_key
from d3learn.people.models import Organisation, Person, PersonRole
from d3learn.refusal import NotFound, Refusal


def is_administrator(actor: Actor | None) -> bool:
    """No actor means the command line, and whoever has that has the database."""
    return actor is None or Role.ADMIN in actor.roles


def kept_organisations(db: Session, actor: Actor | None) -> list[Organisation]:
    query = select(Organisation)
    if actor and not is_administrator(actor):
        query = query.where(col(Organisation.id).in_(actor.organisations))
    return sorted(db.exec(query), key=lambda organisation: sort_key(organisation.name))


def kept_organisation(db: Session, actor: Actor, organisation_id: int) -> Organisation:
    organisation = db.get(Organisation, organisation_id)
    if organisation is None or not _keeps(actor, organisation_id):
        raise NotFound
    return organisation


def kept_person(db: Session, actor: Actor, person_id: int) -> Person:
    person = db.get(Person, person_id)
    if person is None or not _keeps(actor, person.organisation_id):
        raise NotFound
    return person


def roles_of(db: Session, person_id: int) -> frozenset[Role]:
    return frozenset(row.role for row in db.exec(select(PersonRole).filter_by(person_id=person_id)))


def may_touch_account(db: Session, actor: Actor | None, person: Person) -> bool:
    """Even a fellow officer's account is out of reach: it could authorise the one who took it."""
    return is_administrator(actor) or not roles_of(db, person.id)


def check_may_touch_account(
    db: Session, actor: Actor | None, person: Person, where: str = ""
) -> None:
    if not may_touch_account(db, actor, person):
        raise Refusal("Přístup a e-mail osoby, která má roli, mění jen správce.", where)


def _keeps(actor: Actor, organisation_id: int) -> bool:
    return is_administrator(actor) or organisation_id in actor.organisations
