from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """The seconds after which a request gives up on the database."""

    connecting: int = 5
    lock: int = 10
    statement: int = 30
    silent_writer: int = 30  # then PostgreSQL ends its session, and so frees its locks
