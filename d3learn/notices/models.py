from datetime import date, datetime
from enum import StrEnum
from typing import Any

from sqlmodel import Field, SQLModel

from d3learn.czech import local_date
from d3learn.reading.picture_file import Figure
from d3learn.storage.tables import Numbered, enum_field, json_field


class Kind(StrEnum):
    ORIGINAL = "nove"
    AMENDMENT = "zmena"
    POSTPONEMENT = "odklad"
    REPEAL = "zruseni"

    @property
    def label(self) -> str:
        return {
            "nove": "Nové oznámení",
            "zmena": "Změna oznámení",
            "odklad": "Odklad účinnosti",
            "zruseni": "Zrušení oznámení",
        }[self]

    @property
    def sets_rules(self) -> bool:
        """The other kinds only move the dates of the notice that they follow."""
        return self in (Kind.ORIGINAL, Kind.AMENDMENT)


class Notice(Numbered, table=True):
    """What people acknowledged never changes. Later notices move only its last three dates."""

    # A corrected notice is a new row, which a page opened on the old one must not acknowledge.
    __table_args__ = ({"sqlite_autoincrement": True},)

    organisation_id: int = Field(foreign_key="organisation.id", index=True)
    form_key: str = Field(unique=True)  # a form sent twice publishes one notice
    kind: Kind = enum_field(Kind)
    follows_id: int | None = Field(default=None, foreign_key="notice.id", index=True)
    title: str
    reference: str
    text: str
    pictures: list[dict[str, Any]] = json_field(default_factory=list)
    file_id: int | None = Field(default=None, foreign_key="stored_file.id")
    topics: list[str] = json_field()
    edition: str | None = Field(index=True)  # of the topics; None when there are none
    questions: list[dict[str, Any]] = json_field()
    every_job: bool
    every_line: bool
    published_at: datetime
    due_on: date
    effective_on: date  # of a postponement: the new date of the notice that it follows

    starts_on: date  # `effective_on`, unless it was postponed
    ends_on: date | None = None  # the first day on which it no longer applies
    closed_at: datetime | None = None  # whoever joins after this has no need of it

    @property
    def figures(self) -> tuple[Figure, ...]:
        return tuple(map(Figure.model_validate, self.pictures))

    def has_ended(self, on: date) -> bool:
        return self.ends_on is not None and self.ends_on <= on

    def due_for(self, joined_at: datetime) -> date:
        """Someone who joins later has as many days as the others had."""
        delay = local_date(max(joined_at, self.published_at)) - local_date(self.published_at)
        return self.due_on + delay


class NoticeJob(SQLModel, table=True):
    __tablename__ = "notice_job"

    notice_id: int = Field(foreign_key="notice.id", primary_key=True)
    job_id: str = Field(primary_key=True)


class NoticeLine(SQLModel, table=True):
    __tablename__ = "notice_line"

    notice_id: int = Field(foreign_key="notice.id", primary_key=True)
    line_id: int = Field(foreign_key="line.id", primary_key=True, index=True)
    # Published by the line's keeper, so it binds every organisation that works the line.
    shared: bool


class Acknowledgement(SQLModel, table=True):
    __tablename__ = "notice_acknowledgement"

    notice_id: int = Field(foreign_key="notice.id", primary_key=True)
    person_id: int = Field(foreign_key="person.id", primary_key=True, index=True)
    signed_on: date
    recorded_at: datetime
    # The officer who entered a signature on paper. None when the person confirmed it themselves.
    recorder_id: int | None = Field(default=None, foreign_key="person.id")

    @property
    def way(self) -> str:
        return "podpisem na papíře" if self.recorder_id else "v aplikaci"
