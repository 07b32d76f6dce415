"""Read a number typed with its unit, as people write it: `10 min.`, `700 metrů`, `2 klíče`."""

import re
from fractions import Fraction

from d3learn.czech import fold
from d3learn.questions.question import read_number

# Without diacritics. A word of one measure is never taken for another.
_SPELLINGS = {
    "km/h": r"(km|kilometr\w*) ?(/|za|v|\.)? ?h(od(in[ue])?)?",
    "km": r"km|kilometr(y|u)?",
    "m": r"m|metr(y|u)?",
    "cm": r"cm|centimetr(y|u)?",
    "mm": r"mm|milimetr(y|u)?",
    "s": r"s|sek|sec|(sekund|vterin)[ayu]?",
    "min": r"min|minut[ayu]?",
    "h": r"h|hod|hodin[ayu]?",
    "day": r"den|dn[yui]",
    "week": r"tyden|tydn[yu]",
    "month": r"mesic[eu]?",
    "year": r"roky?|roku|let",
    "t": r"t|tun[ayu]?",
    "‰": r"‰|promile",
    "%": r"%|procent[ao]?",
}
_PIECES = re.compile(r"ks|kus[yu]?|krat|x")
_NUMBER_AND_REST = re.compile(r"([-+−\s.,0-9]*)(.*)", re.DOTALL)
_WORD = re.compile(r"[^\W\d]+(?:/\w+)?|[‰%]")


def read_quantity(typed: str, unit: str, asked: str) -> Fraction | None:
    """None unless it is one number, followed at most by the question's unit or by what `asked`
    counts. Nothing is converted: `1 km` is no answer in metres."""
    number, rest = _NUMBER_AND_REST.findall(typed)[0]
    rest, unit = _plain(rest), _plain(unit)
    return read_number(number) if rest in ("", unit) or _fits(rest, unit, asked) else None


def _fits(rest: str, unit: str, asked: str) -> bool:
    if measure := _measure(unit):
        return _measure(rest) == measure
    is_count = not unit or _PIECES.fullmatch(unit)
    known = _WORD.findall(fold(asked) if is_count else unit)
    if measure := _measure(rest):
        return measure in map(_measure, known)
    if _PIECES.fullmatch(rest):
        return not any(map(_measure, unit.split()))
    return all(any(_akin(word, other) for other in known) for word in rest.split())


def _akin(word: str, other: str) -> bool:
    """Forms of one Czech word differ in their last letters."""
    if measure := _measure(word):
        return measure == _measure(other)
    stem = max(3, min(len(word), len(other)) - 2)
    return word.isalpha() and word[:stem] == other[:stem]


def _measure(words: str) -> str | None:
    return next((name for name, form in _SPELLINGS.items() if re.fullmatch(form, words)), None)


def _plain(text: str) -> str:
    return " ".join(fold(text).split()).rstrip(". ")
