"""Lay out a paper: its questions, the order of their choices, and the keys that count."""

import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from sqlalchemy import bindparam, insert
from sqlmodel import Session, col, select

from d3learn.bank.catalogue import questions_of
from d3learn.bank.models import QuestionVersion
from d3learn.exams.drawing import draw_questions
from d3learn.exams.keys import Keyed, corrections_in_force, corrections_of, keyed
from d3learn.exams.models import Correction, PaperItem, Sitting
from d3learn.exams.plan import Plan
from d3learn.exams.pool import Pool, frozen_pool
from d3learn.exams.protocol import WrittenItem
from d3learn.exams.supply import Supply
from d3learn.questions.asking import Answer, Shown, right_answer, show, shuffled_order
from d3learn.questions.question import Question
from d3learn.storage.tables import on_sqlite

_ADD_ITEMS = insert(PaperItem)
_ITEM_FIELDS = tuple(WrittenItem.model_fields)
_ITEMS = (
    select(*(getattr(PaperItem, name) for name in _ITEM_FIELDS))
    .where(PaperItem.attempt_id == bindparam("attempt"))
    .order_by(col(PaperItem.position))
)


@dataclass(frozen=True)
class Placed:
    version_id: int
    order: list[int]
    keyed: Keyed
    critical: bool
    correction: Correction | None

    @property
    def shown(self) -> Shown:
        return show(self.keyed.question, self.keyed.order)

    @property
    def key(self) -> Answer:
        return right_answer(self.keyed.question, self.keyed.order)


def lay_out(
    pool: Pool,
    plan: Plan,
    seed: str,
    find: Callable[[list[int]], Mapping[int, Question]],
    corrections: Mapping[int, Correction],
) -> list[Placed]:
    chance = random.Random(seed)
    drawn = draw_questions(pool, plan, chance)
    questions, paper, decisive = find(drawn), [], pool.cases(pool.critical.values())
    for version_id in drawn:
        question, correction = questions[version_id], corrections.get(version_id)
        order, critical = shuffled_order(question, chance), version_id in decisive
        paper.append(
            Placed(version_id, order, keyed(question, order, correction), critical, correction)
        )
    return paper


def fresh_paper(supply: Supply, seed: str) -> list[Placed]:
    """A paper outside any sitting. Its generated questions are unsaved, with negative ids."""
    stocked = supply.stocked(seed)
    return lay_out(
        stocked.pool, supply.plan, seed, lambda _: supply.questions | stocked.unsaved, {}
    )


def sitting_paper(db: Session, sitting: Sitting, name: str) -> list[Placed]:
    """The paper that this sitting gives to an attempt or a variant of this name."""
    pool, plan, seed = frozen_pool(db, sitting.pool_digest), sitting.plan, f"{sitting.seed} {name}"
    if db.info["write"] and not on_sqlite(db):  # there a writer is alone
        # A regrade holds its question, and cannot see this paper yet. Its key is read after it.
        drawn = col(QuestionVersion.id).in_(draw_questions(pool, plan, random.Random(seed)))
        db.exec(
            select(QuestionVersion.id).where(drawn).with_for_update(read=True, key_share=True)
        ).all()
    corrections = corrections_in_force(db, sitting.organisation_id)
    return lay_out(pool, plan, seed, partial(questions_of, db), corrections)


def store_paper(
    db: Session, attempt_id: int, paper: Sequence[Placed], answers: Sequence[Answer] = ()
) -> None:
    rows: list[dict[str, Any]] = [
        {
            "attempt_id": attempt_id,
            "position": index + 1,
            "version_id": placed.version_id,
            "choice_order": placed.order,
            "critical": placed.critical,
            "correction_id": placed.correction.id if placed.correction else None,
            **placed.keyed.columns(answers[index] if answers else None),
        }
        for index, placed in enumerate(paper)
    ]
    db.connection().execute(_ADD_ITEMS, rows)


def written_items(db: Session, attempt_id: int) -> list[WrittenItem]:
    rows = db.execute(_ITEMS, {"attempt": attempt_id}).all()
    return [WrittenItem(**dict(zip(_ITEM_FIELDS, row, strict=True))) for row in rows]


def as_shown(db: Session, items: Sequence[WrittenItem]) -> list[Placed]:
    questions = questions_of(db, (item.version_id for item in items))
    corrections = corrections_of(db, (item.correction_id for item in items))
    paper = []
    for item in items:
        correction = corrections.get(item.correction_id)
        key = keyed(questions[item.version_id], item.choice_order, correction)
        paper.append(Placed(item.version_id, item.choice_order, key, item.critical, correction))
    return paper
