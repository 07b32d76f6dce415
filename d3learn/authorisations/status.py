"""A card's state at the end of any day. It is worked out in SQL, and here alone."""

from datetime import date
from enum import StrEnum
from functools import lru_cache
from typing import Any

from sqlalchemy import ColumnElement, and_, case, or_, type_coerce
from sqlalchemy import Enum as EnumType
from sqlmodel import col, select
from sqlmodel.sql.expression import Select

from d3learn.authorisations.models import Card, Suspension
from d3learn.people.models import Absence, Person


class Status(StrEnum):
    VALID = "valid"
    SUSPENDED = "suspended"
    EXPIRED = "expired"
    WITHDRAWN = "withdrawn"
    REPLACED = "replaced"
    ENDED = "ended"  # the holder has left the organisation, even if they are back

    @property
    def label(self) -> str:
        return {
            "valid": "platné",
            "suspended": "pozastavené",
            "expired": "prošlé",
            "withdrawn": "odebrané",
            "replaced": "nahrazené",
            "ended": "ukončené",
        }[self]

    @property
    def tone(self) -> str:
        return {"valid": "ok", "suspended": "warning", "withdrawn": "danger"}.get(self, "")


CardRows = Select[Card, Person, Status]


@lru_cache(maxsize=8)  # the expression is slow to build, and a page uses it many times
def status_on(on: date) -> ColumnElement[Status]:
    """For a query that joins the card and its holder."""
    suspensions = select(Suspension.card_id).where(
        Suspension.since <= on, _not_by(Suspension.lifted_on, on)
    )
    absences = select(Absence.id).where(
        Absence.person_id == Card.person_id,
        Absence.left_on <= on,
        Absence.returned_at >= Card.entered_at,
    )
    status = case(
        (col(Card.withdrawn_on) <= on, Status.WITHDRAWN.value),
        (col(Card.replaced_on) <= on, Status.REPLACED.value),
        (col(Person.left_on) <= on, Status.ENDED.value),
        (absences.correlate_except(Absence).exists(), Status.ENDED.value),
        (col(Card.id).in_(suspensions), Status.SUSPENDED.value),
        (col(Card.valid_until) < on, Status.EXPIRED.value),
        else_=Status.VALID.value,
    )
    kind: Any = EnumType(Status, native_enum=False, values_callable=lambda e: [m.value for m in e])
    return type_coerce(status, kind)


def of_record(on: date) -> ColumnElement[bool]:
    """The one card that speaks for a person and a line on that day."""
    return and_(col(Card.issued_on) <= on, _not_by(Card.replaced_on, on))


def employed(on: date) -> ColumnElement[bool]:
    return _not_by(Person.left_on, on)


def cards_on(on: date) -> CardRows:
    """Every card issued by that day, with its holder and its status then."""
    rows = select(Card, Person, status_on(on).label("status"))
    return rows.select_from(Card).join(Person).where(Card.issued_on <= on)


def _not_by(day: Any, on: date) -> ColumnElement[bool]:
    return or_(col(day).is_(None), col(day) > on)
