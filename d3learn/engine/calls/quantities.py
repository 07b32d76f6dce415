"""Train numbers, times and kilometres, read from figures or words, with or without units."""

import re
from collections.abc import Iterator

from d3learn.engine.calls.numbers import read_clock, read_km
from d3learn.engine.calls.numerals import groups_at
from d3learn.engine.calls.words import Words, key_at

_HOURS = {"h", "hod", "hodin", "hodina", "hodiny", "hodinu", "hodine", "hodinach"}
_MINUTES = {"min", "minut", "minuta", "minuty", "minutu", "minute", "minutach"}
_KILOMETRES = {"km", "kilometr", "kilometru", "kilometry", "kilometrem", "kilometrech"}
_METRES = {"m", "metr", "metru", "metry", "metrech"}
_POINT = {"cela", "cele", "celych", "celou", "carka", "tecka"}
_DECIMALS = {
    stem + ending: places
    for places, stem in enumerate(("desetin", "setin", "tisicin"), start=1)
    for ending in ("", "a", "y", "u", "e", "ach")
}
_NAMED_TIMES = {"o pulnoci": 0, "pulnoci": 0, "pulnoc": 0, "poledne": 720}
_QUARTERS = {"ctvrt na": 15, "tri ctvrte na": 45, "trictvrte na": 45}
_HALF_TO = "jedne druhe treti ctvrte pate seste sedme osme devate desate jedenacte dvanacte"

UNITS = frozenset({*_HOURS, *_MINUTES, *_KILOMETRES, *_METRES, *_POINT, *_DECIMALS})


def train_at(words: Words, start: int) -> Iterator[tuple[int, int]]:
    if re.fullmatch("[0-9]{4,6}|[0-9]{1,3}[.,][0-9]{3}", key := key_at(words, start)):
        end, digits = start + 1, re.sub("[.,]", "", key)
    else:
        end, groups = groups_at(words, start)
        digits = "".join(groups)
    if re.fullmatch("[1-9][0-9]{0,5}", digits):
        yield end, int(digits)


def time_at(words: Words, start: int) -> Iterator[tuple[int, int]]:
    for end, time in (*_by_the_clock(words, start), *_by_name(words, start)):
        if time is not None:
            yield end, time
            if key_at(words, end) in _HOURS and key_at(words, end - 1) not in UNITS:
                yield end + 1, time


def km_at(words: Words, start: int) -> Iterator[tuple[int, float]]:
    """The unit must be there, before the number or after it."""
    named = key_at(words, start) in _KILOMETRES
    end, text = _decimal(words, start + named)
    if key_at(words, end) in _KILOMETRES and not named:
        named, end = True, end + 1
        after, metres = groups_at(words, end + (key_at(words, end) == "a"))
        if len(metres) == 1 and key_at(words, after) in _METRES:
            end, text = after + 1, f"{text},{metres[0]:0>3}"
    if named and (km := read_km(text)) is not None:
        yield end, km


def _by_the_clock(words: Words, start: int) -> Iterator[tuple[int, int | None]]:
    end, groups = groups_at(words, start)
    if end == start:
        yield start + 1, read_clock(key_at(words, start))
        return
    if key_at(words, end) in _HOURS:
        after, minutes = groups_at(words, end + 1 + (key_at(words, end + 1) == "a"))
        if minutes:
            after += key_at(words, after) in _MINUTES
            yield after, read_clock(f"{''.join(groups)}.{''.join(minutes):0>2}")
            return
        if len(groups) == 1:
            yield end + 1, read_clock(f"{groups[0]}.00")
            return
    in_words = words[end - 1].key.isalpha()
    match groups:
        # "Dvacet jedna" alone may be 20.01 as well as 21.00.
        case [hour] if in_words and int(hour) <= 20:
            yield end, read_clock(f"{hour}.00")
        case [hour, minute] if in_words or len(minute) == 2:
            yield end, read_clock(f"{hour}.{minute:0>2}")
        case [_, _, _, *_]:
            cut = -1 if len(groups[-1]) == 2 else -2
            yield end, read_clock(f"{''.join(groups[:cut])}.{''.join(groups[cut:])}")


def _by_name(words: Words, start: int) -> Iterator[tuple[int, int]]:
    """Halves and quarters name the coming hour, and are read between 1.15 and 12.45."""
    for end in range(start + 1, min(start + 3, len(words)) + 1):
        said = " ".join(word.key for word in words[start:end])
        if said in _NAMED_TIMES:
            yield end, _NAMED_TIMES[said]
        elif said == "pul" and key_at(words, end) in (hours := _HALF_TO.split()):
            yield end + 1, (hours.index(key_at(words, end)) or 12) * 60 + 30
        elif said in _QUARTERS:
            after, groups = groups_at(words, end)
            if len(groups) == 1 and 1 <= int(groups[0]) <= 12:
                yield after, (int(groups[0]) - 1 or 12) * 60 + _QUARTERS[said]


def _decimal(words: Words, start: int) -> tuple[int, str]:
    """Where a decimal number ends, and its figures; no figures if it is none."""
    end, groups = groups_at(words, start)
    if end == start:
        return start + 1, key_at(words, start)
    whole = "".join(groups)
    if key_at(words, end) in _POINT:
        after, decimals = groups_at(words, end + 1)
        if digits := "".join(decimals):
            if places := _DECIMALS.get(key_at(words, after)):
                return after + 1, f"{whole},{digits.zfill(places)}" if len(digits) <= places else ""
            return after, f"{whole},{digits}"
    if len(groups) == 1 and (key_at(words, end), key_at(words, end + 1)) == ("a", "pul"):
        return end + 2, f"{whole},5"
    return end, ",".join(groups)
