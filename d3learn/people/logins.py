"""Check a password, and start, find and end logins."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import bindparam
from sqlmodel import Session, col, delete, select

from d3learn.actor import Actor
from d3learn.people.actors import ACTOR_ROW, actor_from, actor_of
from d3learn.people.models import Login, Person
from d3learn.people.passwords import password_matches
from d3learn.people.throttling import forget_tries, try_allowed
from d3learn.refusal import Refusal
from d3learn.storage.tables import saved

LEARNER_LOGIN = timedelta(days=30)
STAFF_LOGIN = timedelta(hours=12)
# Limits are per account, so that a classroom behind one address cannot lock itself out.
TRIES_FROM_ONE_ADDRESS = 5
TRIES_FROM_ANYWHERE = 25


@dataclass(frozen=True)
class ActiveLogin:
    """Flask-Login's user."""

    token: str
    actor: Actor
    expires_at: datetime

    is_active = True
    is_authenticated = True
    is_anonymous = False

    def get_id(self) -> str:
        return self.token


def check_password(db: Session, name: str, password: str, address: str, now: datetime) -> Person:
    name = name.strip().lower()
    limits = {
        f"login {name} {address}": TRIES_FROM_ONE_ADDRESS,
        f"login {name}": TRIES_FROM_ANYWHERE,
    }
    allowed = all(try_allowed(db, key, limit, now) for key, limit in limits.items())
    person = db.exec(select(Person).where(Person.username == name, ~col(Person.disabled))).first()
    # The try must count even when refused, and hashing must not hold the write lock.
    db.commit()
    if not allowed:
        raise Refusal("Příliš mnoho neúspěšných pokusů. Zkuste to znovu za 15 minut.")
    if not password_matches(person.password_hash if person else None, password) or not person:
        raise Refusal("Přihlašovací jméno nebo heslo nesouhlasí.")
    for key in limits:
        forget_tries(db, key)
    return person


def start_login(db: Session, person_id: int, now: datetime) -> ActiveLogin:
    token, actor = secrets.token_urlsafe(32), actor_of(db, person_id)
    until = now + (STAFF_LOGIN if actor.roles else LEARNER_LOGIN)
    saved(
        db, Login(person_id=actor.id, token_digest=_digest(token), started_at=now, expires_at=until)
    )
    return ActiveLogin(token, actor, until)


_LOGIN_ROW = (
    ACTOR_ROW.add_columns(col(Login.id).label("login_id"), col(Login.expires_at))
    .join_from(Login, Person)
    .where(col(Login.token_digest) == bindparam("digest"), ~col(Person.disabled))
)


def find_login(db: Session, token: str) -> ActiveLogin | None:
    """Expired or not: the caller decides, since a login must outlast a running exam."""
    row = db.connection().execute(_LOGIN_ROW, {"digest": _digest(token)}).first()
    return ActiveLogin(token, actor_from(db, row, row.login_id), row.expires_at) if row else None


def end_login(db: Session, login_id: int | None) -> None:
    db.exec(delete(Login).where(col(Login.id) == login_id))


def end_all_logins(db: Session, person_id: int) -> None:
    db.exec(delete(Login).where(col(Login.person_id) == person_id))


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
