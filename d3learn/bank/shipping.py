"""Bring the shipped bank into the database: a changed question becomes a new version."""

import hashlib
from datetime import datetime

from sqlmodel import Session, select

from d3learn.bank.models import QuestionVersion, ShippedQuestion
from d3learn.bank.stamps import renew_stamp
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
            rows[version.code].version_id = version.id
        else:
            db.add(ShippedQuestion(edition=edition.id, code=version.code, version_id=version.id))
    for code, row in rows.items():
        row.retired = code not in shipped
    renew_stamp(db, None)
    set_fact(db, *_fingerprint(edition))


def _fingerprint(edition: Edition) -> tuple[str, str]:
    files = b"".join(path.read_bytes() for path in question_files(edition))
    return f"bank {edition.id}", hashlib.sha256(files).hexdigest()
