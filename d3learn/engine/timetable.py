"""A train as a script describes it, and its TJŘ worked out on a line."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from d3learn.engine.actions import Tail
from d3learn.engine.clock import Minute, dated, spoken
from d3learn.engine.line import Kind, Line, Siding, Track
from d3learn.engine.orders import TrainNumber
from d3learn.reading.records import Name, Record
from d3learn.refusal import Refusal

DWELL = 2  # minutes of a stop for which the script gives no time
SIDING_WORK = 8

TrainsByPlace = dict[Name, Annotated[tuple[TrainNumber, ...], Field(max_length=20)]]


class TrainSpec(Record):
    number: TrainNumber
    at: Name
    to: Name | None = None
    running: bool = False
    reports_at: tuple[Name, ...] | None = None
    passes: tuple[Name, ...] = ()
    meets: TrainsByPlace = Field(default_factory=dict)
    overtaken_by: TrainsByPlace = Field(default_factory=dict)
    on_sight_behind: dict[Name, TrainNumber] = Field(default_factory=dict)
    tracks: dict[Name, Track] = Field(default_factory=dict)
    second_at: tuple[Name, ...] = ()
    times: dict[Name, Minute] = Field(default_factory=dict)
    extra: bool = False
    early: int = Field(default=0, ge=0, le=30)  # minutes that its driver would like to gain
    long: bool = False
    tails: dict[Name, Tail] = Field(default_factory=dict)
    pmd: bool = False
    formed_from: TrainNumber | None = None
    shunts: dict[Name, Annotated[int, Field(ge=1, le=60)]] = Field(default_factory=dict)
    serves: Name | None = None
    zmocneni: Literal["full", "no_keys", "none"] = "full"
    pilot: bool = False
    keys: bool = True

    def to_mapping(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)

    def seen_from(self, now: int) -> "TrainSpec":
        """With the times after midnight put on the next day."""
        first = dated(self.times.get(self.at, now), now)
        times = {place: dated(time, first) for place, time in self.times.items()}
        return self if times == self.times else self.model_copy(update={"times": times})


class Meet(StrEnum):
    CROSSING = "crossing"
    OVERTAKING = "overtaking"
    OVERTAKEN = "overtaken"
    CATCHING = "catching"  # dostižení, for either of the two trains


class Meeting(NamedTuple):
    other: int
    place: int
    kind: Meet


@dataclass(frozen=True, eq=False)
class Timetable:
    """A TJŘ. It never changes; what orders make of it is in the driver's knowledge."""

    spec: TrainSpec
    direction: int
    start: int
    end: int
    reports_at: frozenset[int]
    passes: frozenset[int]
    meetings: frozenset[Meeting]
    on_sight: frozenset[tuple[int, int]]
    second_at: frozenset[int]
    tracks: tuple[int, ...]
    arrivals: Mapping[int, int]
    departures: Mapping[int, int]
    siding: Siding | None

    @property
    def route(self) -> range:
        return range(self.start, self.end + self.direction, self.direction)


def direction_of(number: int) -> int:
    return 1 if number % 2 else -1


def work_out(line: Line, spec: TrainSpec, trains: Sequence[TrainSpec]) -> Timetable:
    at = line.position
    start = at(spec.at)
    direction = _direction(line, spec)
    end = at(spec.to) if spec.to else len(line.places) - 1 if direction > 0 else 0
    if spec.to and (end - start) * direction <= 0:
        raise Refusal("Tímto směrem vlak s tímto číslem nejede (článek 55).", "to")
    for name in (*spec.shunts, *spec.tails):
        at(name)
    for name, track in spec.tracks.items():
        if track not in line.place(name).all_tracks:
            raise Refusal(f"Kolej {track} {line.place(name).at} není.", "tracks")
    siding = siding_named(line, spec.serves) if spec.serves else None
    route = range(start, end + direction, direction)
    passes = frozenset(map(at, spec.passes))
    arrivals, departures = _times(line, spec, route, siding)
    return Timetable(
        spec=spec,
        direction=direction,
        start=start,
        end=end,
        reports_at=_reporting_places(line, spec) | {end},
        passes=passes,
        meetings=_meetings(line, spec, trains),
        on_sight=frozenset((at(name), ahead) for name, ahead in spec.on_sight_behind.items()),
        second_at=frozenset(map(at, spec.second_at)),
        tracks=tuple(spec.tracks.get(p.name, p.normal_track(direction)) for p in line.places),
        arrivals=arrivals,
        departures=departures,
        siding=siding,
    )


def siding_named(line: Line, name: str) -> Siding:
    for siding in line.sidings:
        if siding.name == name:
            return siding
    raise Refusal(f"Vlečka ani nákladiště „{name}“ na trati není.")


def _direction(line: Line, spec: TrainSpec) -> int:
    if spec.pmd and spec.to:
        return 1 if line.position(spec.to) > line.position(spec.at) else -1
    return direction_of(spec.number)


def _reporting_places(line: Line, spec: TrainSpec) -> frozenset[int]:
    listed = {line.position(name) for name in spec.reports_at or ()}
    everywhere = line.report_everywhere or spec.reports_at is None
    return frozenset(
        position
        for position, place in enumerate(line.places)
        if everywhere
        or position in listed
        or place.always_report
        or place.kind is not Kind.DOPRAVNA
    )


def _meetings(line: Line, spec: TrainSpec, trains: Sequence[TrainSpec]) -> frozenset[Meeting]:
    others = {train.number: train for train in trains}
    found = {
        (other, line.position(name)): Meet.OVERTAKEN
        for name, numbers in spec.overtaken_by.items()
        for other in numbers
    }
    for name, numbers in spec.meets.items():
        for number in numbers:
            other = others.get(number)
            if (_direction(line, other) if other else direction_of(number)) != _direction(
                line, spec
            ):
                kind = Meet.CROSSING
            elif other and spec.number in other.overtaken_by.get(name, ()):
                kind = Meet.OVERTAKING
            else:
                kind = Meet.CATCHING
            found.setdefault((number, line.position(name)), kind)
    return frozenset(Meeting(*key, kind) for key, kind in found.items() if key[0] != spec.number)


def _times(
    line: Line, spec: TrainSpec, route: range, siding: Siding | None
) -> tuple[dict[int, int], dict[int, int]]:
    """Fill in the times that the script leaves out from the line's running times."""
    if not spec.times:
        return {}, {}
    for name in spec.times:
        if line.position(name) not in route[:-1]:
            raise Refusal(f"Vlak {line.place(name).from_} neodjíždí.", "times")
    if spec.at not in spec.times:
        raise Refusal(f"Chybí čas odjezdu {line.place(spec.at).from_}.", "times")
    arrivals, departures = {}, {route[0]: spec.times[spec.at]}
    for position in route[1:]:
        place, behind = line.places[position], position - route.step
        section = min(position, behind)
        work = SIDING_WORK if siding and line.section_at(siding.km) == section else 0
        arrival = arrivals[position] = departures[behind] + line.running_minutes(section) + work
        if position != route[-1]:
            stay = 0 if place.name in spec.passes else DWELL + spec.shunts.get(place.name, 0)
            departures[position] = spec.times.get(place.name, arrival + stay)
            if departures[position] < arrival:
                raise Refusal(f"Vlak dojede {place.to} až v {spoken(arrival)}.", "times")
    return arrivals, departures
