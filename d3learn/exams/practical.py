"""The practical part: the commission confirms it, as the last word on the engine's marks."""

from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.exams.models import Attempt
from d3learn.exams.plan import Part
from d3learn.exams.signing import record_marks, sitting_to_mark
from d3learn.refusal import Refusal


def confirm_practical(
    db: Session,
    actor: Actor,
    attempt: Attempt,
    passed: bool,
    note: str,
    now: datetime,
    reason: str = "",
) -> None:
    sitting_to_mark(db, actor, attempt, now)
    if Part.PRACTICAL not in attempt.parts:
        raise Refusal("Tento pokus praktickou část nemá.")
    if not note and not attempt.runs:
        raise Refusal("Zkoušený v trenažéru nepracoval. Napište, jak byl vyzkoušen.", "note")
    if (passed, note) == (attempt.practical_passed, attempt.practical_note):
        return
    attempt.practical_passed, attempt.practical_note = passed, note
    verdict = "prospěl" if passed else "neprospěl"
    record_marks(db, actor, attempt, Part.PRACTICAL, verdict, reason, now)
