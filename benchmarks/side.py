"""One side of a comparison. It runs on that side's own code, so it may use only what every commit
since the first release has. It prints where it serves, and stops when its input ends.

python side.py sqlite|postgresql
"""

import json
import sys
import time

from sqlalchemy import text

from benchmarks.population import fill_past, fill_register, fill_sitting
from d3learn.demo.world import World
from tests.kit.room import fill_room, login_headers
from tests.kit.stage import WORKERS, stage

SEATS, PEOPLE = 200, 5_000

with stage(sys.argv[1] == "postgresql") as staged:
    with staged.database.transaction() as db:
        rooms = {name: fill_room(db, SEATS)[1] for name in ("writing", "reading")}
        sitting = fill_sitting(db, PEOPLE // 20)
        fill_register(db, PEOPLE)
        fill_past(db, sitting, 9)
        facts = {name: [vars(seat) for seat in seats] for name, seats in rooms.items()}
        for name in ("referent", "zkousejici", "dispecer"):
            facts[name] = login_headers(db, World(db).person(name).id)
        facts["sitting"] = {"id": sitting.id, "blueprint_id": sitting.blueprint_id}
        if staged.postgres:
            db.execute(text("ANALYZE"))
    with staged.server() as server:
        while len(server.workers()) < WORKERS:  # the first may answer before the last is started
            time.sleep(0.05)
        print(json.dumps(facts | {"port": server.port, "workers": server.workers()}), flush=True)
        sys.stdin.read()
