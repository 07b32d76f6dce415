"""What can be asked about a line, straight from its data."""

from collections.abc import Iterator
from dataclasses import dataclass

from d3learn.czech import plural
from d3learn.engine.line import Crossing, Kind, Line, Place, Protection, Switches, km_text


@dataclass(frozen=True)
class Fact:
    """`mention` is what an article that states it is bound to contain."""

    id: str
    subject: str
    question: str
    answer: str
    mention: str


@dataclass(frozen=True)
class Theme:
    """Facts whose answers could be taken for each other. `words` are how a PND3 speaks of them,
    and `others` are answers that may be true nowhere on the line."""

    words: str
    facts: list[Fact]
    others: tuple[str, ...] = ()


_KINDS = {
    Kind.DISPATCHING: "Dirigující stanice.",
    Kind.ADJACENT: "Přilehlá stanice.",
    Kind.DOPRAVNA: "Dopravna D3.",
}
_SWITCHES = {
    Switches.NONE: "Žádné, je bez kolejového rozvětvení.",
    Switches.HAND: "Jen ručně přestavované.",
    Switches.SELF_RESTORING: "Výhybky se samovratným přestavníkem.",
}
_MEETINGS = (
    "Křižovat tu vlaky nesmějí.",
    "Křižovat smějí, současné vjezdy jsou zakázány.",
    "Křižovat smějí, současné vjezdy jsou dovoleny.",
)
_PROTECTIONS = (
    "Jen výstražnými kříži.",
    "Závorami, které obsluhuje závorář.",
    "PZS bez přejezdníku.",
    "PZS s přejezdníkem.",
)


def themes_of(line: Line) -> list[Theme]:
    dopravny = [place for place in line.places if not place.is_station]
    return [
        Theme("dirigující přilehlá stanice", list(_kinds(line)), tuple(_KINDS.values())),
        Theme("dopravny pořadí", list(_order(line, dopravny))),
        Theme("leží km", [_km(place) for place in dopravny]),
        Theme("dopravní koleje", [_tracks(p) for p in dopravny], tuple(map(_so_many, (1, 2, 3)))),
        Theme("výhybky", [_switches(place) for place in dopravny], tuple(_SWITCHES.values())),
        Theme("křižování současné vjezdy", [_meetings(place) for place in dopravny], _MEETINGS),
        Theme("základní poloha výhybek", list(_entries(dopravny)), tuple(map(_onto, (1, 2, 3)))),
        Theme("přejezd zabezpečen", list(map(_protection, line.crossings)), _PROTECTIONS),
        Theme("mezi dopravnami", list(_sections(line)), _section_names(line)),
    ]


def _kinds(line: Line) -> Iterator[Fact]:
    inner = next(place for place in line.places if not place.is_station)
    for place in dict.fromkeys([line.places[0], line.places[-1], inner]):
        question = f"Jakou úlohu má na trati dopravna {place.name}?"
        yield Fact(f"kind {place.name}", place.name, question, _KINDS[place.kind], place.name)


def _order(line: Line, dopravny: list[Place]) -> Iterator[Fact]:
    start = line.places[0]
    for count, place in enumerate((each for each in dopravny if each != start), 1):
        question = f"Jedete {start.from_}. Která dopravna D3 je na vaší cestě {count}. v pořadí?"
        yield Fact(
            f"order {start.name} {count}", f"{count}. v pořadí", question, place.name, place.name
        )


def _km(place: Place) -> Fact:
    question = f"Ve kterém kilometru leží dopravna D3 {place.name}?"
    return Fact(f"km {place.name}", place.name, question, f"V km {km_text(place.km)}.", place.name)


def _so_many(tracks: int) -> str:
    return plural(tracks, "dopravní kolej", "dopravní koleje", "dopravních kolejí") + "."


def _tracks(place: Place) -> Fact:
    question = f"Kolik dopravních kolejí má dopravna D3 {place.name}?"
    return Fact(
        f"tracks {place.name}", place.name, question, _so_many(len(place.tracks)), place.name
    )


def _switches(place: Place) -> Fact:
    question = f"Jaké výhybky má dopravna D3 {place.name}?"
    return Fact(
        f"switches {place.name}", place.name, question, _SWITCHES[place.switches], place.name
    )


def _meetings(place: Place) -> Fact:
    answer = _MEETINGS[1 + place.simultaneous_entries if place.meetings else 0]
    question = f"Co platí pro křižování vlaků {place.at}?"
    return Fact(f"meetings {place.name}", place.name, question, answer, place.name)


def _onto(track: int) -> str:
    return f"Na kolej č. {track}."


def _entries(dopravny: list[Place]) -> Iterator[Fact]:
    for place in (each for each in dopravny if len(each.tracks) > 1):
        for way, track in (("lichý", place.odd_track), ("sudý", place.even_track)):
            question = f"Na kterou kolej vjede {place.at} {way} vlak při základní poloze výhybek?"
            subject = f"{place.name}, {way} vlak"
            yield Fact(f"entry {subject}", subject, question, _onto(track), place.name)


def _protection(crossing: Crossing) -> Fact:
    name = f"přejezd v km {km_text(crossing.km)}"
    plain = {Protection.SIGNS: 0, Protection.BARRIERS: 1}
    answer = _PROTECTIONS[plain.get(crossing.protection, 2 + crossing.prejezdnik)]
    return Fact(
        f"protection {name}", name, f"Jak je zabezpečen {name}?", answer, km_text(crossing.km)
    )


def _section_names(line: Line) -> tuple[str, ...]:
    return tuple(map(line.section_name, range(len(line.places) - 1)))


def _sections(line: Line) -> Iterator[Fact]:
    things = [(siding.name, siding.km) for siding in line.sidings]
    things += [(f"stanoviště závoráře {post.name}", post.km) for post in line.keeper_posts]
    things += [(f"přejezd v km {km_text(each.km)}", each.km) for each in line.crossings]
    borders = {place.km for place in line.places}
    for name, km in things:
        if km not in borders and (section := line.section_at(km)) is not None:
            question = f"Mezi kterými dopravnami leží {name}?"
            yield Fact(f"section {name}", name, question, line.section_name(section), km_text(km))
