"""Take a leaver's name out of the log, leaving the chain whole."""

from datetime import datetime

from sqlmodel import Session, col, or_, update

from d3learn.actor import Actor
from d3learn.audit.models import AuditEntry
from d3learn.audit.recording import record

ERASURE = "audit.erased"
ERASED = {"actor_name": "", "summary": "", "salt": ""}


def erase_person(
    db: Session, actor: Actor | None, person_id: int, organisation_id: int, now: datetime
) -> None:
    """The erasure is itself an entry: without one, blank text counts as tampering."""
    named = or_(col(AuditEntry.person_id) == person_id, col(AuditEntry.actor_id) == person_id)
    db.exec(update(AuditEntry).where(named).values(ERASED))
    summary = "Z dřívějších zápisů byly vymazány osobní údaje jedné osoby."
    record(db, actor, ERASURE, summary, now, person_id=person_id, organisation_id=organisation_id)
