"""The current request's database session, time and person."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime
from typing import TypeVar

from flask import current_app, g
from flask_login import current_user
from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.czech import local_date
from d3learn.settings import Settings
from d3learn.storage.database import Database

View = TypeVar("View", bound=Callable[..., object])


@dataclass(frozen=True)
class Site:
    settings: Settings
    database: Database
    clock: Callable[[], datetime]
    demo: bool


def site() -> Site:
    running: Site = current_app.extensions["d3learn"]
    return running


def db() -> Session:
    """The request's session. A POST's view runs in a transaction, unless it is `in_steps`."""
    if "db" not in g:
        g.db = site().database.session()
    session: Session = g.db
    return session


def in_steps(view: View) -> View:
    """For a POST with slow work. It only reads, except in its own `with transaction(db())`."""
    vars(view)["in_steps"] = True
    return view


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
    """What the guard found, on a page that the permission table marks `quiet_in_exam`."""
    sitting: bool = g.in_exam
    return sitting
