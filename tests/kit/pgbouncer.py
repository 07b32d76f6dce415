"""A PgBouncer of our own, in transaction mode, in front of one of our PostgreSQL servers."""

import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

from tests.kit.postgres import free_port

_SETTINGS = """\
[databases]
postgres = host=127.0.0.1 port={server} user=postgres
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
"""


def pgbouncer_program():
    return shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")


@contextmanager
def running_pgbouncer(postgres):
    """Gives the database's address through it."""
    port, settings = free_port(), Path(postgres.folder) / "pgbouncer.ini"
    settings.write_text(_SETTINGS.format(server=postgres.port, port=port))
    user = "postgres" if os.geteuid() == 0 else None  # it refuses root
    with subprocess.Popen([pgbouncer_program(), "-q", settings], user=user, cwd="/") as process:
        try:
            while not _listens(port):
                assert process.poll() is None, "PgBouncer did not start"
                time.sleep(0.02)
            yield f"postgresql://postgres@127.0.0.1:{port}/postgres"
        finally:
            process.kill()


def _listens(port):
    with socket.socket() as trial:
        return trial.connect_ex(("127.0.0.1", port)) == 0
