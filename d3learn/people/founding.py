"""The first administrator, and the way back in for one who is locked out."""

import re
from datetime import datetime

from sqlmodel import Session, select

from d3learn.actor import Role
from d3learn.people.codes import Code, issue_code
from d3learn.people.details import Details
from d3learn.people.enrolling import MAX_USERNAME, enrol_person
from d3learn.people.keeping import roles_of
from d3learn.people.leaving import enable_person
from d3learn.people.models import Person, PersonRole
from d3learn.people.organisations import Charter, create_organisation
from d3learn.people.roles import set_roles
from d3learn.people.second_factor import reset_second_factor
from d3learn.refusal import Refusal
from d3learn.storage.models import Fact

ON_TERMINAL = "na příkazovém řádku"


def is_founded(db: Session) -> bool:
    return db.exec(select(Person.id).limit(1)).first() is not None


def found(db: Session, charter: Charter, details: Details, username: str, now: datetime) -> Person:
    db.get(Fact, "secret", with_for_update=True)  # two nodes may be set up at once
    if is_founded(db):
        raise Refusal("Instalaci mezitím založil někdo jiný.")
    if not re.fullmatch(rf"[a-z0-9._@-]{{1,{MAX_USERNAME}}}", username):
        raise Refusal("Použijte malá písmena bez diakritiky, číslice a znaky ._@-", "username")
    person = enrol_person(
        db, None, create_organisation(db, None, charter, now), details, now, username
    )
    set_roles(db, None, person, [Role.ADMIN], now)
    return person


def recover(db: Session, username: str, make_administrator: bool, now: datetime) -> Code:
    """Enables the account, removes its second factor, and gives a code for a new password."""
    name = username.lower() if username.isprintable() else ""
    person = db.exec(select(Person).filter_by(username=name)).first()
    if person is None:
        known = db.exec(
            select(Person.username).join(PersonRole).where(PersonRole.role == Role.ADMIN)
        )
        raise Refusal(f"Takový účet tu není. Správci: {', '.join(known) or 'žádní'}.", "USERNAME")
    enable_person(db, None, person, now)
    if make_administrator:
        set_roles(db, None, person, roles_of(db, person.id) | {Role.ADMIN}, now)
    reset_second_factor(db, None, person, now)
    return issue_code(db, None, person, ON_TERMINAL, now)
