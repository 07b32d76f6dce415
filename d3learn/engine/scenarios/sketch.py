"""A generated scenario in the making, and the twists that can be added to it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random
from typing import Any, NamedTuple

from d3learn.engine.line import Line, Place, Switches
from d3learn.engine.rules import Role

READ_BACK = "order_is_taken_down_exactly tracks_in_words"


@dataclass
class Sketch:
    """A scenario in the making. The twists happen to `hero`, on its `route` as far as its goal."""

    line: Line
    seat: Role
    chance: Random
    route: list[int]
    hero: dict[str, Any]
    opposing: dict[str, Any] | None = None
    more: list[dict[str, Any]] = field(default_factory=list)
    events: list[dict[str, Any]] = field(default_factory=list)
    slips: list[str] = field(default_factory=list)
    logbook: bool = False

    @property
    def origin(self) -> Place:
        return self.line.places[self.route[0]]

    @property
    def sections(self) -> range:
        return range(min(self.route), max(self.route))

    def dopravna(self, fits: Callable[[Place], object] = lambda _: True) -> Place:
        """Raises IndexError, like every choice here, where the line has nothing that fits."""
        ahead = (self.line.places[position] for position in self.route[1:])
        return self.chance.choice([p for p in ahead if not p.is_station and fits(p)])

    def happens(self, what: str, **details: object) -> None:
        self.events.append({"what": what, **details})


class Twist(NamedTuple):
    add: Callable[[Sketch], str]  # returns a sentence for the briefing, or ""
    rules: dict[Role, tuple[str, ...]]


TWISTS: list[Twist] = []


def twist(
    dispatcher: str = "", driver: str = "", station: str = ""
) -> Callable[[Callable[[Sketch], str]], None]:
    seats = zip(Role, (dispatcher, driver, station), strict=True)
    rules = {seat: tuple(ids.split()) for seat, ids in seats if ids}
    return lambda add: TWISTS.append(Twist(add, rules))


def needs(condition: object) -> None:
    if not condition:
        raise IndexError


def has_switches(place: Place) -> bool:
    return place.switches is not Switches.NONE


def opposing_of(sketch: Sketch) -> dict[str, Any]:
    if sketch.opposing is None:
        raise IndexError
    return sketch.opposing


def meeting_place(sketch: Sketch) -> Place:
    return sketch.line.place(next(iter(opposing_of(sketch)["meets"])))
