"""The dispatcher's graph of traffic, in the colours of article 232. Times are minutes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import dist

from d3learn.engine.calls.numbers import DAY, clock_text
from d3learn.engine.drawing import svg
from d3learn.engine.drawing.svg import Point
from d3learn.engine.line import Line, km_text
from d3learn.refusal import Refusal

MAX_MINUTES = 2 * DAY
_LEFT, _TOP, _RIGHT, _BOTTOM = 92, 44, 26, 26
_LEGEND = (
    "Plná čára s číslem je vlak, čárkovaná jeho jízdní řád. Červená vodorovná čára je posun,"
    " hnědá PMD a modrá vlnovka výluka."
)


@dataclass(frozen=True)
class Run:
    """The line through `points`, each a place (or a kilometre) and a time there."""

    number: int | str  # "PMD" is drawn brown
    points: Sequence[tuple[str | float, int]]
    planned: bool = False


@dataclass(frozen=True)
class Shunting:
    place: str
    since: int
    until: int


@dataclass(frozen=True)
class Closure:
    between: tuple[str, str]  # the same place twice for a track in a dopravna
    since: int
    until: int


@dataclass(frozen=True)
class _Paper:
    line: Line
    start: int
    end: int

    @property
    def scale(self) -> float:
        minutes = self.end - self.start
        return max(240, min(5 * minutes, 1440)) / minutes

    @property
    def height(self) -> int:
        return 52 * (len(self.line.places) - 1)

    def x(self, time: int) -> float:
        return _LEFT + (time - self.start) * self.scale

    def y(self, place: str | float) -> float:
        """Places are evenly spaced, so that close neighbours stay legible."""
        if isinstance(place, str):
            return _TOP + 52 * self.line.position(place)
        if (section := self.line.section_at(place)) is None:
            raise Refusal(f"Km {km_text(place)} leží mimo trať.")
        near, far = self.line.places[section : section + 2]
        return _TOP + 52 * (section + (place - near.km) / (far.km - near.km))


def train_graph(
    line: Line,
    runs: Sequence[Run],
    *,
    shunting: Sequence[Shunting] = (),
    closures: Sequence[Closure] = (),
    now: int | None = None,
) -> str:
    """After midnight, times go on from 1440."""
    runs = [run for run in runs if run.points]
    spans: list[Shunting | Closure] = [*shunting, *closures]
    times = [time for run in runs for _, time in run.points]
    times += [time for span in spans for time in (span.since, span.until)]
    times += [] if now is None else [now]
    start = min(times, default=8 * 60) // 10 * 10
    paper = _Paper(line, start, max(start + 40, max(times, default=0) // 10 * 10 + 10))
    if paper.end - paper.start > MAX_MINUTES:
        raise Refusal("Grafikon může zachytit nejvýše 48 hodin.")
    shapes = [*_grid(paper), *(_closure(paper, closure) for closure in closures)]
    shapes += [_run(paper, run, runs) for run in sorted(runs, key=lambda run: not run.planned)]
    shapes += [_shunting(paper, span) for span in shunting]
    if now is not None:
        x, bottom = paper.x(now), _TOP + paper.height
        shapes.append(svg.polyline("now", (x, _TOP - 8), (x, bottom + 8)))
        shapes.append(svg.text("accent middle", (x, bottom + 16), "teď"))
    size = (paper.x(paper.end) + _RIGHT, _TOP + paper.height + _BOTTOM)
    picture = svg.picture("graph", size, " ".join(_describe(runs, shunting, closures)), shapes)
    region = svg.element("div", "pan", picture, tabindex=0, role="group", aria_label="Grafikon")
    return svg.element("div", "diagram", region + svg.element("p", "legend", _LEGEND))


def _grid(paper: _Paper) -> Iterator[str]:
    step = next(minutes for minutes in (10, 30, 60, 120) if minutes * paper.scale >= 45)
    for time in range(-(-paper.start // step) * step, paper.end + 1, step):
        x = paper.x(time)
        yield svg.polyline("grid", (x, _TOP - 4), (x, _TOP + paper.height))
        yield svg.text("note middle", (x, 12), clock_text(time))
    for place in paper.line.places:
        y = paper.y(place.name)
        yield svg.polyline("grid", (_LEFT - 4, y), (paper.x(paper.end), y))
        yield svg.paragraph("small", (0, y), svg.name_lines(place.name, 11))


def _run(paper: _Paper, run: Run, runs: Sequence[Run]) -> str:
    points = [(paper.x(time), paper.y(place)) for place, time in run.points]
    kind = "planned" if run.planned else "pmd" if run.number == "PMD" else "run"
    # A lone report is a dot: a line of no length, with round ends.
    drawn = svg.polyline(kind, points[0], *points)
    if run.planned and any(other.number == run.number and not other.planned for other in runs):
        return drawn
    legs = [leg for leg in pairwise(points) if leg[0][1] != leg[1][1]]
    x, y = _along(*legs[0]) if legs else (points[0][0], points[0][1] - 12)
    size = "note" if run.planned else "small"
    return drawn + svg.text(
        f"{size} halo", (min(x + 12, paper.x(paper.end) - 16), y), str(run.number)
    )


def _along(start: Point, end: Point) -> Point:
    share = min(0.5, 22 / dist(start, end))
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _shunting(paper: _Paper, span: Shunting) -> str:
    y, left, right = paper.y(span.place), paper.x(span.since), paper.x(span.until)
    label = svg.text("small middle halo", ((left + right) / 2, y - 15), "posun")
    return svg.polyline("shunting", (left, y), (right, y)) + label


def _closure(paper: _Paper, closure: Closure) -> str:
    y, left = sum(map(paper.y, closure.between)) / 2, paper.x(closure.since)
    width = max(1.0, paper.x(closure.until) - left)
    waves = max(2, round(width / 7))
    step = width / waves
    path = f"M{left:.1f} {y:.1f}q{step / 2:.2f} -7 {step:.2f} 0" + f"t{step:.2f} 0" * (waves - 1)
    label = svg.text("small middle halo", (left + width / 2, y + 13), "výluka")
    return svg.element("path", "closure", d=path) + label


def _describe(
    runs: Sequence[Run], shunting: Sequence[Shunting], closures: Sequence[Closure]
) -> Iterator[str]:
    yield "Grafikon splněné vlakové dopravy."
    for run in runs:
        stops = (
            f"{place if isinstance(place, str) else 'km ' + km_text(place)} {clock_text(time)}"
            for place, time in run.points
        )
        who = "PMD" if run.number == "PMD" else f"Vlak {run.number}"
        yield f"{who}{' podle jízdního řádu' if run.planned else ''}: {', '.join(stops)}."
    for span in shunting:
        yield f"Posun {span.place} {_period(span)}."
    for closure in closures:
        yield f"Výluka {' – '.join(dict.fromkeys(closure.between))} {_period(closure)}."


def _period(span: Shunting | Closure) -> str:
    return f"od {clock_text(span.since)} do {clock_text(span.until)}"
