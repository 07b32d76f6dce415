"""A D3 line: its places and the facts that its PND3 states about them.

Places are listed in the direction of odd trains (article 55). The engine refers to a
place by its position in that list, and to a section by the position of its first place.
"""

from collections.abc import Iterator
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from d3learn.reading.records import Name, Record, Slug, read_record, within
from d3learn.refusal import Problem, Refusal

EDITION = "d3-2014"


def _decimal_comma(value: object) -> object:
    return value.replace(",", ".") if isinstance(value, str) else value


Km = Annotated[float, BeforeValidator(_decimal_comma), Field(ge=0, le=999, allow_inf_nan=False)]
Track = Annotated[int, Field(ge=1, le=20)]


def km_text(km: float) -> str:
    """8.3 as a Czech document prints it: 8,3."""
    whole, _, decimals = f"{km:.3f}".partition(".")
    return f"{whole},{decimals.rstrip('0') or '0'}"


class Kind(StrEnum):
    DISPATCHING = "dispatching"  # dirigující stanice
    DOPRAVNA = "dopravna"  # dopravna D3
    ADJACENT = "adjacent"  # přilehlá stanice


class Switches(StrEnum):
    NONE = "none"
    HAND = "hand"
    SELF_RESTORING = "self_restoring"


class Protection(StrEnum):
    LIGHTS = "lights"  # PZS
    BARRIERS = "barriers"  # worked by a závorář
    SIGNS = "signs"  # warning crosses only


class Named(Record):
    """Anything that a call can name, with the forms that Czech needs."""

    name: Name
    km: Km
    at: Name  # "ve Vraněticích"
    from_: Name = Field(alias="from")  # "z Vranětic"
    to: Name  # "do Vranětic"


class Place(Named):
    kind: Kind = Kind.DOPRAVNA
    tracks: tuple[Track, ...] = Field((1,), min_length=1, max_length=12)  # dopravní koleje
    manipulation_tracks: tuple[Track, ...] = Field((), max_length=12)  # article 435
    dead_end_tracks: tuple[Track, ...] = Field((), max_length=12)  # article 436
    switches: Switches = Switches.NONE
    odd_track: Track = 1  # where the switches lead in their basic position (article 363)
    even_track: Track = 1
    meetings: bool = False  # trains may cross, overtake and catch up here (article 50)
    simultaneous_entries: bool = True  # article 369
    always_report: bool = False  # articles 290 c) and 292

    @property
    def is_station(self) -> bool:
        return self.kind is not Kind.DOPRAVNA

    @property
    def allows_meeting(self) -> bool:
        return self.meetings or self.is_station

    @property
    def orders_entries(self) -> bool:
        """Whether one of two trains that meet here is first and the other second."""
        return not self.is_station and not self.simultaneous_entries

    @property
    def all_tracks(self) -> tuple[int, ...]:
        return self.tracks + self.manipulation_tracks

    def normal_track(self, direction: int) -> int:
        """The track that a train enters when nobody touches the switches."""
        return self.odd_track if direction > 0 else self.even_track


class Siding(Named):
    """A vlečka or nákladiště on the open line."""

    clears_line: bool = False  # a train may lock itself in and free the section (article 458)


class KeeperPost(Record):
    """The post of a závorář."""

    name: Name
    km: Km


class Crossing(Record):
    km: Km
    protection: Protection = Protection.LIGHTS
    prejezdnik: bool = False  # a signal shows the driver its state
    keeper: Name | None = None  # the post that works its barriers
    checked_at: tuple[Name, ...] = Field((), max_length=2)  # drivers check it there (article 87)


