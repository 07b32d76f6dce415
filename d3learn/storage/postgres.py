"""PostgreSQL, reached directly or through a pooler such as PgBouncer in transaction mode.

A pooler lends a session for one transaction, so nothing may stay in it: neither a setting nor a
prepared statement.
"""

from functools import partial
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.pool import ConnectionPoolEntry

from d3learn.storage.limits import Limits


def postgres_engine(url: URL, limits: Limits | None) -> Engine:
    network = {  # the operator's address may say otherwise
        "connect_timeout": str((limits or Limits()).connecting),
        "keepalives_idle": "10",
        "keepalives_interval": "5",
        "keepalives_count": "4",
        "tcp_user_timeout": "30000",
    }
    url = url.set(drivername="postgresql+psycopg", query=network | dict(url.query))
    engine = create_engine(url, pool_pre_ping=True, hide_parameters=True)
    event.listen(engine, "connect", partial(_connected, limits))
    if limits:
        event.listen(engine, "begin", partial(_begun, limits))
    return engine


def limit_silence(connection: Connection, limits: Limits) -> None:
    """For writers only: a reader holds no lock, and may take its time over a file."""
    seconds = limits.silent_writer
    connection.exec_driver_sql(f"SET LOCAL idle_in_transaction_session_timeout = '{seconds}s'")


def _connected(limits: Limits | None, driver: Any, record: ConnectionPoolEntry) -> None:
    """A pooler gives itself away by greeting us with a process id of its own making."""
    [answering] = driver.execute("SELECT pg_backend_pid()").fetchone()
    record.info["pooled"] = answering != driver.info.backend_pid
    if record.info["pooled"]:
        driver.prepare_threshold = None
    elif limits:
        driver.execute(_waits(limits, "SESSION"))
    driver.commit()


def _begun(limits: Limits, connection: Connection) -> None:
    if connection.info["pooled"]:
        connection.exec_driver_sql(_waits(limits, "LOCAL"))


def _waits(limits: Limits, scope: str) -> str:
    return (
        f"SET {scope} lock_timeout = '{limits.lock}s'; "
        f"SET {scope} statement_timeout = '{limits.statement}s'"
    )
