"""A throwaway installation with full durability, for the production server to run on."""

import tempfile
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from d3learn.demo.world import create_world
from d3learn.installation import prepare
from d3learn.storage.database import Database
from tests.kit.postgres import Postgres, running_postgres
from tests.kit.server import Server

WORKERS = 2


@dataclass(frozen=True)
class Stage:
    logs: Path
    url: str
    database: Database
    postgres: Postgres | None

    def server(self, workers=WORKERS, command=None):
        limit = {"requests_per_minute": 10**6}  # the limiter counts, but a load test is a flood
        return Server(self.logs / "log", workers, command, database_url=self.url, **limit)


@contextmanager
def stage(postgres, disk=None):
    """It holds the demo's people and lines. `disk` is the folder for the database."""
    with ExitStack() as stack:
        logs = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        server = stack.enter_context(running_postgres(True, disk)) if postgres else None
        url = server.url if server else f"sqlite:///{(disk or logs) / 'd3learn.sqlite'}"
        database, now = stack.enter_context(closing(Database(url))), datetime.now(UTC)
        prepare(database, now)
        with database.transaction() as db:
            create_world(db, now - timedelta(days=1200))
        yield Stage(logs, url, database, server)
