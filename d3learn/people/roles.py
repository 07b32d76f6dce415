"""Grant and revoke roles, never leaving the installation without an administrator."""

from collections.abc import Iterable
from datetime import datetime

from sqlmodel import Session, col, delete, or_, select

from d3learn.actor import Actor, Role
from d3learn.people.credentials import void_side_doors
from d3learn.people.history import record_about
from d3learn.people.keeping import is_administrator, roles_of
from d3learn.people.logins import end_all_logins
from d3learn.people.models import Person, PersonRole, ProviderIdentity
from d3learn.refusal import Refusal
from d3learn.storage.tables import locked

ACTIVATED = or_(
    col(Person.password_hash).is_not(None), col(Person.id).in_(select(ProviderIdentity.person_id))
)


def set_roles(
    db: Session, actor: Actor | None, person: Person, roles: Iterable[Role], now: datetime
) -> None:
    if not is_administrator(actor):
        raise Refusal("Role přiděluje a odebírá jen správce.")
    wanted = frozenset(roles)
    if Role.ADMIN not in wanted:
        check_not_last_administrator(db, person)
    held = roles_of(db, locked(db, person).id)
    if wanted - held and person.disabled:
        raise Refusal("Zablokované osobě nelze přidělit roli. Nejprve jí obnovte přístup.")
    for role in sorted(held - wanted):
        db.exec(delete(PersonRole).filter_by(person_id=person.id, role=role))
        record_about(db, actor, person, "role.revoked", f"odebrána role {role.label}", now)
    for role in sorted(wanted - held):
        db.add(PersonRole(person_id=person.id, role=role))
        record_about(db, actor, person, "role.granted", f"přidělena role {role.label}", now)
    if wanted and not held:
        # Until now an officer could issue this person's codes, and a login lasted a month.
        end_all_logins(db, person.id)
        void_side_doors(db, [person.id])


def check_not_last_administrator(db: Session, person: Person) -> None:
    """The lock makes two administrators who remove each other take turns."""
    holders = select(PersonRole.person_id).where(PersonRole.role == Role.ADMIN)
    ids = set(db.exec(holders.order_by(col(PersonRole.person_id)).with_for_update()))
    others = select(Person.id).where(
        col(Person.id).in_(ids - {person.id}), ~col(Person.disabled), ACTIVATED
    )
    if person.id in ids and db.exec(others).first() is None:
        raise Refusal(
            "Instalace by zůstala bez správce. Nejprve udělejte správcem někoho, "
            "kdo už má aktivní účet."
        )
