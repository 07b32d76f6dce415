"""Marks of the parts of an attempt, as exact fractions."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from fractions import Fraction
from typing import Any

from sqlalchemy import and_, case, func
from sqlmodel import Session, col, select

from d3learn.bank.catalogue import questions_of
from d3learn.drills.exam_runs import run_verdicts
from d3learn.exams.models import Attempt, PaperItem
from d3learn.exams.plan import ORAL_POINTS, Part, Plan
from d3learn.exams.protocol import DrillRecord, PartRecord, WrittenItem

Marks = dict[Part, PartRecord | None]  # None until the part is done

_MISSED = case((and_(col(PaperItem.critical), col(PaperItem.mark) == 0), 1), else_=0)
TALLY: Any = select(
    PaperItem.attempt_id,
    func.coalesce(func.sum(PaperItem.mark), 0).label("got"),
    func.count(col(PaperItem.mark)).label("out_of"),
    func.sum(_MISSED).label("critical_missed"),
).group_by(col(PaperItem.attempt_id))


def scored(
    part: Part, got: int, out_of: int, pass_percent: int, critical_missed: int = 0
) -> PartRecord:
    reached = out_of > 0 and Fraction(got, out_of) >= Fraction(pass_percent, 100)
    return PartRecord(
        part=part,
        passed=reached and not critical_missed,
        got=got,
        out_of=out_of,
        pass_percent=pass_percent,
        critical_missed=critical_missed,
    )


def written_marks(db: Session, attempts: Sequence[Attempt], now: datetime) -> dict[int, PartRecord]:
    """By attempt, for those that have finished writing."""
    limits = {a.id: a.pass_percent for a in attempts if a.state_at(now).finished}
    return {
        attempt_id: scored(Part.WRITTEN, got, out_of, limits[attempt_id], missed)
        for attempt_id, got, out_of, missed in db.exec(
            TALLY.where(col(PaperItem.attempt_id).in_(limits))
        )
    }


def marks_of(
    db: Session, attempts: Sequence[Attempt], plan: Plan, now: datetime
) -> dict[int, Marks]:
    written = written_marks(db, attempts, now)
    return {attempt.id: part_marks(attempt, plan, written.get(attempt.id)) for attempt in attempts}


def part_marks(attempt: Attempt, plan: Plan, written: PartRecord | None) -> Marks:
    marks: Marks = {Part.WRITTEN: written}
    if attempt.oral:
        got, out_of = sum(points for _, points in attempt.oral), ORAL_POINTS * len(attempt.oral)
        marks[Part.ORAL] = scored(Part.ORAL, got, out_of, plan.oral_pass_percent)
    if attempt.practical_passed is not None:
        marks[Part.PRACTICAL] = PartRecord(
            part=Part.PRACTICAL, passed=attempt.practical_passed, note=attempt.practical_note
        )
    return {Part(part): marks.get(Part(part)) for part in attempt.parts}


def drill_records(db: Session, attempt: Attempt) -> list[DrillRecord]:
    verdicts = run_verdicts(db, attempt.runs) if attempt.runs else {}
    return [DrillRecord(run_id=run_id, **verdicts[run_id]._asdict()) for run_id in attempt.runs]


def verdict_of(marks: Marks) -> bool | None:
    """A failed part decides the exam even if the others were never sat."""
    if any(mark and not mark.passed for mark in marks.values()):
        return False
    return True if all(marks.values()) else None


def topics_to_revisit(db: Session, items: Sequence[WrittenItem]) -> list[tuple[str, int]]:
    """Each with its count of wrong answers, the worst first."""
    wrong = [item.version_id for item in items if item.mark == 0]
    questions = questions_of(db, wrong)
    counts = Counter(topic for version_id in wrong for topic in questions[version_id].topics)
    return sorted(counts.items(), key=lambda pair: (-pair[1], len(pair[0]), pair[0]))
