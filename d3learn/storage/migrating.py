"""The stored format's version, and Alembic's steps from one version to the next."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Connection, inspect

from d3learn.refusal import Refusal
from d3learn.storage.database import Database

if TYPE_CHECKING:
    from alembic.config import Config

MIGRATIONS = Path(__file__).with_name("migrations")
_LOCK = 0xD31EA  # PostgreSQL's advisory locks are named by number


def known_versions() -> list[str]:
    """Oldest first. A migration's file name begins with its version."""
    return sorted(path.name.partition("_")[0] for path in MIGRATIONS.glob("versions/*_*.py"))


def stored_version(connection: Connection) -> str | None:
    """None for a blank database. One that a newer program wrote is refused."""
    if not inspect(connection).has_table("alembic_version"):
        return None
    version = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if version is not None and version not in known_versions():
        raise Refusal(
            f"Data uložila novější verze programu (formát {version}, tato zná nejvýše "
            f"{known_versions()[-1]}). Aktualizujte d3learn; nic se nezměnilo.",
            "databáze",
        )
    return version


@contextmanager
def sole_writer(database: Database) -> Iterator[Connection]:
    """A transaction that may change the schema. Nodes that start together take turns."""
    with database.engine.connect() as connection:
        try:
            if database.is_sqlite:
                # Copying a table to alter it breaks references for a moment.
                connection.connection.cursor().execute("PRAGMA foreign_keys=OFF")
                connection.begin()
                database.begin_writing(connection)
            else:
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_LOCK})")
            yield connection
            if (
                database.is_sqlite
                and connection.exec_driver_sql("PRAGMA foreign_key_check").first()
            ):
                raise Refusal("Data odkazují na chybějící záznamy; nic se nezměnilo.", "databáze")
            connection.commit()
        finally:
            connection.invalidate()  # so that no request inherits the pragma


def migrate(connection: Connection, version: str = "head") -> None:
    from alembic import command  # slow to import, and most starts have nothing to migrate

    command.upgrade(alembic_config(connection), version)


def alembic_config(connection: Connection) -> "Config":
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config
