"""Install outside the checkout. These tests fetch the dependencies from the package index."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from d3learn.shipped import ROOT
from tests.kit.postgres import free_port
from tests.kit.server import Server, environment

pytestmark = pytest.mark.installing


def run(*command, **options):
    subprocess.run(list(map(str, command)), check=True, **options)


@pytest.fixture(autouse=True)
def away_from_the_checkout(monkeypatch, tmp_path):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.chdir(tmp_path)


def wheel(folder):
    run(sys.executable, "-m", "build", "--outdir", folder, ROOT)  # by way of the source archive
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not (ROOT / ".git").exists():
        pytest.skip("not a git checkout")
    run("git", "-c", "safe.directory=*", "clone", "--quiet", "--bare", ROOT, folder / "clone.git")
    return f"git+{(folder / 'clone.git').as_uri()}"


def wheel_at_the_lowest_versions(folder):
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    return [wheel(folder), *(one.replace(">=", "==") for one in declared)]


def newest_from_git(folder):
    return [git_url(folder)]


@pytest.mark.parametrize("source", [wheel_at_the_lowest_versions, newest_from_git])
def test_an_installed_package_runs_the_demo_the_commands_and_the_wsgi_entry(source, tmp_path):
    run(sys.executable, "-m", "venv", "env")
    run("env/bin/pip", "install", "--quiet", "--no-compile", *source(tmp_path))
    with Server(tmp_path / "log", command=["env/bin/d3learn", "demo"]) as demo:
        lesson = demo.log_in("strojvedouci").get(f"{demo.url}/lekce/21-posun")
        assert "Ukázka" in lesson.text
        assert "lichoběžníkov" in lesson.text
    assert demo.url in demo.log.read_text()
    settings = {"data": "demo-data", "secrets_key": "k" * 32}
    another_server = ["env/bin/flask", "--app", "app:app", "run"]
    with Server(tmp_path / "log", command=another_server, **settings) as server:
        holder = server.log_in("dispecer")
        card = re.search(r"/zmocneni/\d+", holder.get(f"{server.url}/zmocneni").text)[0]
        Path("card.pdf").write_bytes(holder.get(f"{server.url}{card}/pdf").content)
    for words in (
        "certificate verify card.pdf",
        "search odjezd",
        "audit verify",
        "remind --dry-run",
        "backup copy.sqlite",
        "restore copy.sqlite --force",
    ):
        run("env/bin/d3learn", *words.split(), env=environment(**settings))


class Image:
    """The Dockerfile's steps, with its absolute paths moved into a folder and its port changed."""

    def __init__(self, root):
        self.root, self.port, self.folder = root, free_port(), root
        self.variables = environment() | {"PATH": f"{Path(sys.executable).parent}:{os.defpath}"}
        self.said = {}
        for line in filter(None, (ROOT / "Dockerfile").read_text().splitlines()):
            line = re.sub(r"(?<=[ =])/(?=source|opt|data)", f"{root}/", line)
            step, _, text = line.replace("8000", str(self.port)).partition(" ")
            self.said[step] = text
            self._perform(step, text)

    def _perform(self, step, text):
        if step == "WORKDIR":
            self.folder = Path(text)
            self.folder.mkdir(exist_ok=True)
        elif step == "COPY":
            *sources, target = text.split()
            for source in sources:
                copy = shutil.copytree if (ROOT / source).is_dir() else shutil.copy
                copy(ROOT / source, self.folder / target)
        elif step == "ENV":
            name, _, value = text.partition("=")
            self.variables[name] = value.replace("$PATH", self.variables["PATH"])
        elif step == "RUN":
            # Only root may give a folder away, and the image's user may not reach our Python.
            self.run(["sh", "-c", re.sub(r"-o \d+ -g \d+ ", "", text)]).check_returncode()

    def run(self, command):
        return subprocess.run(
            command, cwd=self.folder, env=self.variables, stdin=subprocess.DEVNULL
        )


def test_the_images_steps_give_a_server_that_passes_its_health_check(tmp_path):
    image = Image(tmp_path)
    health = json.loads(image.said["HEALTHCHECK"].partition("CMD")[2])
    user, _, group = image.said["USER"].partition(":")
    assert int(user) > 0
    assert f"-o {user} -g {group}" in image.said["RUN"]

    assert image.run(["d3learn", "init"]).returncode == 0
    assert image.run(["python", "-c", "from app import app"]).returncode == 0
    assert image.run(health).returncode != 0
    command = [part.replace("0.0.0.0", "127.0.0.1") for part in json.loads(image.said["CMD"])]
    server = Server(tmp_path / "log", command=command)
    server.port, server.variables = image.port, image.variables
    with server:
        assert image.run(health).returncode == 0
    assert (tmp_path / "data/d3learn.sqlite").exists()
