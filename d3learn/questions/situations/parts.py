"""What a situation is put together from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from random import Random
from typing import Any

from d3learn.engine.actions import Action
from d3learn.engine.line import Line, Place
from d3learn.engine.rules import Role
from d3learn.engine.timetable import TrainSpec


@dataclass(frozen=True)
class Stage:
    """The train in question is in `here`, or has left it. `other` numbers a further train."""

    line: Line
    position: int
    direction: int
    train: int
    spare_number: int  # an even one
    chance: Random

    @property
    def here(self) -> Place:
        return self.line.places[self.position]

    @property
    def ahead(self) -> Place:
        return self.line.places[self.position + self.direction]

    @property
    def behind(self) -> Place:
        return self.line.places[self.position - self.direction]

    @property
    def beyond(self) -> Place | None:
        position = self.position + 2 * self.direction
        return self.line.places[position] if 0 <= position < len(self.line.places) else None

    def other(self, *, opposing: bool) -> int:
        return self.spare_number + ((self.direction > 0) != opposing)

    def one_of(self, *texts: str) -> str:
        return self.chance.choice(texts)


@dataclass(frozen=True)
class Setup:
    """What has happened, for the engine and in words. The words must tell all that matters."""

    story: str
    steps: tuple[Action, ...] = ()
    trains: tuple[TrainSpec, ...] = ()
    timetable: Mapping[str, Any] = field(default_factory=dict)  # of the train in question


@dataclass(frozen=True)
class Point:
    """A condition of the regulation, with the answers that turn on it.

    `stage` sets it up kept or broken, and gives None where the place does not suit it.
    """

    id: str
    articles: tuple[int, ...]
    rules: tuple[str, ...]  # the first is the point; the rest are broken along with it
    stage: Callable[[Stage, bool], Setup | None]
    permits: str  # true only when it is kept
    forbids: str  # true only when it is broken
    myth: str  # a yes that is never true
    lesson: str
    clashes: tuple[str, ...] = ()  # points that would blur it in one story


@dataclass(frozen=True)
class Decision:
    """One of `grounds` is in every situation: without it, the action could never be lawful."""

    seat: Role
    opening: Callable[[Stage], str]
    question: Callable[[Stage], str]
    steps: Callable[[Stage], tuple[Action, ...]]  # the last is what the learner decides on
    article: int  # the decision itself: nobody is asked whose scope lacks it
    points: tuple[Point, ...]
    grounds: tuple[Point, ...] = ()
