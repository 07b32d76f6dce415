"""Recognise a prescribed call, or say exactly how a text differs from the nearest one."""

from collections.abc import Iterable, Iterator
from typing import Any

from d3learn.engine.calls.call import Call, speak
from d3learn.engine.calls.difference import Step, align, pieces
from d3learn.engine.calls.hearing import Heard
from d3learn.engine.calls.introductions import INTRODUCTIONS, agrees, introduced
from d3learn.engine.calls.patterns import Variant, outline, variants
from d3learn.engine.calls.wordings import WORDINGS, Wording
from d3learn.engine.line import Line
from d3learn.refusal import Refusal

_Reading = tuple[int, int, Any]  # start, end and value of one element
_UNLIKE = "Text se nepodobá žádnému předepsanému znění."
_DISAGREES = (
    "Ohlášení (čl. 213) nesouhlasí s tím, co po něm následuje. Hovor musí příslušet tomu,"
    " kdo se ohlásil, a číslo vlaku, místo i příjmení musí být v obou stejné."
)


def parse_call(text: str, line: Line) -> Call:
    heard = Heard(text, line)
    if not heard.words:
        raise Refusal("Hovor je prázdný.", "text")
    if call := recognise(heard):
        return call
    _, rest = opening_of(heard)
    if _bare_call(rest):
        raise Refusal(_DISAGREES, "text")
    raise Refusal(_nearest(rest) or _nearest(heard) or _UNLIKE, "text")


def recognise(heard: Heard) -> Call | None:
    opening, rest = opening_of(heard)
    call = _bare_call(rest)
    if opening is None or call is None:
        return call
    whole = introduced(opening, call, heard.line)
    return whole if whole and agrees(opening, whole) else None


def opening_of(heard: Heard) -> tuple[Call | None, Heard]:
    """The introduction, where more follows it, and the words that are left."""
    end, opening = max(_calls(INTRODUCTIONS, heard), key=lambda f: f[0], default=(0, None))
    return (opening, heard.after(end)) if end < len(heard.words) else (None, heard)


def _bare_call(heard: Heard) -> Call | None:
    whole = (call for end, call in _calls(WORDINGS.values(), heard) if end == len(heard.words))
    return next(whole, None)


def _calls(wordings: Iterable[Wording], heard: Heard) -> Iterator[tuple[int, Call]]:
    """Each call that the words begin with, and where it ends."""
    read = ((w, v, path) for w, v in _variants(wordings) for path in _read(v, heard))
    for wording, variant, readings in read:
        if (facts := _facts(variant, readings)) is None:
            continue
        hints = [
            hint
            for element, (start, end, value) in zip(variant, readings, strict=True)
            for hint in heard.form_hints(element, value, start, end)
        ]
        spoken = speak(variant, facts, heard.line)
        yield readings[-1][1], Call(wording, facts, variant, spoken, tuple(dict.fromkeys(hints)))


def _variants(wordings: Iterable[Wording]) -> Iterator[tuple[Wording, Variant]]:
    return ((wording, variant) for wording in wordings for variant in variants(wording))


def _read(variant: Variant, heard: Heard) -> Iterable[tuple[_Reading, ...]]:
    # One path is kept for each word reached, so the work cannot multiply.
    paths: dict[int, tuple[_Reading, ...]] = {0: ()}
    for element in variant:
        reached: dict[int, tuple[_Reading, ...]] = {}
        for start, path in paths.items():
            for end, value in heard.readings(element, start):
                reached.setdefault(end, (*path, (start, end, value)))
        if not (paths := reached):
            break
    return paths.values()


def _facts(variant: Variant, readings: tuple[_Reading, ...]) -> dict[str, Any] | None:
    """None where a fact that the wording repeats is given in two ways."""
    facts: dict[str, Any] = {}
    for element, (_, _, value) in zip(variant, readings, strict=True):
        if element.fact and facts.setdefault(element.fact, value) != value:
            return None
    return facts


def _nearest(heard: Heard) -> str | None:
    keys = {word.key for word in heard.words}
    candidates = [
        (wording, variant, _align(variant, heard))
        for wording, variant in _variants(WORDINGS.values())
        if any(len(key) > 2 and key in keys for element in variant for key in element.keys)
    ]
    if not candidates:
        return None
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
