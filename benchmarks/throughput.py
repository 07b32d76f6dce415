"""Saving an answer, a lesson page and a question page, each beside its floor."""

import asyncio
import itertools
import statistics
import time

from benchmarks.connection import Connection
from benchmarks.floor import ROWS, floor_server
from benchmarks.reporting import report
from tests.kit.room import fill_room

CONNECTIONS, SECONDS, ROUNDS = 16, 2, 5
LESSON = "/lekce/12-ohlasovaci-povinnost"

_numbers = itertools.count(1)


async def requests_a_second(server, request, expected):
    """`request(n)` gives the nth request. Each connection asks again as soon as it is answered."""
    started, done = time.perf_counter(), itertools.count()

    async def ask_on():
        connection = Connection(server.port)
        while time.perf_counter() < started + SECONDS:
            status, body = await connection.ask(*request(next(_numbers)))
            assert status == 200 and expected in body, (status, body[:300])
            next(done)
        connection.close()

    await asyncio.gather(*(ask_on() for _ in range(CONNECTIONS)))
    return next(done) / (time.perf_counter() - started)


async def start_all(server, seats):
    for seat in seats:
        connection = Connection(server.port)
        assert (await connection.ask("POST", seat.path, seat.headers, ""))[0] == 302
        connection.close()


def product_works(product, writing, reading):
    def at_question(method, n, *form):
        seat = writing[n % len(writing)]
        return method, f"{seat.path}/otazka/{n // len(writing) % 50 + 1}", seat.headers, *form

    return {
        "save": (
            product,
            lambda n: at_question("POST", n, f"answer={n % 3}&sequence={n}"),
            b"true",
        ),
        "lesson": (
            product,
            lambda n: ("GET", LESSON, reading[n % len(reading)].headers),
            b"cl-263",
        ),
        "question": (product, lambda n: at_question("GET", n), b'name="answer"'),
    }


async def measure(product, floor, writing, reading):
    await start_all(product, writing)
    works = product_works(product, writing, reading) | {
        "write": (floor, lambda n: ("POST", f"/write/{n % ROWS}/{n}", {}, ""), b"ok"),
        "read": (floor, lambda n: ("GET", f"/read/{n % ROWS}", {}), b""),
    }
    # Rounds alternate, so that a slow spell of the machine falls on all alike. The first warms up.
    rounds = [{n: await requests_a_second(*w) for n, w in works.items()} for _ in range(ROUNDS + 1)]
    return {name: statistics.median(rates[name] for rates in rounds[1:]) for name in works}


def run(stage):
    with stage.database.transaction() as db:
        (_, writing), (_, reading) = fill_room(db, ROWS), fill_room(db, ROWS)
    with stage.server() as product, floor_server(stage) as floor:
        rates = asyncio.run(measure(product, floor, writing, reading))
    for work, name, base, target in [
        ("Saving an answer", "save", "write", 1 / 2),
        ("A lesson page", "lesson", "read", 1 / 3),
        ("A question page", "question", "read", 1 / 3),
    ]:
        share = rates[name] / rates[base]
        report(
            work,
            f"{rates[name]:.0f}/s, {base} floor {rates[base]:.0f}/s: {share:.0%}",
            share >= target,
        )
