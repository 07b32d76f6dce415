"""Two versions of a question: how they differ, and two people's edits joined."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError
from rapidfuzz.distance import Indel

from d3learn.questions.formats.lettered import LETTERS
from d3learn.questions.question import Exhibit, Kind, Question

Pieces = list[tuple[str, bool]]  # stretches of a text, and whether each has changed

_ROWS = ("options", "items", "pairs")


@dataclass(frozen=True)
class Difference:
    label: str
    before: Pieces
    after: Pieces


def differences(old: Question, new: Question) -> list[Difference]:
    before, after = dict(_described(old)), dict(_described(new))
    return [
        difference(label, before.get(label, ""), after.get(label, ""))
        for label in after | before
        if before.get(label, "") != after.get(label, "")
    ]


def set_apart(case: Question, family: Sequence[Question]) -> Pieces:
    """The case's text, with the words marked that not all its twins share."""
    words = re.findall(r"\w+|\W", case.text)
    differing: set[int] = set()
    for twin in family:
        steps = Indel.opcodes(words, re.findall(r"\w+|\W", twin.text))
        differing.update(
            n for s in steps if s.tag != "equal" for n in range(s.src_start, s.src_end)
        )
    return _pieces([(word, index in differing) for index, word in enumerate(words)])


def joined(opened: Question, theirs: Question, mine: Question) -> Question:
    """Both edits of the opened version. Where they meet or do not fit together, mine."""
    base, other, own = (question.model_dump() for question in (opened, theirs, mine))
    fields = {name: other[name] if own[name] == base[name] else own[name] for name in own}
    for name in _ROWS:
        if len(base[name]) == len(other[name]) == len(own[name]):
            rows = list(zip(base[name], other[name], own[name], strict=True))
            if all(was in (their, my) for was, their, my in rows):
                fields[name] = [their if my == was else my for was, their, my in rows]
    my_key = {name: own[name] for name in ("kind", *_ROWS, "answer", "tolerance", "unit")}
    try:
        return Question.model_validate(fields)
    except ValidationError:
        return Question.model_validate(fields | my_key)


def difference(label: str, old: str, new: str) -> Difference:
    before, after = (re.findall(r"\w+|\W", text) for text in (old, new))
    steps = [(step, step.tag != "equal") for step in Indel.opcodes(before, after)]
    return Difference(
        label,
        _pieces([("".join(before[s.src_start : s.src_end]), changed) for s, changed in steps]),
        _pieces([("".join(after[s.dest_start : s.dest_end]), changed) for s, changed in steps]),
    )


def _pieces(stretches: Pieces) -> Pieces:
    """A lone space between two changes reads better as part of them."""
    pieces: Pieces = []
    for text, changed in stretches:
        if pieces and (pieces[-1][1] == changed or (pieces[-1][1] and not text.strip())):
            pieces[-1] = (pieces[-1][0] + text, pieces[-1][1])
        elif text:
            pieces.append((text, changed))
    return pieces


def _described(question: Question) -> Iterator[tuple[str, str]]:
    yield "Typ", question.kind.label
    yield "Zadání", question.text
    yield "Podklad", _exhibit_text(question.exhibit) if question.exhibit else ""
    for number, figure in enumerate(question.pictures, 1):
        yield f"Obrázek {number}", str(figure)
    options = list(zip(LETTERS, question.options, strict=False))
    right = ", ".join(letter for letter, option in options if option.correct)
    yield "Vzorová odpověď" if question.kind is Kind.ORAL else "Klíč", right or question.answer
    for letter, option in options:
        yield f"Možnost {letter}", option.text
        yield f"Zdůvodnění {letter}", option.why
    for number, item in enumerate(question.items, 1):
        yield f"Krok {number}", item
    for number, pair in enumerate(question.pairs, 1):
        yield f"Dvojice {number}", f"{pair.left} → {pair.right}"
    yield "Tolerance", question.tolerance
    yield "Jednotka", question.unit
    yield "Vysvětlení", question.explanation
    yield "Rozhodující okolnost", question.fact
    yield "Doplňující otázka", question.follow_up
    yield "Odpověď na doplňující otázku", question.follow_up_answer
    yield "Poznámka pro komisi", question.examiner_note
    yield "Pro koho", _listed([seat.label for seat in question.seats])
    yield "Pořadí možností", "" if question.shuffle else "pevné"
    yield "Články", _listed(question.articles)
    yield "Přílohy", _listed(question.annexes)
    yield "Doplněk", question.supplement
    yield "Situační otázka", "ano" if question.situation else "ne"
    yield "Štítky", _listed([tag.label for tag in question.tags])


def _exhibit_text(exhibit: Exhibit) -> str:
    table = [" | ".join(row) for row in (exhibit.columns, *exhibit.rows)]
    trains = [
        f"vlak {train.number}, {'odjel: ' if train.running else ''}{train.at}"
        + (f", kolej {train.track}" if train.track else "")
        for train in exhibit.trains
    ]
    line = [f"trať {exhibit.line}"] if trains else []
    lines = [exhibit.caption, *table, *exhibit.lines, *line, *trains, *exhibit.notes]
    return "\n".join(filter(None, lines))


def _listed(values: Any) -> str:
    return ", ".join(map(str, values))