class Line(Record):
    id: Slug
    name: Name
    edition: Slug = EDITION
    fictional: bool = False
    report_everywhere: bool = True
    speed: int = Field(50, ge=10, le=90)  # km/h, for running times
    places: tuple[Place, ...] = Field(min_length=2, max_length=40)
    crossings: tuple[Crossing, ...] = Field((), max_length=200)
    sidings: tuple[Siding, ...] = Field((), max_length=40)
    keeper_posts: tuple[KeeperPost, ...] = Field((), max_length=40)

    @classmethod
    def from_mapping(cls, data: object, where: str = "") -> "Line":
        line = read_record(cls, data, where)
        if problems := [Problem(text, within(where, at)) for at, text in _contradictions(line)]:
            raise Refusal.of(problems)
        return line

    def to_mapping(self) -> dict[str, Any]:
        return self.model_dump(mode="json", by_alias=True)

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {place.name: position for position, place in enumerate(self.places)}

    def position(self, name: str) -> int:
        if name not in self._positions:
            known = ", ".join(self._positions)
            raise Refusal(f"Dopravna „{name}“ na trati není. Jsou tu: {known}.")
        return self._positions[name]

    def place(self, name: str) -> Place:
        return self.places[self.position(name)]

    def section_at(self, km: float) -> int | None:
        """The section in which a kilometre lies, or None when it is off the line."""
        for section, (near, far) in enumerate(pairwise(self.places)):
            if min(near.km, far.km) <= km <= max(near.km, far.km):
                return section
        return None

    def section_name(self, section: int) -> str:
        return f"{self.places[section].name} – {self.places[section + 1].name}"

    @cached_property
    def _crossings(self) -> tuple[tuple[Crossing, ...], ...]:
        return tuple(
            tuple(c for c in self.crossings if self.section_at(c.km) == section)
            for section in range(len(self.places) - 1)
        )

    def crossings_in(self, section: int) -> tuple[Crossing, ...]:
        return self._crossings[section]

    def running_minutes(self, section: int) -> int:
        length = abs(self.places[section + 1].km - self.places[section].km)
        # The cap keeps a drill on the most unlikely line within one day.
        return min(60, max(2, round(length * 60 / self.speed) + 1))


def _contradictions(line: Line) -> Iterator[tuple[str, str]]:
    names = [named.name for named in (*line.places, *line.sidings)]
    for name in dict.fromkeys(name for name in names if names.count(name) > 1):
        yield name, "Tento název je na trati vícekrát."
    rising = line.places[-1].km > line.places[0].km
    for near, far in pairwise(line.places):
        if far.km == near.km or (far.km > near.km) != rising:
            yield far.name, "Dopravny musí jít za sebou podle kilometrů, ve směru lichých vlaků."
    if not (line.places[0].is_station or line.places[-1].is_station):
        yield "places", "Alespoň na jednom konci trati musí být dirigující nebo přilehlá stanice."
    if all(place.is_station for place in line.places):
        yield "places", "Na trati musí být alespoň jedna dopravna D3."
    if sum(place.kind is Kind.DISPATCHING for place in line.places) > 1:
        yield "places", "Trať má jen jednu dirigující stanici (článek 45)."
    for place in line.places[1:-1]:
        if place.is_station:
            yield place.name, "Stanice může být jen na začátku nebo na konci trati D3."
    for named in (*line.places, *line.sidings):
        for form, example in ((named.at, "v"), (named.from_, "z"), (named.to, "do")):
            if " " not in form:
                yield named.name, f"Tvar „{form}“ napište i s předložkou („{example} …“)."
    for place in line.places:
        yield from ((place.name, text) for text in _track_contradictions(place))
    yield from _lineside_contradictions(line)


def _track_contradictions(place: Place) -> Iterator[str]:
    if len(set(place.all_tracks)) < len(place.all_tracks):
        yield "Každá kolej smí být uvedena jen jednou."
    if not set(place.dead_end_tracks) <= set(place.all_tracks):
        yield "Kusá kolej musí být uvedena i mezi dopravními nebo manipulačními kolejemi."
    if not {place.odd_track, place.even_track} <= set(place.tracks):
        yield "Výhybky musí v základní poloze vést na některou z dopravních kolejí."
    if place.is_station:
        return
    if (place.switches is Switches.NONE) != (len(place.all_tracks) == 1):
        yield "Dopravna s více kolejemi má výhybky, dopravna s jedinou kolejí je nemá."
    if place.meetings and len(place.all_tracks) == 1:
        yield "Vlaky se mohou setkat jen v dopravně s alespoň dvěma kolejemi."


def _lineside_contradictions(line: Line) -> Iterator[tuple[str, str]]:
    posts = {post.name for post in line.keeper_posts}
    lineside: tuple[Siding | KeeperPost, ...] = (*line.sidings, *line.keeper_posts)
    for thing in lineside:
        if line.section_at(thing.km) is None:
            yield thing.name, f"Km {km_text(thing.km)} leží mimo trať."
    kms = [crossing.km for crossing in line.crossings]
    for crossing in line.crossings:
        where = f"přejezd v km {km_text(crossing.km)}"
        section = line.section_at(crossing.km)
        if section is None:
            yield where, "Přejezd leží mimo trať."
        elif not set(crossing.checked_at) <= {p.name for p in line.places[section : section + 2]}:
            yield where, "Přejezd lze kontrolovat jen z dopravny, se kterou sousedí."
        if kms.count(crossing.km) > 1:
            yield where, "Přejezd je uveden vícekrát."
        if crossing.keeper is not None and crossing.keeper not in posts:
            yield where, f"Stanoviště závoráře „{crossing.keeper}“ na trati není."
