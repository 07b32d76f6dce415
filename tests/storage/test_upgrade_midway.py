"""An upgrade from the first release comes in the middle of an exam and of a drill."""

import json
import lzma
from contextlib import closing
from pathlib import Path

import pytest

from d3learn.exams.models import Attempt, ExamBlueprint, Sitting
from d3learn.exams.on_paper import variant_paper
from d3learn.exams.supply import supply_for
from d3learn.storage.backup import restore
from d3learn.storage.database import Database
from tests.exams.hall import JSON
from tests.kit.drilling import run_at, send_lawfully
from tests.kit.site import Site

RELEASED = Path(__file__).with_name("released")
FACTS = json.loads((RELEASED / "running.json").read_text())


@pytest.mark.parametrize("way", ["in place", "from a backup"])
def test_a_running_exam_and_an_unfinished_drill_go_on(way, databases, tmp_path, monkeypatch):
    monkeypatch.setenv("D3LEARN_DATA", str(tmp_path))
    stored = tmp_path / "stored"
    stored.write_bytes(lzma.decompress((RELEASED / "running.sqlite.xz").read_bytes()))
    url = f"sqlite:///{stored}" if way == "in place" else databases.copy(None)
    if way == "from a backup":
        with closing(Database(url)) as database:
            restore(stored, database, lambda _: None, overwrite=False)

    with closing(Site(url, None, data=tmp_path)) as site:
        site.wait(minutes=10)
        candidate, exam = site.client(), f"/zkousky/{FACTS['attempt']}"
        if way == "in place":
            candidate.set_cookie("d3learn", FACTS["cookie"])
        else:
            candidate.log_in("strojvedouci")  # a restore ends every login
        assert " checked" in candidate.get(f"{exam}/otazka/20").text
        for position, key in list(enumerate(FACTS["keys"], 1))[20:]:
            data = {"answer": key, "sequence": 2}
            assert candidate.post(f"{exam}/otazka/{position}", data=data, headers=JSON).json[
                "stored"
            ]
        assert "50 z 50" in candidate.post(f"{exam}/odevzdat", follow_redirects=True).text

        with site.world() as world:
            sitting = world.db.get(Sitting, world.db.get(Attempt, FACTS["attempt"]).sitting_id)
            printed = [[p.version_id, *p.order] for p in variant_paper(world.db, sitting, 1)]
            supply = supply_for(world.db, world.db.get(ExamBlueprint, sitting.blueprint_id))
        assert printed == FACTS["variant"]
        assert supply.shortfalls == [] and not supply.plan.families_only

        drill = f"/trenazer/jizdy/{FACTS['run']}"
        assert run_at(site, drill).turn > 1 and not run_at(site, drill).finished_at
        assert send_lawfully(site, site.client("eva.mala"), drill).findings == []
