"""The cards that a person may practise on."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.bank.catalogue import Entry, practice_entries
from d3learn.engine.line import EDITION as RULES_EDITION
from d3learn.lines.models import LineWorker
from d3learn.questions.generated import CODE_PREFIX, POINTS, decision_of, generated_question
from d3learn.questions.question import Question
from d3learn.refusal import NotFound
from d3learn.rulebook.edition import current_edition


@dataclass(frozen=True, slots=True)
class Card:
    """One thing to remember. `draw` makes its question from a seed: a written card always gives
    the same one, a generated card another each time. A new `version` must be learnt anew."""

    code: str
    topics: tuple[str, ...]
    version: int
    draw: Callable[[int], Question]
    model_written: bool = True
    assumes: tuple[str, ...] = ()  # topics that it does not ask about, but is meaningless without

    @property
    def generated(self) -> bool:
        return self.code.startswith(CODE_PREFIX)


_GENERATED = [
    Card(
        CODE_PREFIX + point.id,
        tuple(map(str, point.articles)),
        version=1,
        draw=partial(generated_question, point_id=point.id),
        assumes=(str(decision_of(point).article),),
    )
    for point in POINTS.values()
]


def load_deck(db: Session, actor: Actor, code: str | None = None) -> list[Card]:
    """Every card, in or out of the person's scope, or just the one with this code."""
    lines = {None, *db.exec(select(LineWorker.line_id).where(LineWorker.person_id == actor.id))}
    entries = practice_entries(db, actor.organisation_id, code)
    written = [_written(entry) for entry in entries if entry.line_id in lines]
    generated = _GENERATED if current_edition().id == RULES_EDITION else []
    return written + [card for card in generated if code in (None, card.code)]


def find_card(db: Session, actor: Actor, code: str) -> Card:
    for card in load_deck(db, actor, code):
        return card
    raise NotFound


def _written(entry: Entry) -> Card:
    question = entry.question
    return Card(
        entry.code, question.topics, entry.version_id, lambda _: question, entry.model_written
    )
