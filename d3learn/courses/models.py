from datetime import datetime
from typing import Any

from pydantic import TypeAdapter
from sqlalchemy import UniqueConstraint
from sqlmodel import Field, SQLModel

from d3learn.courses.articles import Article
from d3learn.reading.picture_file import Figure
from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import Numbered, json_field

Digests = dict[str, str]  # of articles' wordings, by their keys
Scopes = dict[str, dict[str, str]]  # by job: the keys of articles that it need not know in full

_ARTICLES = TypeAdapter(list[Article])


class Pnd3Text(SQLModel, table=True):
    """A PND3 version as articles. Corrections are made in the draft, which learners never see."""

    __tablename__ = "pnd3_text"

    version_id: int = Field(foreign_key="pnd3_version.id", primary_key=True)
    file_id: int = Field(foreign_key="stored_file.id")  # the version's document when it was read
    revision: int = 0
    draft: list[dict[str, Any]] = json_field(default_factory=list)
    notes: list[str] = json_field(default_factory=list)
    published: list[dict[str, Any]] = json_field(default_factory=list)
    digests: Digests = json_field(default_factory=dict)
    scopes: Scopes = json_field(default_factory=dict)
    published_at: datetime | None = None

    @property
    def articles(self) -> list[Article]:
        return _ARTICLES.validate_python(self.published)

    @property
    def working_articles(self) -> list[Article]:
        return _ARTICLES.validate_python(self.draft or self.published)


def as_stored(articles: list[Article]) -> list[dict[str, Any]]:
    return list(_ARTICLES.dump_python(articles, mode="json"))


class QuestionBasis(SQLModel, table=True):
    """What a question or a family on a line rests on, as it stood at the last check."""

    __tablename__ = "question_basis"

    unit: str = Field(primary_key=True)
    line_id: int = Field(foreign_key="line.id", primary_key=True, index=True)
    version_id: int | None = Field(default=None, foreign_key="pnd3_version.id")
    articles: Digests = json_field(default_factory=dict)
    facts: dict[str, str] = json_field(default_factory=dict)  # the answers, by the facts' ids


class OwnLesson(Numbered, table=True):
    __tablename__ = "own_lesson"

    organisation_id: int = Field(foreign_key="organisation.id", index=True)
    line_id: int | None = Field(default=None, foreign_key="line.id")
    form_key: str = Field(unique=True)
    published_number: int | None = None  # of the version that learners read


class LessonVersion(Numbered, table=True):
    """Never changed or deleted."""

    __tablename__ = "lesson_version"
    __table_args__ = (UniqueConstraint("lesson_id", "number"),)

    lesson_id: int = Field(foreign_key="own_lesson.id")
    number: int
    title: str
    text: str
    pictures: list[dict[str, Any]] = json_field()
    jobs: list[str] = json_field()  # with none, it is for all
    articles: Digests = json_field()
    pnd3_id: int | None = Field(default=None, foreign_key="pnd3_version.id")  # the latest then
    author_id: int = Field(foreign_key="person.id")
    created_at: datetime
    edition: str = Field(default_factory=lambda: current_edition().id)  # that its text cites

    @property
    def text_in_force(self) -> str:
        """Its references to the regulation follow a move to a later edition."""
        renumbering = current_edition().follows.get(self.edition)
        return renumbering.text(self.text) if renumbering else self.text

    @property
    def figures(self) -> tuple[Figure, ...]:
        return tuple(map(Figure.model_validate, self.pictures))
