"""What pyproject.toml and compose.yaml declare, against what the program needs."""

import ast
import os
import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions

import psycopg
import pytest
import yaml

from d3learn.shipped import ROOT
from tests.kit.postgres import postgres_programs, running_postgres
from tests.kit.server import run_command

COMPOSE = yaml.safe_load((ROOT / "compose.yaml").read_text())
# Loaded for us by SQLAlchemy, Authlib and zoneinfo.
NOT_IMPORTED = {"psycopg", "requests", "tzdata"}


def canonical(requirement):
    return re.match(r"[\w-]+", requirement)[0].lower().replace("_", "-")


def imported_modules():
    for path in (ROOT / "d3learn").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module.partition(".")[0]


def test_exactly_what_is_used_is_declared_and_each_with_its_lowest_version():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    foreign = set(imported_modules()) - sys.stdlib_module_names - {"d3learn"}
    owners = packages_distributions()
    used = {canonical(owners.get(module, [module])[0]) for module in foreign}
    assert set(map(canonical, declared)) == used | NOT_IMPORTED
    assert [one for one in declared if ">=" not in one] == []


def test_compose_passes_on_every_setting():
    documented = (ROOT / "docs/settings.md").read_text().partition("## For the tests")[0]
    settings = set(re.findall(r"D3LEARN_\w+", documented)) - {"D3LEARN_DATA"}  # the image's
    assert settings - set(COMPOSE["services"]["app"]["environment"]) == set()


@pytest.mark.skipif(not postgres_programs(), reason="needs PostgreSQL")
def test_composes_database_user_is_no_superuser_and_can_do_all_that_is_needed(tmp_path):
    with running_postgres() as server:
        subprocess.run(
            [postgres_programs() / "psql", "--no-psqlrc", "-v", "ON_ERROR_STOP=1", server.url],
            input=COMPOSE["configs"]["owner"]["content"].encode(),
            env=os.environ | {"POSTGRES_PASSWORD": "it's $ecret"},
            check=True,
        )
        with psycopg.connect(server.url) as connection:
            with_password = "SELECT rolname, rolsuper FROM pg_authid WHERE rolpassword IS NOT NULL"
            assert connection.execute(with_password).fetchall() == [("d3learn", False)]
        url = COMPOSE["services"]["app"]["environment"]["D3LEARN_DATABASE_URL"]
        url, file = url.replace("@database/", f"@127.0.0.1:{server.port}/"), tmp_path / "backup"
        for words in (["init"], ["backup", file], ["restore", file, "--force"]):
            assert run_command(*words, database_url=url, data=tmp_path)[0] == 0
