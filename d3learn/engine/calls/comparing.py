"""Mark a typed call against the one that was due."""

from collections.abc import Iterator
from dataclasses import dataclass

from d3learn.engine.calls.call import Call, compose, plain
from d3learn.engine.calls.difference import Piece, align, pieces
from d3learn.engine.calls.hearing import Heard
from d3learn.engine.calls.introductions import introduced
from d3learn.engine.calls.numbers import read_clock
from d3learn.engine.calls.parsing import opening_of, recognise
from d3learn.engine.calls.patterns import Element
from d3learn.engine.calls.words import split_words
from d3learn.engine.line import Line
from d3learn.refusal import Refusal


@dataclass(frozen=True)
class Comparison:
    right: bool
    pieces: tuple[Piece, ...]  # the whole call in order, its right and wrong stretches
    hints: tuple[str, ...] = ()

    @property
    def faults(self) -> tuple[str, ...]:
        return tuple(str(piece) for piece in self.pieces if not piece.right)


def compare_call(expected: str, typed: str, line: Line) -> Comparison:
    """Never refuses: an answer past the length limit is wrong, with the limit as its hint.

    An examiner's key that is no wording of D3 on this line is compared word for word.
    """
    try:
        key, heard = Heard(expected, line), Heard(typed, line)
    except Refusal as refusal:
        return Comparison(False, (Piece(expected, "", False),), (refusal.problems[0].message,))
    due, given = recognise(key), recognise(heard)
    if due is None:
        return _word_for_word(expected, heard)
    due = _with_additions(due, heard)
    # A wording may have two spellings of the same facts; the learner's own is then the measure.
    same = given and (given.wording, given.meaning) == (due.wording, due.meaning)
    return _against(given if given and same else due, heard)


def _with_additions(due: Call, heard: Heard) -> Call:
    """The key with the reason and the introduction that the learner was free to add."""
    opening, rest = opening_of(heard)
    given = recognise(rest)
    if given and given.wording == due.wording and set(given.facts) == {*due.facts, "reason"}:
        facts = {"reason": given.facts["reason"], **due.facts}
        due = compose(due.wording.id, heard.line, **facts)
    return (opening and introduced(opening, due, heard.line)) or due


def _against(due: Call, heard: Heard) -> Comparison:
    def ends(element: Element, start: int) -> Iterator[tuple[int, bool]]:
        wanted = plain(element.fact, due.facts.get(element.fact))
        for end, value in heard.readings(element, start):
            yield end, plain(element.fact, value) == wanted

    steps = align(due.variant, len(heard.words), ends)
    hints = [
        hint
        for step in steps
        if step.right and step.index is not None and (element := due.variant[step.index]).fact
        for hint in heard.form_hints(element, due.facts[element.fact], step.start, step.end)
    ]
    right = all(step.right for step in steps)
    return Comparison(right, pieces(steps, due.spoken, heard.words), tuple(dict.fromkeys(hints)))


def _word_for_word(expected: str, heard: Heard) -> Comparison:
    elements = [Element(word.text, keys=(word.key,)) for word in split_words(expected)]

    def ends(element: Element, start: int) -> Iterator[tuple[int, bool]]:
        for word in heard.words[start : start + 1]:
            yield start + 1, _figure(word.key) == _figure(element.keys[0])

    steps = align(elements, len(heard.words), ends)
    right = bool(steps) and all(step.right for step in steps)
    return Comparison(right, pieces(steps, [element.text for element in elements], heard.words))


def _figure(key: str) -> object:
    time = read_clock(key)
    return key.replace(",", ".") if time is None else time
