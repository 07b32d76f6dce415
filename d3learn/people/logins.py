"""Start, find and end logins."""

import hashlib
import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import bindparam
from sqlmodel import Session, col, delete, select

from d3learn.actor import Actor
from d3learn.people.actors import ACTOR_ROW, actor_from, actor_of
from d3learn.people.models import Login, Organisation, Person, StoredEdition
from d3learn.storage.tables import saved

LEARNER_LOGIN = timedelta(days=30)
STAFF_LOGIN = timedelta(hours=12)
# An expired login still serves an exam that is running.
_KEPT_AFTER_EXPIRY = timedelta(days=7)


@dataclass(frozen=True)
class ActiveLogin:
    """Flask-Login's user."""

    token: str
    actor: Actor
    expires_at: datetime
    edition: str | None = None  # that the person's organisation has moved to
    anyone_has_moved: bool = False

    is_active = True
    is_authenticated = True
    is_anonymous = False

    def get_id(self) -> str:
        return self.token


def start_login(
    db: Session, person_id: int, now: datetime, device: str = "", *, visit_only: bool = False
) -> ActiveLogin:
    token, actor = secrets.token_urlsafe(32), actor_of(db, person_id)
    # A browser that restores its tabs brings back even the cookie of a visit.
    until = now + (STAFF_LOGIN if actor.roles or visit_only else LEARNER_LOGIN)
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
    .add_columns(col(Organisation.edition), select(StoredEdition.id).exists().label("moved"))
    .join_from(Login, Person)
    .join_from(Person, Organisation)
    .where(col(Login.token_digest) == bindparam("digest"), ~col(Person.disabled))
)


def find_login(db: Session, token: str) -> ActiveLogin | None:
    """Expired or not: the caller decides, since a login must outlast a running exam."""
    row = db.connection().execute(_LOGIN_ROW, {"digest": token_digest(token)}).first()
    if row is None:
        return None
    actor = actor_from(db, row, row.login_id)
    return ActiveLogin(token, actor, row.expires_at, row.edition, row.moved)


def end_login(db: Session, login_id: int | None) -> None:
    db.exec(delete(Login).where(col(Login.id) == login_id))


def end_all_logins(db: Session, person_id: int, *, but: int | None = None) -> None:
    db.exec(delete(Login).where(col(Login.person_id) == person_id, col(Login.id) != but))


def token_digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
