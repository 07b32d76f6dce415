from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import Index, UniqueConstraint
from sqlmodel import Field, SQLModel

from d3learn.questions.generated import CODE_PREFIX
from d3learn.questions.generators import GENERATOR_PREFIX
from d3learn.reading.picture_file import Figure
from d3learn.storage.tables import Numbered, enum_field, json_field

LATER = ""


class Recall(SQLModel, table=True):
    """A person's last answer to a practice question, and what FSRS makes of all of them."""

    person_id: int = Field(foreign_key="person.id", primary_key=True)
    edition: str = Field(primary_key=True)
    code: str = Field(primary_key=True)
    started_at: datetime
    first_right: bool
    answers: int = 0
    misses: int = 0
    streak: int = 0  # right answers since the day of the last miss
    version: int = 0
    answer: Any = json_field(default=None)
    right: bool = False
    answered_at: datetime
    missed_at: datetime | None = None
    stability: float | None = None
    difficulty: float | None = None
    due_at: datetime


class Doubt(Numbered, table=True):
    """A learner's report on a question (`code`) or on a lesson's section (`topic`)."""

    __table_args__ = (Index(None, "organisation_id", "settled_at"),)

    person_id: int = Field(foreign_key="person.id", index=True)
    organisation_id: int = Field(foreign_key="organisation.id")
    topic: str = ""
    code: str = ""
    about: str  # the question or the heading as the learner saw it
    text: str
    reported_at: datetime
    reply: str = ""
    settled_by: int | None = Field(default=None, foreign_key="person.id")
    settled_at: datetime | None = None

    @property
    def is_generated(self) -> bool:
        return self.code.startswith((CODE_PREFIX, GENERATOR_PREFIX))


class Verdict(StrEnum):
    APPROVED = "approved"
    CORRECTED = "corrected"
    WITHDRAWN = "withdrawn"


class SectionReview(Numbered, table=True):
    """An examiner's word on a section. Rows are only added; an organisation's last one counts."""

    __tablename__ = "section_review"
    __table_args__ = (Index(None, "edition", "chapter"),)

    organisation_id: int = Field(foreign_key="organisation.id", index=True)
    edition: str
    chapter: str
    topic: str
    digest: str  # of the section that the examiner read
    copy_id: int  # the official copy of that day, or 0
    verdict: Verdict = enum_field(Verdict)
    correction: str = ""
    pictures: list[dict[str, Any]] = json_field(default_factory=list)
    examiner_id: int = Field(foreign_key="person.id")
    at: datetime

    @property
    def figures(self) -> tuple[Figure, ...]:
        return tuple(map(Figure.model_validate, self.pictures))


class OfficialCopy(Numbered, table=True):
    """One import of the operator's own text, with how it differs from the one before.

    A renumbered text is of no edition yet, and is kept under `LATER`. Its `removed` are old
    numbers, and its `added` and `reworded` new ones."""

    __tablename__ = "official_copy"
    __table_args__ = (UniqueConstraint("edition", "follows"), {"sqlite_autoincrement": True})

    edition: str
    follows: int  # the previous copy, or 0
    name: str
    articles: int
    added: list[int] = json_field()
    removed: list[int] = json_field()
    reworded: list[int] = json_field()
    imported_at: datetime

    @property
    def is_later(self) -> bool:
        return self.edition == LATER

    @property
    def changed(self) -> list[int]:
        return sorted(self.added + self.removed + self.reworded)


class OfficialArticle(SQLModel, table=True):
    __tablename__ = "official_article"

    copy_id: int = Field(foreign_key="official_copy.id", primary_key=True)
    number: int = Field(primary_key=True)
    text: str
    footnotes: list[dict[str, Any]] = json_field()


class QuestionCheck(SQLModel, table=True):
    """The official copy against which an organisation last checked a question."""

    __tablename__ = "question_check"

    organisation_id: int = Field(foreign_key="organisation.id", primary_key=True)
    code: str = Field(primary_key=True)
    copy_id: int
