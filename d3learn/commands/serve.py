import os
from datetime import UTC, datetime
from functools import partial

import click

from d3learn.commands.output import Report, json_command
from d3learn.installation import prepare
from d3learn.settings import DEFAULT_PORT, Settings
from d3learn.storage.opening import installed_database
from d3learn.web.server import run_server, site_app


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", type=click.IntRange(1, 65535), default=DEFAULT_PORT, show_default=True)
@click.option("--workers", type=click.IntRange(1, 256), help="By default one for each core.")
@json_command
def serve(host: str, port: int, workers: int | None) -> Report:
    """Serve this installation. Data of an older format is backed up and upgraded first."""
    settings = Settings.from_environment(base_url=f"http://127.0.0.1:{port}")
    with installed_database() as database:
        prepare(database, datetime.now(UTC), settings.backups)
    run_server(partial(site_app, settings), host, port, workers or min(os.cpu_count() or 1, 8))
    return Report({}, "")
