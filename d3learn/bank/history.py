"""The versions of a question that one organisation may see: the shipped ones and its own."""

from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session, col, or_, select

from d3learn.bank.models import QuestionVersion
from d3learn.people.models import Person
from d3learn.questions.question import Question
from d3learn.rulebook.edition import current_edition


@dataclass(frozen=True)
class Version:
    id: int
    number: int
    question: Question
    origin: str
    created_at: datetime


def versions_of(db: Session, organisation_id: int, code: str) -> dict[int, Version]:
    """By id, oldest first."""
    owner = col(QuestionVersion.organisation_id)
    rows = db.exec(
        select(QuestionVersion, Person)
        .outerjoin(Person)
        .where(QuestionVersion.edition == current_edition().id, QuestionVersion.code == code)
        .where(or_(owner.is_(None), owner == organisation_id))
        .order_by(col(QuestionVersion.id))
    )
    return {
        row.id: Version(
            row.id, number, Question.model_validate(row.body), _origin(row, author), row.created_at
        )
        for number, (row, author) in enumerate(rows, 1)
    }


def _origin(version: QuestionVersion, author: Person | None) -> str:
    if author:
        return author.label
    return "import z příkazového řádku" if version.organisation_id else "dodáno s programem"
