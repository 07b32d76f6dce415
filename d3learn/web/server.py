"""The server: stock granian, on every system."""

import gc
import os
import signal
import socket
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from wsgiref.types import WSGIApplication

from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from d3learn.settings import Settings
from d3learn.web.logs import logging_settings

THREADS = 4
CONNECTIONS = 4000  # for each worker; an idle one counts, for 30 seconds
SHUTDOWN_SECONDS = 20


def site_app(settings: Settings) -> WSGIApplication:
    # Imported in the worker: the metrics library reads on import what the server has set.
    from d3learn.web.application import create_app

    return create_app(settings)


def run_server(
    make_app: Callable[[], WSGIApplication], host: str, port: int, workers: int, quiet: bool = False
) -> None:
    """Serves until SIGTERM, and then finishes the requests in hand. Each worker calls `make_app`,
    which must be picklable: on Windows and macOS a worker is a new interpreter."""
    server = Granian(
        "d3learn",
        address=free_address(host, port),
        port=port,
        interface=Interfaces.WSGI,
        http=HTTPModes.http1,
        websockets=False,
        workers=workers,
        blocking_threads=THREADS,
        backlog=4096,
        backpressure=CONNECTIONS,
        respawn_failed_workers=True,
        workers_kill_timeout=SHUTDOWN_SECONDS,
        log_dictconfig=logging_settings(quiet),
        log_level=LogLevels.error if quiet else LogLevels.info,
    )
    # In memory where there is such a place, so that a full disk stops no worker.
    memory = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None
    with tempfile.TemporaryDirectory(prefix="d3learn-", dir=memory) as scratch:
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = scratch
        server.serve(target_loader=partial(_loaded, make_app), wrap_loader=False)


def free_address(host: str, port: int) -> str:
    """Granian takes no host name, and would share a port with another server of its kind."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    with socket.create_server((host, port), family=family) as trial:
        return str(trial.getsockname()[0])


def _loaded(make_app: Callable[[], WSGIApplication]) -> WSGIApplication:
    # Until it serves, a forked worker has its parent's handlers, and would miss the order to stop.
    for order in (signal.SIGINT, signal.SIGTERM):
        signal.signal(order, signal.SIG_DFL)
    # A writer gives up the interpreter at each statement, and by default may wait 5 ms to get it
    # back, holding its locks all the while.
    sys.setswitchinterval(0.0005)
    gc.disable()  # what start-up makes stays for good, so the collector need never walk through it
    app = make_app()
    gc.freeze()
    gc.enable()
    return app
