"""The floor: bare Flask routes with one read or one durable write, on the product's server,
database and SQLModel session. No login, form token, permission, log, metric or template.

python -m benchmarks.floor --port N
"""

import sys

from flask import Flask
from sqlmodel import update

from d3learn.settings import Settings
from d3learn.storage.database import Database
from d3learn.storage.models import Fact, set_fact
from d3learn.web.server import run_server
from tests.kit.stage import WORKERS

ROWS = 200


def floor_server(stage):
    with stage.database.transaction() as db:
        for row in range(ROWS):
            set_fact(db, f"floor {row}", "0")
    return stage.server(command=[sys.executable, "-m", "benchmarks.floor"])


def bare_app():
    app, database = Flask("floor"), Database(Settings.from_environment().database)

    @app.get("/readyz")
    @app.get("/read/<int:row>")
    def read(row=0):
        with database.session(write=False) as db:
            return db.get_one(Fact, f"floor {row}").value

    @app.post("/write/<int:row>/<value>")
    def write(row, value):
        with database.transaction() as db:
            db.exec(update(Fact).where(Fact.name == f"floor {row}").values(value=value))
        return "ok"

    return app


if __name__ == "__main__":
    run_server(bare_app, "127.0.0.1", int(sys.argv[-1]), WORKERS)
