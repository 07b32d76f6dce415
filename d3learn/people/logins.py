"""Check a password, and start, find and end logins."""

import hashlib
import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import bindparam
from sqlmodel import Session, col, delete, select

from d3learn.actor import Actor
from d3learn.people.actors import ACTOR_ROW, actor_from, actor_of
from d3learn.people.login_log import log_refusal
from d3learn.people.models import Login, Person
from d3learn.people.passwords import password_matches
from d3learn.people.throttling import TOO_MANY_TRIES, forget_old_tries, forget_tries, try_allowed
from d3learn.refusal import Refusal
from d3learn.storage.tables import locked, saved

LEARNER_LOGIN = timedelta(days=30)
STAFF_LOGIN = timedelta(hours=12)
# Limits are per account, so that a classroom behind one address cannot lock itself out.
TRIES_FROM_ONE_ADDRESS = 5
TRIES_FROM_ANYWHERE = 25
# An expired login still serves an exam that is running.
_KEPT_AFTER_EXPIRY = timedelta(days=7)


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
    limits = _limits(name, address)
    allowed = all(try_allowed(db, key, limit, now) for key, limit in limits.items())
    person = db.exec(select(Person).where(Person.username == name, ~col(Person.disabled))).first()
    forget_old_tries(db, now)
    # The try must count even when refused, and hashing must not hold the write lock.
    db.commit()
    stored = person.password_hash if person else None
    if not (allowed and password_matches(stored, password) and person):
        log_refusal("password", person.id if person else None, address, throttled=not allowed)
        raise Refusal("Přihlašovací jméno nebo heslo nesouhlasí." if allowed else TOO_MANY_TRIES)
    hold_account(db, person)
    forget_failed_logins(db, name, address)
    return person


def hold_account(db: Session, person: Person) -> None:
    """A proof is checked with no lock held. Whatever ended every login meanwhile ends this too."""
    proven = person.password_hash
    if locked(db, person).disabled or person.password_hash != proven:
        raise Refusal("Účet se mezitím změnil. Přihlaste se prosím znovu.")


def forget_failed_logins(db: Session, name: str, address: str) -> None:
    for key in _limits(name, address):
        forget_tries(db, key)


def _limits(name: str, address: str) -> dict[str, int]:
    return {f"login {name} {address}": TRIES_FROM_ONE_ADDRESS, f"login {name}": TRIES_FROM_ANYWHERE}


def start_login(db: Session, person_id: int, now: datetime, device: str = "") -> ActiveLogin:
    token, actor = secrets.token_urlsafe(32), actor_of(db, person_id)
    until = now + (STAFF_LOGIN if actor.roles else LEARNER_LOGIN)
    long_expired = col(Login.expires_at) < now - _KEPT_AFTER_EXPIRY
    db.exec(delete(Login).where(col(Login.person_id) == person_id, long_expired))
    digest = token_digest(token)
    saved(
        db,
        Login(
            person_id=person_id,
            token_digest=digest,
            device=device,
            started_at=now,
            expires_at=until,
        ),
    )
    return ActiveLogin(token, actor, until)


def logins_of(db: Session, person_id: int, now: datetime) -> Sequence[Login]:
    live = select(Login).where(Login.person_id == person_id, Login.expires_at > now)
    return db.exec(live.order_by(col(Login.id).desc())).all()


_LOGIN_ROW = (
    ACTOR_ROW.add_columns(col(Login.id).label("login_id"), col(Login.expires_at))
    .join_from(Login, Person)
    .where(col(Login.token_digest) == bindparam("digest"), ~col(Person.disabled))
)


def find_login(db: Session, token: str) -> ActiveLogin | None:
    """Expired or not: the caller decides, since a login must outlast a running exam."""
    row = db.connection().execute(_LOGIN_ROW, {"digest": token_digest(token)}).first()
    return ActiveLogin(token, actor_from(db, row, row.login_id), row.expires_at) if row else None


def end_login(db: Session, login_id: int | None) -> None:
    db.exec(delete(Login).where(col(Login.id) == login_id))


def end_all_logins(db: Session, person_id: int, *, but: int | None = None) -> None:
    db.exec(delete(Login).where(col(Login.person_id) == person_id, col(Login.id) != but))


def token_digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
