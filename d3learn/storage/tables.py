"""What every table shares. A `datetime` field is stored in UTC by SQLModel itself."""

import zlib
from enum import Enum
from typing import Any, TypeVar

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql, sqlite
from sqlmodel import Field, Session, SQLModel

SQLModel.metadata.naming_convention = {
    "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    "uq": "uq_%(table_name)s_%(column_0_N_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s",
    "pk": "pk_%(table_name)s",
}

MAX_ID = 2**31 - 1


class Numbered(SQLModel):
    """A row with a generated id, which is set once the row is `saved`."""

    id: int = Field(default=None, primary_key=True)


def enum_field(kind: type[Enum], **options: Any) -> Any:
    """Stored as the member's value in a text column, so that a new member needs no migration."""
    column = sa.Enum(
        kind, native_enum=False, length=30, values_callable=lambda e: [m.value for m in e]
    )
    return Field(sa_type=column, **options)


def json_field(**options: Any) -> Any:
    """Assign a new value to change it: changes in place are not noticed."""
    return Field(sa_type=sa.JSON, **options)


def partial_index(name: str, where: sa.ColumnElement[bool], *columns: str) -> sa.Index:
    """SQLite uses it only for a query that repeats the condition."""
    return sa.Index(name, *columns, sqlite_where=where, postgresql_where=where)


Row = TypeVar("Row", bound=SQLModel)


def saved(db: Session, row: Row) -> Row:
    db.add(row)
    db.flush()
    return row


def locked(db: Session, row: Row) -> Row:
    """The row read afresh and held against other writers until the transaction ends."""
    db.flush()
    db.refresh(row, with_for_update=True)
    return row


def take_turn(db: Session, name: str) -> None:
    """Waits for other transactions that took this name. SQLite has only one writer anyway."""
    if not on_sqlite(db):
        db.execute(sa.select(sa.func.pg_advisory_xact_lock(zlib.crc32(name.encode()))))


def on_sqlite(db: Session) -> bool:
    return db.get_bind().dialect.name == "sqlite"


def upsert(db: Session, table: type[SQLModel]) -> sqlite.Insert | postgresql.Insert:
    """An INSERT with this database's `on_conflict_do_nothing` and `on_conflict_do_update`."""
    return sqlite.insert(table) if on_sqlite(db) else postgresql.insert(table)
