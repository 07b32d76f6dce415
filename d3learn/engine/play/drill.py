"""A drill in progress. It follows wholly from its scenario, its seed and the learner's moves."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Any, NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.bots import Intent
from d3learn.engine.bots.slips import Slip
from d3learn.engine.play.seats import Person, actor_of, learns_of, surname
from d3learn.engine.rules import Finding, Severity
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.state import Accident, State

Move = Mapping[str, Any]


class Stage(StrEnum):
    DONE = "done"  # a whole action; the next four are an order in which the learner takes part
    DICTATED = "dictated"
    READ_BACK = "read_back"
    CORRECTED = "corrected"
    APPROVED = "approved"
    CONFIRMED = "confirmed"  # the learner repeats a report
    LOGGED = "logged"
    IDLED = "idled"  # the learner let time pass with a duty undone


class Entry(NamedTuple):
    """One thing that happened."""

    before: State
    after: State
    actor: Person | None
    action: a.Action
    stage: Stage = Stage.DONE
    findings: tuple[Finding, ...] = ()
    words: str | None = None  # the learner's own
    slip: bool = False  # a bot's deliberate mistake

    @property
    def time(self) -> int:
        return self.before.now

    @property
    def took_effect(self) -> bool:
        return self.stage in (Stage.DONE, Stage.APPROVED)

    @property
    def accidents(self) -> tuple[Accident, ...]:
        return self.after.accidents[len(self.before.accidents) :]

    def is_known_to(self, person: Person) -> bool:
        if self.stage is Stage.IDLED:
            return False  # or the transcript would give a fault away in a test
        if self.stage is Stage.READ_BACK and actor_of(self.before, self.action, person) == person:
            return True
        return learns_of(self.before, self.after, self.action, self.actor, person)


class Ask(StrEnum):
    CONFIRM = "confirm"
    READ_BACK = "read_back"
    APPROVE = "approve"


class Prompt(NamedTuple):
    """A call that the learner must answer before anything else happens."""

    ask: Ask
    action: a.Action  # the report, or the order as dictated
    heard: a.Order | None = None  # the order as it was read back


class Drill(NamedTuple):
    scenario: Scenario
    seed: int
    state: State
    events: tuple[a.Event, ...]  # still to come
    plan: tuple[a.Order, ...]  # orders still to be given
    slips: frozenset[Slip]  # still to be made
    moves: tuple[Move, ...] = ()
    journal: tuple[Entry, ...] = ()
    prompt: Prompt | None = None
    due: Intent | None = None  # what a bot would do, or wait for, in the learner's seat
    written: tuple[Mapping[str, str], ...] = ()  # the learner's log entries
    failed: bool = False  # an accident, or a dangerous breach by the learner
    ended: bool = False

    @property
    def learner(self) -> Person:
        return Person(self.scenario.seat, self.scenario.post)

    @property
    def over(self) -> bool:
        return self.failed or self.ended

    def surname(self, person: Person) -> str:
        return surname(self.state, person, self.seed)

    def recording(self, entry: Entry) -> "Drill":
        dangerous = entry.actor == self.learner and any(
            f.rule.severity is Severity.DANGER for f in entry.findings
        )
        return self._replace(
            state=entry.after,
            journal=(*self.journal, entry),
            failed=self.failed or dangerous or bool(entry.accidents),
        )
