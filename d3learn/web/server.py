"""The production server: gunicorn, or waitress on Windows."""

import gc
import logging.config
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from d3learn.web.logs import LOGGING
from d3learn.web.turns import TakingTurns

THREADS = 4
SHUTDOWN_SECONDS = 20


def run_server(make_app: Callable[[], Any], host: str, port: int, workers: int) -> None:
    """Serves until SIGTERM, and then finishes the requests in hand."""
    logging.config.dictConfig(LOGGING)
    if sys.platform == "win32":
        import waitress

        waitress.serve(_loaded(make_app), host=host, port=port, threads=workers * THREADS)
        return
    # In memory where there is such a place, so that a full disk stops no worker.
    memory = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None
    scratch = Path(tempfile.mkdtemp(prefix="d3learn-", dir=memory))
    os.environ["PROMETHEUS_MULTIPROC_DIR"] = str(scratch)
    _gunicorn(
        make_app,
        bind=f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        workers=workers,
        preload_app=True,
        worker_class="d3learn.web.worker.ModestWorker",
        threads=THREADS,
        worker_connections=4000,
        backlog=4096,
        graceful_timeout=SHUTDOWN_SECONDS,
        worker_tmp_dir=str(scratch),
        logconfig_dict=LOGGING,
        forwarded_allow_ips="",  # D3LEARN_PROXIES alone decides which headers to believe
        control_socket_disable=True,
        on_exit=lambda _: shutil.rmtree(scratch, ignore_errors=True),
    )


def _loaded(make_app: Callable[[], Any]) -> Any:
    """What start-up makes stays for good, so the collector need never walk through it."""
    gc.disable()
    app = make_app()
    gc.freeze()
    gc.enable()
    return TakingTurns(app)


def _gunicorn(make_app: Callable[[], Any], **options: Any) -> None:
    from gunicorn.app.base import BaseApplication

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            return _loaded(make_app)

    Server().run()
