"""An examiner approves the versions that they have seen, or adopts a set unread."""

from collections.abc import Collection, Sequence
from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import Entry, catalogue, units_of
from d3learn.bank.holding import change_choice, hold_bank
from d3learn.czech import local_date


def approve_seen(db: Session, actor: Actor, version_ids: Collection[int], now: datetime) -> int:
    """Returns how many of the versions are still current, and so are approved now. A family is
    approved only if all its cases were seen."""
    hold_bank(db, actor.organisation_id)
    seen = [
        entry
        for unit in units_of(catalogue(db, actor.organisation_id)).values()
        if all(entry.version_id in version_ids and not entry.retired for entry in unit)
        for entry in unit
    ]
    approve_questions(db, actor, [entry for entry in seen if not entry.read], now)
    return len(seen)


def approve_questions(db: Session, actor: Actor, entries: Sequence[Entry], now: datetime) -> None:
    if entries:
        listed = _approve(db, actor, entries, adopted_on=None)
        record(db, actor, "question.approved", f"Schváleno pro zkoušky: {listed}.", now)


def adopt_unread(
    db: Session, actor: Actor, entries: Sequence[Entry], reason: str, now: datetime
) -> None:
    """They count as approved, and every protocol that holds one says that nobody read it."""
    if entries:
        listed = _approve(db, actor, entries, adopted_on=local_date(now))
        summary = f"Převzato pro zkoušky bez čtení. Důvod: {reason} Otázky: {listed}."
        record(db, actor, "question.adopted_unread", summary, now)


def _approve(db: Session, actor: Actor, entries: Sequence[Entry], **values: object) -> str:
    hold_bank(db, actor.organisation_id)
    approvals = {
        entry.code: {"approved_version_id": entry.version_id} | values for entry in entries
    }
    change_choice(db, actor.organisation_id, approvals)
    return ", ".join(f"{entry.code} (znění č. {entry.version_id})" for entry in entries)
