"""2,500 candidates in one sitting, making the requests that the exam page makes.

All start within a minute and answer every 20 seconds, until the time runs out for all at one
moment. Only requests that follow each other at once share a connection. Every cache is empty, so
each candidate fetches the files that a real browser fetched. A request's time counts from when it
was due.
"""

import asyncio
import random
import time
from collections import defaultdict
from datetime import UTC, datetime, timedelta
from urllib.parse import urlsplit

from sqlmodel import func, select

from benchmarks.connection import Connection
from benchmarks.reporting import report
from d3learn.exams.answering import closing_spread
from d3learn.exams.models import Attempt, PaperItem, State
from tests.kit.browser import chromium
from tests.kit.room import fill_room
from tests.kit.server import http_session

CANDIDATES, START_WITHIN, ANSWER_EVERY, LASTS = 2500, 60, 20, 120
FILE, GZIP = "script, style or font", {"Accept-Encoding": "gzip"}


class Day:
    def __init__(self, server, begins, files):
        self.server, self.begins, self.files = server, begins, files
        self.times, self.errors, self.acknowledged = defaultdict(list), [], {}
        self.kept = {}

    async def ask(self, kind, due, seat, path, form=None, expected=200, more=False):
        await asyncio.sleep(due - time.time())
        connection = self.kept.pop(seat.attempt_id, None) or Connection(self.server.port)
        try:
            method = "GET" if form is None else "POST"
            address = path if kind == FILE else seat.path + path
            status, body = await connection.ask(method, address, seat.headers | GZIP, form)
        except (OSError, asyncio.IncompleteReadError) as error:
            status, body = repr(error), b""
        if more and status == expected:
            self.kept[seat.attempt_id] = connection
        else:
            connection.close()
        self.times[kind].append(time.time() - due)
        if status != expected:
            self.errors.append((kind, status))
        return body

    async def sit(self, seat, chance):
        due, ends = self.begins + chance.uniform(0, START_WITHIN), self.begins + LASTS
        await self.ask("start", due, seat, "", "", 302, more=True)
        await self.ask("first question", time.time(), seat, "/otazka/1", more=True)
        for file in self.files:
            await self.ask(FILE, time.time(), seat, file, more=True)
        await self.ask("whole paper", time.time(), seat, "/arch")
        for position in range(1, 51):
            if (due := due + ANSWER_EVERY) >= ends:
                break
            answer = chance.randrange(3)
            form = f"answer={answer}&sequence=1"
            if b'"stored":true' in await self.ask("answer", due, seat, f"/otazka/{position}", form):
                self.acknowledged[seat.attempt_id, position] = [answer]
            elif due < ends - 1:  # one given in the last second may rightly arrive too late
                self.errors.append(("answer", "not stored"))
        due = ends + chance.random() * closing_spread(CANDIDATES).total_seconds()
        if b"expired" not in await self.ask("time is up", due, seat, "/stav", "", more=True):
            self.errors.append(("time is up", "still open"))
        await self.ask("result", time.time(), seat, "")

    async def run(self, seats):
        await asyncio.gather(*(self.sit(seat, random.Random(seat.attempt_id)) for seat in seats))


def percentile(times, share):
    return 1000 * sorted(times)[int(share * (len(times) - 1))]


def files_of_the_exam_page(server, seat):
    http_session().post(server.url + seat.path, headers=seat.headers)
    name, _, value = seat.headers["Cookie"].partition("=")
    with chromium() as browser, browser.new_context() as context:
        context.add_cookies([{"name": name, "value": value, "url": server.url}])
        paths = set()
        context.on("request", lambda request: paths.add(urlsplit(request.url).path))
        page = context.new_page()
        page.goto(f"{server.url}{seat.path}/otazka/1")
        page.wait_for_selector("#exam[data-kept]", state="attached")
        # A browser with no window asks for no icon, and the service worker's script goes unseen.
        paths |= {page.get_attribute("link[rel=icon]", "href"), "/zkousky/worker.js"}
    return sorted(path for path in paths if not path.startswith(seat.path + "/"))


def run(stage):
    with stage.database.transaction() as db:
        sitting, seats = fill_room(db, CANDIDATES)
        _, [scout] = fill_room(db, 1)
    with stage.server() as server:
        files = files_of_the_exam_page(server, scout)
        begins = datetime.now(UTC) + timedelta(seconds=3)
        with stage.database.transaction() as db:
            db.merge(sitting).closes_at = ends = begins + timedelta(seconds=LASTS)
        day = Day(server, begins.timestamp(), files)
        asyncio.run(day.run(seats))
        memory = max(server.worker_megabytes())
    with stage.database.session(write=False) as db:
        rows = db.exec(select(PaperItem.attempt_id, PaperItem.position, PaperItem.answer))
        stored = {(attempt, position): answer for attempt, position, answer in rows}
        together = select(func.count()).where(Attempt.deadline == ends, Attempt.state == State.OPEN)
        assert db.exec(together).one() == CANDIDATES
    lost = sum(stored[cell] != answer for cell, answer in day.acknowledged.items())
    for kind, times in day.times.items():
        report(f"  {kind}", f"{len(times)} requests, 95 % under {percentile(times, 0.95):.0f} ms")
    # The many quick files must not flatter the rest, so each group has to meet the target.
    times = [one for kind, taken in day.times.items() if kind != FILE for one in taken]
    tail = max(percentile(times, 0.95), percentile(day.times[FILE], 0.95))
    report(
        f"{CANDIDATES} candidates, {len(files)} files each",
        f"{len(day.errors)} errors, {lost} of {len(day.acknowledged)} answers lost, 95 % under "
        f"{tail:.0f} ms, slowest {percentile(times, 1):.0f} ms",
        not day.errors and not lost and tail < 200,
    )
    report("A worker's peak memory that day", f"{memory:.0f} MB", memory < 150)
