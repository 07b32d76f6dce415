from datetime import date, datetime
from typing import Any

from sqlalchemy import UniqueConstraint
from sqlmodel import Field, SQLModel, col

from d3learn.engine.line import Line
from d3learn.storage.tables import Numbered, json_field


class StoredLine(Numbered, table=True):
    """A line, kept by the organisation that entered it."""

    __tablename__ = "line"
    __table_args__ = (UniqueConstraint("organisation_id", "name"),)

    organisation_id: int = Field(foreign_key="organisation.id", index=True)
    name: str
    layout: dict[str, Any] = json_field()
    created_at: datetime

    @property
    def line(self) -> Line:
        return Line.from_mapping(self.layout)

    @property
    def report_everywhere(self) -> bool:
        return bool(self.layout["report_everywhere"])


class LineUse(SQLModel, table=True):
    """An organisation that works the line, its keeper included."""

    __tablename__ = "line_use"

    line_id: int = Field(foreign_key="line.id", primary_key=True)
    organisation_id: int = Field(foreign_key="organisation.id", primary_key=True, index=True)


class LineWorker(SQLModel, table=True):
    """A person who works the line, or is preparing to."""

    __tablename__ = "line_worker"

    line_id: int = Field(foreign_key="line.id", primary_key=True)
    person_id: int = Field(foreign_key="person.id", primary_key=True, index=True)


class Pnd3Version(Numbered, table=True):
    """One wording of the line's PND3 (article 41), and what its approver decided (article 42)."""

    __tablename__ = "pnd3_version"
    __table_args__ = (UniqueConstraint("line_id", "label"),)

    line_id: int = Field(foreign_key="line.id")
    label: str
    effective_on: date
    changes: str = ""
    file_id: int = Field(foreign_key="stored_file.id")
    reexam: bool | None = None  # None until the approver has decided
    approver: str = ""  # their post, or the decision's reference number
    # An exam sat before this moment cannot have been on this wording.
    published_at: datetime


REEXAM_ORDERED = col(Pnd3Version.reexam).is_(True)
