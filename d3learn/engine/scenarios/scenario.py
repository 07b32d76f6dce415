"""A scenario: a line, a seat, timetabled trains, and what will happen to them."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Annotated, Any

from pydantic import Field, StringConstraints

from d3learn.engine.actions import Action, Event, Order, What, read_action
from d3learn.engine.bots.slips import Slip
from d3learn.engine.clock import OPENING, Minute, dated
from d3learn.engine.line import EDITION, Line
from d3learn.engine.opening import opening
from d3learn.engine.orders import NoReportAt, TrainNumber
from d3learn.engine.rules import Role
from d3learn.engine.rules.rule_set import rules_named
from d3learn.engine.scenarios.completing import completed
from d3learn.engine.shipped_lines import line_from
from d3learn.engine.situation import adjacent_stations, next_reporting_place
from d3learn.engine.state import State
from d3learn.engine.timetable import TrainSpec
from d3learn.engine.working import apply
from d3learn.reading.records import Name, Record, Slug, located, read_record
from d3learn.refusal import Refusal

MAX_TRAINS = 8
MAX_MINUTES = 12 * 60
LAST_START = 23 * 60 + 59
GRACE = 45  # minutes that a learner may lose where the scenario sets no end

Prose = Annotated[str, StringConstraints(max_length=2000, pattern=r"^[^\x00]*$")]


class Level(StrEnum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"


class ScenarioFile(Record):
    id: Slug
    title: Annotated[str, StringConstraints(min_length=1, max_length=120, pattern=r"^[^\x00]*$")]
    briefing: Annotated[Prose, StringConstraints(min_length=1)]
    afterword: Prose = ""
    edition: Slug = EDITION
    articles: tuple[Annotated[int, Field(ge=1, le=9999)], ...] = Field(min_length=1, max_length=120)
    rules: tuple[Name, ...] = Field((), max_length=120)
    level: Level = Level.MEDIUM
    line: Any
    seat: Role
    train: TrainNumber | None = None
    station: Name | None = None
    start: Minute = OPENING
    until: Minute | None = None
    trains: tuple[TrainSpec, ...] = Field(min_length=1, max_length=MAX_TRAINS)
    goal: dict[TrainNumber, Name] = Field(default_factory=dict)
    events: tuple[Any, ...] = Field((), max_length=50)
    orders: tuple[Any, ...] = Field((), max_length=20)
    slips: tuple[Slip, ...] = Field((), max_length=len(Slip))
    logbook: bool = False


@dataclass(frozen=True, eq=False)
class Scenario:
    id: str
    title: str
    briefing: str
    afterword: str  # for the debrief
    edition: str
    articles: tuple[int, ...]
    rules: tuple[str, ...]  # those that it puts to the test
    level: Level
    line: Line
    seat: Role
    post: int  # the learner's train, or the position of the learner's station
    trains: tuple[TrainSpec, ...]
    opening: State
    goal: Mapping[int, int]  # where each of these trains must have reported
    until: int
    events: tuple[Event, ...]
    orders: tuple[Order, ...]
    slips: frozenset[Slip]
    logbook: bool
    file: ScenarioFile

    @classmethod
    def from_mapping(
        cls, data: object, where: str = "", lines: Mapping[str, Line] | None = None
    ) -> "Scenario":
        """Checks the form only; `check_solvable` plays it through."""
        file = read_record(ScenarioFile, data, where)
        with located(where):
            return cls.on(line_from(file.line, lines), file)

    @classmethod
    def on(cls, line: Line, file: ScenarioFile) -> "Scenario":
        with located("rules"):
            rules_named(file.rules)
        if file.start > LAST_START:
            raise Refusal("Cvičení musí začít před půlnocí.", "start")
        trains = completed(line, tuple(spec.seen_from(file.start) for spec in file.trains))
        state = opening(line, trains, file.start)
        events = sorted(_steps(state, file.events, Event, "událost"), key=lambda e: e.time or 0)
        post = _post(state, file)
        with located("goal"):
            goal = _goal(state, file, post)
        return cls(
            **{
                name: getattr(file, name)
                for name in (
                    "id",
                    "title",
                    "briefing",
                    "afterword",
                    "edition",
                    "articles",
                    "rules",
                    "level",
                    "seat",
                    "logbook",
                )
            },
            line=line,
            post=post,
            trains=trains,
            opening=state,
            goal=goal,
            until=_until(state, file, goal, events),
            events=tuple(events),
            orders=tuple(_steps(state, file.orders, Order, "rozkaz")),
            slips=frozenset(file.slips),
            file=file,
        )

    def to_mapping(self, whole_line: bool = False) -> dict[str, Any]:
        """Plain JSON. With `whole_line` it stays playable after the line has been edited."""
        return self.file.model_dump(
            mode="json", exclude_defaults=True, exclude={"line", "events", "orders"}
        ) | {
            "line": self.line.to_mapping() if whole_line else self.line.id,
            "events": [_without_do(event) for event in self.events],
            "orders": [_without_do(order) for order in self.orders],
        }

    @cached_property
    def skips_report(self) -> bool:
        """Whether it rests on a report being left out, which later practice has forbidden."""
        lifted = any(isinstance(p, NoReportAt) for order in self.orders for p in order.parts)
        timetables = self.opening.setting.timetables.values()
        return lifted or any(not set(t.route[1:]) <= t.reports_at for t in timetables)

    @property
    def tags(self) -> tuple[str, ...]:
        return ("skips_report",) if self.skips_report else ()


def _without_do(step: Action) -> dict[str, Any]:
    return {key: value for key, value in step.to_mapping().items() if key != "do"}


def _steps(state: State, listed: tuple[Any, ...], kind: type[Action], label: str) -> list[Any]:
    steps = []
    for count, data in enumerate(listed, 1):
        where = f"{label} {count}"
        step = read_action({**data, "do": kind.do} if isinstance(data, Mapping) else data, where)
        with located(where):
            apply(state, step.model_copy(update={"time": None}))
        steps.append(step.said_at(state.now))
    return steps


def _post(state: State, file: ScenarioFile) -> int:
    if file.seat is Role.DISPATCHER:
        return 0
    if file.seat is Role.DRIVER:
        if file.train is None or not state.has(file.train):
            raise Refusal("Uveďte, který z vlaků (trains) cvičící řídí.", "train")
        return file.train
    named = [
        s for s in adjacent_stations(state.line) if file.station in (None, state.place(s).name)
    ]
    if not named:
        raise Refusal(
            "Taková přilehlá stanice na této trati není.", "station" if file.station else "seat"
        )
    return named[0]


def _goal(state: State, file: ScenarioFile, post: int) -> dict[int, int]:
    goal = {}
    for number, name in file.goal.items():
        if (
            not state.has(number)
            or state.line.position(name) not in state.timetable(number).route[1:]
        ):
            raise Refusal(f"Vlak {number} {state.line.place(name).to} nejede.")
        goal[number] = state.line.position(name)
    for number, timetable in () if goal else state.setting.timetables.items():
        if file.seat is Role.STATION and timetable.start == post:
            goal[number] = next_reporting_place(state, number, post)
        elif file.seat is Role.DISPATCHER or post == (
            number if file.seat is Role.DRIVER else timetable.end
        ):
            goal[number] = timetable.end
    if not goal:
        raise Refusal("Žádný vlak se této stanice netýká.")
    return goal


def _until(state: State, file: ScenarioFile, goal: dict[int, int], events: list[Event]) -> int:
    booked = max(state.timetable(number).arrivals[place] for number, place in goal.items())
    last_event = max((event.time or 0 for event in events), default=0)
    lost = max(0, last_event - file.start) + sum(
        e.minutes or 0 for e in events if e.what is What.DELAY
    )
    until = max(booked, file.start) + lost + GRACE
    until = until if file.until is None else dated(file.until, file.start)
    if not file.start < until <= file.start + MAX_MINUTES:
        raise Refusal("Cvičení musí skončit po svém začátku a trvat nejvýše 12 hodin.", "until")
    return until
