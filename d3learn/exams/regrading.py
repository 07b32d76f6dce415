"""Correct a question's key, or void it, in every exam of the organisation that asked it."""

import hashlib
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam, update
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import questions_of
from d3learn.bank.models import QuestionVersion
from d3learn.exams.keys import Keyed, corrections_in_force, keyed, rekeyed
from d3learn.exams.marking import scored, written_marks
from d3learn.exams.models import (
    Attempt,
    Correction,
    Intervention,
    PaperItem,
    Result,
    Sitting,
    State,
)
from d3learn.exams.plan import Part
from d3learn.exams.protocol import PartRecord
from d3learn.exams.signing import amend_if_signed
from d3learn.people.models import Person
from d3learn.questions.asking import Answer, right_answer
from d3learn.questions.question import Kind, Question, read_number
from d3learn.questions.short_answers import wordings
from d3learn.refusal import NotFound, Refusal
from d3learn.storage.tables import saved

_REMARK = update(PaperItem).where(
    col(PaperItem.attempt_id) == bindparam("attempt"), col(PaperItem.position) == bindparam("place")
)


@dataclass(frozen=True)
class Change:
    attempt: Attempt
    person: Person
    before: PartRecord
    after: PartRecord

    @property
    def flips(self) -> bool:
        return self.before.passed != self.after.passed


@dataclass(frozen=True)
class Preview:
    marks: list[dict[str, Any]]  # the new mark of every item that asked the question
    changes: list[Change]
    overturned_ids: list[int]  # signed passes that would no longer stand

    @property
    def digest(self) -> str:
        seen = [(change.attempt.id, change.after.summary) for change in self.changes]
        return hashlib.sha256(repr((seen, self.overturned_ids)).encode()).hexdigest()


def asked_question(db: Session, actor: Actor, version_id: int) -> Keyed:
    """In its stored order, with the key that now counts."""
    if db.exec(_asked(actor, version_id).limit(1)).first() is None:
        raise NotFound
    question = questions_of(db, [version_id])[version_id]
    correction = corrections_in_force(db, actor.organisation_id).get(version_id)
    return keyed(question, range(len(question.choices)), correction)


def preview_regrade(
    db: Session, actor: Actor, version_id: int, key: Answer, now: datetime
) -> Preview:
    _check_key(asked_question(db, actor, version_id), key)
    question = questions_of(db, [version_id])[version_id]
    rows = db.exec(_asked(actor, version_id)).all()
    if any(row.state.at(row.deadline, now).running for row in rows):
        raise Refusal("Tuto otázku má někdo právě v testu. Přehodnoťte ji, až dopíše.")
    marks = {r.attempt_id: rekeyed(question, r.choice_order, key).mark(r.answer) for r in rows}
    moved = {row.attempt_id: row for row in rows if marks[row.attempt_id] != row.mark}
    people = select(Attempt, Person).join(Person).where(col(Attempt.id).in_(moved))
    affected = db.exec(people.order_by(Person.sort_name, col(Attempt.id))).all()
    before = written_marks(db, [attempt for attempt, _ in affected], now)
    changes = [
        Change(a, person, before[a.id], _remarked(before[a.id], moved[a.id], marks[a.id]))
        for a, person in affected
        if a.id in before
    ]
    changes.sort(key=lambda change: not change.flips)
    failing = [change.attempt.id for change in changes if change.flips and change.before.passed]
    return Preview(
        [{"attempt": r.attempt_id, "place": r.position, "mark": marks[r.attempt_id]} for r in rows],
        changes,
        _passes_resting_on(db, failing),
    )


def regrade(
    db: Session, actor: Actor, version_id: int, key: Answer, reason: str, digest: str, now: datetime
) -> Preview:
    """`digest` is that of the preview which the examiner has seen."""
    db.get(QuestionVersion, version_id, with_for_update=True)
    asked_in = _asked(actor, version_id).with_only_columns(PaperItem.attempt_id)
    held = select(Attempt.id).where(col(Attempt.id).in_(asked_in.correlate(None)))
    db.exec(held.order_by(col(Attempt.id)).with_for_update()).all()
    preview = preview_regrade(db, actor, version_id, key, now)
    if preview.digest != digest:
        raise Refusal("Výsledky se od náhledu změnily. Zobrazte si náhled znovu.")
    if any(change.person.id == actor.id for change in preview.changes):
        raise Refusal("Změnil by se i váš vlastní výsledek. Požádejte jiného zkoušejícího.")
    correction = Correction(
        organisation_id=actor.organisation_id,
        version_id=version_id,
        key=key,
        reason=reason,
        examiner_id=actor.id,
        made_at=now,
    )
    db.connection().execute(_REMARK.values(correction_id=saved(db, correction).id), preview.marks)
    done = "Vyřazena otázka" if key is None else "Opraven klíč otázky"
    done += f" {questions_of(db, [version_id])[version_id].id}"
    subject = f"correction:{correction.id}"
    record(db, actor, "question.regraded", f"{done}: {reason}", now, subject=subject)
    for change in preview.changes:
        what = f"{done}, písemná část {change.before.summary} → {change.after.summary}"
        db.add(
            Intervention(
                attempt_id=change.attempt.id, examiner_id=actor.id, what=what, reason=reason, at=now
            )
        )
        amend_if_signed(db, actor, change.attempt, f"{done}: {reason}", now)
    return preview


def _asked(actor: Actor, version_id: int) -> Any:
    names = ("attempt_id", "position", "choice_order", "answer", "mark", "critical")
    columns: Any = [*(getattr(PaperItem, name) for name in names), Attempt.state, Attempt.deadline]
    return (
        select(*columns)
        .join(Attempt, col(Attempt.id) == PaperItem.attempt_id)
        .join(Sitting, col(Sitting.id) == Attempt.sitting_id)
        .where(PaperItem.version_id == version_id, Attempt.state != State.VOID)
        .where(Sitting.organisation_id == actor.organisation_id)
    )


def _check_key(current: Keyed, key: Answer) -> None:
    question: Question = current.question
    if key == (None if current.void else right_answer(question, current.order)):
        raise Refusal("Přesně tak se otázka hodnotí už teď.")
    each_once = isinstance(key, list) and set(key) == set(range(len(question.choices)))
    if key is not None and question.kind in (Kind.ORDER, Kind.MATCH) and not each_once:
        raise Refusal("V novém klíči použijte každou možnost právě jednou.")
    if isinstance(key, str) and question.kind is Kind.NUMBER and read_number(key) is None:
        raise Refusal("Nový klíč musí být číslo.")
    if isinstance(key, str) and question.kind is Kind.SHORT and not wordings(key):
        raise Refusal("Napište alespoň jedno znění, které se má uznat.")


def _remarked(before: PartRecord, item: Any, mark: int | None) -> PartRecord:
    return scored(
        Part.WRITTEN,
        before.got - (item.mark or 0) + (mark or 0),
        before.out_of - (item.mark is not None) + (mark is not None),
        before.pass_percent,
        before.critical_missed + item.critical * ((mark == 0) - (item.mark == 0)),
    )


def _passes_resting_on(db: Session, attempt_ids: list[int]) -> list[int]:
    """Also the passes of retakes that took the written part over."""
    resting, latest = set(attempt_ids), attempt_ids
    while latest:
        retakes = db.exec(select(Attempt).where(col(Attempt.retake_of_id).in_(latest)))
        latest = [retake.id for retake in retakes if Part.WRITTEN not in retake.parts]
        resting.update(latest)
    passes = select(Result.id).where(col(Result.attempt_id).in_(resting), col(Result.passed))
    return sorted(db.exec(passes))
