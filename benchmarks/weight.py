"""Start-up, and what a learner's first visit transfers."""

import statistics
import time

from benchmarks.floor import floor_server
from benchmarks.reporting import report
from d3learn.demo.world import World
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from tests.kit.browser import chromium
from tests.kit.room import fill_room, login_headers
from tests.kit.server import http_session

_TRANSFERRED = """() => [...performance.getEntriesByType("navigation"),
    ...performance.getEntriesByType("resource")].reduce((sum, one) => sum + one.transferSize, 0)"""


def start_up_seconds(server, path, headers):
    """From the command to the page's last byte."""
    times = []
    for _ in range(5):
        started = time.perf_counter()
        with server:
            assert http_session().get(server.url + path, headers=headers).status_code == 200
            times.append(time.perf_counter() - started)
    return statistics.median(times)


def first_visit_bytes(browser, url, headers):
    """With an empty cache. The service worker, which saves lessons for offline use, is off."""
    with browser.new_context(service_workers="block") as context:
        name, _, value = headers["Cookie"].partition("=")
        context.add_cookies([{"name": name, "value": value, "url": url}])
        page = context.new_page()
        assert page.goto(url, wait_until="networkidle").ok
        return page.evaluate(_TRANSFERRED)


def run(stage):
    with stage.database.transaction() as db:
        dispatcher = login_headers(db, World(db).person("dispecer").id)
        _, [seat] = fill_room(db, 1)
    seconds = start_up_seconds(stage.server(), "/lekce/21-posun", dispatcher)
    floor = start_up_seconds(floor_server(stage), "/read/1", {})
    report("Start-up to a lesson page", f"{seconds:.2f} s, floor {floor:.2f} s", seconds < 5)

    lessons = [f"/lekce/{slug}" for slug in load_course(current_edition()).by_slug]
    paths = ["/", "/procvicovani", "/pripravenost", "/trenazer", "/rozsah", "/slovnik", *lessons]
    visits = dict.fromkeys(paths, dispatcher) | {f"{seat.path}/otazka/1": seat.headers}
    with stage.server() as server, chromium() as browser:
        http_session().post(server.url + seat.path, headers=seat.headers)
        sizes = {p: first_visit_bytes(browser, server.url + p, who) for p, who in visits.items()}
    heaviest = max(sizes, key=sizes.get)
    figure = f"{sizes[heaviest] / 1000:.0f} kB ({heaviest})"
    report(f"The heaviest first visit of {len(sizes)} pages", figure, sizes[heaviest] < 150_000)
