"""An examiner approves the versions that they have seen."""

from collections.abc import Collection, Sequence
from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import Entry, catalogue
from d3learn.bank.holding import change_choice, hold_bank


def approve_seen(db: Session, actor: Actor, version_ids: Collection[int], now: datetime) -> int:
    """Returns how many of the versions are still current, and so are approved now."""
    hold_bank(db, actor.organisation_id)
    bank = catalogue(db, actor.organisation_id)
    seen = [entry for entry in bank if entry.version_id in version_ids and not entry.retired]
    approve_questions(db, actor, [entry for entry in seen if not entry.approved], now)
    return len(seen)


def approve_questions(db: Session, actor: Actor, entries: Sequence[Entry], now: datetime) -> None:
    if not entries:
        return
    hold_bank(db, actor.organisation_id)
    approvals = {entry.code: {"approved_version_id": entry.version_id} for entry in entries}
    change_choice(db, actor.organisation_id, approvals)
    listed = ", ".join(f"{entry.code} (znění č. {entry.version_id})" for entry in entries)
    record(db, actor, "question.approved", f"Schváleno pro zkoušky: {listed}.", now)
