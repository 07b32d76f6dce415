"""Make and change blueprints, and see what the bank can give them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import Entry, catalogue
from d3learn.drills.exam_runs import scenario_choices
from d3learn.engine.rules import Role
from d3learn.exams.coverage import ChapterCover, coverage, shortfalls
from d3learn.exams.keys import corrections_in_force
from d3learn.exams.models import ExamBlueprint
from d3learn.exams.plan import Plan
from d3learn.exams.pool import Pool, build_pool, may_be_drawn
from d3learn.lines.models import StoredLine
from d3learn.people.jobs import CARRIER_ROW, find_jobs, jobs_open_to, scope_of
from d3learn.people.models import Organisation
from d3learn.refusal import NotFound, Refusal
from d3learn.rulebook.edition import Job, current_edition
from d3learn.rulebook.scope import Scope
from d3learn.storage.tables import saved

DEFAULT_PND3_QUESTIONS = 5
# The drills that are generated afresh for each candidate, on the exam's own line.
_DRIVERS_DRILL = f"*{Role.DRIVER}"
_OWN_DRILLS = {"dispecer": f"*{Role.DISPATCHER}"}


@dataclass(frozen=True)
class Supply:
    """An organisation's bank as one blueprint sees it."""

    entries: list[Entry]
    plan: Plan
    scope: Scope
    line: StoredLine
    scenarios: dict[str, str]  # titles by key

    @cached_property
    def approved(self) -> list[Entry]:
        return [
            entry
            for entry in self.entries
            if entry.approved and may_be_drawn(entry, self.plan, self.scope, self.line)
        ]

    @cached_property
    def pool(self) -> Pool:
        return build_pool(self.approved, self.plan, self.scope, self.line)

    @cached_property
    def shortfalls(self) -> list[str]:
        whole = build_pool(self.entries, self.plan, self.scope, self.line)
        return shortfalls(self.pool, whole, self.plan, self.scope) + [
            f"Úloha praktické části „{key}“ už v trenažéru není."
            for key in self.plan.scenarios
            if key not in self.scenarios
        ]

    @property
    def chapters(self) -> list[ChapterCover]:
        asked = {topic for entry in self.approved for topic in entry.question.topics}
        return coverage(self.pool, self.plan, self.scope, asked)


def supply_for(db: Session, blueprint: ExamBlueprint) -> Supply:
    """A version whose key had to be corrected stays out, until it is mended in the bank."""
    faulty = corrections_in_force(db, blueprint.organisation_id)
    entries = [e for e in catalogue(db, blueprint.organisation_id) if e.version_id not in faulty]
    line = db.get_one(StoredLine, blueprint.line_id)
    scope = blueprint_scope(db, blueprint)
    scenarios = dict(scenario_choices(db, blueprint.organisation_id, scope.topics))
    return Supply(entries, blueprint.plan, scope, line, scenarios)


def blueprint_scope(db: Session, blueprint: ExamBlueprint) -> Scope:
    return scope_of(db, [blueprint.job_id, *blueprint.plan.supervised])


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


def default_plan(
    entries: list[Entry], job_ids: Iterable[str], scope: Scope, line: StoredLine | None
) -> Plan:
    """A small scope gets at most two thirds of its questions, so that papers still differ."""
    drives = any(map(_drives, job_ids))
    plan = Plan(single_only=drives)
    pool = build_pool(entries, plan, scope, line)
    count = min(plan.question_count, math.ceil(sum(map(len, pool.full.values())) * 2 / 3))
    return Plan(
        single_only=drives,
        question_count=count,
        minutes=max(math.ceil(plan.minutes * count / plan.question_count), 10),
        pnd3_count=min(DEFAULT_PND3_QUESTIONS, len(pool.pnd3), count),
        oral_count=min(plan.oral_count, len(pool.oral)),
    )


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
    plan = default_plan(catalogue(db, actor.organisation_id), [job_id], scope, line)
    offered = dict(scenario_choices(db, actor.organisation_id, scope.topics))
    own_seat = _DRIVERS_DRILL if _drives(job_id) else _OWN_DRILLS.get(job_id)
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
            f"Kvóty, doplňky, otázky z PND3 a kritické otázky dávají dohromady {plan.fixed_count},"
            " a to je víc než celý test.",
            "question_count",
        )
    blueprint.name, blueprint.settings = name, plan.model_dump(mode="json")
    _record(db, actor, blueprint, "changed", "Upravena", now)


def archive_blueprint(
    db: Session, actor: Actor, blueprint: ExamBlueprint, archived: bool, now: datetime
) -> None:
    blueprint.archived = archived
    action, done = ("archived", "Odložena") if archived else ("restored", "Obnovena")
    _record(db, actor, blueprint, action, done, now)


def _drives(job_id: str) -> bool:
    """A carrier's own jobs are not in the table; they derive from its row."""
    return job_id in ("strojvedouci", CARRIER_ROW) or job_id not in current_edition().jobs


def _record(
    db: Session, actor: Actor, blueprint: ExamBlueprint, action: str, done: str, now: datetime
) -> None:
    summary = f"{done} předloha zkoušky „{blueprint.name}“."
    record(db, actor, f"blueprint.{action}", summary, now, subject=f"blueprint:{blueprint.id}")
