"""The worklist: a step for each changed, new and removed article."""

from dataclasses import dataclass
from enum import StrEnum

from sqlmodel import Session

from d3learn.bank.catalogue import Entry, catalogue, units_of
from d3learn.editions.draft import Decision
from d3learn.editions.moves import Move
from d3learn.questions.question import Question
from d3learn.questions.renumbering import renumbered
from d3learn.refusal import Refusal
from d3learn.rulebook.references import Renumbering


class Change(StrEnum):
    CHANGED = "změněný"
    ADDED = "nový"
    REMOVED = "zrušený"


@dataclass(frozen=True)
class Step:
    olds: list[int]
    new: int | None
    units: dict[str, list[Entry]]  # the questions and families that rest on what has changed
    decision: Decision | None

    @property
    def key(self) -> str:
        return step_key(self.new, self.olds)

    @property
    def change(self) -> Change:
        if self.new is None:
            return Change.REMOVED
        return Change.CHANGED if self.olds else Change.ADDED

    @property
    def versions(self) -> list[int]:
        return [entry.version_id for unit in self.units.values() for entry in unit]

    @property
    def done(self) -> bool:
        """A question that was written or edited since opens the step again."""
        decision = self.decision
        return bool(decision and decision.done and set(self.versions) <= set(decision.seen))


def step_key(new: int | None, olds: list[int]) -> str:
    return f"zruseny-{olds[0]}" if new is None else str(new)


def steps_of(db: Session, move: Move) -> list[Step]:
    """In the order of the new text, with the removed articles last."""
    found, changed = move.comparison, move.renumbering.changed
    live = units_of(e for e in catalogue(db, move.row.organisation_id) if not e.retired)
    resting = {code: {n for e in unit for n in e.question.articles} for code, unit in live.items()}

    def step(olds: list[int], new: int | None) -> Step:
        touched = changed.intersection(olds)
        units = {code: live[code] for code, articles in resting.items() if articles & touched}
        return Step(olds, new, units, move.draft.decisions.get(step_key(new, olds)))

    news = sorted({*found.added, *(pair.new for pair in found.pairs if pair.changed)})
    return [
        *(step(move.sources(new), new) for new in news),
        *(step([old], None) for old in found.removed),
    ]


def shown_questions(move: Move, code: str, unit: list[Entry]) -> list[Question]:
    """As they will stand in the new edition."""
    if written := move.draft.written.get(code):
        return written
    return [carried(entry.question, move.renumbering)[0] for entry in unit]


def can_be_kept(move: Move, code: str, unit: list[Entry]) -> bool:
    sound = all(carried(entry.question, move.renumbering)[1] for entry in unit)
    return sound or code in move.draft.written


def carried(question: Question, renumbering: Renumbering) -> tuple[Question, bool]:
    """In the new numbers, and whether it can still be asked."""
    try:
        moved = renumbered(question, renumbering)
    except Refusal:
        articles = renumbering.articles(question.articles)
        return question.model_copy(update={"articles": articles}), False
    return moved, bool(moved.topics or not question.topics)
