"""Find signed results. What they earn is decided in `authorisations/qualifications.py`."""

from sqlmodel import Session, col, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Actor
from d3learn.exams.models import Result
from d3learn.people.models import Person
from d3learn.refusal import NotFound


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
