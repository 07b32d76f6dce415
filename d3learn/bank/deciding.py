"""What an organisation decides about a question, apart from its wording and its approval.

A decision on one case of a family is a decision on all three.
"""

from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import Entry, entry_of, unit_of
from d3learn.bank.holding import change_choice, hold_bank
from d3learn.lines.working import visible_line
from d3learn.refusal import Refusal


def withdraw_approval(db: Session, actor: Actor, code: str, now: datetime) -> None:
    if _held(db, actor, code).approved:
        said = "schválení bylo odvoláno"
        _decide(db, actor, code, "unapproved", said, now, approved_version_id=None)


def set_exam_only(db: Session, actor: Actor, code: str, exam_only: bool, now: datetime) -> None:
    if _held(db, actor, code).exam_only != exam_only:
        said = "je jen pro zkoušky" if exam_only else "je i k procvičování"
        _decide(db, actor, code, "exam_only", said, now, exam_only=exam_only)


def set_retired(db: Session, actor: Actor, code: str, retired: bool, now: datetime) -> None:
    if _held(db, actor, code).retired == retired:
        return
    action, said = ("retired", "byla vyřazena") if retired else ("restored", "byla vrácena")
    _decide(db, actor, code, action, said, now, retired=retired, rejection=None)
    if entry_of(db, actor.organisation_id, code).retired != retired:
        raise Refusal(
            "Tato otázka se už s programem nedodává. Chcete-li ji používat dál, "
            "otevřete ji k úpravě a uložte jako svou."
        )


def reject(db: Session, actor: Actor, code: str, reason: str, now: datetime) -> None:
    """It is retired, so it leaves practice too and waits for nobody's approval again."""
    _held(db, actor, code)
    values = {"retired": True, "rejection": reason, "approved_version_id": None}
    _decide(db, actor, code, "rejected", f"zamítnuta. Důvod: {reason.rstrip('.')}", now, **values)


def set_line(db: Session, actor: Actor, code: str, line_id: int | None, now: datetime) -> None:
    entry = _held(db, actor, code)
    if entry.line_id == line_id:
        return
    if not entry.local:
        raise Refusal("K PND3 trati může patřit jen vlastní otázka.")
    said = "nepatří k žádné trati"
    if line_id is not None:
        said = f"patří k PND3 trati {visible_line(db, actor, line_id).name}"
    _decide(db, actor, code, "line", said, now, line_id=line_id)


def settle_edit(
    db: Session, actor: Actor, code: str, seen: tuple[int, int], now: datetime, *, take: bool
) -> None:
    """Take the shipped version, or keep the edit. `seen` are the ids of the edit and of it."""
    entry = _held(db, actor, code)
    if take and entry.model_written:
        return
    if not entry.edited or seen != (entry.version_id, entry.shipped_version_id):
        raise Refusal("Otázka se mezitím změnila. Vraťte se, obnovte stránku a porovnejte znovu.")
    if take:
        said = "místo vlastní úpravy platí dodané znění"
        _decide(db, actor, code, "shipped_taken", said, now, own_version_id=None)
    elif entry.shipped_changed:
        said = "vlastní úprava platí i po změně dodaného znění"
        _decide(db, actor, code, "edit_kept", said, now)
        unit = unit_of(db, actor.organisation_id, code)
        compared = {case.code: {"based_on_version_id": case.shipped_version_id} for case in unit}
        change_choice(db, actor.organisation_id, compared)


def _held(db: Session, actor: Actor, code: str) -> Entry:
    hold_bank(db, actor.organisation_id)
    return entry_of(db, actor.organisation_id, code)


def _decide(
    db: Session, actor: Actor, code: str, action: str, said: str, now: datetime, **values: object
) -> None:
    unit = unit_of(db, actor.organisation_id, code)
    if values:
        change_choice(db, actor.organisation_id, {case.code: values for case in unit})
    name = unit[0].unit
    summary = f"{'Rodina' if unit[0].question.family else 'Otázka'} {name}: {said}."
    record(db, actor, f"question.{action}", summary, now, subject=f"question:{name}")
