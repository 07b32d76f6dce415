"""Mark an answer, under the question's own key or under a corrected one."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from sqlalchemy import bindparam
from sqlmodel import Session, col, select

from d3learn.exams.models import Correction
from d3learn.questions.asking import Answer, Order, is_right
from d3learn.questions.question import Pair, Question

_CORRECTIONS = (
    select(Correction)
    .where(Correction.organisation_id == bindparam("organisation"))
    .order_by(col(Correction.id))
)


@dataclass(frozen=True)
class Keyed:
    """A question that looks as it was shown, and has the key by which it counts."""

    question: Question
    order: Order
    void: bool = False

    def mark(self, answer: Answer) -> int | None:
        return None if self.void else int(is_right(self.question, self.order, answer))

    def columns(self, answer: Answer) -> dict[str, object]:
        """What a paper's item stores of an answer."""
        ticked = answer if self.question.options and isinstance(answer, list) else []
        chosen = sum(1 << self.order[place] for place in ticked if place is not None)
        return {
            "answer": answer,
            "chosen": None if answer is None else chosen,
            "mark": self.mark(answer),
        }


def keyed(question: Question, order: Order, correction: Correction | None = None) -> Keyed:
    return rekeyed(question, order, correction.key) if correction else Keyed(question, order)


def rekeyed(question: Question, order: Order, key: Any) -> Keyed:
    """`key` answers the question in its stored order; None voids it."""
    if key is None:
        return Keyed(question, order, void=True)
    # The explanations argued for the old key.
    changes: dict[str, Any] = {"explanation": ""}
    if question.options:
        changes["options"] = tuple(
            option.model_copy(update={"correct": index in key, "why": ""})
            for index, option in enumerate(question.options)
        )
    elif question.items:
        changes["items"] = tuple(question.items[key.index(rank)] for rank in range(len(key)))
        order = [key[index] for index in order]
    elif question.pairs:
        changes["pairs"] = tuple(
            Pair(left=pair.left, right=question.pairs[index].right)
            for pair, index in zip(question.pairs, key, strict=True)
        )
        order = [key.index(index) for index in order]
    else:
        changes["answer"] = key
    return Keyed(question.model_copy(update=changes), order)


def corrections_in_force(db: Session, organisation_id: int) -> dict[int, Correction]:
    """By version id."""
    rows = db.exec(_CORRECTIONS, params={"organisation": organisation_id})
    return {row.version_id: row for row in rows}


def corrections_of(db: Session, ids: Iterable[int | None]) -> dict[int | None, Correction]:
    if not (wanted := set(ids) - {None}):
        return {}
    return {r.id: r for r in db.exec(select(Correction).where(col(Correction.id).in_(wanted)))}
