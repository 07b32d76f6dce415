"""A wording's patterns, spelled out into variants: plain rows of words and blanks."""

import re
from dataclasses import dataclass
from functools import cache

from d3learn.engine.calls.blanks import BLANK_OF, BLANKS, Blank
from d3learn.engine.calls.wordings import Wording
from d3learn.engine.calls.words import keys_of

_OPTIONAL = re.compile(r"\[([^\[\]]*)\]")
_ELEMENT = re.compile(r"(?:\{(\w+)(?::(\w+))?\}|([\w|]+))([^\w{]*)")


@dataclass(frozen=True)
class Element:
    """One fixed word, or one blank, with the punctuation that follows it."""

    text: str
    after: str = ""
    keys: tuple[str, ...] = ()
    fact: str = ""
    kind: str = ""

    @property
    def blank(self) -> Blank:
        return BLANKS[self.kind]


Variant = tuple[Element, ...]


@cache
def variants(wording: Wording) -> tuple[Variant, ...]:
    spelled = (text for pattern in wording.patterns for text in _spell_out(pattern))
    return tuple(
        tuple(_element(*found) for found in _ELEMENT.findall(text))
        for text in dict.fromkeys(spelled)
    )


def facts_of(variant: Variant) -> set[str]:
    return {element.fact for element in variant if element.fact}


def outline(variant: Variant) -> str:
    return " ".join(element.text + element.after for element in variant)


def _spell_out(pattern: str) -> list[str]:
    if not (found := _OPTIONAL.search(pattern)):
        return [pattern]
    before, after = pattern[: found.start()], pattern[found.end() :]
    return _spell_out(before + after) + _spell_out(before + found[1] + after)


def _element(fact: str, kind: str, word: str, after: str) -> Element:
    if word:
        return Element(word.split("|")[0], after.rstrip(), keys_of(word))
    kind = kind or BLANK_OF.get(fact, fact)
    return Element(f"‹{BLANKS[kind].label}›", after.rstrip(), fact=fact, kind=kind)
