"""Load runs for those who may see them."""

from typing import Any

from sqlalchemy import Select
from sqlalchemy import select as select_columns
from sqlmodel import Session, col

from d3learn.actor import Actor
from d3learn.drills.catalogue import is_kept_from
from d3learn.drills.models import Mode, Run
from d3learn.people.actors import visible_person
from d3learn.people.models import Person
from d3learn.refusal import NotFound, Refusal

# What a list shows of a run, without its scenario and moves.
_LISTED = (Run.id, Run.key, Run.title, Run.seat, Run.mode, Run.outcome, Run.started_at)


def own_run(db: Session, actor: Actor, run_id: int) -> Run:
    """An exam's run shows here only once it is over."""
    run = _owned(db, actor, run_id)
    if run.mode is Mode.EXAM and not run.finished_at:
        raise NotFound
    _check_not_kept(db, actor, run)
    return run


def own_exam_run(db: Session, actor: Actor, run_id: int) -> Run:
    run = _owned(db, actor, run_id)
    if run.mode is not Mode.EXAM:
        raise NotFound
    return run


def watched_run(db: Session, actor: Actor, run_id: int) -> tuple[Run, Person]:
    run = db.get(Run, run_id)
    if run is None:
        raise NotFound
    person = visible_person(db, actor, run.person_id)
    _check_not_kept(db, actor, run)
    return run, person


def latest_runs(*columns: Any) -> Select[*tuple[Any, ...]]:
    return select_columns(*map(col, _LISTED), *columns).order_by(col(Run.id).desc())


def own_runs(person_id: int) -> Select[*tuple[Any, ...]]:
    shown = (col(Run.mode) != Mode.EXAM) | col(Run.finished_at).is_not(None)
    return latest_runs().where(col(Run.person_id) == person_id, shown)


def _owned(db: Session, actor: Actor, run_id: int) -> Run:
    run = db.get(Run, run_id)
    if run is None or run.person_id != actor.id:
        raise NotFound
    return run


def _check_not_kept(db: Session, actor: Actor, run: Run) -> None:
    if is_kept_from(db, actor, run.key):
        raise Refusal("Tento scénář je jen pro zkoušky, a proto jízdu nelze otevřít ani opakovat.")
