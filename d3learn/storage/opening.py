"""The installation's database, for a command."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import inspect
from sqlmodel import Session

from d3learn.refusal import Refusal
from d3learn.settings import Settings
from d3learn.storage.database import Database


@contextmanager
def command_transaction() -> Iterator[Session]:
    database = Database(Settings.from_environment().database)
    try:
        if not inspect(database.engine).has_table("fact"):
            raise Refusal("Není tu žádná instalace. Spusťte „d3learn init“.", "D3LEARN_DATA")
        with database.transaction() as db:
            yield db
    finally:
        database.close()
