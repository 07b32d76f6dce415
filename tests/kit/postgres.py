"""A PostgreSQL server of our own, on loopback, in a temporary folder.

python -m tests.kit.postgres COMMAND...  runs the command with D3LEARN_TEST_POSTGRES set to one.
"""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path


def postgres_programs():
    """The folder that holds the server, or None."""
    on_path = shutil.which("pg_ctl")
    found = [Path(on_path)] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"))
    return found[-1].resolve().parent if found else None


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Postgres:
    def __init__(self, folder, durable):
        self.folder, self.port, self.durable = folder, free_port(), durable
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        self._user = "postgres" if os.geteuid() == 0 else None  # the server refuses root
        if self._user:
            shutil.chown(folder, self._user)
        self._run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "-N")

    def start(self):
        options = (
            f"-p {self.port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= "
            f"-c fsync={'on' if self.durable else 'off'} -c timezone=Europe/Prague"
        )
        self._run("pg_ctl", "start", "-w", "-o", options, "-l", f"{self.folder}/log")

    def stop(self):
        """As abruptly as a crash: the next start recovers from the log."""
        self._run("pg_ctl", "stop", "-w", "-m", "immediate")

    def _run(self, program, *arguments):
        command = [postgres_programs() / program, *arguments, "-D", self.folder]
        subprocess.run(command, check=True, user=self._user, cwd="/", stdout=subprocess.DEVNULL)


@contextmanager
def running_postgres(durable=False, disk=None):
    with tempfile.TemporaryDirectory(prefix="d3learn-postgres-", dir=disk) as folder:
        server = Postgres(folder, durable)
        server.start()
        try:
            yield server
        finally:
            server.stop()


if __name__ == "__main__":
    with running_postgres() as postgres:
        status = subprocess.call(
            sys.argv[1:], env=os.environ | {"D3LEARN_TEST_POSTGRES": postgres.url}
        )
    sys.exit(status)
