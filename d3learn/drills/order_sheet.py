"""The rozkaz PvD3 as a page's form: its blanks, and reading them back into an order's parts."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from d3learn.engine.line import km_text
from d3learn.engine.play import FIELD_KINDS, ORDER_FORM, Drill
from d3learn.engine.play.order_form import FormLine, FormPart
from d3learn.refusal import Refusal

MAX_COPIES = 6  # of one sentence in one order
JOINT = "|"  # between the two ends of a section

_LABELS = {
    "train": "číslo vlaku",
    "place": "dopravna",
    "places": "dopravna",
    "track": "číslo koleje",
    "act_as": "pořadí vjezdu",
    "km": "kilometr přejezdu",
    "between": "úsek",
}


class Blank(NamedTuple):
    name: str
    label: str
    value: str
    options: list[tuple[str, str]] | None  # None where it is written out


class SheetPart(NamedTuple):
    number: int
    title: str
    sentences: list[list[str | Blank]]
    filled: bool


def order_sheet(drill: Drill, typed: Mapping[str, str]) -> list[SheetPart]:
    """Every sentence as filled in so far, and then once more empty."""
    options = _options(drill)
    return [
        SheetPart(
            part.number,
            part.title,
            [
                _sentence(line, prefix, typed, options)
                for line, prefixes in _lines(part)
                for prefix in _shown(line, prefixes, typed)
            ],
            any(_written(line, p, typed) for line, prefixes in _lines(part) for p in prefixes),
        )
        for part in ORDER_FORM
    ]


def order_parts(typed: Mapping[str, str]) -> list[dict[str, Any]]:
    parts = [
        item
        for part in ORDER_FORM
        for line, prefixes in _lines(part)
        for item in _joined([_item(part, line, _written(line, p, typed)) for p in prefixes])
    ]
    if not parts:
        raise Refusal("Rozkaz je prázdný. Vyplňte aspoň jednu jeho část.")
    return parts


def _lines(part: FormPart) -> Iterator[tuple[FormLine, list[str]]]:
    """Each distinct sentence, with the prefixes of its copies' field names."""
    for number, line in enumerate(dict.fromkeys(part.lines)):
        yield line, [f"{part.number}-{number}-{copy}" for copy in range(MAX_COPIES)]


def _written(line: FormLine, prefix: str, typed: Mapping[str, str]) -> dict[str, str]:
    values = {field: typed.get(f"{prefix}-{field}", "").strip() for field in line.fields}
    return {field: value for field, value in values.items() if value}


def _shown(line: FormLine, prefixes: list[str], typed: Mapping[str, str]) -> list[str]:
    used = [prefix for prefix in prefixes if _written(line, prefix, typed)]
    return used + [prefix for prefix in prefixes if prefix not in used][:1]


def _item(part: FormPart, line: FormLine, written: Mapping[str, str]) -> dict[str, Any]:
    if not written:
        return {}
    try:
        for field in line.fields:
            if field not in written and field not in line.optional:
                raise Refusal(f"V části {part.number} chybí {_LABELS[FIELD_KINDS[field]]}.")
        item = {field: _value(FIELD_KINDS[field], text) for field, text in written.items()}
    except ValueError:
        raise Refusal(f"V části {part.number} vyberte z nabízených hodnot.") from None
    return item | ({"cancelled": True} if line.cancels else {})


def _joined(copies: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Copies of a sentence that lists dopravny are one sentence naming them all."""
    items = [item for item in copies if item]
    for field in items[0] if items else ():
        if FIELD_KINDS.get(field) == "places":
            return [{field: list(dict.fromkeys(item[field] for item in items))}]
    return items


def _value(kind: str, text: str) -> object:
    match kind:
        case "train":
            return int(text)
        case "km":
            return float(text)
        case "between":
            return text.split(JOINT)
    return text


def _sentence(
    line: FormLine,
    prefix: str,
    typed: Mapping[str, str],
    options: Mapping[str, list[tuple[str, str]]],
) -> list[str | Blank]:
    def blank(field: str) -> Blank:
        name, kind = f"{prefix}-{field}", FIELD_KINDS[field]
        label = _LABELS[kind] + (" druhého vlaku" if field == "other_track" else "")
        return Blank(name, label, typed.get(name, ""), options.get(kind))

    pieces = re.split(r"[{}]", line.text)
    return [blank(piece) if index % 2 else piece for index, piece in enumerate(pieces)]


def _options(drill: Drill) -> dict[str, list[tuple[str, str]]]:
    line = drill.scenario.line
    names = [place.name for place in line.places]
    return {
        "train": [
            (str(t.number), "PMD" if t.pmd else str(t.number)) for t in drill.scenario.trains
        ],
        "place": [(name, name) for name in names],
        "places": [(name, name) for name in names],
        "km": [(str(crossing.km), km_text(crossing.km)) for crossing in line.crossings],
        "between": [(JOINT.join(ends), " – ".join(ends)) for ends in pairwise(names)],
    }
