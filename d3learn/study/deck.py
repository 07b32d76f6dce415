"""The cards that a person may practise on."""

from collections.abc import Callable
from dataclasses import dataclass

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.bank.catalogue import Entry, practice_entries
from d3learn.lines.models import LineWorker
from d3learn.questions.question import Question
from d3learn.refusal import NotFound


@dataclass(frozen=True, slots=True)
class Card:
    """One thing to remember. `draw` makes its question from a seed: a written card always gives
    the same one, a generated card another each time. A new `version` must be learnt anew."""

    code: str
    topics: tuple[str, ...]
    version: int
    draw: Callable[[int], Question]
    model_written: bool = True


def load_deck(db: Session, actor: Actor, code: str | None = None) -> list[Card]:
    """Every card, in or out of the person's scope, or just the one with this code."""
    lines = {None, *db.exec(select(LineWorker.line_id).where(LineWorker.person_id == actor.id))}
    entries = practice_entries(db, actor.organisation_id, code)
    return [_written(entry) for entry in entries if entry.line_id in lines]


def find_card(db: Session, actor: Actor, code: str) -> Card:
    for card in load_deck(db, actor, code):
        return card
    raise NotFound


def _written(entry: Entry) -> Card:
    question = entry.question
    return Card(
        entry.code, question.topics, entry.version_id, lambda _: question, entry.model_written
    )
