"""Typed words heard on one line: what each element of a wording could be among them."""

import re
from collections.abc import Iterator
from copy import copy
from typing import Any

from d3learn.engine.calls.patterns import Element
from d3learn.engine.calls.quantities import UNITS
from d3learn.engine.calls.words import keys_of, read_words, text_of
from d3learn.engine.line import Line


class Heard:
    def __init__(self, text: str, line: Line) -> None:
        self.words = read_words(text)
        self.line = line
        self._readings: dict[tuple[str, int], list[tuple[int, Any]]] = {}

    def after(self, count: int) -> "Heard":
        rest = copy(self)
        rest.words, rest._readings = self.words[count:], {}
        return rest

    def readings(self, element: Element, start: int) -> list[tuple[int, Any]]:
        """Where the element would end if it began at this word, and its value then."""
        if start >= len(self.words):
            return []
        if not element.fact:
            return [(start + 1, None)] if self.words[start].key in element.keys else []
        if (known := (element.kind, start)) not in self._readings:
            self._readings[known] = list(element.blank.read(self.words, start, self.line))
        return self._readings[known]

    def form_hints(self, element: Element, value: Any, start: int, end: int) -> Iterator[str]:
        if not element.fact or not element.blank.declined:
            return
        typed, proper = text_of(self.words[start:end]), element.blank.say(value, self.line)
        if isinstance(value, int | float) and not _in_our_figures(typed, proper):
            return  # "ve 24.00" and "o půlnoci" have prepositions of their own
        if _letters(typed) != _letters(proper):
            yield f"Česky se říká „{proper}“, ne „{typed}“."


def _in_our_figures(typed: str, proper: str) -> bool:
    theirs, ours = ([int(n) for n in re.findall("[0-9]+", text)] for text in (typed, proper))
    return theirs == ours


def _letters(text: str) -> list[str]:
    return [key for key in keys_of(text) if not key[:1].isdigit() and key not in UNITS]
