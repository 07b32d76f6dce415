"""Who may see the questions and keys of somebody's exam. Other staff see its marks."""

from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.exams.models import REOPENS_WITHIN, Attempt, Result, Sitting, State

WITHHELD = (
    "Otázky a správné odpovědi tu nejsou. Vidí je jen organizace, která zkoušela, a z ní jen ten, "
    "koho se tato zkouška netýká a žádná další ho u ní nečeká."
)


def may_see_keys(db: Session, actor: Actor, attempt_id: int, now: datetime) -> bool:
    """Staff of the organisation that examined, unless they are candidates there themselves."""
    attempt = db.get_one(Attempt, attempt_id)
    sitting = db.get_one(Sitting, attempt.sitting_id)
    if sitting.organisation_id != actor.organisation_id or attempt.person_id == actor.id:
        return False
    signed = select(Result.id).where(Result.attempt_id == Attempt.id).exists()
    ahead = (col(Sitting.closes_at) > now - REOPENS_WITHIN) | (col(Sitting.id) == sitting.id)
    to_sit = (
        select(Attempt.id)
        .join(Sitting)
        .where(Attempt.person_id == actor.id, Attempt.state != State.VOID, ~signed)
        .where(Sitting.organisation_id == sitting.organisation_id, ahead)
    )
    return db.exec(to_sit.limit(1)).first() is None
