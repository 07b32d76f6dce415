"""The installation's database, for a command."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import make_url
from sqlalchemy.exc import DatabaseError
from sqlmodel import Session

from d3learn.refusal import Refusal
from d3learn.settings import Settings
from d3learn.storage.database import Database
from d3learn.storage.migrating import known_versions, stored_version
from d3learn.storage.transactions import transaction


@contextmanager
def opened(url: str) -> Iterator[Database]:
    """A database that fails becomes a refusal, which never repeats its address and password."""
    try:
        with closing(Database(url)) as database:
            yield database
    except (DatabaseError, sqlite3.DatabaseError) as error:
        cause = str(getattr(error, "orig", error)).partition("\n")[0]
        raise Refusal(f"S databází nelze pracovat: {cause}", "databáze") from error


@contextmanager
def installed_database(*, current: bool = False) -> Iterator[Database]:
    with opened(Settings.from_environment().database) as database:
        with database.engine.connect() as connection:
            version = stored_version(connection)
        if version is None:
            raise Refusal("Není tu žádná instalace. Spusťte „d3learn init“.", "D3LEARN_DATA")
        if current and version != known_versions()[-1]:
            raise Refusal("Data mají starší formát. Převede je „d3learn serve“.", "databáze")
        yield database


@contextmanager
def command_session() -> Iterator[Session]:
    with installed_database(current=True) as database, database.session() as db:
        yield db


@contextmanager
def command_transaction() -> Iterator[Session]:
    with command_session() as db, transaction(db):
        yield db


def is_blank_folder() -> bool:
    """For a dry run, which must leave no database behind."""
    settings = Settings.from_environment()
    return not (settings.database_url or Path(str(make_url(settings.database).database)).exists())
