"""What the API takes and gives. The OpenAPI description is made from these."""

import re
from datetime import date
from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from d3learn.authorisations.status import Status
from d3learn.reading.records import Record
from d3learn.storage.tables import MAX_ID


def _iso_day(text: str) -> date:
    try:
        if re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", text):
            return date.fromisoformat(text)
    except ValueError:
        pass
    raise ValueError("Zadejte existující den ve tvaru 2026-03-31.")


Day = Annotated[date, BeforeValidator(_iso_day)]


class Paging(Record):
    """An unknown parameter is refused: a misspelt date must not get today's answer."""

    limit: int = Field(200, ge=1, le=1000, description="The most items to return.")
    after: int = Field(0, ge=0, le=MAX_ID, description="A cursor; take it from `next`.")


class OnDay(Paging):
    on: Day | None = Field(None, description="The day asked about; today in Prague by default.")


class OnLine(OnDay):
    keys: bool | None = Field(None, description="Only those with, or without, the main keys.")
    card_number: str | None = Field(None, max_length=80, description="Only this service card.")


class PeopleSearch(Paging):
    card_number: str | None = Field(None, max_length=80, description="Only this service card.")


class Shape(BaseModel):
    model_config = ConfigDict(extra="forbid", from_attributes=True)


class Line(Shape):
    id: int
    name: str


class Person(Shape):
    id: int
    organisation_id: int
    first_name: str
    last_name: str
    card_number: str = Field(description="The service card; unique within the organisation.")


class Employee(Person):
    organisation: str
    jobs: list[str]
    left_on: date | None


class Authorisation(Shape):
    """A Zmocnění."""

    id: int
    person: Person
    line_id: int
    status: Status = Field(description="At the end of the day asked. Only `valid` allows service.")
    keys: bool = Field(description="Whether the card includes the right to take the main keys.")
    jobs: list[str]
    issued_on: date
    valid_until: date | None = Field(description="Its last day; null until withdrawn.")


class Notice(Shape):
    id: int
    kind: Literal["original", "amendment", "postponement", "repeal"]
    follows_id: int | None
    title: str
    reference: str
    starts_on: date = Field(description="After any postponement.")
    ends_on: date | None = Field(description="The first day on which it no longer applies.")
    due_on: date


class Absentee(Shape):
    person: Person
    due_on: date


class Listing(Shape):
    next: str | None = Field(description="The path of the next page; null on the last.")


class Lines(Listing):
    items: list[Line]


class People(Listing):
    items: list[Employee]


class Authorisations(Listing):
    on: date
    items: list[Authorisation]


class Notices(Listing):
    items: list[Notice]


class Absentees(Listing):
    items: list[Absentee]


class Error(Shape):
    message: str = Field(description="In Czech.")
    where: str


class Errors(Shape):
    errors: list[Error]
