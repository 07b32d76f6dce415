import socket
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import click
import waitress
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
from d3learn.web.application import create_app, wall_clock


@click.command()
@click.option("--port", type=click.IntRange(1, 65535), default=DEFAULT_PORT, show_default=True)
@json_command
def demo(port: int) -> Report:
    """Serve a demo with fictional data on this computer only."""
    address = f"http://127.0.0.1:{port}"
    settings = Settings.from_environment(data=Path("demo-data"), base_url=address)
    listener = _listen(port)  # first, since the cards are about to be given this address for good
    _ensure_demo_data(settings)
    server = waitress.create_server(create_app(settings), sockets=[listener], threads=8)
    click.echo(f"Ukázka běží na {address}\nHeslo je u všech účtů: {PASSWORD}\n")
    for username, who in LOGINS.items():
        click.echo(f"  {username:14}{who}")
    server.run()
    return Report({}, "")


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server(("127.0.0.1", port))
    except OSError as error:
        raise Refusal(f"Port {port} není volný. Zvolte jiný.", "--port") from error


def _ensure_demo_data(settings: Settings) -> None:
    database, now = Database(settings.database), wall_clock()
    prepare(database, now)
    with database.transaction() as db:
        if fact(db, "demo") is None:
            if db.exec(select(Person.id)).first():
                raise Refusal("Tady je skutečná instalace. Zvolte jinou složku.", "D3LEARN_DATA")
            world = create_world(db, now - timedelta(days=1200))
            live_in(replace(world, base_url=settings.base_url), now)
    database.close()
