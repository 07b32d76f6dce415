"""Add a decision to the audit chain, inside the transaction that makes it."""

import hashlib
import json
import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from types import SimpleNamespace
from typing import Any

from sqlmodel import Session, insert

from d3learn.actor import Actor
from d3learn.audit.models import AuditEntry, AuditHead
from d3learn.storage.tables import upsert

COMMAND_LINE = "příkazový řádek"
_BATCH = 2_000


@dataclass(frozen=True)
class Decision:
    action: str
    summary: str
    subject: str = ""
    person_id: int | None = None
    organisation_id: int | None = None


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
    record_all(db, actor, [Decision(action, summary, subject, person_id, organisation_id)], now)


def record_all(
    db: Session, actor: Actor | None, decisions: Sequence[Decision], now: datetime
) -> None:
    """Many entries in few statements, for an import or a batch."""
    if not decisions:
        return
    db.exec(upsert(db, AuditHead).values(id=1, number=0, digest="").on_conflict_do_nothing())
    head = db.get_one(AuditHead, 1, with_for_update=True, populate_existing=True)
    number, digest, entries = head.number, head.digest, []
    for decision in decisions:
        number += 1
        entry = SimpleNamespace(
            **vars(decision),
            number=number,
            at=now,
            actor_id=actor.id if actor else None,
            actor_name=actor.name if actor else COMMAND_LINE,
            salt=secrets.token_hex(16),
        )
        if actor and not entry.organisation_id:
            entry.organisation_id = actor.organisation_id
        entry.details_digest = details_digest(entry)
        entry.digest = digest = chain_digest(entry, digest)
        entries.append(vars(entry))
        if len(entries) == _BATCH or number == head.number + len(decisions):
            db.connection().execute(insert(AuditEntry), entries)
            entries = []
    head.number, head.digest = number, digest
    db.flush()


def details_digest(entry: Any) -> str:
    return _digest(entry.salt, entry.actor_name, entry.summary)


def chain_digest(entry: Any, previous: str) -> str:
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
