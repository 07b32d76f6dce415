"""A backup is one SQLite file, whichever database it came from. Uploads and keys are rows."""

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import inspect

from d3learn.refusal import Refusal
from d3learn.storage.copying import Progress, copy_database
from d3learn.storage.database import Database
from d3learn.storage.migrating import stored_version


def back_up(database: Database, path: Path, progress: Progress = lambda _: None) -> None:
    """The file appears only once it is complete, and only its owner can read it."""
    if not path.parent.is_dir():
        raise Refusal("Složka pro zálohu neexistuje.", str(path.parent))
    with _scratch_database(path.parent) as (draft, copy):
        copy_database(database, copy, progress)
        copy.close()
        with closing(sqlite3.connect(draft)) as connection:
            connection.execute("PRAGMA journal_mode=DELETE")  # folds the log into the one file
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        draft.replace(path)


def restore(path: Path, database: Database, progress: Progress, *, overwrite: bool) -> None:
    with _scratch_database(None) as (draft, backup):
        shutil.copyfile(path, draft)  # opening a database writes to it
        _check_backup(draft, str(path))
        _end_access(draft)
        replace_contents(backup, database, progress, overwrite=overwrite)


def replace_contents(
    source: Database, target: Database, progress: Progress, *, overwrite: bool
) -> None:
    with source.engine.connect() as connection:
        stored_version(connection)
    if not overwrite and _is_in_use(target):
        raise Refusal("Cílová databáze už obsahuje data. Přepíšete je volbou --force.", "--force")
    copy_database(source, target, progress)


@contextmanager
def _scratch_database(folder: Path | None) -> Iterator[tuple[Path, Database]]:
    with tempfile.TemporaryDirectory(dir=folder, prefix=".d3learn-") as scratch:
        path = Path(scratch, "copy.sqlite")
        with closing(Database(f"sqlite:///{path}")) as database:
            yield path, database


def _check_backup(path: Path, where: str) -> None:
    try:
        with closing(sqlite3.connect(path)) as connection:
            connection.execute("SELECT version_num FROM alembic_version, fact")
            sound = connection.execute("PRAGMA integrity_check(1)").fetchone() == ("ok",)
    except sqlite3.DatabaseError:
        sound = False
    if not sound:
        raise Refusal("Soubor není záloha d3learn, nebo je poškozený.", where)


def _end_access(path: Path) -> None:
    """Which logins and codes ended after the backup was made, nobody can tell.

    A login's row stays, so that its number, which an attempt may name, is not given out again.
    """
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("UPDATE login SET token_digest = '-' || id, expires_at = started_at")
        connection.execute("DELETE FROM access_code")


def _is_in_use(database: Database) -> bool:
    """By people of ours, or by another program's tables."""
    with database.engine.connect() as connection:
        tables = inspect(connection).get_table_names()
        if not {"fact", "person"} <= set(tables):
            return bool(tables)
        return connection.exec_driver_sql("SELECT 1 FROM person LIMIT 1").first() is not None
