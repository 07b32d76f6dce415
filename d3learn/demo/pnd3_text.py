"""A fictional PND3 that agrees with the line's data."""

from d3learn.czech import listing
from d3learn.engine.line import Crossing, Kind, Line, Place, Protection, Switches, km_text

_SWITCHES = {
    Switches.NONE: "Je bez kolejového rozvětvení, výhybky nemá.",
    Switches.HAND: "Výhybky se přestavují ručně.",
    Switches.SELF_RESTORING: "Výhybky mají samovratný přestavník.",
}
_PROTECTIONS = {
    Protection.LIGHTS: "PZS",
    Protection.BARRIERS: "závorami, které obsluhuje závorář",
    Protection.SIGNS: "jen výstražnými kříži",
}


def pnd3_paragraphs(line: Line, telephone: str, custodian: str) -> list[str]:
    articles = {
        "Trať a její řízení": [_station(place) for place in line.places if place.is_station],
        "Spojení s dirigujícím dispečerem": [f"Dirigující dispečer má telefon {telephone}."],
        "Hlavní klíče": [f"Soupravy hlavních klíčů uschovává a vydává {custodian}."],
        **{f"Dopravna D3 {p.name}": _dopravna(p) for p in line.places if not p.is_station},
        "Přejezdy": list(map(_crossing, line.crossings)),
        "Vlečky a nákladiště": [f"{s.name} leží v km {km_text(s.km)}." for s in line.sidings],
        "Stanoviště závorářů": [f"{p.name} leží v km {km_text(p.km)}." for p in line.keeper_posts],
    }
    paragraphs = ["Smyšlený dokument pro ukázku. Skutečné PND3 sem nahrává referent OSŘP."]
    for number, title in enumerate(filter(articles.get, articles), 1):
        paragraphs += [f"Článek {number} {title}", *articles[title]]
    return paragraphs


def _station(place: Place) -> str:
    role = "Dirigující" if place.kind is Kind.DISPATCHING else "Přilehlá"
    return f"{role} stanice je {place.name} v km {km_text(place.km)}."


def _dopravna(place: Place) -> list[str]:
    tracks = "dopravní koleje" if place.tracks[1:] else "dopravní kolej"
    said = [f"Leží v km {km_text(place.km)} a má {tracks} č. {listing(place.tracks)}."]
    said.append(_SWITCHES[place.switches])
    if place.tracks[1:]:
        said[-1] += (
            f" Základní poloha výhybek vede liché vlaky na kolej č. {place.odd_track}"
            f" a sudé na kolej č. {place.even_track}."
        )
    if not place.meetings:
        return [*said, "Křižování tu dovoleno není."]
    entries = "dovoleny" if place.simultaneous_entries else "zakázány"
    return [*said, f"Křižování je dovoleno. Současné vjezdy jsou {entries}."]


def _crossing(crossing: Crossing) -> str:
    how = _PROTECTIONS[crossing.protection] + (" s přejezdníkem" if crossing.prejezdnik else "")
    return f"– Přejezd v km {km_text(crossing.km)} je zabezpečen {how}."
