"""Pose a practice question and take its answer."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.people.models import Person
from d3learn.questions.asking import Answer, Shown, is_right, show, shuffled_order
from d3learn.questions.question import Question
from d3learn.rulebook.edition import current_edition
from d3learn.study.deck import Card
from d3learn.study.memory import reschedule
from d3learn.study.models import Recall


@dataclass(frozen=True)
class Posed:
    card: Card
    turn: int
    question: Question
    order: list[int]
    seed: int

    @property
    def twins(self) -> Sequence[Question]:
        return self.card.twins(self.seed) if self.card.twins else ()

    @property
    def shown(self) -> Shown:
        return show(self.question, self.order)


def pose(person_id: int, card: Card, turn: int) -> Posed:
    """The same on every reload and node, and shuffled anew for each turn."""
    chance = random.Random(f"{person_id} {card.code} {turn}")
    question = card.draw(seed := chance.getrandbits(31))
    return Posed(card, turn, question, shuffled_order(question, chance), seed)


def find_recall(db: Session, person_id: int, code: str) -> Recall | None:
    return db.get(Recall, (person_id, current_edition().id, code))


def answer_question(db: Session, actor: Actor, posed: Posed, answer: Answer, now: datetime) -> None:
    """A turn counts once: sending it again, or going back after seeing the key, changes nothing."""
    db.get_one(Person, actor.id, with_for_update=True)
    right = is_right(posed.question, posed.order, answer)
    recall = find_recall(db, actor.id, posed.card.code) or Recall(
        person_id=actor.id,
        edition=current_edition().id,
        code=posed.card.code,
        started_at=now,
        first_right=right,
        answered_at=now,
        due_at=now,
    )
    if posed.turn == recall.answers:
        recall.answers, recall.version, recall.answer = posed.turn + 1, posed.card.version, answer
        reschedule(recall, right, now)
        db.add(recall)
