"""A call cut into parts to tap, mixed with the slips that people make."""

from collections.abc import Iterator
from random import Random
from typing import Any

from d3learn.engine.calls.blanks import PMD
from d3learn.engine.calls.call import Call, speak
from d3learn.engine.calls.numbers import DAY
from d3learn.engine.calls.words import keys_of
from d3learn.engine.line import Line

_SLIPS = {
    "Zde": ("Tady", "Volá"),
    "Vlak": ("Přijel vlak", "Hlásím vlak"),
    "Rozuměl": ("Potvrzuji", "Rozumím"),
    "Může odjet": ("Smí odjet", "Mohu odjet jako"),
    "může odjet": ("smí jet", "odjede"),
    "Ano": ("Souhlasím", "Dobře"),
    "Nikoliv čekejte": ("Ne, čekejte", "Zatím stůjte"),
    "Správně": ("Souhlasí", "V pořádku"),
    "konec vlaku je v dopravně": ("konec vlaku je na trati",),
    "strojvedoucí vlaku": ("vlak číslo", "strojvůdce vlaku"),
    "dirigující dispečer": ("dispečer", "výpravčí"),
    "výpravčí": ("dispečer",),
    "Sepište": ("Převezměte",),
    "není uvolněna": ("je uvolněna",),
    "křižujete": ("se potkáte", "předjíždíte"),
    "předjíždí": ("křižuje", "dostihne"),
    "určuji": ("přiděluji",),
    "Jednejte": ("Jeďte",),
    "nařízena": ("zrušena",),
    "zrušena": ("nařízena",),
    "můžete projet": ("nezastavujte",),
    "budete": ("nebudete",),
    "nebudete": ("budete",),
    "dostihnete": ("nedostihnete", "předjedete"),
    "nedostihnete": ("dostihnete",),
    "podle rozhledových poměrů": ("se zvýšenou opatrností",),
    "se zvýšenou opatrností": ("podle rozhledových poměrů",),
    "kolej obsazenou vozidly": ("obsazenou kolej", "manipulační kolej"),
    "nezastavujte": ("zastavte",),
}


def call_parts(call: Call) -> list[str]:
    """The right tiles in order. Joined by spaces they are the call's text."""
    return [text for text, _ in _parts(call)]


def call_tiles(call: Call, line: Line, seed: int, wrong: int = 5) -> list[str]:
    """The right tiles and up to `wrong` others, shuffled, spread over the parts of the call."""
    chance = Random(seed)
    right = call_parts(call)
    offers = [list(_slips(call, text, index, line)) for text, index in _parts(call)]
    ranked = [
        (rank, chance.random(), text)
        for offer in offers
        for rank, text in enumerate(chance.sample(offer, len(offer)))
    ]
    taken = set(map(keys_of, right))
    slips = {keys_of(text): text for *_, text in sorted(ranked) if keys_of(text) not in taken}
    tiles = right + list(slips.values())[:wrong]
    chance.shuffle(tiles)
    return tiles


def _parts(call: Call) -> Iterator[tuple[str, int]]:
    """Each blank, and each run of fixed words up to a punctuation mark, with its last element."""
    run: list[str] = []
    for index, (element, text) in enumerate(zip(call.variant, call.spoken, strict=True)):
        run.append(text + element.after)
        following = call.variant[index + 1 : index + 2]
        if element.fact or element.after or not following or following[0].fact:
            yield " ".join(run), index
            run = []


def _slips(call: Call, text: str, index: int, line: Line) -> Iterator[str]:
    element = call.variant[index]
    if not element.fact:
        for phrase, slips in _SLIPS.items():
            if f" {phrase} " in f" {text.removesuffix(element.after)} ":
                yield from (text.replace(phrase, slip) for slip in slips)
        return
    for value in _other_values(element.kind, call.facts[element.fact], line):
        facts = {**call.facts, element.fact: value}
        yield speak(call.variant, facts, line)[index] + element.after


def _other_values(kind: str, value: Any, line: Line) -> list[Any]:
    match kind:
        case "surname" | "reason":
            return []
        case "train" | "movement":
            return [] if value == PMD else [n for n in (value + 1, value + 2, value - 2) if n > 0]
        case "time" | "clock":
            return [(value + shift) % DAY for shift in (-10, 10, 60)]
        case "km":
            return [value + 1]
        case "track":
            return [track for track in (1, 2, 3) if track != value]
        case "act_as":
            return ["second" if value == "first" else "first"]
        case "places":
            return [(name,) for name in _neighbours(value[0], line)] + [tuple(value)[::-1]]
    return _neighbours(value, line)


def _neighbours(place: str | float, line: Line) -> list[str]:
    kms = {named.name: named.km for named in (*line.places, *line.sidings)}
    km = kms.get(place, 0) if isinstance(place, str) else place
    return sorted((name for name in kms if name != place), key=lambda n: abs(kms[n] - km))[:2]
