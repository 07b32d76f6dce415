"""Signed exam results, in the shape in which the register compares them with cards."""

from collections.abc import Collection

from sqlalchemy import ColumnElement, Subquery, func, select
from sqlmodel import col

from d3learn.authorisations.models import Card
from d3learn.exams.models import Attempt, Result, Sitting
from d3learn.exams.results import OVERTURNED


def verdicts(*conditions: ColumnElement[bool]) -> Subquery:
    """`examined_at` is when the exam began, which no later correction of its result moves."""
    opened = select(col(Sitting.opens_at)).where(col(Sitting.id) == Result.sitting_id)
    facts = Result.person_id, Result.line_id, Result.sitting_id, Result.job_id, Result.passed
    return (
        select(
            col(Result.id).label("result_id"),
            func.coalesce(Attempt.started_at, opened.scalar_subquery()).label("examined_at"),
            *map(col, facts),
        )
        .join(Attempt, col(Attempt.id) == Result.attempt_id)
        .where(col(Result.current), *conditions)
        .subquery()
    )


PASSES = verdicts(col(Result.passed).is_(True))
FAILS = verdicts(col(Result.passed).is_(False))


def on_overturned_result() -> ColumnElement[bool]:
    return col(Card.result_id).in_(OVERTURNED)


def from_sitting(sitting_id: int) -> ColumnElement[bool]:
    return col(Card.result_id).in_(select(col(Result.id)).filter_by(sitting_id=sitting_id))


def resting_on(result_ids: Collection[int]) -> ColumnElement[bool]:
    """On these results, or on earlier ones that they corrected."""
    attempts = select(col(Result.attempt_id)).where(col(Result.id).in_(result_ids))
    related = select(col(Result.id)).where(col(Result.attempt_id).in_(attempts.correlate(None)))
    return col(Card.result_id).in_(related)
