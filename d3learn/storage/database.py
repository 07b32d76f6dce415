"""Connections and transactions, alike on SQLite and PostgreSQL."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Literal

from sqlalchemy import Connection, Engine, event, make_url
from sqlalchemy.exc import ArgumentError
from sqlmodel import Session, create_engine

from d3learn.refusal import Refusal
from d3learn.storage.limits import Limits
from d3learn.storage.postgres import limit_silence, postgres_engine
from d3learn.storage.private_files import keep_private
from d3learn.storage.transactions import transaction

LOCK_WAIT_SECONDS = 30  # of a command


class Database:
    """On SQLite a writing transaction takes the write lock first, so that what it has read
    stays true until it commits. On PostgreSQL a verb must lock the rows that it decides on."""

    def __init__(self, url: str, limits: Limits | None = None) -> None:
        """The server sets limits. A command, which may migrate or copy everything, sets none."""
        self.engine, self._limits = _engine(url, limits), limits
        self.is_sqlite = self.engine.dialect.name == "sqlite"
        self._memory: dict[str, Any] = {}

    def session(self, *, write: Literal[False] = False) -> Session:
        """It reads, until it is given to `transaction`."""
        info = {"memory": self._memory, "begin_writing": self.begin_writing, "write": False}
        return Session(self.engine, expire_on_commit=False, info=info)

    @contextmanager
    def transaction(self) -> Iterator[Session]:
        with self.session() as db, transaction(db):
            yield db

    def begin_writing(self, connection: Connection) -> None:
        """Turns the connection's reading into a transaction that may write."""
        if self.is_sqlite:
            _take_write_lock(connection, self._limits)
        elif self._limits:
            limit_silence(connection, self._limits)

    def close(self) -> None:
        self.engine.dispose()


def remembered(db: Session, name: str) -> dict[Any, Any]:
    """A cache for this database in this process. Only for rows that never change."""
    cache: dict[Any, Any] = db.info["memory"].setdefault(name, {})
    return cache


def _engine(text: str, limits: Limits | None) -> Engine:
    try:
        url = make_url(text)
    except (ArgumentError, ValueError) as error:
        raise Refusal("Adresa databáze nemá platný tvar.", "D3LEARN_DATABASE_URL") from error
    if url.get_backend_name() in ("postgresql", "postgres"):
        return postgres_engine(url, limits)
    if url.get_backend_name() != "sqlite" or not url.database:
        raise Refusal("Databáze musí být soubor SQLite, nebo PostgreSQL.", "D3LEARN_DATABASE_URL")
    keep_private(Path(url.database))
    engine = create_engine(url, connect_args={"timeout": _lock_wait(limits)}, hide_parameters=True)
    event.listen(engine, "connect", _prepare_sqlite)
    event.listen(engine, "begin", _begin_sqlite)
    return engine


def _prepare_sqlite(connection: Any, _record: Any) -> None:
    connection.isolation_level = None  # the driver would otherwise begin at the first write
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON", "secure_delete=ON"):
        connection.execute(f"PRAGMA {pragma}")


def _begin_sqlite(connection: Connection) -> None:
    driver: Any = connection.connection.driver_connection
    driver.execute("BEGIN")


def _lock_wait(limits: Limits | None) -> int:
    return limits.lock if limits else LOCK_WAIT_SECONDS


def _take_write_lock(connection: Connection, limits: Limits | None) -> None:
    driver: Any = connection.connection.driver_connection
    driver.execute("COMMIT")  # a reader's view of the data may be old
    if not _took_write_lock_soon(driver, _lock_wait(limits)):
        connection.exec_driver_sql("BEGIN IMMEDIATE")


def _took_write_lock_soon(driver: sqlite3.Connection, usual_wait: int) -> bool:
    """SQLite sleeps ever longer between its tries, up to 100 ms, so in a busy room whoever has
    waited longest is the least likely to get the lock. For a second we try evenly instead."""
    give_up = time.monotonic() + 1
    driver.execute("PRAGMA busy_timeout=3")
    while not driver.in_transaction and time.monotonic() < give_up:
        try:
            driver.execute("BEGIN IMMEDIATE")
        except sqlite3.Error as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                break  # the caller's own try reports it
    driver.execute(f"PRAGMA busy_timeout={usual_wait * 1000}")
    return driver.in_transaction
