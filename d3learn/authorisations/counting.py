"""Counting over the whole register, quickly."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import ColumnElement, Select, func
from sqlmodel import Session, col

from d3learn.people.models import Person


def within(organisations: Collection[int], *, by_name: bool = False) -> ColumnElement[bool]:
    """The person belongs to one of these organisations.

    SQLite takes an organisation for small and would walk all its people in the order of their
    names, which suits only a page that is listed `by_name`. Adding zero hides that index, so it
    starts from the few cards asked for, or reads the tables straight through.
    """
    organisation = col(Person.organisation_id)
    return (organisation if by_name else organisation + 0).in_(organisations)


def count(db: Session, rows: Select[*tuple[Any, ...]]) -> int:
    counted = rows.with_only_columns(func.count(), maintain_column_froms=True).order_by(None)
    return int(db.execute(counted).scalar_one())
