"""What a release stored opens, whole, in this one."""

import lzma
import re
import sqlite3
from contextlib import closing

import pytest

from d3learn.storage.backup import restore
from d3learn.storage.database import Database
from d3learn.storage.migrating import known_versions
from tests.kit.accounts import command
from tests.kit.site import Site
from tests.storage.store_format import FORMATS

# Where each person starts, and the stored records that must open from there.
RECORDS = {
    "zkousejici": ("/terminy", r"/terminy/\d+"),
    "referent": ("/evidence/zmocneni", r"/evidence/zmocneni/\d+"),
    "dispecer": ("/trenazer/jizdy", r"/trenazer/jizdy/\d+"),
    "strojvedouci": ("/oznameni", r"/oznameni/\d+"),
}


def row_counts(path):
    with closing(sqlite3.connect(path)) as stored:
        tables = [
            name
            for (name,) in stored.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
            if not name.startswith("sqlite_")
        ]
        return {t: stored.execute(f'SELECT count(*) FROM "{t}"').fetchone()[0] for t in tables}


STORED = sorted(path.name.partition(".")[0] for path in FORMATS.iterdir())


def test_the_present_format_is_stored_for_later_releases():
    assert STORED[-1] == known_versions()[-1]


@pytest.mark.parametrize("version", STORED)
def test_a_stored_database_keeps_its_rows_and_opens(version, databases, tmp_path, monkeypatch):
    monkeypatch.setenv("D3LEARN_DATA", str(tmp_path))
    backup, url = tmp_path / "backup", databases.copy(None)
    backup.write_bytes(lzma.decompress((FORMATS / f"{version}.sqlite.xz").read_bytes()))
    with closing(Database(url)) as database:
        restore(backup, database, lambda _: None, overwrite=False)

    with closing(Site(url, None, data=tmp_path)) as site:
        with site.database.engine.connect() as connection:
            for table, rows in row_counts(backup).items():
                kept = connection.exec_driver_sql(f'SELECT count(*) FROM "{table}"').scalar()
                assert kept >= rows, table
        assert command(site, "audit", "verify")[1]["intact"]
        for username, (start, record) in RECORDS.items():
            client = site.client(username)
            addresses = set(re.findall(f'href="({record})"', client.get(start).text))
            assert addresses, start
            assert {client.get(address).status_code for address in addresses} == {200}
