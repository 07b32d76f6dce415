"""Who repeats only the parts that they failed, under the blueprint's rule."""

import calendar
from collections.abc import Collection
from datetime import date, datetime
from typing import Any

from sqlmodel import Session, col, select

from d3learn.czech import local_date
from d3learn.exams.models import Attempt, Result, Sitting, State, StoredProtocol
from d3learn.exams.plan import Part, Plan
from d3learn.exams.pnd3 import missed_change
from d3learn.exams.protocol import Protocol


def last_retake_day(attempt: Attempt, result: Result, plan: Plan) -> date | None:
    """None when the next exam has to be a whole new one."""
    if result.passed or result.voided or attempt.retake_number >= plan.retakes:
        return None
    first = attempt.first_sat_on or result.examined_on
    year, month = divmod(first.year * 12 + first.month - 1 + plan.retake_months, 12)
    return date(year, month + 1, min(first.day, calendar.monthrange(year, month + 1)[1]))


def retakes_due(
    db: Session, sitting: Sitting, person_ids: Collection[int], now: datetime
) -> dict[int, dict[str, Any]]:
    """By person: the fields that make their new attempt a retake."""
    earlier = (
        select(Attempt, Result)
        .join(Result, col(Result.attempt_id) == Attempt.id)
        .join(Sitting, col(Sitting.id) == Attempt.sitting_id)
        .where(Sitting.blueprint_id == sitting.blueprint_id, col(Result.current))
        .where(col(Attempt.person_id).in_(person_ids), ~col(Result.voided))
        .order_by(col(Attempt.id))
    )
    latest = {attempt.person_id: (attempt, result) for attempt, result in db.exec(earlier)}
    plan, held_on = sitting.plan, local_date(sitting.closes_at)
    due = {
        result.id: (attempt, result)
        for attempt, result in latest.values()
        if held_on <= (last_retake_day(attempt, result, plan) or date.min)
    }
    used = _already_retaken(db, [attempt.id for attempt, _ in due.values()], now)
    found = {}
    for stored in db.exec(select(StoredProtocol).where(col(StoredProtocol.result_id).in_(due))):
        attempt, result = due[stored.result_id]
        passed = {part.part for part in Protocol.model_validate(stored.body).parts if part.passed}
        if missed_change(db, sitting.line_id, result.pnd3_id):
            passed.discard(Part.WRITTEN)  # taken over, it would earn nothing
        if attempt.id not in used and (parts := [p for p in plan.parts if p not in passed]):
            found[attempt.person_id] = {
                "parts": parts,
                "retake_of_id": attempt.id,
                "retake_number": attempt.retake_number + 1,
                "first_sat_on": attempt.first_sat_on or result.examined_on,
            }
    return found


def _already_retaken(db: Session, attempt_ids: list[int], now: datetime) -> set[int | None]:
    """A retake that the person did not come to is not used up."""
    retakes = select(Attempt, Sitting.closes_at).join(Sitting)
    retakes = retakes.where(col(Attempt.retake_of_id).in_(attempt_ids), Attempt.state != State.VOID)
    return {
        retake.retake_of_id
        for retake, closes_at in db.exec(retakes)
        if closes_at > now or retake.started_at or retake.oral or retake.runs
    }
