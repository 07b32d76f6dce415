"""Bring an installation's database up to this program: its schema, secret and shipped bank."""

import importlib
import importlib.util
import secrets
from datetime import datetime

from sqlmodel import SQLModel

from d3learn.bank.shipping import load_shipped_bank
from d3learn.rulebook.edition import current_edition
from d3learn.storage.database import Database
from d3learn.storage.models import fact, set_fact

FEATURES = (
    "audit",
    "people",
    "lines",
    "bank",
    "drills",
    "study",
    "exams",
    "authorisations",
    "notices",
    "reminders",
    "privacy",
    "api",
)


def prepare(database: Database, now: datetime) -> None:
    for feature in FEATURES:
        if importlib.util.find_spec(f"d3learn.{feature}.models"):
            importlib.import_module(f"d3learn.{feature}.models")
    SQLModel.metadata.create_all(database.engine)
    with database.transaction() as db:
        if fact(db, "secret") is None:
            set_fact(db, "secret", secrets.token_urlsafe(48))
        load_shipped_bank(db, current_edition(), now)
