"""What someone sent after their login had ended, until they are back."""

import secrets
from datetime import datetime, timedelta

from sqlmodel import Session, col, delete, select

from d3learn.people.models import Person, UnsentForm
from d3learn.storage.tables import saved

KEPT_FOR = timedelta(hours=12)
MOST_PER_PERSON = 5


def keep_form(
    db: Session, person_id: int, fields: dict[str, list[str]], had_files: bool, now: datetime
) -> str | None:
    """The key to take it back with."""
    person = db.get(Person, person_id)
    if person is None or person.disabled:
        return None
    forget_old_forms(db, now)
    key = secrets.token_hex(12)
    saved(
        db,
        UnsentForm(person_id=person_id, key=key, fields=fields, had_files=had_files, sent_at=now),
    )
    own = select(UnsentForm.id).filter_by(person_id=person_id).order_by(col(UnsentForm.id).desc())
    db.exec(delete(UnsentForm).where(col(UnsentForm.id).in_(own.offset(MOST_PER_PERSON))))
    return key


def take_form(db: Session, person_id: int, key: str, now: datetime) -> UnsentForm | None:
    forget_old_forms(db, now)
    own = select(UnsentForm).filter_by(person_id=person_id, key=key).with_for_update()
    if form := db.exec(own).first():
        db.delete(form)
    return form


def forget_old_forms(db: Session, now: datetime) -> None:
    db.exec(delete(UnsentForm).where(col(UnsentForm.sent_at) <= now - KEPT_FOR))
