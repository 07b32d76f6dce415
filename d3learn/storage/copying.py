"""Copy one database over another, between SQLite and PostgreSQL, whole or not at all."""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa
from sqlalchemy.schema import AddConstraint, DropConstraint

from d3learn.storage.database import LOCK_WAIT_SECONDS, Database
from d3learn.storage.migrating import migrate, sole_writer, stored_version

Progress = Callable[[str], None]

_BATCH = 2000
_BATCH_OF_FILES = 4


def copy_database(source: Database, target: Database, progress: Progress) -> None:
    """The copy is of one moment, while writers go on. `progress` hears each table's name."""
    if source.is_sqlite and target.is_sqlite:
        with closing(_driver(source)) as original, closing(_driver(target)) as copy:
            original.backup(copy)
            copy.execute("VACUUM")  # the pages came over with the remains of deleted rows
        return
    with source.engine.connect() as reader, sole_writer(target) as writer:
        if not source.is_sqlite:
            reader.execution_options(isolation_level="REPEATABLE READ")
        _tables(writer, everything=True).drop_all(writer)
        migrate(writer, stored_version(reader) or "head")
        originals, copies = _tables(reader).tables, _tables(writer).tables.values()
        references = (
            [] if target.is_sqlite else [k for t in copies for k in t.foreign_key_constraints]
        )
        # Rows may refer to later ones, so references are checked once all are in.
        for reference in references:
            writer.execute(DropConstraint(reference))
        for table in copies:
            progress(table.name)
            _copy_rows(reader, originals[table.name], writer, table)
            if not target.is_sqlite:
                _continue_numbering(writer, table)
        for reference in references:
            writer.execute(AddConstraint(reference))


def _driver(database: Database) -> sqlite3.Connection:
    return sqlite3.connect(str(database.engine.url.database), timeout=LOCK_WAIT_SECONDS)


def _tables(connection: sa.Connection, everything: bool = False) -> sa.MetaData:
    """As they are stored, which before an upgrade is not as the models say."""
    found = sa.MetaData()
    found.reflect(connection, only=lambda name, _: everything or name != "alembic_version")
    return found


def _copy_rows(
    reader: sa.Connection, original: sa.Table, writer: sa.Connection, copy: sa.Table
) -> None:
    # JSON travels as text, which keeps SQL's NULL apart from JSON's null.
    as_text = {column.name for column in copy.c if isinstance(column.type, sa.JSON)}
    read = [sa.cast(c, sa.Text).label(c.name) if c.name in as_text else c for c in original.c]
    written = [sa.column(c.name, None if c.name in as_text else c.type) for c in copy.c]
    insert = sa.table(copy.name, *written).insert()
    holds_files = any(isinstance(column.type, sa.LargeBinary) for column in copy.c)
    query = sa.select(*read).execution_options(yield_per=_BATCH_OF_FILES if holds_files else _BATCH)
    for rows in reader.execute(query).mappings().partitions():
        values = [{name: _in_utc(value) for name, value in row.items()} for row in rows]
        writer.execute(insert, values)


def _in_utc(value: Any) -> Any:
    if not isinstance(value, datetime):
        return value
    return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


def _continue_numbering(writer: sa.Connection, table: sa.Table) -> None:
    if (column := table.autoincrement_column) is not None:
        sequence = sa.func.pg_get_serial_sequence(f'"{table.name}"', column.name)
        writer.execute(sa.select(sa.func.setval(sequence, sa.func.max(column))))
