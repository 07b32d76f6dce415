"""Count tries in the database, so that a limit holds across workers and nodes."""

import hashlib
from datetime import datetime, timedelta

from sqlmodel import Session, col, delete, select

from d3learn.people.models import Throttle
from d3learn.storage.tables import upsert

WINDOW = timedelta(minutes=15)
TOO_MANY_TRIES = "Příliš mnoho neúspěšných pokusů. Zkuste to znovu za 15 minut."


def try_allowed(db: Session, key: str, limit: int, now: datetime) -> bool:
    """Counts one try. If it fails, raise `FailedTry`: any other refusal undoes the count."""
    digest = _digest(key)
    db.exec(
        delete(Throttle).where(col(Throttle.key) == digest, col(Throttle.since) <= now - WINDOW)
    )
    counted = (
        upsert(db, Throttle)
        .values(key=digest, count=1, since=now)
        .on_conflict_do_update(index_elements=["key"], set_={"count": Throttle.count + 1})
        .returning(col(Throttle.count))
    )
    return int(db.execute(counted).scalar_one()) <= limit


def forget_tries(db: Session, key: str) -> None:
    db.exec(delete(Throttle).where(col(Throttle.key) == _digest(key)))


def forget_old_tries(db: Session, now: datetime) -> None:
    old = select(Throttle.key).where(Throttle.since <= now - WINDOW)
    db.exec(delete(Throttle).where(col(Throttle.key).in_(old.with_for_update(skip_locked=True))))


def _digest(key: str) -> str:
    # People type passwords into the name field, so keys are not stored as typed.
    return hashlib.sha256(key.encode()).hexdigest()
