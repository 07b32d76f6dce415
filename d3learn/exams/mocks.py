"""Mock exams: the real blueprint, drawn from the questions that are open for practice."""

from dataclasses import replace
from datetime import datetime, timedelta

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.bank.catalogue import practice_entries
from d3learn.bank.generating import Source, practice_generators
from d3learn.exams.attempts import begin
from d3learn.exams.defaults import default_plan
from d3learn.exams.models import Attempt, ExamBlueprint, State
from d3learn.exams.papers import fresh_paper, store_paper
from d3learn.exams.plan import Part, Plan
from d3learn.exams.stocking import store_unsaved
from d3learn.exams.supply import Supply, blueprint_scope, pnd3_askable
from d3learn.lines.models import StoredLine
from d3learn.people.jobs import scope_of
from d3learn.people.models import Organisation, Person
from d3learn.refusal import Refusal
from d3learn.storage.tables import saved

DEFAULT_NAME = "Test z rozsahu vaší funkce"


def mock_blueprints(db: Session, actor: Actor) -> list[ExamBlueprint]:
    """Those of the learner's jobs, from their organisation or from the one that examines it."""
    owners = [actor.organisation_id, db.get_one(Organisation, actor.organisation_id).issuer_id]
    query = select(ExamBlueprint).where(
        col(ExamBlueprint.organisation_id).in_(owners),
        col(ExamBlueprint.job_id).in_(actor.jobs),
        ~col(ExamBlueprint.archived),
    )
    return [b for b in db.exec(query.order_by(col(ExamBlueprint.id))) if b.plan.question_count]


def latest_mocks(db: Session, actor: Actor) -> list[Attempt]:
    own = select(Attempt).where(Attempt.person_id == actor.id, col(Attempt.sitting_id).is_(None))
    return list(db.exec(own.order_by(col(Attempt.id).desc()).limit(20)))


def start_mock(
    db: Session, actor: Actor, blueprint: ExamBlueprint | None, seed: str, now: datetime
) -> Attempt:
    """A mock exam that is still open is continued instead."""
    db.get(Person, actor.id, with_for_update=True)
    if running := [a for a in latest_mocks(db, actor) if a.state_at(now) is State.OPEN]:
        return running[0]
    supply = _practice_supply(db, actor, blueprint)
    plan, paper = supply.plan, fresh_paper(replace(supply, plan=_within(supply)), seed)
    if not paper:
        raise Refusal("Pro vaši funkci nejsou žádné otázky. Funkci vám přidělí referent.")
    attempt = Attempt(
        person_id=actor.id,
        name=blueprint.name if blueprint else DEFAULT_NAME,
        pass_percent=plan.pass_percent,
        parts=[Part.WRITTEN],
    )
    begin(attempt, actor, now + timedelta(minutes=plan.minutes), now)
    generated = {each.version_id: each.keyed.question for each in paper if each.version_id < 0}
    ids = store_unsaved(db, actor.organisation_id, generated, now)
    paper = [replace(each, version_id=ids.get(each.version_id, each.version_id)) for each in paper]
    store_paper(db, saved(db, attempt).id, paper)
    return attempt


def _practice_supply(db: Session, actor: Actor, blueprint: ExamBlueprint | None) -> Supply:
    """What is shipped may be practised before anyone approves it."""
    entries = [
        replace(entry, approved=True)
        for entry in practice_entries(db, actor.organisation_id)
        if entry.approved or entry.model_written
    ]
    line = db.get(StoredLine, blueprint.line_id) if blueprint else None
    generators = practice_generators(db, actor.organisation_id, line.line if line else None)
    sources = [Source(generator, approved=True) for generator in generators]
    if blueprint:
        entries = pnd3_askable(db, entries, blueprint)
        return Supply(entries, sources, blueprint.plan, blueprint_scope(db, blueprint), line, {})
    scope = scope_of(db, actor.jobs)
    plan = default_plan(entries, sources, actor.jobs, scope, None)
    return Supply(entries, sources, plan, scope, None, {})


def _within(supply: Supply) -> Plan:
    """The places of questions that are kept for exams go to the rest of the scope."""
    pool, plan = supply.pool, supply.plan

    def clipped(counts: dict[str, int], ids: dict[str, list[int]]) -> dict[str, int]:
        return {key: min(count, len(ids.get(key, []))) for key, count in counts.items()}

    return plan.model_copy(
        update={
            "critical": tuple(pool.critical),
            "generated_count": min(plan.generated_count, len(supply.generators)),
            "pnd3_count": min(plan.pnd3_count, len(pool.pnd3)),
            "quotas": clipped(plan.quotas, pool.full),
            "supplements": clipped(plan.supplements, pool.supplements),
        }
    )
