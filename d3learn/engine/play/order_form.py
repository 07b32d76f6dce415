"""The rozkaz PvD3 of annex 1: its eleven parts, and reading them when filled in."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from d3learn.czech import fold
from d3learn.engine.actions import Order
from d3learn.engine.calls.numbers import ORDER_WORDS, TRACK_WORDS
from d3learn.engine.line import km_text
from d3learn.engine.state import State
from d3learn.refusal import Refusal


class FormLine(NamedTuple):
    """A sentence with `{field}` blanks. Filled in, the fields are one item of an order's parts."""

    text: str
    fields: tuple[str, ...]
    optional: tuple[str, ...] = ()
    cancels: bool = False  # its item also has `cancelled: true`


class FormPart(NamedTuple):
    number: int
    title: str
    lines: tuple[FormLine, ...]


_TRACKS = (
    ", kde vám určuji kolej číslo {track}. Jednejte jako vlak {act_as}! Druhému vlaku "
    "určuji kolej číslo {other_track}."
)
_MEETING = ("track", "act_as", "other_track")


def _line(text: str, *optional: str) -> FormLine:
    return FormLine(text, tuple(piece.split("}")[0] for piece in text.split("{")[1:]), optional)


ORDER_FORM = (
    FormPart(
        1,
        "Mimořádné a odřeknuté vlaky",
        (
            _line("Mimořádně zaveden: vlak číslo {extra_train}."),
            _line("Odřeknut: vlak číslo {cancelled_train}."),
        ),
    ),
    FormPart(
        2,
        "Kolej a pořadí vjezdu",
        (
            _line(
                "V dopravně D3 {at} vám určuji kolej číslo {track}. Jednejte jako vlak {act_as}!",
                "act_as",
            ),
            _line("Vlaku číslo {of} určuji v dopravně {at} kolej číslo {track}."),
        ),
    ),
    FormPart(
        3,
        "Křižování",
        (_line("S vlakem číslo {cross} křižujete v dopravně {at}" + _TRACKS, *_MEETING),),
    ),
    FormPart(
        4,
        "Předjíždění",
        (
            _line("Váš vlak předjíždí vlak číslo {overtake} v dopravně {at}" + _TRACKS, *_MEETING),
            _line(
                "Vlak číslo {overtaken_by} předjíždí váš vlak v dopravně {at}" + _TRACKS, *_MEETING
            ),
        ),
    ),
    FormPart(
        5,
        "Lichoběžníková tabulka",
        (_line("Před lichoběžníkovou tabulkou dopravny D3 {no_stop_at_board} nezastavujte!"),),
    ),
    FormPart(
        6,
        "Ohlašovací povinnost",
        (
            _line("Ohlašovací povinnost nařízena v dopravnách D3 {report_at}."),
            _line("Ohlašovací povinnost zrušena v dopravnách D3 {no_report_at}."),
        ),
    ),
    # This part is a consent in itself (article 535), so it is given as the move allow_pmd.
    FormPart(7, "Jízda PMD", ()),
    FormPart(8, "Přejezdy", (_line("Jeďte k přejezdu v km {caution_km} se zvýšenou opatrností!"),)),
    FormPart(
        9,
        "Předchozí vlak",
        (
            _line(
                "Do dopravny {on_sight} vjíždějte se zřetelem na předchozí vlak číslo "
                "{behind} podle rozhledových poměrů!"
            ),
        ),
    ),
    FormPart(
        10,
        "Koleje v dalších dopravnách",
        (_line("V dopravně D3 {at} vám určuji kolej číslo {track}."),) * 4,
    ),
    FormPart(
        11,
        "Jiné příkazy",
        (
            _line("V dopravně {may_pass} můžete projet."),
            _line("V dopravně {occupied_track} pojedete na kolej obsazenou vozidly."),
            _line("V dopravně {at} je kolej číslo {vehicles_on} obsazena vozidly."),
            _line(
                "V dopravně {stop_before_switch} zastavte před výhybkou a ověřte její polohu "
                "a zajištění."
            ),
            _line("V dopravně {at} dostihnete vlak {catch_up}" + _TRACKS, *_MEETING),
            _line("V dopravně {at} budete dostižen vlakem {caught_up_by}" + _TRACKS, *_MEETING),
            _line("V dopravně {at} nedostihnete vlak {catch_up}.")._replace(cancels=True),
            _line("V dopravně {at} nebudete dostižen vlakem {caught_up_by}.")._replace(
                cancels=True
            ),
            _line("Posun v dopravně {shunt_within} je dovolen jen po lichoběžníkové tabulky."),
            _line("V úseku {closure} je výluka traťové koleje."),
            _line("Výluka v úseku {closure_ended} skončila."),
        ),
    ),
)

# What goes into each blank. "track" and "act_as" are typed in words; "between" is two places.
FIELD_KINDS = {
    field: kind
    for kind, fields in {
        "train": (
            "extra_train cancelled_train of cross overtake overtaken_by behind catch_up "
            "caught_up_by"
        ),
        "place": (
            "at no_stop_at_board on_sight may_pass occupied_track stop_before_switch shunt_within"
        ),
        "places": "report_at no_report_at",
        "track": "track other_track vehicles_on",
        "act_as": "act_as",
        "km": "caution_km",
        "between": "closure closure_ended",
    }.items()
    for field in fields.split()
}
_SPELLED: dict[str, Mapping[Any, str]] = {"track": TRACK_WORDS, "act_as": ORDER_WORDS}


def from_words(parts: object) -> tuple[object, tuple[str, ...]]:
    """The parts with typed tracks and orders of entry read, and those typed in figures."""
    if not isinstance(parts, list):
        return parts, ()
    figures: list[str] = []

    def read(field: object, value: object) -> object:
        spelled = _SPELLED.get(FIELD_KINDS.get(str(field), ""))
        if spelled is None or not isinstance(value, str) or value in spelled:
            return value
        typed = fold(value[:40]).strip(" .").replace("dva", "dve")
        for count, (meaning, word) in enumerate(spelled.items(), 1):
            if typed == str(count):
                figures.append(typed)
            if typed in (fold(word), str(count)):
                return meaning
        raise Refusal(
            f"Slovu „{value[:40]}“ nerozumíme. Napište například „{next(iter(spelled.values()))}“.",
            str(field),
        )

    read_parts = [
        {k: read(k, v) for k, v in part.items() if v not in ("", None)}
        if isinstance(part, Mapping)
        else part
        for part in parts
    ]
    return read_parts, tuple(figures)


def check_names(state: State, order: Order) -> None:
    """An order in a drill may speak only of its trains and its level crossings."""
    for part in order.parts:
        for field, value in part.to_mapping().items():
            if FIELD_KINDS.get(field) == "train" and not state.has(value):
                raise Refusal(f"Vlak {value} dnes po trati nejede.", field)
            if field == "caution_km" and all(c.km != value for c in state.line.crossings):
                raise Refusal(f"V km {km_text(value)} žádný přejezd není.", field)
