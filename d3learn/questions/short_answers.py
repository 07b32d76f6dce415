"""A short answer's key: the wordings that count, with semicolons between them."""

import re
from collections.abc import Iterable

from d3learn.czech import fold

# A number keeps its sign and its decimal point, so that 2,5 is neither 25 nor -2,5.
_WORD = re.compile(r"(?:(?<!\w)-)?\d+(?:[.,]\d+)?|[^\W\d_]+|[<>=+%]")


def wordings(key: str) -> list[str]:
    return [wording.strip() for wording in re.split("[;\n]", key) if wording.strip()]


def key_of(accepted: Iterable[str]) -> str:
    return "; ".join(" ".join(wording.replace(";", ",").split()) for wording in accepted)


def is_accepted(key: str, typed: str) -> bool:
    """Case, diacritics and punctuation do not count. Of several tries, each must be right."""
    accepted, tries = set(map(_words, wordings(key))), set(map(_words, wordings(typed)))
    return _words(typed) in accepted or (bool(tries) and tries <= accepted)


def _words(text: str) -> tuple[str, ...]:
    words = _WORD.findall(fold(text).replace("−", "-"))
    return tuple(word.replace(",", ".") for word in words) or (text.strip(),)
