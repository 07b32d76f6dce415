"""Whether a person is in the middle of a real exam."""

from datetime import datetime

from sqlmodel import Session


def is_sitting_exam(db: Session, person_id: int, now: datetime) -> bool:
    return False
