"""The `d3learn` command and its production server, as real processes on loopback."""

import json
import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import requests

from d3learn.demo.world import PASSWORD
from tests.kit.postgres import free_port

D3LEARN = [sys.executable, "-m", "d3learn"]


def environment(**settings):
    own = {name: value for name, value in os.environ.items() if not name.startswith("D3LEARN_")}
    return own | {f"D3LEARN_{name.upper()}": str(value) for name, value in settings.items()}


def run_command(*arguments, **settings):
    """The exit status and the JSON printed."""
    command = [*D3LEARN, *map(str, arguments), "--json"]
    done = subprocess.run(command, env=environment(**settings), capture_output=True, text=True)
    assert "Traceback" not in done.stderr
    return done.returncode, json.loads(done.stdout)


def http_session():
    session = requests.Session()
    session.trust_env = False  # no proxy stands between us and loopback
    return session


class Server:
    def __init__(self, log, workers=1, command=None, **settings):
        self.port, self.log = free_port(), log
        self._command = [*(command or [*D3LEARN, "serve", "--workers", str(workers)])]
        self.variables = environment(**settings)
        self.process = None

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop()

    def launch(self, **options):
        with self.log.open("ab") as log:
            self.process = subprocess.Popen(
                [*self._command, "--port", str(self.port)],
                env=self.variables,
                stdout=log,
                stderr=log,
                start_new_session=True,
                **options,
            )

    def start(self, **options):
        self.launch(**options)
        return self.ready()

    def ready(self):
        deadline = time.monotonic() + 120
        while time.monotonic() < deadline and self.process.poll() is None:
            with suppress(requests.ConnectionError), http_session() as session:
                if session.get(f"{self.url}/readyz", timeout=120).ok:
                    return self
            time.sleep(0.02)
        self.kill()
        raise AssertionError(f"The server did not start:\n{self.log.read_text()[-3000:]}")

    def stop(self):
        self.process.terminate()
        try:
            return self.process.wait(30)
        finally:
            self.kill()

    def kill(self):
        """SIGKILL, for the server and its workers at once."""
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def workers(self):
        pid = self.process.pid
        return list(map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))

    def worker_megabytes(self):
        """The peak resident memory of each."""
        reports = [Path(f"/proc/{worker}/status").read_text() for worker in self.workers()]
        return [int(re.search(r"VmHWM:\s+(\d+)", text)[1]) * 1024 / 1e6 for text in reports]

    def log_in(self, username, password=PASSWORD):
        session = http_session()
        form = {"username": username, "password": password}
        session.headers["X-CSRFToken"] = csrf_token(session.get(f"{self.url}/prihlaseni").text)
        home = session.post(f"{self.url}/prihlaseni", data=form)
        session.headers["X-CSRFToken"] = csrf_token(home.text)
        return session


def csrf_token(page):
    return re.search(r'name="csrf_token" value="([^"]+)"', page)[1]
