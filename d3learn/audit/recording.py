"""Add a decision to the audit chain, inside the transaction that makes it."""

import hashlib
import json
import secrets
from datetime import UTC, datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.models import AuditEntry, AuditHead
from d3learn.storage.tables import upsert

COMMAND_LINE = "příkazový řádek"


def record(
    db: Session,
    actor: Actor | None,
    action: str,
    summary: str,
    now: datetime,
    *,
    subject: str = "",
    person_id: int | None = None,
    organisation_id: int | None = None,
) -> None:
    """`action` is a code such as "result.signed", `subject` a row such as "attempt:12", and
    `summary` a Czech sentence that names nobody but the person given as `person_id`."""
    db.exec(upsert(db, AuditHead).values(id=1, number=0, digest="").on_conflict_do_nothing())
    head = db.get_one(AuditHead, 1, with_for_update=True, populate_existing=True)
    entry = AuditEntry(
        number=head.number + 1,
        at=now,
        action=action,
        actor_id=actor.id if actor else None,
        organisation_id=organisation_id or (actor.organisation_id if actor else None),
        person_id=person_id,
        subject=subject,
        actor_name=actor.name if actor else COMMAND_LINE,
        summary=summary,
        salt=secrets.token_hex(16),
        details_digest="",
        digest="",
    )
    entry.details_digest = details_digest(entry)
    entry.digest = chain_digest(entry, head.digest)
    head.number, head.digest = entry.number, entry.digest
    db.add(entry)
    db.flush()


def details_digest(entry: AuditEntry) -> str:
    return _digest(entry.salt, entry.actor_name, entry.summary)


def chain_digest(entry: AuditEntry, previous: str) -> str:
    return _digest(
        previous,
        entry.number,
        entry.at.astimezone(UTC).isoformat(),
        entry.action,
        entry.actor_id,
        entry.organisation_id,
        entry.person_id,
        entry.subject,
        entry.details_digest,
    )


def _digest(*values: object) -> str:
    return hashlib.sha256(json.dumps(values).encode()).hexdigest()
