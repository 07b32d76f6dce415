"""The current request's database session, time and person."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime

from flask import current_app, g, request
from flask_login import current_user
from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.czech import local_date
from d3learn.settings import Settings
from d3learn.storage.database import Database


@dataclass(frozen=True)
class Site:
    settings: Settings
    database: Database
    clock: Callable[[], datetime]
    demo: bool
    is_sitting_exam: Callable[[Session, int, datetime], bool]


def site() -> Site:
    running: Site = current_app.extensions["d3learn"]
    return running


def db() -> Session:
    """One transaction for the request, committed before a successful response is sent."""
    if "db" not in g:
        g.db = site().database.session(write=request.method not in ("GET", "HEAD"))
    session: Session = g.db
    return session


def writing_db() -> Session:
    """For a GET that has found something to write. Rows loaded before must be loaded again."""
    db().close()
    g.db = site().database.session(write=True)
    return db()


def now() -> datetime:
    """The moment at which the request arrived."""
    if "now" not in g:
        g.now = site().clock()
    moment: datetime = g.now
    return moment


def today() -> date:
    return local_date(now())


def actor() -> Actor:
    acting: Actor = current_user.actor
    return acting


def in_exam() -> bool:
    """For a page that stays open during an exam, and must then give nothing away."""
    return site().is_sitting_exam(db(), actor().id, now())
