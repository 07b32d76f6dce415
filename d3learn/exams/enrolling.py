"""Give people a place in a sitting."""

from collections.abc import Collection
from datetime import datetime
from typing import Any

from sqlmodel import Session, col, insert, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.czech import plural
from d3learn.exams.guests import check_no_guest_sits
from d3learn.exams.models import Attempt, ExamBlueprint, Sitting, State
from d3learn.exams.plan import Part
from d3learn.exams.retaking import retakes_due
from d3learn.lines.working import assign_to_line
from d3learn.people.models import Person, PersonJob
from d3learn.refusal import Problem, Refusal
from d3learn.storage.tables import locked

MAX_AT_ONCE = 5000


def examinable_people(actor: Actor) -> SelectOfScalar[Person]:
    ours = col(Person.organisation_id).in_(actor.organisations)
    return select(Person).where(ours, ~col(Person.disabled), col(Person.left_on).is_(None))


def holders_of(actor: Actor, job_id: str) -> SelectOfScalar[Person]:
    held = (col(PersonJob.job_id) == job_id) & ~col(PersonJob.supervised)
    return examinable_people(actor).join(PersonJob).where(held)


def candidate_ids(sitting: Sitting) -> SelectOfScalar[int]:
    places = select(Attempt.person_id).where(Attempt.sitting_id == sitting.id)
    return places.where(Attempt.state != State.VOID)


def is_candidate(db: Session, sitting: Sitting, person_ids: Collection[int]) -> bool:
    found = candidate_ids(sitting).where(col(Attempt.person_id).in_(person_ids))
    return db.exec(found.limit(1)).first() is not None


def enrol(
    db: Session, actor: Actor, sitting: Sitting, person_ids: Collection[int], now: datetime
) -> None:
    """Someone who already has a place keeps it."""
    # One retake is shared by all sittings of the blueprint, so they take turns to enrol.
    blueprint = select(ExamBlueprint.id).where(ExamBlueprint.id == sitting.blueprint_id)
    db.exec(blueprint.with_for_update(key_share=True)).one()
    if locked(db, sitting).cancelled:
        raise Refusal("Termín je zrušený.")
    _check_people(db, actor, sitting, set(person_ids))
    check_no_guest_sits(db, sitting.guests, person_ids, "people")
    new = sorted(set(person_ids) - set(db.exec(candidate_ids(sitting))))
    plan, retakes = sitting.plan, retakes_due(db, sitting, new, now)
    if not new:
        return
    blank = Attempt(
        person_id=0,
        sitting_id=sitting.id,
        name=sitting.name,
        pass_percent=plan.pass_percent,
        parts=[*plan.parts],
    ).model_dump(exclude={"id"})
    rows: list[dict[str, Any]] = [
        blank | {"person_id": person_id} | retakes.get(person_id, {}) for person_id in new
    ]
    for row in rows:
        row["state"] = State.WAITING if Part.WRITTEN in row["parts"] else State.EXCUSED
    db.connection().execute(insert(Attempt), rows)
    assign_to_line(db, sitting.line_id, new)
    count = plural(len(new), "osoba", "osoby", "osob")
    summary = f"Přihlášení na termín „{sitting.name}“: {count}."
    record(db, actor, "sitting.enrolled", summary, now, subject=f"sitting:{sitting.id}")


def _check_people(db: Session, actor: Actor, sitting: Sitting, wanted: set[int]) -> None:
    if not 0 < len(wanted) <= MAX_AT_ONCE:
        raise Refusal(f"Vyberte alespoň jednoho člověka, najednou nejvýše {MAX_AT_ONCE}.", "people")
    if wanted & {actor.id, *sitting.commission}:
        raise Refusal(
            "Nikdo nezkouší sám sebe: zkoušený nesmí termín vést ani být v komisi.", "people"
        )
    chosen = col(Person.id).in_(wanted)
    holders = holders_of(actor, sitting.job_id).where(chosen).with_only_columns(col(Person.id))
    if others := sorted(wanted - set(db.scalars(holders)))[:20]:
        named = examinable_people(actor).where(col(Person.id).in_(others))
        people = {person.id: person for person in db.exec(named)}
        if len(people) < len(others):
            raise Refusal("Někdo z vybraných není mezi vašimi lidmi.", "people")
        raise Refusal.of(
            Problem(f"{people[other].name} nemá funkci „{sitting.job_name}“.", "people")
            for other in others
        )
