"""What a generator is, and what it hands to the engine to judge."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from d3learn.engine.actions import Action
from d3learn.engine.rules import RULES
from d3learn.engine.state import State
from d3learn.questions.question import Exhibit
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat


@dataclass(frozen=True)
class Answer:
    """An option, and what it amounts to on the line.

    Where waiting longer or ordering more is lawful too, the question asks for the least that D3
    requires, and `burden` ranks the answers. Each of `then` is tried on its own after `steps`.
    """

    text: str
    steps: Sequence[Action]
    burden: int = 0
    then: Sequence[Action] = ()


@dataclass(frozen=True)
class Lesson:
    """What sets a twin apart, and what the regulation says of that."""

    fact: str
    articles: tuple[int, ...]
    because: str


@dataclass(frozen=True)
class Twin:
    """One case, in words and for the engine. It does not know which answer is right."""

    text: str
    exhibit: Exhibit
    state: State
    answers: Sequence[Answer]
    lesson: Lesson


@dataclass(frozen=True)
class Generator:
    """`stage` gives three twins, or none where the place does not suit.

    Raise `version` when what it asks changes: approvals of the earlier one are then void.
    """

    id: str
    title: str
    seat: Seat
    articles: tuple[int, ...]
    stage: Callable[[Stage, Seat], Sequence[Twin]]
    version: int = 1

    @cached_property
    def rests_on(self) -> frozenset[int]:
        """Its articles, and the others of each rule that has one of them as its main article."""
        rules = (rule for rule in RULES.values() if rule.articles[0] in self.articles)
        return frozenset(self.articles).union(*(rule.articles for rule in rules))
