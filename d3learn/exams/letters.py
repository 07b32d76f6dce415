"""Answers as they are written on paper: "B", "AC", or a letter for each row or rank."""

from d3learn.questions.asking import Answer, Shown, read_answer
from d3learn.questions.question import Kind
from d3learn.refusal import Refusal

LETTERS = "ABCDEFGHIJKL"
BLANK = "-"


def in_letters(shown: Shown, answer: Answer) -> str:
    if not isinstance(answer, list):
        return answer or ""
    if shown.kind is Kind.ORDER:
        answer = [answer.index(rank) if rank in answer else None for rank in range(len(answer))]
    return "".join(BLANK if place is None else LETTERS[place] for place in answer)


def read_letters(shown: Shown, typed: str) -> Answer:
    if typed.strip() in ("", BLANK):
        return None
    if not shown.choices:
        return read_answer(shown, lambda _: [typed])
    letters, known = [c for c in typed.upper() if c not in " ,;"], LETTERS[: len(shown.choices)]
    if not set(letters) <= {*known, BLANK}:
        raise Refusal(f"Pište jen písmena A až {known[-1]}.")
    picks = [None if letter == BLANK else known.index(letter) for letter in letters]
    if not shown.rows:
        return read_answer(shown, lambda _: [str(pick) for pick in picks if pick is not None])
    if len(picks) != len(shown.rows):
        raise Refusal(f"Počet písmen má být {len(shown.rows)}; místo chybějícího pište pomlčku.")
    if shown.kind is Kind.ORDER:
        picks = [picks.index(place) if place in picks else None for place in range(len(picks))]
    return picks if any(pick is not None for pick in picks) else None
