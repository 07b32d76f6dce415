"""A lesson page's throughput beside a bare Flask route that reads one row, in one process.

python -m benchmarks.lesson
"""

import tempfile
import time
from datetime import UTC, datetime
from pathlib import Path

from flask import Flask
from flask.testing import FlaskClient
from sqlmodel import Session

from d3learn.demo.world import create_world
from d3learn.people.logins import start_login
from d3learn.people.models import Person
from d3learn.settings import Settings
from d3learn.web.application import create_app

LESSON = "/lekce/12-ohlasovaci-povinnost"
ROUNDS, REQUESTS = 5, 300


def requests_a_second(client: FlaskClient, path: str) -> float:
    """By processor time, so that other work on the machine does not count."""
    started = time.process_time()
    for _ in range(REQUESTS):
        assert client.get(path).status_code == 200
    return REQUESTS / (time.process_time() - started)


def main(folder: Path) -> None:
    app, now = create_app(Settings(data=folder, requests_per_minute=10**6)), datetime.now(UTC)
    database = app.extensions["d3learn"].database
    with database.transaction() as db:
        login = start_login(db, create_world(db, now).person("strojvedouci").id, now)
    driver = app.test_client()
    with driver.session_transaction() as session:
        session["_user_id"] = login.token

    bare = Flask("bare")

    @bare.get("/")
    def read_one_row() -> str:
        with Session(database.engine) as db:
            return db.get_one(Person, 1).name

    clients = {"bare route": (bare.test_client(), "/"), "lesson": (driver, LESSON)}
    best = {
        name: max(requests_a_second(*asked) for _ in range(ROUNDS))
        for name, asked in clients.items()
    }
    for name, rate in best.items():
        print(f"{name}: {rate:.0f} requests a second ({rate / best['bare route']:.0%})")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
