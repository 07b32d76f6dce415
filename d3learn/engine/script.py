"""A script: a line, its trains and the steps taken, as `drill replay` reads it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import Field

from d3learn.engine.actions import Action, read_action
from d3learn.engine.clock import OPENING, Minute, clock_text
from d3learn.engine.line import Line
from d3learn.engine.opening import opening
from d3learn.engine.rules import ALL_RULES, Finding, RuleSet
from d3learn.engine.shipped_lines import line_from
from d3learn.engine.state import Accident, State
from d3learn.engine.timetable import TrainSpec
from d3learn.engine.working import apply
from d3learn.reading.records import Record, located, read_record, within

MAX_TRAINS = 20
MAX_STEPS = 5000


class _ScriptFile(Record):
    name: str = ""
    line: Any
    start: Minute = OPENING
    strict: bool = False
    trains: tuple[TrainSpec, ...] = Field(max_length=MAX_TRAINS)
    steps: tuple[Any, ...] = Field(max_length=MAX_STEPS)


class Step(NamedTuple):
    number: int
    action: Action
    state: State  # after the action
    findings: tuple[Finding, ...]
    accidents: tuple[Accident, ...]


@dataclass(frozen=True)
class Script:
    line: Line
    trains: tuple[TrainSpec, ...]
    steps: tuple[Action, ...]
    start: int = OPENING
    strict: bool = False

    @classmethod
    def from_mapping(
        cls, data: object, where: str = "", lines: Mapping[str, Line] | None = None
    ) -> "Script":
        file = read_record(_ScriptFile, data, where)
        with located(where):
            line = line_from(file.line, lines)
        steps = (read_action(s, within(where, f"krok {n}")) for n, s in enumerate(file.steps, 1))
        return cls(line, file.trains, tuple(steps), file.start, file.strict)

    def to_mapping(self, whole_line: bool = False) -> dict[str, Any]:
        """With `whole_line` the script replays where that line is not known."""
        return {
            "line": self.line.to_mapping() if whole_line else self.line.id,
            **({"start": clock_text(self.start)} if self.start != OPENING else {}),
            **({"strict": True} if self.strict else {}),
            "trains": [train.to_mapping() for train in self.trains],
            "steps": [step.to_mapping() for step in self.steps],
        }

    def replay(self, rules: RuleSet = ALL_RULES) -> Iterator[Step]:
        state = opening(self.line, self.trains, self.start, self.strict)
        for number, action in enumerate(self.steps, 1):
            before = len(state.accidents)
            with located(f"krok {number}"):
                state, findings = apply(state, action, rules)
            yield Step(number, action, state, findings, state.accidents[before:])
