"""A short form of `make bench PARTS=faults`, on servers and disks of the tests' own."""

import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import pytest

from tests.faults.storm import Storm, wait_until, weather
from tests.kit.postgres import postgres_programs
from tests.kit.stage import stage

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="finds workers through /proc")
needs_postgres = pytest.mark.skipif(not postgres_programs(), reason="PostgreSQL is not installed")
on_both = pytest.mark.parametrize(
    "postgres",
    [pytest.param(False, id="sqlite"), pytest.param(True, id="pg", marks=needs_postgres)],
)


@pytest.fixture
def small_disk():
    with tempfile.TemporaryDirectory() as folder:
        if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=120m", "tmpfs", folder]).returncode:
            pytest.skip("only root can mount a small disk")
        yield Path(folder)
        subprocess.run(["umount", "--lazy", folder], check=True)


@on_both
def test_kills_lose_no_acknowledged_answer_and_issue_nothing_twice(postgres):
    with stage(postgres) as on:
        storm = weather(on.database, on.server(workers=1), on.postgres, faults=3)
    assert len(storm.answers) >= 30


@on_both
def test_a_full_disk_refuses_answers_openly_and_loses_none(postgres, small_disk):
    with stage(postgres, small_disk) as on:
        storm = Storm(on.database, on.server(workers=1), candidates=20, cards=1)
        on.database.close()
        with storm.server, storm.blowing():
            storm.recover()
            with suppress(OSError), (small_disk / "ballast").open("wb", buffering=0) as ballast:
                while ballast.write(bytes(1 << 20)):
                    pass
            wait_until(lambda: storm.statuses[503] >= 3)
            (small_disk / "ballast").unlink()
            storm.recover()
    assert storm.statuses.keys() <= {200, 302, 503}


def test_the_ledger_notices_a_lost_answer():
    with stage(postgres=False) as on:
        storm = Storm(on.database, on.server(workers=1), candidates=1, cards=1)
        with storm.server, storm.blowing():
            storm.recover()
        with on.database.engine.begin() as connection:
            connection.exec_driver_sql("UPDATE exam_answer SET sequence = 0 WHERE position = 2")
        with pytest.raises(AssertionError, match="lost"):
            storm.verify()
