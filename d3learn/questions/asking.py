"""Show a question without its key, read the answer, and mark it.

`order` lists the question's choices as displayed: `order[position]` is the choice shown there.
An answer speaks only of displayed positions, so it says nothing about the key:

| kind | answer |
|---|---|
| single, multiple | the positions ticked |
| order | for each displayed item, the rank given to it, from 0, or None |
| match | for each left-hand side, the position picked, or None |
| number, short, call | the text typed |

None is no answer. A question is right or wrong as a whole: half a procedure moves no train safely.
"""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from d3learn.engine.calls import Comparison, compare_call
from d3learn.engine.shipped_lines import shipped_line
from d3learn.questions.quantities import read_quantity
from d3learn.questions.question import Exhibit, Kind, Pictures, Question, read_number
from d3learn.questions.short_answers import is_accepted
from d3learn.refusal import Refusal

MAX_TYPED = 500
CALL_LINE = "lipnov"  # whose name forms the checker knows; other names are compared as written

Order = Sequence[int]
Answer = list[int | None] | str | None


@dataclass(frozen=True)
class Shown:
    """All that a page may know of a question before it is answered."""

    kind: Kind
    text: str
    exhibit: Exhibit | None
    pictures: Pictures
    choices: tuple[str, ...]
    lefts: tuple[str, ...]
    unit: str
    lettered: bool = False  # options in a fixed order may name each other by letter

    @property
    def rows(self) -> tuple[str, ...]:
        """What gets one pick each, in an ordering or a matching."""
        return self.choices if self.kind is Kind.ORDER else self.lefts


def shuffled_order(question: Question, chance: random.Random) -> list[int]:
    places = range(len(question.choices))
    # Items and pairs are stored in their right order, which must never be the one shown.
    keeps_order = question.options and not question.shuffle
    return list(places) if keeps_order else chance.sample(places, len(places))


def show(question: Question, order: Order) -> Shown:
    choices = question.choices
    return Shown(
        question.kind,
        question.text,
        question.exhibit,
        question.pictures,
        tuple(choices[index] for index in order),
        tuple(pair.left for pair in question.pairs),
        question.unit,
        lettered=not question.shuffle,
    )


def read_answer(shown: Shown, field: Callable[[str], Sequence[str]]) -> Answer:
    """`field` gives a form's values by name: "answer", or "answer-0"… for rows."""
    if shown.kind in (Kind.ORDER, Kind.MATCH):
        rows = [field(f"answer-{row}") for row in range(len(shown.rows))]
        picks = [_position(shown, values[0]) if values else None for values in rows]
        return picks if any(pick is not None for pick in picks) else None
    if shown.choices:
        ticked = sorted({_position(shown, value) for value in field("answer")})
        if shown.kind is Kind.SINGLE and len(ticked) > 1:
            raise Refusal("U této otázky lze označit jen jednu možnost.", "answer")
        return [*ticked] or None
    typed = " ".join(field("answer")).strip()
    if len(typed) > MAX_TYPED:
        raise Refusal(f"Odpověď smí mít nejvýše {MAX_TYPED} znaků.", "answer")
    return typed or None


def remark_on(shown: Shown, answer: Answer) -> str:
    """Why an answer cannot be read. It does not depend on the key, so an exam may show it."""
    if shown.kind is not Kind.NUMBER or not isinstance(answer, str):
        return ""
    if read_quantity(answer, shown.unit, shown.text) is not None:
        return ""
    unit = f" (v jednotce „{shown.unit}“)" if shown.unit else ""
    return f"Této odpovědi nerozumíme. Napište jen jedno číslo, číslicemi{unit}."


def right_answer(question: Question, order: Order) -> Answer:
    if question.options:
        return [place for place, index in enumerate(order) if question.options[index].correct]
    if question.items:
        return [*order]
    if question.pairs:
        return [order.index(row) for row in range(len(order))]
    return question.answer


def is_right(question: Question, order: Order, answer: Answer) -> bool:
    if answer is None:
        return False
    if not isinstance(answer, str):
        return answer == right_answer(question, order)
    if question.kind is Kind.SHORT:
        return is_accepted(question.answer, answer)
    if question.kind is Kind.CALL:
        return call_comparison(question, answer).right
    given, key = read_quantity(answer, question.unit, question.text), read_number(question.answer)
    if given is None or key is None:
        return False
    return abs(given - key) <= (read_number(question.tolerance) or 0)


def call_comparison(question: Question, typed: str) -> Comparison:
    return compare_call(question.answer, typed, shipped_line(CALL_LINE))


def _position(shown: Shown, value: str) -> int:
    if value not in map(str, range(len(shown.choices))):
        raise Refusal("Taková možnost v otázce není.", "answer")
    return int(value)
