"""A given commit beside the working tree: each with its own code, libraries, server and database,
under the same load, in alternating rounds."""

import asyncio
import json
import os
import statistics
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

from benchmarks.connection import Connection
from benchmarks.reporting import report
from benchmarks.scale import EXAMINERS_PAGES, OFFICERS_PAGES
from benchmarks.throughput import ROUNDS, product_works, requests_a_second, start_all
from tests.kit.room import Seat

ROOT = Path(__file__).parent.parent
LEARNERS_PAGES = ["/", "/procvicovani", "/pripravenost", "/trenazer", "/rozsah", "/slovnik"]
PAGE_ROUNDS, WARMING = 15, 8
NOISE = 0.95  # a page counts as slower below this ratio


def checked_out(commit):
    """The commit's files and its Python, kept in .bench/ for the next run."""
    name = _output("git", "rev-parse", "--verify", f"{commit}^{{commit}}").decode().strip()
    tree = ROOT / ".bench" / name
    python, done = tree / ".venv/bin/python", tree / ".installed"
    if not done.exists():
        tree.mkdir(parents=True, exist_ok=True)
        _output("tar", "-x", "-C", tree, input=_output("git", "archive", name))
        _output(sys.executable, "-m", "venv", tree / ".venv")
        _output(python, "-m", "pip", "install", "--quiet", "--editable", tree)
        _output(python, "-m", "compileall", "-q", tree / "d3learn")
        done.touch()
    return tree, python


def _output(*command, **options):
    return subprocess.check_output(command, cwd=ROOT, **options)


@contextmanager
def serving(tree, python, database):
    command = [python, "-P", ROOT / "benchmarks/side.py", database]
    variables = os.environ | {"PYTHONPATH": str(tree)}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=tree, env=variables, **pipes) as process:
        side = SimpleNamespace(**json.loads(process.stdout.readline()))
        side.writing = [Seat(**seat) for seat in side.writing]
        side.reading = [Seat(**seat) for seat in side.reading]
        yield side


def processor_seconds(side):
    stats = [Path(f"/proc/{worker}/stat").read_text().split() for worker in side.workers]
    return sum(int(stat[13]) + int(stat[14]) for stat in stats) / os.sysconf("SC_CLK_TCK")


async def one_round(side, *work):
    """Requests a second, and the workers' milliseconds of processor time for each."""
    used, started = processor_seconds(side), time.perf_counter()
    rate = await requests_a_second(side, *work)
    return rate, 1000 * (processor_seconds(side) - used) / (rate * (time.perf_counter() - started))


async def rates(sides):
    """For each work, each side's rate and processor time in every round but the first."""
    for side in sides:
        await start_all(side, side.writing)
    works = [product_works(side, side.writing, side.reading) for side in sides]
    found = {name: ([], []) for name in works[0]}
    for turn in range(ROUNDS + 1):
        for name, results in found.items():
            for n in (0, 1) if turn % 2 else (1, 0):
                results[n].append(await one_round(*works[n][name]))
    return {name: [one[1:] for one in results] for name, results in found.items()}


async def page_times(sides, who, path):
    times = ([], [])
    for _ in range(WARMING + PAGE_ROUNDS):
        for side, taken in zip(sides, times, strict=True):
            connection, started = Connection(side.port), time.perf_counter()
            status, _ = await connection.ask("GET", path.format(**side.sitting), vars(side)[who])
            taken.append(1000 * (time.perf_counter() - started))
            connection.close()
            assert status == 200, (path, status)
    return [statistics.median(taken[WARMING:]) for taken in times]


def run(commit, database):
    with (
        serving(*checked_out(commit), database) as theirs,
        serving(ROOT, sys.executable, database) as ours,
    ):
        sides = (theirs, ours)
        for name, rounds in asyncio.run(rates(sides)).items():
            (before, old_ms), (after, new_ms) = (zip(*side, strict=True) for side in rounds)
            ratios = sorted(new / old for old, new in zip(before, after, strict=True))
            ratio = statistics.median(ratios)
            report(
                name,
                f"{statistics.median(before):.0f}/s, now {statistics.median(after):.0f}/s: "
                f"{ratio:.2f} times as fast (rounds {ratios[0]:.2f} to {ratios[-1]:.2f}); "
                f"processor {statistics.mean(old_ms):.2f} ms, now {statistics.mean(new_ms):.2f}",
                ratio >= (1.3 if name == "save" else NOISE),
            )
        pages = {"dispecer": LEARNERS_PAGES, "referent": OFFICERS_PAGES}
        for who, paths in (pages | {"zkousejici": EXAMINERS_PAGES}).items():
            for path in paths:
                old, new = asyncio.run(page_times(sides, who, path))
                figure = f"{old:.1f} ms, now {new:.1f} ms: {old / new:.2f} times as fast"
                report(path, figure, old / new >= NOISE)
