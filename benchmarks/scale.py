"""The office's pages with 50,000 people and 5 million answers, and with a tenth of both."""

import statistics
import time

from sqlalchemy import event, func, select, text

from benchmarks.floor import floor_server
from benchmarks.population import fill_past, fill_register, fill_sitting
from benchmarks.reporting import report
from d3learn.demo.world import World
from d3learn.exams.models import PaperItem
from d3learn.settings import Settings
from d3learn.web.application import create_app
from tests.kit.room import login_headers
from tests.kit.server import http_session
from tests.kit.stage import stage as another_stage

PEOPLE, RUNS = 50_000, 7
OFFICERS_PAGES = [
    "/",
    "/lide",
    "/lide?hledat=novak+12",
    "/trate/3",
    "/evidence",
    "/evidence/k-vydani",
    "/evidence/prezkouseni/1",
    "/evidence/zmocneni",
    "/evidence/zmocneni?strana=1000",
    "/evidence/zmocneni?stav=valid&den=2025-01-01",
    "/evidence/zmocneni?hledat=novak+12",
    "/evidence/matice",
    "/evidence/matice?den=2025-01-01&strana=900",
    "/evidence/matice?stav=valid&klice=ano",
    "/evidence/matice?stav=bez",
]
EXAMINERS_PAGES = [
    "/terminy",
    "/terminy/{id}",
    "/terminy/{id}/vysledky",
    "/terminy/{id}/rozbor",
    "/predlohy/{blueprint_id}/rozbor",
]


def milliseconds(url, headers=None):
    """The median, after one request that warms the worker."""
    session, times = http_session(), []
    for _ in range(RUNS + 1):
        started = time.perf_counter()
        assert session.get(url, headers=headers, allow_redirects=False).status_code == 200, url
        times.append(time.perf_counter() - started)
    return 1000 * statistics.median(times[1:])


def query_counts(stage, pages):
    app, statements, counts = create_app(Settings(database_url=stage.url)), [], {}
    database, client = app.extensions["d3learn"].database, app.test_client(use_cookies=False)
    event.listen(database.engine, "before_cursor_execute", lambda *_: statements.append(1))
    for name, (path, headers) in pages.items():
        for _ in range(2):
            statements.clear()
            client.get(path, headers=headers)
        counts[name] = len(statements)
    database.close()
    return counts


def measure(stage, people):
    with stage.database.transaction() as db:
        sitting = fill_sitting(db, people // 20)
        fill_register(db, people)
        fill_past(db, sitting, 39)
        officer, examiner = (
            login_headers(db, World(db).person(name).id) for name in ("referent", "zkousejici")
        )
        answers = db.scalar(select(func.count(PaperItem.chosen)))
        if stage.postgres:  # as its autovacuum soon would
            db.execute(text("ANALYZE"))
    pages = {path: (path, officer) for path in OFFICERS_PAGES}
    pages |= {path: (path.format(**sitting.model_dump()), examiner) for path in EXAMINERS_PAGES}
    with floor_server(stage) as floor:
        report(
            f"{people} people, {answers} answers",
            f"floor {milliseconds(floor.url + '/read/1'):.1f} ms",
        )
    with stage.server(workers=1) as server:
        times = {n: milliseconds(server.url + path, who) for n, (path, who) in pages.items()}
        [memory] = server.worker_megabytes()
    return times, query_counts(stage, pages), memory


def run(stage):
    with another_stage(bool(stage.postgres)) as smaller:
        small_times, small_queries, small_memory = measure(smaller, PEOPLE // 10)
    times, queries, memory = measure(stage, PEOPLE)
    for page, taken in times.items():
        small = small_times[page]
        report(
            page,
            f"{taken:3.0f} ms, {queries[page]} queries; "
            f"with a tenth {small:.0f} ms, {small_queries[page]}",
            taken < 300 and taken <= 10 * small and queries[page] <= small_queries[page],
        )
    report(
        "The worker's peak memory",
        f"{memory:.0f} MB; with a tenth {small_memory:.0f} MB",
        memory < 150,
    )
