"""Walk the chain, and name the first entry that is altered or missing."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from sqlalchemy import select as select_columns
from sqlmodel import Session, col, func, select

from d3learn.audit.erasing import ERASED, ERASURE
from d3learn.audit.models import AuditEntry, AuditHead
from d3learn.audit.recording import chain_digest, details_digest
from d3learn.refusal import Problem

_BATCH = 5_000


@dataclass(frozen=True)
class Anchor:
    """An entry's number and digest. Kept elsewhere, it exposes a chain that was rebuilt."""

    number: int
    digest: str

    def __str__(self) -> str:
        return f"{self.number}:{self.digest}"


@dataclass(frozen=True)
class Verdict:
    entries: int
    head: Anchor
    fault: Problem | None


def verify_chain(db: Session, anchor: Anchor | None = None) -> Verdict:
    # One statement, so that entries written meanwhile are in neither the head nor the count.
    count, last, number, digest = db.execute(
        select_columns(
            func.count(),
            func.max(AuditEntry.number),
            select(AuditHead.number).scalar_subquery(),
            select(AuditHead.digest).scalar_subquery(),
        ).select_from(AuditEntry)
    ).one()
    head = Anchor(number or 0, digest or "")
    fault = _first_fault(db, last or 0, head, anchor)
    if fault is None and count != head.number:
        fault = Problem("Záznam obsahuje zápis mimo číselnou řadu.", "začátek záznamu")
    return Verdict(count, head, fault)


def _first_fault(db: Session, last: int, head: Anchor, anchor: Anchor | None) -> Problem | None:
    anchors = [head, anchor] if anchor else [head]
    expected, previous = 1, ""
    try:
        for entry in _entries(db, last):
            if entry.number != expected:
                return _fault(expected, "chybí")
            if entry.number > head.number:
                return _fault(expected, "leží za zaznamenaným koncem řetězu")
            if entry.digest != chain_digest(entry, previous) or not _text_holds(db, entry):
                return _fault(expected, "byl změněn")
            if any(a.number == expected and a.digest != entry.digest for a in anchors):
                return _fault(expected, "nesouhlasí s uloženým otiskem: řetěz byl po něj přepsán")
            expected, previous = expected + 1, entry.digest
    except (ValueError, TypeError, OverflowError):  # SQLite lets any column hold anything
        return _fault(expected, "byl změněn")
    return _fault(expected, "chybí") if any(a.number >= expected for a in anchors) else None


def _entries(db: Session, last: int) -> Iterator[Any]:
    number, after = col(AuditEntry.number), 0
    while after < last:
        batch = select(AuditEntry).where(number > after, number <= last).order_by(number)
        after = last
        for entry in db.connection().execute(batch.limit(_BATCH)):
            after = entry.number
            yield entry


def _text_holds(db: Session, entry: Any) -> bool:
    if entry.details_digest == details_digest(entry):
        return True
    if any(getattr(entry, name) != blank for name, blank in ERASED.items()):
        return False
    erasure = select(AuditEntry.number).where(
        col(AuditEntry.person_id).in_({entry.person_id, entry.actor_id} - {None}),
        AuditEntry.action == ERASURE,
        AuditEntry.number > entry.number,
    )
    return db.exec(erasure.limit(1)).first() is not None


def _fault(number: int, what: str) -> Problem:
    return Problem(f"Zápis č. {number} {what}.", f"zápis {number}")
