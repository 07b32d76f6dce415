from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import Index
from sqlmodel import Field, SQLModel

from d3learn.engine.play import Outcome
from d3learn.engine.rules import Role
from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import Numbered, enum_field, json_field


class Mode(StrEnum):
    GUIDED = "guided"
    TEST = "test"
    EXAM = "exam"  # a test that belongs to an exam's practical part

    @property
    def label(self) -> str:
        return {"guided": "s nápovědou", "test": "naostro", "exam": "u zkoušky"}[self]


class Run(Numbered, table=True):
    """One go at a scenario. Its state follows from the frozen scenario, the seed and the moves."""

    __tablename__ = "drill_run"
    __table_args__ = (Index(None, "person_id", "key"),)

    person_id: int = Field(foreign_key="person.id")
    key: str  # in the catalogue; empty for a generated scenario
    title: str
    seat: Role = enum_field(Role)
    mode: Mode = enum_field(Mode)
    scenario: dict[str, Any] = json_field()  # with its whole line
    seed: int
    edition: str = Field(default_factory=lambda: current_edition().id)  # that its findings cite
    moves: list[dict[str, Any]] = json_field(default_factory=list)
    # Grows with every move and every undo, so that a page answers only the situation it shows.
    turn: int = 0
    started_at: datetime
    # The rest is written once, when the run ends, and stands even if a rule changes later.
    finished_at: datetime | None = None
    outcome: Outcome = enum_field(Outcome, default=Outcome.RUNNING)
    verdict: str = ""
    findings: list[dict[str, Any]] = json_field(default_factory=list)  # of `grading.Fault`


class Breach(SQLModel, table=True):
    """An article that a finished run broke, and by which rule."""

    __tablename__ = "drill_breach"

    run_id: int = Field(foreign_key="drill_run.id", primary_key=True)
    rule: str = Field(primary_key=True)
    topic: str = Field(primary_key=True)
    person_id: int = Field(foreign_key="person.id", index=True)
    edition: str
    at: datetime


class OwnScenario(Numbered, table=True):
    """A scenario that an examiner uploaded. It is retired, never reworded or deleted."""

    __tablename__ = "drill_scenario"

    organisation_id: int = Field(foreign_key="organisation.id", index=True)
    slug: str  # the file's `id`: a later upload with the same one replaces it
    scenario: dict[str, Any] = json_field()  # with its whole line
    uploaded_at: datetime
    retired: bool = False
    exam_only: bool = False  # of the rows with one slug, the latest decides
