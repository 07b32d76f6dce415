"""Putting trains on a line. What a generator asks about happens in the stage's place `ahead`."""

from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any

from d3learn.engine import actions as a
from d3learn.engine.clock import OPENING
from d3learn.engine.line import Line, Place, Switches
from d3learn.engine.opening import opening
from d3learn.engine.state import State
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.situations.parts import Stage
from d3learn.questions.situations.playing import lawfully_after
from d3learn.refusal import Refusal


def sites(line: Line, even_number: int, chance: Random) -> Iterator[Stage]:
    """A stage for each section and direction, shuffled."""
    sections = range(len(line.places) - 1)
    starts = [(n, 1) for n in sections] + [(n + 1, -1) for n in sections]
    chance.shuffle(starts)
    for position, direction in starts:
        train = even_number + (direction > 0)
        yield Stage(line, position, direction, train, even_number + 2, chance)


def elsewhere(s: Stage, wanted: Callable[[Stage], bool]) -> Stage:
    """For a twin that needs another kind of place."""
    for stage in sites(s.line, s.spare_number - 2, s.chance):
        if wanted(stage):
            return stage
    raise Refusal("Taková dopravna na trati není.")


def bans_simultaneous_entries(s: Stage) -> bool:
    return s.ahead.meetings and s.ahead.orders_entries


def allows_simultaneous_entries(s: Stage) -> bool:
    return s.ahead.meetings and not s.ahead.is_station and s.ahead.simultaneous_entries


def normal_track(s: Stage) -> int:
    return s.ahead.normal_track(s.direction)


def track_beside(s: Stage, track: int) -> int:
    """Another dopravní kolej. A dead end will do only where the line ends too."""
    for other in s.ahead.tracks:
        if other != track and not (s.beyond and other in s.ahead.dead_end_tracks):
            return other
    raise Refusal("Dopravna nemá druhou dopravní kolej.")


def time_of_day(s: Stage) -> int:
    return s.chance.randrange(6 * 60, 20 * 60)


def own_train(s: Stage, **timetable: Any) -> TrainSpec:
    return TrainSpec(number=s.train, at=s.here.name, **timetable)


def standing_ahead(s: Stage, number: int, track: int, **timetable: Any) -> TrainSpec:
    return TrainSpec(number=number, at=s.ahead.name, tracks={s.ahead.name: track}, **timetable)


def meeting(s: Stage, other: int) -> dict[str, tuple[int, ...]]:
    """The column Stihne vlak číslo."""
    return {s.ahead.name: (other,)}


def departure(place: Place, number: int) -> tuple[a.Action, ...]:
    """Of a train that has consent, with the work on the switches that it takes."""
    if place.is_station or place.switches is not Switches.HAND:
        return (a.Depart(train=number),)
    return a.SetSwitches(train=number), a.Depart(train=number), a.RestoreSwitches(train=number)


def sending_off(place: Place, number: int) -> tuple[a.Action, ...]:
    return a.Grant(train=number), *departure(place, number)


def staged(s: Stage, trains: Sequence[TrainSpec], *steps: a.Action, now: int = OPENING) -> State:
    state = lawfully_after(opening(s.line, trains, now, strict=True), steps)
    if state is None:
        raise Refusal("Takto by situace podle předpisu nevznikla.")
    return state


def vehicles_left(s: Stage, track: int) -> a.Event:
    return a.Event(what=a.What.VEHICLES_LEFT, at=s.ahead.name, track=track)
