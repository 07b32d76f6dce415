"""The practical part: drills in test mode, marked by the engine, confirmed by the commission."""

import random
from datetime import datetime

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.drills.exam_runs import run_verdicts, start_exam_run
from d3learn.drills.models import Run
from d3learn.exams.attempts import admit, deadline_if_started, finish_practical
from d3learn.exams.marking import drill_records
from d3learn.exams.models import Attempt, Sitting
from d3learn.exams.plan import Part
from d3learn.exams.protocol import DrillRecord
from d3learn.exams.results import current_result
from d3learn.exams.signing import record_marks, sitting_to_mark
from d3learn.refusal import Refusal
from d3learn.storage.tables import MAX_ID


def start_practical(db: Session, attempt: Attempt, room_code: str, now: datetime) -> None:
    """Starting again changes nothing."""
    _check_has_part(attempt)
    if attempt.runs:
        return
    if attempt.practical_passed is not None or current_result(db, attempt.id):
        raise Refusal("Praktická část je už uzavřena.")
    if attempt.state_at(now).running:
        raise Refusal("Nejprve odevzdejte test.")
    sitting = db.get_one(Sitting, attempt.sitting_id)
    admit(db, attempt, sitting, room_code, now)
    plan, chance = sitting.plan, random.Random(f"{sitting.seed} practical {attempt.id}")
    attempt.runs = [
        start_exam_run(db, attempt.person_id, key, sitting.line_id, chance.randrange(MAX_ID), now)
        for key in plan.scenarios
    ]
    attempt.practical_until = deadline_if_started(attempt, sitting, plan.practical_minutes, now)


def seconds_left(db: Session, run: Run, now: datetime) -> float:
    """Nothing is left to a run that belongs to no practical part now under way."""
    timed = select(Attempt.runs, Attempt.practical_until).where(Attempt.person_id == run.person_id)
    deadlines = [until for runs, until in db.exec(timed) if until and run.id in runs]
    return (max([now, *deadlines]) - now).total_seconds()


def engine_verdict(drills: list[DrillRecord]) -> bool | None:
    return all(drill.passed for drill in drills) if drills else None


def confirm_practical(
    db: Session,
    actor: Actor,
    attempt: Attempt,
    passed: bool,
    note: str,
    now: datetime,
    reason: str = "",
) -> None:
    """The commission has the last word, and says why when it is not the engine's."""
    sitting_to_mark(db, actor, attempt, now)
    _check_has_part(attempt)
    unfinished = not all(run.finished for run in run_verdicts(db, attempt.runs).values())
    if attempt.in_practical(now) and unfinished:
        raise Refusal("Zkoušený ještě pracuje. Počkejte, až skončí nebo mu vyprší čas.")
    finish_practical(db, attempt, now)
    if not note and not attempt.runs:
        raise Refusal("Zkoušený v trenažéru nepracoval. Napište, jak byl vyzkoušen.", "note")
    if not note and passed != engine_verdict(drill_records(db, attempt)):
        raise Refusal("Hodnotíte jinak než trenažér. Napište proč.", "note")
    if (passed, note) == (attempt.practical_passed, attempt.practical_note):
        return
    attempt.practical_passed, attempt.practical_note = passed, note
    verdict = "prospěl" if passed else "neprospěl"
    record_marks(db, actor, attempt, Part.PRACTICAL, verdict, reason, now)


def _check_has_part(attempt: Attempt) -> None:
    if Part.PRACTICAL not in attempt.parts:
        raise Refusal("Tento pokus praktickou část nemá.")
