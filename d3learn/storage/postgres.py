"""PostgreSQL, reached directly or through a pooler such as PgBouncer in transaction mode.

A pooler lends a session for one transaction, so limits are set for each transaction.
"""

from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event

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
    event.listen(engine, "connect", _prepare_only_without_pooler)
    if limits:
        waits = (
            f"SET LOCAL lock_timeout = '{limits.lock}s'; "
            f"SET LOCAL statement_timeout = '{limits.statement}s'"
        )
        event.listen(engine, "begin", lambda connection: connection.exec_driver_sql(waits))
    return engine


def limit_silence(connection: Connection, limits: Limits) -> None:
    """For writers only: a reader holds no lock, and may take its time over a file."""
    seconds = limits.silent_writer
    connection.exec_driver_sql(f"SET LOCAL idle_in_transaction_session_timeout = '{seconds}s'")


def _prepare_only_without_pooler(driver: Any, _record: Any) -> None:
    """A prepared statement stays in its session. A pooler gives itself away by greeting us with
    a process id of its own making."""
    [answering] = driver.execute("SELECT pg_backend_pid()").fetchone()
    driver.rollback()
    if answering != driver.info.backend_pid:
        driver.prepare_threshold = None
