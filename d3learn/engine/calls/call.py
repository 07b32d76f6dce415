"""One call or order text with its facts, and how we say it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from d3learn.engine.calls.patterns import Element, Variant, facts_of, variants
from d3learn.engine.calls.wordings import WORDINGS, Wording
from d3learn.engine.calls.words import keys_of
from d3learn.engine.line import Line


@dataclass(frozen=True)
class Call:
    """Times are minutes after midnight. A place is its name on the line, or a kilometre."""

    wording: Wording
    facts: Mapping[str, Any]
    variant: Variant
    spoken: tuple[str, ...]  # each element of the variant in correct Czech
    hints: tuple[str, ...] = ()

    @property
    def article(self) -> int:
        return self.wording.article

    @property
    def meaning(self) -> dict[str, Any]:
        return {fact: plain(fact, value) for fact, value in self.facts.items()}

    @property
    def text(self) -> str:
        pairs = zip(self.spoken, self.variant, strict=True)
        return " ".join(text + element.after for text, element in pairs)


def plain(fact: str, value: Any) -> Any:
    """A fact without its spelling, for comparing."""
    return keys_of(value) if fact.endswith(("surname", "reason")) else value


def say(wording_id: str, line: Line, **facts: Any) -> str:
    return compose(wording_id, line, **facts).text


def compose(wording_id: str, line: Line, **facts: Any) -> Call:
    """The variant that has exactly these facts; a fact given as None is left out."""
    wording = WORDINGS[wording_id]
    given = {name: value for name, value in facts.items() if value is not None}
    if "leaving" in given:
        given.setdefault("next_train", given.get("train"))
    for variant in variants(wording):
        if facts_of(variant) == set(given):
            return Call(wording, given, variant, speak(variant, given, line))
    known = sorted({", ".join(sorted(facts_of(variant))) for variant in variants(wording)})
    raise TypeError(f"{wording_id} takes one of these sets of facts: {'; '.join(known)}")


def speak(variant: Variant, facts: Mapping[str, Any], line: Line) -> tuple[str, ...]:
    first, *rest = (_speak(element, facts, line) for element in variant)
    return first[:1].upper() + first[1:], *rest


def _speak(element: Element, facts: Mapping[str, Any], line: Line) -> str:
    return element.blank.say(facts[element.fact], line) if element.fact else element.text
