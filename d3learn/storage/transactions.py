"""The one way to write: `with transaction(db)`. Outside it a session reads, and holds no lock."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from sqlalchemy import Connection, event, orm
from sqlalchemy.exc import DBAPIError
from sqlmodel import Session

from d3learn.refusal import FailedTry, Refusal


@contextmanager
def transaction(db: Session) -> Iterator[None]:
    """Commits on leaving, and undoes everything on an error. Rows loaded earlier may be stale."""
    if db.info["write"]:
        raise RuntimeError("a transaction is open already; a view that opens its own is @in_steps")
    db.flush()  # fails on a change made outside
    try:
        db.info["begin_writing"](db.connection())
        db.info["write"] = True
        yield
        db.commit()
    except Refusal as refusal:
        refused(db, refusal)
        raise
    except BaseException:
        undo(db)
        raise
    finally:
        db.info["write"] = False


@contextmanager
def rehearsal(db: Session) -> Iterator[None]:
    """A transaction that is always undone, for a dry run."""
    with transaction(db):
        yield
        undo(db)


def refused(db: Session, refusal: Refusal) -> None:
    if isinstance(refusal, FailedTry):
        db.commit()
    else:
        undo(db)


def end_reading(db: Session) -> None:
    """Closing alone would roll back, and at that psycopg forgets its prepared statements."""
    db.expunge_all()  # nothing changed outside a transaction is to be written
    with suppress(DBAPIError):
        db.commit()


def undo(db: Session) -> None:
    db.rollback()


@event.listens_for(Session, "after_begin")
def _go_on_writing(db: orm.Session, begun: orm.SessionTransaction, connection: Connection) -> None:
    """After an `undo`, the rest of the block is a transaction too."""
    if db.info.get("write") and not begun.nested:
        db.info["begin_writing"](connection)


@event.listens_for(Session, "before_flush")
def _check_is_writing(db: orm.Session, *_: object) -> None:
    if not db.info.get("write", True):
        raise RuntimeError("a write outside `with transaction(db)` would be lost")


@event.listens_for(Session, "do_orm_execute")
def _check_statement(state: orm.ORMExecuteState) -> None:
    if state.is_insert or state.is_update or state.is_delete:
        _check_is_writing(state.session)
