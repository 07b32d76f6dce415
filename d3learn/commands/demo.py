from dataclasses import replace
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path
from wsgiref.types import WSGIApplication

import click
from sqlmodel import select

from d3learn.commands.output import Report, json_command
from d3learn.demo.history import live_in
from d3learn.demo.world import LOGINS, PASSWORD, create_world
from d3learn.installation import prepare
from d3learn.people.models import Person
from d3learn.refusal import Refusal
from d3learn.settings import DEFAULT_PORT, Settings
from d3learn.storage.database import Database
from d3learn.storage.models import fact
from d3learn.web.server import free_address, run_server, site_app


@click.command()
@click.option("--port", type=click.IntRange(1, 65535), default=DEFAULT_PORT, show_default=True)
@json_command
def demo(port: int) -> Report:
    """Serve a demo with fictional data on this computer only."""
    address = f"http://127.0.0.1:{port}"
    settings = Settings.from_environment(data=Path("demo-data"), base_url=address)
    try:  # first, since the cards are about to be given this address for good
        free_address("127.0.0.1", port)
    except OSError as error:
        raise Refusal(f"Port {port} není volný. Zvolte jiný.", "--port") from error
    _ensure_demo_data(settings)
    run_server(partial(_announced, settings, address), "127.0.0.1", port, workers=1, quiet=True)
    return Report({}, "")


def _announced(settings: Settings, address: str) -> WSGIApplication:
    app = site_app(settings)
    click.echo(f"Ukázka běží na {address}\nHeslo je u všech účtů: {PASSWORD}\n")
    for username, who in LOGINS.items():
        click.echo(f"  {username:14}{who}")
    return app


def _ensure_demo_data(settings: Settings) -> None:
    database, now = Database(settings.database), datetime.now(UTC)
    prepare(database, now)
    with database.transaction() as db:
        if fact(db, "demo") is None:
            if db.exec(select(Person.id)).first():
                raise Refusal("Tady je skutečná instalace. Zvolte jinou složku.", "D3LEARN_DATA")
            world = create_world(db, now - timedelta(days=1200))
            live_in(replace(world, base_url=settings.base_url), now)
    database.close()
