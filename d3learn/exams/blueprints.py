"""Make and change blueprints."""

from dataclasses import replace
from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import catalogue
from d3learn.bank.generating import sources_of
from d3learn.courses.grounds import examinable
from d3learn.drills.exam_runs import scenario_choices
from d3learn.engine.rules import Role
from d3learn.exams.defaults import default_plan, on_families
from d3learn.exams.models import ExamBlueprint
from d3learn.exams.plan import Plan
from d3learn.exams.supply import supply_for
from d3learn.lines.models import StoredLine
from d3learn.people.jobs import find_jobs, jobs_open_to, scope_of, seats_of
from d3learn.people.models import Organisation
from d3learn.refusal import NotFound, Refusal
from d3learn.rulebook.edition import Job
from d3learn.rulebook.seats import Seat
from d3learn.storage.tables import saved

# The drills that are generated afresh for each candidate, on the exam's own line.
_OWN_DRILLS: dict[tuple[Seat, ...], str] = {
    (Seat.DRIVER,): f"*{Role.DRIVER}",
    (Seat.DISPATCHER,): f"*{Role.DISPATCHER}",
}


def job_names(db: Session, blueprints: list[ExamBlueprint]) -> dict[str, str]:
    return {job.id: job.name for job in find_jobs(db, {b.job_id for b in blueprints}).values()}


def own_blueprint(db: Session, actor: Actor, blueprint_id: int) -> ExamBlueprint:
    blueprint = db.get(ExamBlueprint, blueprint_id)
    if blueprint is None or blueprint.organisation_id != actor.organisation_id:
        raise NotFound
    return blueprint


def own_blueprints(db: Session, actor: Actor) -> list[ExamBlueprint]:
    query = select(ExamBlueprint).where(ExamBlueprint.organisation_id == actor.organisation_id)
    return list(db.exec(query.order_by(col(ExamBlueprint.archived), col(ExamBlueprint.id).desc())))


def examinable_jobs(db: Session, actor: Actor) -> dict[str, Job]:
    served = db.exec(select(Organisation).where(col(Organisation.id).in_(actor.organisations)))
    return {key: job for org in served.all() for key, job in jobs_open_to(db, org).items()}


def create_blueprint(
    db: Session,
    actor: Actor,
    job_id: str,
    line: StoredLine,
    now: datetime,
    supervised: tuple[str, ...] = (),
) -> ExamBlueprint:
    jobs = examinable_jobs(db, actor)
    if not jobs.keys() >= {job_id, *supervised}:
        raise Refusal("Takovou funkci vaši lidé nemají.", "job_id")
    supervised = supervised if jobs[job_id].derived else ()
    scope = scope_of(db, [job_id, *supervised])
    if not scope.topics:
        raise Refusal("U vedoucího označte funkce, které řídí nebo kontroluje.", "supervised")
    entries, sources = catalogue(db, actor.organisation_id), sources_of(db, actor.organisation_id)
    entries = examinable(db, entries, line.id, [job_id, *supervised])
    plan = default_plan(entries, sources, [job_id, *supervised], scope, line)
    offered = dict(scenario_choices(db, actor.organisation_id, scope.topics))
    own_seat = None if supervised else _OWN_DRILLS.get(plan.seats)
    changes = {"supervised": supervised, "scenarios": (own_seat,) if own_seat in offered else ()}
    blueprint = ExamBlueprint(
        organisation_id=actor.organisation_id,
        name=f"{jobs[job_id].name}, {line.name}",
        job_id=job_id,
        line_id=line.id,
        settings=plan.model_copy(update=changes).model_dump(mode="json"),
        created_at=now,
    )
    _record(db, actor, saved(db, blueprint), "created", "Založena", now)
    return blueprint


def change_blueprint(
    db: Session, actor: Actor, blueprint: ExamBlueprint, name: str, plan: Plan, now: datetime
) -> None:
    if not plan.parts:
        raise Refusal("Zkouška musí mít alespoň jednu část.", "question_count")
    if plan.fixed_count > plan.question_count:
        raise Refusal(
            "Kvóty, doplňky, generované otázky, otázky z PND3 a kritické otázky dávají dohromady "
            f"{plan.fixed_count}, a to je víc než celý test.",
            "question_count",
        )
    blueprint.name, blueprint.settings = name, _seated(blueprint, plan).model_dump(mode="json")
    _record(db, actor, blueprint, "changed", "Upravena", now)


def switch_to_families(db: Session, actor: Actor, blueprint: ExamBlueprint, now: datetime) -> None:
    """Its other settings stay, and so do the sittings opened under it."""
    if blueprint.plan.families_only:
        return
    plan = on_families(replace(supply_for(db, blueprint), plan=_seated(blueprint, blueprint.plan)))
    if not plan.question_count:
        raise Refusal("Pro tuto funkci není v bance dost rodin otázek.")
    blueprint.settings = plan.model_dump(mode="json")
    _record(db, actor, blueprint, "switched", "Převedena na rodiny otázek", now)


def archive_blueprint(
    db: Session, actor: Actor, blueprint: ExamBlueprint, archived: bool, now: datetime
) -> None:
    blueprint.archived = archived
    action, done = ("archived", "Odložena") if archived else ("restored", "Obnovena")
    _record(db, actor, blueprint, action, done, now)


def _seated(blueprint: ExamBlueprint, plan: Plan) -> Plan:
    seats = seats_of([blueprint.job_id, *plan.supervised])
    return plan.model_copy(update={"seats": tuple(sorted(seats))})


def _record(
    db: Session, actor: Actor, blueprint: ExamBlueprint, action: str, done: str, now: datetime
) -> None:
    summary = f"{done} předloha zkoušky „{blueprint.name}“."
    record(db, actor, f"blueprint.{action}", summary, now, subject=f"blueprint:{blueprint.id}")
