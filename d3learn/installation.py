"""Bring an installation's database up to this program: its schema, secret and shipped bank."""

import importlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from sqlmodel import Session

from d3learn.bank.shipping import is_shipped_bank_loaded, load_shipped_bank
from d3learn.rulebook.edition import current_edition
from d3learn.settings import Settings
from d3learn.storage.backup import back_up
from d3learn.storage.database import Database
from d3learn.storage.migrating import known_versions, migrate, sole_writer, stored_version
from d3learn.stored_secrets import are_secrets_sealed, seal_secrets

FEATURES = (
    "audit",
    "people",
    "pictures",
    "lines",
    "bank",
    "drills",
    "courses",
    "study",
    "exams",
    "authorisations",
    "notices",
    "editions",
    "reminders",
    "privacy",
    "api",
)


def import_models() -> None:
    """Afterwards SQLModel's metadata holds every table."""
    for feature in FEATURES:
        importlib.import_module(f"d3learn.{feature}.models")


def prepare(database: Database, now: datetime, backups: Path | None = None) -> None:
    import_models()
    if not _is_prepared(database):
        with upgrade(database, now, backups) as db:
            seal_secrets(db)
            load_shipped_bank(db, current_edition(), now)


@contextmanager
def upgrade(database: Database, now: datetime, backups: Path | None = None) -> Iterator[Session]:
    """An older format is backed up into `backups`, by default in the data folder, and migrated."""
    import_models()
    with sole_writer(database) as connection:
        version = stored_version(connection)  # another node may have been first
        if version not in (None, known_versions()[-1]):
            backups = backups or Settings.from_environment().backups
            backups.mkdir(mode=0o700, parents=True, exist_ok=True)
            back_up(database, backups / f"format-{version}-{now:%Y%m%d-%H%M%S}.sqlite")
        migrate(connection)
        with Session(connection) as db:
            yield db
            db.flush()


def _is_prepared(database: Database) -> bool:
    with database.session(write=False) as db:
        current = stored_version(db.connection()) == known_versions()[-1]
        return current and are_secrets_sealed(db) and is_shipped_bank_loaded(db, current_edition())
