"""Bring the shipped bank into the database: a changed question becomes a new version."""

import hashlib
from collections.abc import Mapping
from datetime import datetime
from typing import Any

from sqlmodel import Session, col, select, update

from d3learn.bank.models import QuestionChoice, QuestionVersion, ShippedQuestion
from d3learn.bank.stamps import renew_stamp
from d3learn.questions.question import Kind, Question
from d3learn.questions.shipped_bank import question_files, shipped_questions
from d3learn.rulebook.edition import Edition
from d3learn.storage.models import fact, set_fact


def is_shipped_bank_loaded(db: Session, edition: Edition) -> bool:
    name, digest = _fingerprint(edition)
    return fact(db, name) == digest


def load_shipped_bank(db: Session, edition: Edition, now: datetime) -> None:
    stored = db.exec(
        select(ShippedQuestion, QuestionVersion.body)
        .join(QuestionVersion)
        .where(ShippedQuestion.edition == edition.id)
    ).all()
    rows = {row.code: row for row, _ in stored}
    bodies = {row.code: body for row, body in stored}
    shipped = {question.id: question.as_mapping() for question in shipped_questions(edition)}
    changed = [
        QuestionVersion(edition=edition.id, code=code, body=body, created_at=now)
        for code, body in shipped.items()
        if body != bodies.get(code)
    ]
    db.add_all(changed)
    db.flush()
    for version in changed:
        if version.code in rows:
            if _asked(bodies[version.code]) == _asked(version.body):
                _carry_decisions(db, rows[version.code].version_id, version.id)
            rows[version.code].version_id = version.id
        else:
            db.add(ShippedQuestion(edition=edition.id, code=version.code, version_id=version.id))
    for code, row in rows.items():
        row.retired = code not in shipped
    renew_stamp(db, None)
    set_fact(db, *_fingerprint(edition))


def _asked(body: Mapping[str, Any]) -> Question:
    """An oral prompt without its guidance for the commission, who read that as they examine."""
    question = Question.model_validate(body)
    if question.kind is not Kind.ORAL:
        return question
    answer = "\n".join(point for point, _ in question.points)
    guidance = {"follow_up": "", "follow_up_answer": "", "examiner_note": "", "seats": ()}
    return question.model_copy(update=guidance | {"answer": answer})


def _carry_decisions(db: Session, old_id: int, new_id: int) -> None:
    for column in (QuestionChoice.approved_version_id, QuestionChoice.based_on_version_id):
        db.exec(update(QuestionChoice).where(col(column) == old_id).values({column: new_id}))


def _fingerprint(edition: Edition) -> tuple[str, str]:
    files = b"".join(path.read_bytes() for path in question_files(edition))
    return f"bank {edition.id}", hashlib.sha256(files).hexdigest()
