from datetime import date, datetime
from typing import Any

from sqlmodel import Field, SQLModel

from d3learn.storage.tables import Numbered, json_field


class QuestionVersion(Numbered, table=True):
    """A question as it once stood. Never changed or deleted, since attempts point at it."""

    __tablename__ = "question_version"

    edition: str
    code: str = Field(index=True)  # the question's permanent id
    organisation_id: int | None = Field(default=None, foreign_key="organisation.id")
    author_id: int | None = Field(default=None, foreign_key="person.id")
    body: dict[str, Any] = json_field()
    created_at: datetime


class ShippedQuestion(SQLModel, table=True):
    """The version that this program ships."""

    __tablename__ = "shipped_question"

    edition: str = Field(primary_key=True)
    code: str = Field(primary_key=True)
    version_id: int = Field(foreign_key="question_version.id")
    retired: bool = False


class QuestionChoice(SQLModel, table=True):
    """What one organisation has decided about a shipped question, or about its own."""

    __tablename__ = "question_choice"

    organisation_id: int = Field(foreign_key="organisation.id", primary_key=True)
    edition: str = Field(primary_key=True)
    code: str = Field(primary_key=True)
    # Its own question, or its edit of a shipped one, which an upgrade leaves alone.
    own_version_id: int | None = Field(default=None, foreign_key="question_version.id")
    # The shipped version that its edit was last compared with.
    based_on_version_id: int | None = Field(default=None, foreign_key="question_version.id")
    # Approval is of a version: any change sends the question back.
    approved_version_id: int | None = Field(default=None, foreign_key="question_version.id")
    line_id: int | None = Field(default=None, foreign_key="line.id")  # a question on its PND3
    exam_only: bool = False
    retired: bool = False
    adopted_on: date | None = None  # set where the approval was given without reading
    rejection: str | None = None  # why an examiner retired it instead of approving it


class GeneratorChoice(SQLModel, table=True):
    """What one organisation has decided about a version of one of the engine's generators."""

    __tablename__ = "generator_choice"

    organisation_id: int = Field(foreign_key="organisation.id", primary_key=True)
    generator: str = Field(primary_key=True)
    version: int = Field(primary_key=True)
    adopted_on: date | None = None
    rejection: str = ""  # without one, it is approved


class RuleConfirmation(SQLModel, table=True):
    """An examiner's word that a drill or a generator holds under an edition that has changed an
    article it rests on."""

    __tablename__ = "rule_confirmation"

    organisation_id: int = Field(foreign_key="organisation.id", primary_key=True)
    edition: str = Field(primary_key=True)
    key: str = Field(primary_key=True)


class QuestionUpload(Numbered, table=True):
    """A file that has been read and waits for its preview to be confirmed."""

    __tablename__ = "question_upload"
    __table_args__ = ({"sqlite_autoincrement": True},)

    organisation_id: int = Field(foreign_key="organisation.id")
    name: str
    content: dict[str, Any] = json_field()
    as_new: bool
    uploaded_at: datetime
    done: bool = False
