"""An examiner's decisions on what a blueprint would draw."""

from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.bank.approving import adopt_unread, approve_questions
from d3learn.bank.deciding import reject
from d3learn.bank.generating import adopt_generators, approve_generators, reject_generator
from d3learn.bank.holding import hold_bank
from d3learn.exams.models import ExamBlueprint
from d3learn.exams.supply import supply_for
from d3learn.exams.worklist import Task, Worklist, worklist_of
from d3learn.refusal import NotFound, Refusal


def approve_task(
    db: Session, actor: Actor, blueprint: ExamBlueprint, key: str, seen: str, now: datetime
) -> None:
    task = _as_seen(db, blueprint, key, seen)
    if task.read:
        return
    if task.source:
        approve_generators(db, actor, [task.source.generator], now)
    approve_questions(db, actor, task.entries, now)


def reject_task(
    db: Session,
    actor: Actor,
    blueprint: ExamBlueprint,
    key: str,
    seen: str,
    reason: str,
    now: datetime,
) -> None:
    if source := _as_seen(db, blueprint, key, seen).source:
        reject_generator(db, actor, source.generator, reason, now)
    else:
        reject(db, actor, key, reason, now)


def adopt_waiting(
    db: Session, actor: Actor, blueprint: ExamBlueprint, reason: str, now: datetime
) -> None:
    """All that the blueprint could draw and nobody has decided on."""
    waiting = _held(db, blueprint).waiting
    entries = [entry for task in waiting for entry in task.entries]
    adopt_unread(db, actor, entries, reason, now)
    adopt_generators(db, actor, [t.source.generator for t in waiting if t.source], reason, now)


def _as_seen(db: Session, blueprint: ExamBlueprint, key: str, seen: str) -> Task:
    if (task := _held(db, blueprint).find(key)) is None:
        raise NotFound
    if task.seen != seen:
        raise Refusal("Znění se mezitím změnilo. Přečtěte si nové a rozhodněte znovu.")
    return task


def _held(db: Session, blueprint: ExamBlueprint) -> Worklist:
    hold_bank(db, blueprint.organisation_id)
    return worklist_of(supply_for(db, blueprint))
