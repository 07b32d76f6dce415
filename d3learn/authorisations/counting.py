"""Counting over the whole register, quickly."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import ColumnElement, Integer, Select, func
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement
from sqlmodel import Session, col

from d3learn.people.models import Person


class _Unindexed(FunctionElement[int]):
    """A column whose index SQLite cannot use. PostgreSQL has statistics and needs no help."""

    type = Integer()
    inherit_cache = True


@compiles(_Unindexed)
def _compile(element: _Unindexed, compiler: SQLCompiler, **options: Any) -> str:
    column = compiler.process(element.clauses, **options)
    return f"+{column}" if compiler.dialect.name == "sqlite" else column


def within(organisations: Collection[int], *, by_name: bool = False) -> ColumnElement[bool]:
    """The person belongs to one of these organisations.

    SQLite takes an organisation for small and would walk all its people in the order of their
    names, which suits only a page that is listed `by_name`. Without that index it
    starts from the few cards asked for, or reads the tables straight through.
    """
    organisation = col(Person.organisation_id)
    return (organisation if by_name else _Unindexed(organisation)).in_(organisations)


def count(db: Session, rows: Select[*tuple[Any, ...]]) -> int:
    counted = rows.with_only_columns(func.count(), maintain_column_froms=True).order_by(None)
    return int(db.execute(counted).scalar_one())
