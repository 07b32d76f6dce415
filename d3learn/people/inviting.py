"""Give everyone who has no account yet a one-time code."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement
from sqlmodel import Session, and_, col, delete, func, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.people.code_letters import BY_MAIL, queued
from d3learn.people.codes import Code, issue_codes
from d3learn.people.keeping import is_administrator
from d3learn.people.models import AccessCode, Organisation, Person, PersonRole
from d3learn.people.roles import ACTIVATED
from d3learn.refusal import Refusal
from d3learn.storage.tables import locked

ON_PAPER = "k vytištění"
# As many as one request can print before a proxy gives up on it.
BATCH = 200

_HAS_MAIL = col(Person.email) != ""


@dataclass(frozen=True)
class Newcomers:
    with_mail: int
    without_mail: int
    holding_code: int


def count_newcomers(
    db: Session, actor: Actor | None, organisation: Organisation, now: datetime
) -> Newcomers:
    waiting = ~_holding_code(now)
    counts = select(
        func.count().filter(waiting, _HAS_MAIL),
        func.count().filter(waiting, ~_HAS_MAIL),
        func.count().filter(~waiting),
    )
    return Newcomers(*db.exec(counts.where(_newcomer(actor, organisation))).one())


def count_queued(db: Session, organisation: Organisation, now: datetime) -> int:
    letters = select(func.count()).select_from(AccessCode).join(Person).where(queued(now))
    return db.exec(letters.where(Person.organisation_id == organisation.id)).one()


def mail_problems(db: Session, actor: Actor, organisation: Organisation) -> Sequence[str]:
    """The first few reasons why newcomers' letters have not left."""
    problem = col(AccessCode.mail_problem)
    found = select(problem).join(Person).where(_newcomer(actor, organisation), problem != "")
    return db.exec(found.distinct().order_by(problem).limit(10)).all()


def uninvited_staff(db: Session, now: datetime) -> Sequence[Person]:
    """The first few who have a role and no way in. Only an administrator can give them a code."""
    staff = select(Person).where(col(Person.id).in_(select(PersonRole.person_id)))
    waiting = staff.where(~col(Person.disabled), ~ACTIVATED, ~_holding_code(now))
    return db.exec(waiting.order_by(col(Person.sort_name)).limit(5)).all()


def invite(
    db: Session,
    actor: Actor | None,
    organisation: Organisation,
    now: datetime,
    *,
    by_mail: bool,
    can_mail: bool,
    limit: int = BATCH,
) -> list[Code]:
    """Paper goes to those whom no letter can reach, and to the others only when none is left."""
    waiting = select(Person).where(_newcomer(actor, locked(db, organisation)), ~_holding_code(now))
    waiting = waiting.order_by(col(Person.sort_name)).limit(limit).with_for_update()
    people = [] if by_mail else db.exec(waiting.where(~_HAS_MAIL) if can_mail else waiting).all()
    people = people or db.exec(waiting.where(_HAS_MAIL)).all()
    if not people:
        raise Refusal("Na kód tu nikdo nečeká.")
    return issue_codes(db, actor, people, BY_MAIL if by_mail else ON_PAPER, now)


def withdraw_invitations(
    db: Session, actor: Actor, organisation: Organisation, now: datetime
) -> None:
    """For a sheet that was lost or never printed."""
    newcomers = select(Person.id).where(_newcomer(actor, organisation))
    if count := db.exec(
        delete(AccessCode).where(col(AccessCode.person_id).in_(newcomers))
    ).rowcount:
        summary = f"Zrušeny nepoužité aktivační kódy (počet: {count})."
        record(db, actor, "code.withdrawn", summary, now, organisation_id=organisation.id)


def _newcomer(actor: Actor | None, organisation: Organisation) -> ColumnElement[bool]:
    new = and_(col(Person.organisation_id) == organisation.id, ~col(Person.disabled), ~ACTIVATED)
    if is_administrator(actor):
        return new
    return and_(new, col(Person.id).not_in(select(PersonRole.person_id)))


def _holding_code(now: datetime) -> ColumnElement[bool]:
    return col(Person.id).in_(select(AccessCode.person_id).where(AccessCode.expires_at > now))
