"""Signed results, as the register of Zmocnění reads them.

A `Result` has `id`, `person_id`, `line_id`, `job_id`, `job_name`, `examined_on`, `examiner_id`,
`examiner_name`, `edition`, `sitting_id` and the `organisation_id` that examined.
`d3learn.demo.exams.pass_exam` takes people through a real exam to such a result.
"""

from collections.abc import Collection

from sqlalchemy.orm import aliased
from sqlmodel import Session, col, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Actor
from d3learn.exams.models import Result
from d3learn.people.models import Person
from d3learn.refusal import NotFound

_LATEST = aliased(Result)

# Two queries to narrow or join: the passes that stand, and the ids of passes that were later
# corrected or regraded to a fail. A pass replaced by another pass is in neither.
PASSES: SelectOfScalar[Result] = select(Result).where(col(Result.current), col(Result.passed))
OVERTURNED: SelectOfScalar[int] = (
    select(Result.id)
    .join(_LATEST, col(_LATEST.attempt_id) == Result.attempt_id)
    .where(col(Result.passed), ~col(Result.current), col(_LATEST.current), ~col(_LATEST.passed))
)


def passes(db: Session, person_ids: Collection[int], line_id: int | None = None) -> list[Result]:
    """Signed, passed and current, the newest first."""
    query = PASSES.where(col(Result.person_id).in_(person_ids))
    if line_id is not None:
        query = query.where(Result.line_id == line_id)
    return list(db.exec(query.order_by(col(Result.examined_on).desc(), col(Result.id).desc())))


def overturned(db: Session, result_ids: Collection[int]) -> set[int]:
    return set(db.exec(OVERTURNED.where(col(Result.id).in_(result_ids))))


def current_result(db: Session, attempt_id: int) -> Result | None:
    query = select(Result).where(Result.attempt_id == attempt_id, col(Result.current))
    return db.exec(query).first()


def visible_results(actor: Actor) -> SelectOfScalar[Result]:
    """Those that the actor's organisation signed, and those of the people whom it sees."""
    ours = col(Result.organisation_id) == actor.organisation_id
    return (
        select(Result)
        .join(Person, col(Person.id) == Result.person_id)
        .where(ours | col(Person.organisation_id).in_(actor.organisations))
    )


def visible_result(db: Session, actor: Actor, result_id: int) -> Result:
    result = db.exec(visible_results(actor).where(Result.id == result_id)).first()
    if result is None:
        raise NotFound
    return result


def protocol_url(result_id: int) -> str:
    return f"/protokoly/{result_id}"
