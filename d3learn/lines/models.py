from datetime import datetime
from typing import Any

from sqlmodel import Field, SQLModel

from d3learn.engine.line import Line
from d3learn.storage.tables import Numbered, json_field


class StoredLine(Numbered, table=True):
    """A line, kept by the organisation that entered it."""

    __tablename__ = "line"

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
