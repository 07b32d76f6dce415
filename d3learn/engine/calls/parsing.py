"""Recognise a prescribed call, or say exactly how a text differs from the nearest one."""

from collections.abc import Iterator
from typing import Any

from d3learn.engine.calls.call import Call, speak
from d3learn.engine.calls.difference import Step, align, pieces
from d3learn.engine.calls.hearing import Heard
from d3learn.engine.calls.patterns import Variant, outline, variants
from d3learn.engine.calls.wordings import WORDINGS, Wording
from d3learn.engine.line import Line
from d3learn.refusal import Refusal

_Reading = tuple[int, int, Any]  # start, end and value of one element


def parse_call(text: str, line: Line) -> Call:
    heard = Heard(text, line)
    if not heard.words:
        raise Refusal("Hovor je prázdný.", "text")
    if call := recognise(heard):
        return call
    raise Refusal(_nearest(heard), "text")


def recognise(heard: Heard) -> Call | None:
    for wording, variant in _all_variants():
        readings = _read(variant, heard)
        if readings is None or (facts := _facts(variant, readings)) is None:
            continue
        hints = [
            hint
            for element, (start, end, value) in zip(variant, readings, strict=True)
            for hint in heard.form_hints(element, value, start, end)
        ]
        spoken = speak(variant, facts, heard.line)
        return Call(wording, facts, variant, spoken, tuple(dict.fromkeys(hints)))
    return None


def _all_variants() -> Iterator[tuple[Wording, Variant]]:
    return ((wording, variant) for wording in WORDINGS.values() for variant in variants(wording))


def _read(variant: Variant, heard: Heard) -> tuple[_Reading, ...] | None:
    # One path is kept for each word reached, so the work cannot multiply.
    paths: dict[int, tuple[_Reading, ...]] = {0: ()}
    for element in variant:
        reached: dict[int, tuple[_Reading, ...]] = {}
        for start, path in paths.items():
            for end, value in heard.readings(element, start):
                reached.setdefault(end, (*path, (start, end, value)))
        if not (paths := reached):
            return None
    return paths.get(len(heard.words))


def _facts(variant: Variant, readings: tuple[_Reading, ...]) -> dict[str, Any] | None:
    """None where a fact that the wording repeats is given in two ways."""
    facts: dict[str, Any] = {}
    for element, (_, _, value) in zip(variant, readings, strict=True):
        if element.fact and facts.setdefault(element.fact, value) != value:
            return None
    return facts


def _nearest(heard: Heard) -> str:
    keys = {word.key for word in heard.words}
    candidates = [
        (wording, variant, _align(variant, heard))
        for wording, variant in _all_variants()
        if any(len(key) > 2 and key in keys for element in variant for key in element.keys)
    ]
    if not candidates:
        return "Text se nepodobá žádnému předepsanému znění."
    wording, variant, steps = min(candidates, key=lambda found: _distance(found[2]))
    differing = [p for p in pieces(steps, [e.text for e in variant], heard.words) if not p.right]
    misfilled = [
        variant[step.index].blank.demand
        for step in steps
        if step.index is not None and variant[step.index].fact
        if not step.right and step.end > step.start
    ]
    faults = [*map(str, differing), *dict.fromkeys(misfilled)]
    return (
        f"Toto není předepsané znění. Nejblíže je čl. {wording.article} ({wording.title}):"
        f" „{outline(variant)}“ "
    ) + (" ".join(faults) or "Opakované číslo vlaku i dopravna musí být pokaždé stejné.")


def _align(variant: Variant, heard: Heard) -> list[Step]:
    return align(
        variant,
        len(heard.words),
        lambda element, start: [(end, True) for end, _ in heard.readings(element, start)],
    )


def _distance(steps: list[Step]) -> int:
    """Right parts count too, or the shortest wording would be nearest to every muddle."""
    return sum(-1 if step.right else 2 for step in steps)
