"""Disable a person, record that they have left, and let them back in."""

from datetime import date, datetime

from sqlmodel import Session, delete

from d3learn.actor import Actor
from d3learn.czech import day, local_date
from d3learn.people.history import record_about
from d3learn.people.keeping import check_may_touch_account, roles_of
from d3learn.people.logins import end_all_logins
from d3learn.people.models import Absence, AccessCode, Person
from d3learn.people.roles import check_not_last_administrator, set_roles
from d3learn.refusal import Refusal
from d3learn.storage.tables import locked

EARLIEST_LEAVING = date(2000, 1, 1)


def disable_person(db: Session, actor: Actor | None, person: Person, now: datetime) -> None:
    if _shut_out(db, actor, person):
        record_about(db, actor, person, "person.disabled", "přístup zablokován", now)


def record_leaving(
    db: Session, actor: Actor | None, person: Person, left_on: date, now: datetime
) -> None:
    if not EARLIEST_LEAVING <= left_on <= local_date(now):
        raise Refusal(f"Zadejte den od {day(EARLIEST_LEAVING)} do dneška.", "left_on")
    _shut_out(db, actor, person)
    if roles_of(db, person.id):
        set_roles(db, actor, person, [], now)
    if person.left_on != left_on:
        person.left_on = left_on
        record_about(db, actor, person, "person.left", f"odchod ke dni {day(left_on)}", now)


def enable_person(db: Session, actor: Actor | None, person: Person, now: datetime) -> None:
    check_may_touch_account(db, actor, locked(db, person))
    if person.left_on:
        db.add(Absence(person_id=person.id, left_on=person.left_on, returned_at=now))
    if person.disabled:
        person.disabled, person.left_on = False, None
        record_about(db, actor, person, "person.enabled", "přístup obnoven", now)


def _shut_out(db: Session, actor: Actor | None, person: Person) -> bool:
    """Whether they could still log in until now."""
    if actor and actor.id == person.id:
        raise Refusal("Vlastní účet zablokovat nemůžete. Požádejte jiného správce.")
    check_not_last_administrator(db, person)
    check_may_touch_account(db, actor, locked(db, person))
    was_enabled, person.disabled = not person.disabled, True
    end_all_logins(db, person.id)
    db.exec(delete(AccessCode).filter_by(person_id=person.id))
    return was_enabled
