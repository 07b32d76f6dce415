import sqlite3
import threading
from contextlib import closing

import pytest
from sqlalchemy import func, select
from sqlmodel import SQLModel

from d3learn.audit.models import AuditEntry, AuditHead
from d3learn.audit.recording import record
from d3learn.refusal import Refusal
from d3learn.storage.backup import back_up, restore
from d3learn.storage.database import Database
from d3learn.storage.models import store_file
from tests.kit.accounts import command, logged_in, print_code, redeem
from tests.kit.server import run_command
from tests.kit.site import START


def contents(url):
    with closing(Database(url)) as database, database.engine.connect() as connection:
        return {
            name: sorted(map(tuple, connection.execute(select(table))), key=repr)
            for name, table in SQLModel.metadata.tables.items()
        }


@pytest.fixture
def backup_file(demo_template, tmp_path):
    with closing(Database(demo_template)) as database:
        back_up(database, tmp_path / "záloha.sqlite")
    return tmp_path / "záloha.sqlite"


def test_a_restored_installation_has_every_row_and_goes_on_working(
    demo_site, databases, open_site, tmp_path
):
    with demo_site.world() as world:
        store_file(world.db, "pnd3.pdf", bytes(range(256)), START)
    source, blank = demo_site.settings.database, databases.copy(None)

    assert run_command("backup", tmp_path / "b", database_url=source)[0] == 0
    assert run_command("restore", tmp_path / "b", database_url=blank)[0] == 0

    assert contents(blank) == contents(source)
    assert open_site(blank).client("strojvedouci").get("/").status_code == 200
    assert (tmp_path / "b").stat().st_mode & 0o077 == 0
    assert [path.name for path in tmp_path.iterdir()] == ["b"]


def test_restore_overwrites_only_when_told_to(site, backup_file, demo_template):
    url = site.settings.database
    before = contents(url)

    status, printed = run_command("restore", backup_file, database_url=url)
    assert (status, printed["errors"][0]["where"]) == (1, "--force")
    assert contents(url) == before

    assert run_command("restore", backup_file, "--force", database_url=url)[0] == 0
    assert contents(url) == contents(demo_template) != before


def test_a_restore_revives_no_login_and_no_code_and_says_what_to_check(site, tmp_path):
    officer, thief = site.client("referent"), site.client()
    thief.set_cookie("d3learn", officer.get_cookie("d3learn").value)
    code = print_code(site, officer, "strojvedouci")
    assert command(site, "backup", tmp_path / "b")[0] == 0 and logged_in(thief)
    kept = (tmp_path / "b").read_bytes()
    officer.post("/odhlaseni")
    assert redeem(site.client(), code).status_code == 302

    status, printed = command(site, "restore", tmp_path / "b", "--force")
    site.database.close()

    assert (status, (tmp_path / "b").read_bytes()) == (0, kept)
    assert not logged_in(thief) and "Kód neplatí" in redeem(site.client(), code).text
    assert logged_in(site.client("referent"))
    assert all(words in " ".join(printed["recheck"]) for words in ("Zmocnění", "klíče k API"))


def test_a_backup_taken_among_writers_is_of_one_moment(site, tmp_path):
    stop = threading.Event()

    def write():
        while not stop.is_set():
            with site.database.transaction() as db:
                record(db, None, "test.written", "Zápis.", START)

    writer = threading.Thread(target=write)
    writer.start()
    try:
        back_up(site.database, tmp_path / "b")
    finally:
        stop.set()
        writer.join()
    with closing(Database(f"sqlite:///{tmp_path / 'b'}")) as copy, copy.transaction() as db:
        assert db.scalar(select(func.count(AuditEntry.number))) == db.get(AuditHead, 1).number


@pytest.mark.parametrize("damage", [lambda _: b"", lambda _: b"text", lambda b: b[: len(b) // 2]])
def test_a_damaged_backup_is_refused_and_changes_nothing(site, backup_file, damage):
    before = contents(site.settings.database)
    backup_file.write_bytes(damage(backup_file.read_bytes()))
    with pytest.raises(Refusal, match="není záloha"):
        restore(backup_file, site.database, print, overwrite=True)
    assert contents(site.settings.database) == before


def test_a_newer_programs_backup_is_refused(empty_site, backup_file):
    with closing(sqlite3.connect(backup_file)) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(Refusal, match="novější verze"):
        restore(backup_file, empty_site.database, print, overwrite=True)


def test_backup_keeps_an_existing_file_and_needs_an_installation(site, backup_file, tmp_path):
    kept = backup_file.read_bytes()
    assert run_command("backup", backup_file, database_url=site.settings.database)[0] == 1
    assert backup_file.read_bytes() == kept
    status, printed = run_command("backup", tmp_path / "new", data=tmp_path / "nothing")
    assert status == 1
    assert "d3learn init" in printed["errors"][0]["message"]


def test_one_command_moves_an_installation_from_sqlite(backup_file, databases, open_site):
    source, target = f"sqlite:///{backup_file}", databases.copy(None)
    assert run_command("move-database", target, database_url=source)[0] == 0
    assert contents(target) == contents(source)
    moved = open_site(target)
    with moved.world() as world:  # numbering goes on after the rows that came over
        assert store_file(world.db, "a", b"a", START).id > len(contents(source)["stored_file"])
    assert run_command("move-database", target, database_url=source)[0] == 1
