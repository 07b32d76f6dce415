"""2,500 candidates in one sitting, making the requests that the exam page makes.

All start within a minute and answer every 20 seconds, until the time runs out for all at one
moment. Only requests that follow each other at once share a connection. Scripts, styles and fonts
are left out. A request's time counts from when it was due.
"""

import asyncio
import random
import time
from collections import defaultdict
from datetime import UTC, datetime, timedelta

from sqlmodel import func, select

from benchmarks.connection import Connection
from benchmarks.reporting import report
from d3learn.exams.answering import closing_spread
from d3learn.exams.models import Attempt, PaperItem, State
from tests.kit.room import fill_room

CANDIDATES, START_WITHIN, ANSWER_EVERY, LASTS = 2500, 60, 20, 120


class Day:
    def __init__(self, server, begins):
        self.server, self.begins = server, begins
        self.times, self.errors, self.acknowledged = defaultdict(list), [], {}
        self.kept = {}

    async def ask(self, kind, due, seat, path, form=None, expected=200, more=False):
        await asyncio.sleep(due - time.time())
        connection = self.kept.pop(seat.attempt_id, None) or Connection(self.server.port)
        try:
            method = "GET" if form is None else "POST"
            status, body = await connection.ask(method, seat.path + path, seat.headers, form)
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


def run(stage):
    with stage.database.transaction() as db:
        sitting, seats = fill_room(db, CANDIDATES)
    with stage.server() as server:
        begins = datetime.now(UTC) + timedelta(seconds=3)
        with stage.database.transaction() as db:
            db.merge(sitting).closes_at = ends = begins + timedelta(seconds=LASTS)
        day = Day(server, begins.timestamp())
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
    times = [one for kind in day.times.values() for one in kind]
    report(
        f"{CANDIDATES} candidates, {len(times)} requests",
        f"{len(day.errors)} errors, {lost} of {len(day.acknowledged)} answers lost, 95 % under "
        f"{percentile(times, 0.95):.0f} ms, slowest {percentile(times, 1):.0f} ms",
        not day.errors and not lost and percentile(times, 0.95) < 200,
    )
    report("A worker's peak memory that day", f"{memory:.0f} MB", memory < 150)
