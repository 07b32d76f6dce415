import shutil
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import inspect
from sqlmodel import SQLModel

from d3learn.installation import prepare
from d3learn.refusal import Refusal
from d3learn.storage import migrating
from d3learn.storage.database import Database
from tests.kit.server import environment, run_command
from tests.kit.site import START


@pytest.fixture
def next_release(monkeypatch, tmp_path):
    """`next_release(statement)` gives the program one more migration."""

    def add(statement):
        last = migrating.known_versions()[-1]
        folder = shutil.copytree(migrating.MIGRATIONS, tmp_path / "migrations")
        (folder / "versions/9000_next.py").write_text(
            f"import sqlalchemy as sa\nfrom alembic import op\n"
            f"revision, down_revision = '9000', {last!r}\n"
            f"def upgrade():\n    op.add_column('person', sa.Column('title', sa.String))\n"
            f"    {statement}\n"
        )
        monkeypatch.setattr(migrating, "MIGRATIONS", folder)

    return add


def person_columns(database):
    return {column["name"] for column in inspect(database.engine).get_columns("person")}


def test_the_migrations_build_the_tables_that_the_models_describe(empty_site):
    with empty_site.database.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), SQLModel.metadata) == []


def test_an_upgrade_backs_up_before_it_migrates(site, next_release, tmp_path):
    next_release("pass")
    prepare(site.database, START, tmp_path / "backups")

    assert "title" in person_columns(site.database)
    (backup,) = (tmp_path / "backups").iterdir()
    with closing(Database(f"sqlite:///{backup}")) as kept, kept.engine.connect() as connection:
        assert "title" not in person_columns(kept)
        assert connection.exec_driver_sql("SELECT count(*) FROM person").scalar() == 30


def test_a_migration_that_fails_leaves_the_database_as_it_was(site, next_release, tmp_path):
    next_release("raise RuntimeError")
    with pytest.raises(RuntimeError):
        prepare(site.database, START, tmp_path / "backups")
    assert "title" not in person_columns(site.database)


def test_an_older_program_refuses_a_newer_database(site):
    with site.database.engine.begin() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(Refusal, match="novější verze"):
        prepare(site.database, START)
    assert run_command("serve", database_url=site.settings.database)[0] == 1
    assert site.client().get("/readyz").status_code == 503


def test_nodes_that_start_together_migrate_once(databases):
    url = databases.copy(None)
    start = [sys.executable, "-c", "import app"]
    nodes = [subprocess.Popen(start, env=environment(database_url=url)) for _ in range(2)]
    assert [node.wait() for node in nodes] == [0, 0]
    with closing(Database(url)) as database, database.engine.connect() as connection:
        counts = "SELECT count(*), count(DISTINCT code) FROM question_version"
        versions, questions = connection.exec_driver_sql(counts).one()
    assert versions == questions > 0
