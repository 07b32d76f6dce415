"""The parts of a wording that article 5 leaves free: how each is said, and how it is read."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from d3learn.czech import fold, listing
from d3learn.engine.calls import numbers
from d3learn.engine.calls.names import names_at
from d3learn.engine.calls.numerals import is_numeral
from d3learn.engine.calls.quantities import UNITS, km_at, time_at, train_at
from d3learn.engine.calls.reasons import OPENINGS, reason_at
from d3learn.engine.calls.words import Words, key_at, keys_of, split_words, text_of
from d3learn.engine.line import Line, Named, km_text
from d3learn.refusal import Refusal

PMD = "PMD"  # stands for the train's number in an order (article 536)

Found = Iterator[tuple[int, Any]]  # where a reading ends, and its value
Reader = Callable[[Words, int, Line], Found]

# Without this list, a call that ends in a stray word would pass as signed.
_NO_SURNAME = frozenset(
    keys_of(
        "rozuměl rozuměla rozumím konec ano ne nikoliv nikoli čekejte správně prosím děkuji díky"
        " přijel dorazil dojel stojí zastavil odjel hod hodin min zpět vlak vlaku dispečer"
        " výpravčí strojvedoucí přepínám příjem ok a do na od ve ze km může bohužel"
        " půl čtvrt čtvrtě půlnoc půlnoci poledne ráno dopoledne odpoledne večer"
    )
).union(OPENINGS, UNITS - {"hodina", "cela"})  # Hodina and Celá are surnames too


@dataclass(frozen=True)
class Blank:
    label: str
    demand: str  # what to tell someone who filled it wrongly
    say: Callable[[Any, Line], str]
    read: Reader
    declined: bool = False  # another case form or preposition earns a hint


def _on_any_line(read: Callable[[Words, int], Found]) -> Reader:
    return lambda words, start, _line: read(words, start)


_train, _clock, _km, _reason = map(_on_any_line, (train_at, time_at, km_at, reason_at))


def _pmd(words: Words, start: int, _line: Line) -> Found:
    if key_at(words, start) == fold(PMD):
        yield start + 1, PMD


def _either(*readers: Reader) -> Reader:
    return lambda *where: (found for reader in readers for found in reader(*where))


def _after(prepositions: str, reader: Reader) -> Reader:
    """The preposition is free, but not one that turns "from" into "to"."""

    def read(words: Words, start: int, line: Line) -> Found:
        if key_at(words, start) in prepositions.split():
            yield from reader(words, start + 1, line)
        yield from reader(words, start, line)

    return read


def _station(words: Words, start: int, line: Line) -> Found:
    stations = {place.name for place in line.places if place.is_station}
    return (found for found in names_at(words, start, line) if found[1] in stations)


def _names(words: Words, start: int, line: Line) -> Found:
    listed: tuple[str, ...] = ()
    while found := max(names_at(words, start, line), key=lambda f: f[0], default=None):
        start, listed = found[0], (*listed, found[1])
        yield start, listed
        start += key_at(words, start) == "a"


def _surname(words: Words, start: int, _line: Line) -> Found:
    for end in range(start + 1, min(start + 4, len(words)) + 1):
        word = words[end - 1]
        if (
            not word.key.isalpha()
            or is_numeral(word.key)
            or (end > start + 1 and word.joint == " ")
        ):
            return
        name = text_of(words[start:end])
        if len(name) > 1 and fold(name) not in _NO_SURNAME:
            yield end, name


def _say_surname(surname: str, _line: Line) -> str:
    """A double surname is hyphenated, because a second word would be one too many."""
    return text_of(split_words(surname)).replace(" ", "-")


def _in_words(label: str, spelled: Mapping[Any, str], demand: str, **also: object) -> Blank:
    values = {fold(word): value for value, word in spelled.items()} | also

    def read(words: Words, start: int, _line: Line) -> Found:
        if (key := key_at(words, start)) in values:
            yield start + 1, values[key]

    return Blank(label, demand, lambda value, _: spelled[value], read)


def _named(name: str, line: Line) -> Named:
    for named in (*line.places, *line.sidings):
        if named.name == name:
            return named
    raise Refusal(f"Místo „{name}“ na trati {line.name} není.")


def _place(label: str, form: str, prepositions: str, reader: Reader) -> Blank:
    def say(place: str | float, line: Line) -> str:
        if not isinstance(place, str):
            return " ".join([*prepositions.split()[:1], "km", km_text(place)])
        return place if form == "name" else str(getattr(_named(place, line), form))

    return Blank(label, _ON_THE_LINE, say, _after(prepositions, reader), declined=True)


def _as_is(value: object, _line: Line) -> str:
    return str(value)


_ON_THE_LINE = "Místo musí ležet na této trati a předložka nesmí měnit smysl."
_A_TRAIN = "Číslo vlaku má nejvýše šest číslic; lze je napsat i slovy."
_A_TIME = "Čas se píše jako 9.25 nebo „devět dvacet pět“ a leží mezi 0.00 a 23.59."
_spot = _either(names_at, _km)

BLANKS = {
    "train": Blank("číslo vlaku", _A_TRAIN, _as_is, _train),
    "movement": Blank("číslo vlaku", _A_TRAIN, _as_is, _either(_train, _pmd)),
    "time": Blank(
        "v kolik", _A_TIME, lambda t, _: numbers.at_time(t), _after("v ve", _clock), True
    ),
    "clock": Blank("čas", _A_TIME, lambda time, _: f"{numbers.clock_text(time)} hod.", _clock),
    "km": Blank(
        "kilometr", "Kilometr se píše jako km 8,3.", lambda km, _: f"km {km_text(km)}", _km
    ),
    "at": _place("kde", "at", "v ve na", _spot),
    "station": _place("ve které stanici", "at", "v ve na", _station),
    "origin": _place("odkud", "from_", "z ze od s", _spot),
    "destination": _place("kam", "to", "do na k ke", _spot),
    "spot": _place("místo", "name", "", _spot),
    "place": _place("dopravna", "name", "", names_at),
    "bound": Blank("dopravna", _ON_THE_LINE, _as_is, names_at),
    "places": Blank("dopravny", _ON_THE_LINE, lambda names, _: listing(names), _names, True),
    "track": _in_words(
        "kolej slovem", numbers.TRACK_WORDS, "Číslo koleje se vypisuje slovem (čl. 182).", dva=2
    ),
    "act_as": _in_words(
        "první nebo druhý", numbers.ORDER_WORDS, "Pořadí vjezdu se vypisuje slovem (čl. 182)."
    ),
    "surname": Blank("příjmení", "Příjmení je jedno slovo.", _say_surname, _surname),
    "reason": Blank(
        "důvod", "Důvod je samostatná věta a nesmí znít jako svolení.", _as_is, _reason
    ),
}

# The blank of a fact, where the two have different names.
BLANK_OF = {
    "next_train": "train",
    "return_train": "train",
    "other_train": "movement",
    "overtaken": "movement",
    "leaving": "time",
    "until": "clock",
    "back_to": "destination",
    "station": "place",
    "first": "bound",
    "last": "bound",
    "other_track": "track",
}
