"""Czech as people read it: plurals, dates, numbers and alphabetical order."""

import math
import re
import unicodedata
from collections.abc import Iterable
from datetime import date, datetime
from fractions import Fraction
from zoneinfo import ZoneInfo

PRAGUE = ZoneInfo("Europe/Prague")
NBSP = "\u00a0"

_ALPHABET = [*"abcčdefgh", "ch", *"ijklmnopqrřsštuvwxyzž"]
_RANK = {letter: f"{rank + 20}" for rank, letter in enumerate(_ALPHABET)}


def plural_form(count: int, one: str, few: str, many: str) -> str:
    return one if count == 1 else few if 2 <= count <= 4 else many


def plural(count: int, one: str, few: str, many: str) -> str:
    """`plural(3, "otázka", "otázky", "otázek")` is "3 otázky"."""
    return f"{number(count)}{NBSP}{plural_form(count, one, few, many)}"


def number(value: float | Fraction, decimals: int = 0) -> str:
    return f"{float(value):,.{decimals}f}".replace(",", NBSP).replace(".", ",")


def percent(share: Fraction | float) -> str:
    """Rounded down to a tenth, so that a failing mark never displays as the pass mark."""
    tenths = math.floor(Fraction(share).limit_denominator(10**9) * 1000)
    return f"{number(Fraction(tenths, 10), 1 if tenths % 10 else 0)}{NBSP}%"


def local_date(moment: datetime) -> date:
    return moment.astimezone(PRAGUE).date()


def day(value: date | datetime) -> str:
    shown = local_date(value) if isinstance(value, datetime) else value
    return f"{shown.day}.{NBSP}{shown.month}.{NBSP}{shown.year}"


def clock(moment: datetime) -> str:
    local = moment.astimezone(PRAGUE)
    return f"{local.hour}:{local.minute:02}"


def day_and_clock(moment: datetime) -> str:
    return f"{day(moment)} {clock(moment)}"


def listing(items: Iterable[object]) -> str:
    """ "a, b a c"."""
    *most, last = [str(item) for item in items] or [""]
    return f"{', '.join(most)} a {last}" if most else last


def fold(text: str) -> str:
    """Lower case without diacritics, for comparing what people type."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def sort_key(text: str) -> str:
    """Czech alphabetical order as digits, which every database collation sorts alike."""
    ranks = []
    for letter in re.findall("ch|.", unicodedata.normalize("NFC", text.casefold())):
        base = letter if letter in _RANK else fold(letter)
        ranks.append(_RANK.get(base) or (f"1{base}" if base in list("0123456789") else "00"))
    return "".join(ranks)
