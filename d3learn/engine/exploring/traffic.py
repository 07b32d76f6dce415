"""The kinds of traffic that are searched: which trains run, and what else is going on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Flag, auto
from itertools import combinations_with_replacement, pairwise, product
from typing import Any

from d3learn.engine.actions import Event, What
from d3learn.engine.line import Line, Place, Switches
from d3learn.engine.script import Script
from d3learn.engine.timetable import TrainSpec, direction_of

ODD, EVEN = (17501, 17503, 17505), (17502, 17504, 17506)
MOST_TRAINS = len(ODD)


class Extra(Flag):
    """What may be done besides running the trains."""

    NOTHING = 0
    MOVING = auto()  # one order, anywhere in the run, that moves a meeting for which a train waits
    SETTING = auto()  # or else one that sets a meeting or its tracks though no rule asks for it
    REARRANGING = MOVING | SETTING
    SHUNTING = auto()
    CLOSING = auto()
    LOSING_CONTACT = auto()


@dataclass(frozen=True, eq=False)
class Traffic:
    name: str
    line: Line
    trains: tuple[TrainSpec, ...]
    extra: Extra = Extra.NOTHING
    events: tuple[Event, ...] = ()  # known to the dispatcher before anything moves

    def openings(self) -> Iterator[Script]:
        """The trains in their order, from every choice of places short of their meetings."""
        for places in product(*map(self._starts, self.trains)):
            if self._is_in_order(places):
                trains = tuple(
                    train.model_copy(update={"at": self.line.places[place].name})
                    for train, place in zip(self.trains, places, strict=True)
                )
                yield Script(self.line, trains, self.events, strict=True)

    def _starts(self, train: TrainSpec) -> list[int]:
        line, direction = self.line, direction_of(train.number)
        route = range(len(line.places))[::direction][:-1]
        meetings = [line.position(name) for name in train.meets]
        cluttered = {event.at for event in self.events}
        return [
            place
            for place in route
            if all((meeting - place) * direction > 0 for meeting in meetings)
            and line.places[place].name not in {*train.passes, *cluttered}
        ]

    def _is_in_order(self, places: Sequence[int]) -> bool:
        return all(
            near < far or (near == far and near in (0, len(self.line.places) - 1))
            for near, far in pairwise(places)
        )


def traffic_on(line: Line, count: int) -> list[Traffic]:
    """Every mix of directions; two trains are put through all the circumstances besides."""
    plain = [
        Traffic(_name(directions), line, _trains(line, directions))
        for directions in combinations_with_replacement((1, -1), count)
    ]
    loops = [place for place in line.places[1:-1] if place.meetings]
    if count != 2:
        mixed = plain[1:-1]
        return plain + [_booked(t, place, Extra.MOVING) for t in mixed[:1] for place in loops[:1]]
    following, opposing, returning = plain
    return [
        replace(opposing, extra=Extra.REARRANGING),
        replace(following, extra=Extra.REARRANGING),
        returning,
        *(_booked(opposing, place, Extra.REARRANGING) for place in loops),
        _varied(opposing, "shunting", extra=Extra.SHUNTING),
        _varied(following, "shunting", extra=Extra.SHUNTING),
        *(_running_through(traffic) for traffic in plain if not line.report_everywhere),
        _varied(opposing, "closure", extra=Extra.CLOSING),
        _varied(opposing, "contact lost", extra=Extra.LOSING_CONTACT),
        *(_varied(opposing, event.what.value, events=(event,)) for event in _troubles(line)),
    ]


def _name(directions: tuple[int, ...]) -> str:
    return " + ".join("odd" if direction > 0 else "even" for direction in directions)


def _trains(line: Line, directions: tuple[int, ...]) -> tuple[TrainSpec, ...]:
    """In the order of the kilometres, so the odd train that leaves first comes last."""
    odd = [TrainSpec(number=n, at=line.places[0].name) for n in ODD[: directions.count(1)]]
    even = [TrainSpec(number=n, at=line.places[-1].name) for n in EVEN[: directions.count(-1)]]
    return (*reversed(odd), *even)


def _varied(traffic: Traffic, name: str, **changes: Any) -> Traffic:
    return replace(traffic, name=f"{traffic.name}, {name}", **changes)


def _booked(traffic: Traffic, place: Place, extra: Extra) -> Traffic:
    """The TJŘ has the first train of each direction cross the other in this place."""
    track = next(t for t in (place.even_track, *place.all_tracks) if t != place.odd_track)
    bookings: dict[int, dict[str, Any]] = {
        ODD[0]: {"meets": {place.name: (EVEN[0],)}},
        EVEN[0]: {
            "meets": {place.name: (ODD[0],)},
            "tracks": {place.name: track} if track != place.even_track else {},
            "second_at": (place.name,) if place.orders_entries else (),
        },
    }
    trains = tuple(train.model_copy(update=bookings.get(train.number)) for train in traffic.trains)
    return _varied(traffic, f"booked at {place.name}", trains=trains, extra=extra)


def _running_through(traffic: Traffic) -> Traffic:
    """The TJŘ orders a report in every other dopravna only."""
    inner = traffic.line.places[1:-1]
    passes = tuple(place.name for place in inner[::2] if not place.always_report)
    reports_at = tuple(place.name for place in inner if place.name not in passes)
    duties = {"reports_at": reports_at, "passes": passes}
    trains = tuple(train.model_copy(update=duties) for train in traffic.trains)
    return _varied(traffic, "running through", trains=trains)


def _troubles(line: Line) -> Iterator[Event]:
    """Each kind once, at the first place where it can arise."""
    for crossing in line.crossings:
        if not (crossing.prejezdnik or crossing.keeper) and crossing.protection == "lights":
            yield Event(what=What.CROSSING_FAULT, km=crossing.km)
            break
    loops = [place for place in line.places if place.switches is not Switches.NONE]
    for place in [place for place in loops if place.switches is Switches.SELF_RESTORING][:1]:
        yield Event(what=What.SWITCH_SIGNAL_DARK, at=place.name)
    for place in [place for place in loops if not place.is_station][:1]:
        yield Event(what=What.SWITCH_DAMAGED, at=place.name)
        yield Event(what=What.VEHICLES_LEFT, at=place.name, track=place.odd_track)
