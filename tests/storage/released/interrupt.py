"""Leave an exam running and a drill unfinished in the first release's stored demo.

It made `running.sqlite.xz` and `running.json`, and runs only in a checkout of that release:

PYTHONPATH=. python -P path/to/interrupt.py
"""

import json
import lzma
import tempfile
from contextlib import closing
from pathlib import Path

from sqlmodel import select

from d3learn.demo.exams import form_fields
from d3learn.drills.catalogue import shipped_catalogue
from d3learn.drills.models import Mode
from d3learn.drills.starting import start_run
from d3learn.exams.models import Attempt, Sitting
from d3learn.exams.on_paper import variant_paper
from d3learn.exams.papers import as_shown, written_items
from d3learn.storage.backup import back_up
from tests.kit.drilling import send
from tests.kit.site import Site

HERE, KEY = Path(__file__).parent, "prvni-krizovani"

with tempfile.TemporaryDirectory() as folder:
    stored = Path(folder, "stored")
    stored.write_bytes(lzma.decompress((HERE.parent / "formats/0001.sqlite.xz").read_bytes()))
    with closing(Site(f"sqlite:///{stored}", None)) as site:
        with site.world() as world:
            waiting = select(Attempt).filter_by(person_id=world.person("strojvedouci").id)
            attempt = world.db.exec(waiting.filter_by(state="waiting")).one()
            learner, scenario = world.actor("eva.mala"), shipped_catalogue()[KEY]
            run = start_run(world.db, learner, KEY, scenario, Mode.TEST, 1, site.now).id
        candidate, driver = site.client("strojvedouci"), site.client("eva.mala")
        candidate.post(f"/zkousky/{attempt.id}")
        with site.world() as world:
            paper = as_shown(world.db, written_items(world.db, attempt.id))
            variant = variant_paper(world.db, world.db.get(Sitting, attempt.sitting_id), 1)
        for position, placed in enumerate(paper[:20], 1):
            fields = form_fields(placed.shown.kind, placed.key) | {"sequence": 1}
            candidate.post(f"/zkousky/{attempt.id}/otazka/{position}", data=fields)
        for _ in range(3):
            assert send(site, driver, f"/trenazer/jizdy/{run}").status_code == 302
        facts = {
            "attempt": attempt.id,
            "cookie": candidate.get_cookie("d3learn").value,
            "keys": [placed.key[0] for placed in paper],
            "variant": [[placed.version_id, *placed.order] for placed in variant],
            "run": run,
        }
        back_up(site.database, backup := Path(folder, "backup"))
        (HERE / "running.sqlite.xz").write_bytes(lzma.compress(backup.read_bytes()))
        (HERE / "running.json").write_text(json.dumps(facts) + "\n")
