"""Time the register's pages for one officer who sees 50,000 people.

python benchmarks/register.py [URL of an empty database]
"""

import random
import re
import statistics
import sys
import tempfile
import time
from datetime import UTC, datetime, timedelta

from sqlalchemy import insert, text

from d3learn.authorisations.models import Card, Suspension
from d3learn.czech import local_date, sort_key
from d3learn.demo.exams import pass_exam
from d3learn.demo.world import PASSWORD, create_world
from d3learn.exams.models import Attempt, Result
from d3learn.lines.keeping import enter_line
from d3learn.lines.models import LineWorker
from d3learn.lines.pnd3 import Document, VersionFacts, publish_version
from d3learn.people.models import Person, PersonJob
from d3learn.settings import Settings
from d3learn.web.application import create_app

PEOPLE, LINES, FIRST_ID = 50_000, 20, 1000
NOW = datetime(2026, 3, 10, 8, tzinfo=UTC)
PAGES = [
    "/",
    "/trate/3",
    "/trate/3/lide/pridat",
    "/evidence",
    "/evidence/k-vydani",
    "/evidence/pozornost/prosla",
    "/evidence/prezkouseni/1",
    "/evidence/zmocneni",
    "/evidence/zmocneni?strana=1000",
    "/evidence/zmocneni?stav=valid&den=2025-01-01",
    "/evidence/zmocneni?stav=suspended&trat=3",
    "/evidence/zmocneni?hledat=novak+12",
    "/evidence/matice",
    "/evidence/matice?den=2025-01-01&strana=900",
    "/evidence/matice?stav=valid&klice=ano",
    "/evidence/matice?stav=bez",
    "/evidence/matice?trat=3",
]


def fill(db):
    """Everyone has passed an exam for one line and every second also holds a paper card for
    another. One line's PND3 has changed since."""
    world, chance = create_world(db, NOW - timedelta(1200)), random.Random(1)
    officer, driver, lipnov = (
        world.actor("referent"),
        world.person("eva.mala"),
        world.line("lipnov"),
    )
    layouts = (lipnov.line.model_copy(update={"name": f"Trať {n}"}) for n in range(LINES))
    lines = [enter_line(db, officer, layout, NOW) for layout in layouts]
    facts = VersionFacts("Změna", local_date(NOW), reexam=True, approver="náměstek")
    publish_version(db, officer, lines[0], facts, Document("a.pdf", b"%PDF"), NOW)
    [result] = pass_exam(world, [driver], lipnov, NOW)
    models = {Person: driver, Attempt: db.get(Attempt, result.attempt_id), Result: result}
    like = {table: row.model_dump() for table, row in models.items()}
    rows = {table: [] for table in (*like, PersonJob, LineWorker, Card, Suspension)}
    for n in range(FIRST_ID, FIRST_ID + PEOPLE):
        name, own = "Novák" + "".join(chance.choices("abcčdeěřšž", k=6)), {"person_id": n}
        examined, line_id = NOW - timedelta(chance.randint(1, 1100)), lines[n % LINES].id
        names = {"last_name": name, "sort_name": sort_key(name), "search_name": f"novak {n}"}
        unique = {"id": n, "card_number": f"B{n}", "username": f"b{n}"}
        left = {"left_on": local_date(NOW) if n % 97 == 0 else None}
        rows[Person].append(like[Person] | names | unique | left)
        rows[PersonJob].append(own | {"job_id": "strojvedouci", "supervised": False})
        rows[Attempt].append(like[Attempt] | own | {"id": n, "started_at": examined})
        verdict = {"id": n, "attempt_id": n, "line_id": line_id, "passed": n % 23 > 0}
        rows[Result].append(like[Result] | own | verdict)
        held = [(line_id, n), *[(lines[(n + 7) % LINES].id, None)] * (n % 2)]
        for card_line, result_id in held:
            rows[LineWorker].append(own | {"line_id": card_line})
            if n % 23 and n % 101:
                card = {"id": len(rows[Card]) + 1, "line_id": card_line, "result_id": result_id}
                rows[Card].append(own | card | _terms(officer, examined, not result_id))
                if n % 89 == 0:
                    since = {"since": local_date(NOW), "reason": "šetření", "for_reexam": False}
                    rows[Suspension].append({"card_id": card["id"]} | since)
    for table, values in rows.items():
        db.connection().execute(insert(table), values)


def _terms(officer, examined, paper):
    moments = dict.fromkeys(("examined_at", "exams_count_after", "entered_at"), examined)
    day = local_date(examined)
    terms = {"keys": day.day > 9, "issued_on": day, "valid_until": day + timedelta(1080)}
    return moments | terms | {"issuer_id": officer.organisation_id, "job_ids": [], "paper": paper}


def main(url):
    app = create_app(Settings(database_url=url), lambda: NOW)
    database = app.extensions["d3learn"].database
    with database.transaction() as db:
        fill(db)
        if not database.is_sqlite:  # as its autovacuum soon would
            db.execute(text("ANALYZE"))
    client = app.test_client()
    token = re.search(r'name="csrf_token" value="([^"]+)"', client.get("/prihlaseni").text)[1]
    client.post(
        "/prihlaseni", data={"username": "referent", "password": PASSWORD, "csrf_token": token}
    )
    for page in PAGES:
        runs = []
        for _ in range(5):
            wall, processor = time.perf_counter(), time.process_time()
            assert client.get(page).status_code == 200
            runs.append((time.perf_counter() - wall, time.process_time() - processor))
        wall, processor = (1000 * statistics.median(times) for times in zip(*runs, strict=True))
        print(f"{wall:6.0f} ms ({processor:4.0f} ms in this process)  {page}", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1] if len(sys.argv) > 1 else f"sqlite:///{folder}/register.sqlite")
