"""After a drill: the truth beside what the learner knew, and what a breach would have led to."""

from collections.abc import Iterator
from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.bots import Intent
from d3learn.engine.bots.dispatcher import answers
from d3learn.engine.bots.driver import driver_intent
from d3learn.engine.drawing import TrainMark
from d3learn.engine.play.drill import Drill, Entry
from d3learn.engine.play.pictures import known_marks, true_marks
from d3learn.engine.play.seats import Person, actor_of, title
from d3learn.engine.play.view import Happening, happening
from d3learn.engine.rules import Finding
from d3learn.engine.script import Script
from d3learn.engine.situation import assigned_track, throw_at
from d3learn.engine.state import Accident, Motion, State, Train
from d3learn.engine.working import apply

LOOK_AHEAD = 60  # minutes
_MAX_STEPS = 300


class Moment(NamedTuple):
    happening: Happening
    who: str  # "" for an event
    known: bool  # whether the learner knew of it at the time
    findings: tuple[Finding, ...]  # the learner's where `happening.mine`, else a bot's
    slip: bool  # a bot's deliberate mistake
    accidents: tuple[Accident, ...]
    truth: list[TrainMark]
    belief: list[TrainMark]


class Consequence(NamedTuple):
    accident: Accident
    moments: list[Moment]  # from the breach to the accident; none if it came at once
    truth: list[TrainMark]


def timeline(drill: Drill) -> list[Moment]:
    return [_moment(drill, entry) for entry in drill.journal]


def consequence(drill: Drill) -> Consequence | None:
    """The accident, had everyone carried on trusting what they were told.

    None when there was no dangerous breach, or this time luck would have held.
    """
    if not drill.failed:
        return None
    state, entries = drill.state, list[Entry]()
    while (
        not state.accidents
        and state.now <= drill.state.now + LOOK_AHEAD
        and len(entries) < _MAX_STEPS
    ):
        step = next(_trusting_steps(state, drill.learner), None)
        if step is None:
            state = state._replace(now=state.now + 1)
        else:
            entries.append(
                Entry(state, apply(state, step)[0], actor_of(state, step, drill.learner), step)
            )
            state = entries[-1].after
    if not state.accidents:
        return None
    return Consequence(state.accidents[0], [_moment(drill, e) for e in entries], true_marks(state))


def as_script(drill: Drill) -> Script:
    """What `drill replay` reads. Words and log entries are no part of a script."""
    steps = (e.action.model_copy(update={"time": e.time}) for e in drill.journal if e.took_effect)
    scenario = drill.scenario
    return Script(scenario.line, scenario.trains, tuple(steps), scenario.opening.now)


def _moment(drill: Drill, entry: Entry) -> Moment:
    return Moment(
        happening(drill, entry),
        title(entry.before, entry.actor) if entry.actor else "",
        entry.actor == drill.learner or entry.is_known_to(drill.learner),
        entry.findings,
        entry.slip,
        entry.accidents,
        true_marks(entry.after),
        known_marks(entry.after, drill.learner),
    )


def _trusting_steps(state: State, learner: Person) -> Iterator[a.Action]:
    """Whoever has consent leaves on it, and the learner's omission is never made good."""
    for train in state.trains:
        intent = driver_intent(state, train)
        consent = state.driver(train.number).consent
        leaves = intent and isinstance(intent.wish, a.Decline | a.Depart)
        untouched = throw_at(state, train.at, train.direction) is None
        sets_exit = intent and isinstance(intent.step, a.SetSwitches) and untouched
        if leaves and consent and not sets_exit:
            if state.now >= max(consent.leaving, train.ready):
                yield a.Depart(train=train.number)
        elif intent and _trusts_the_switches(state, train, intent):
            yield intent.wish
        elif intent and intent.step:
            mends = isinstance(intent.step, a.RestoreSwitches | a.ReportFault)
            if not (mends and actor_of(state, intent.step, learner) == learner):
                yield intent.step
            elif train.motion is Motion.RUNNING and state.now >= train.due:
                yield a.Arrive(train=train.number)
    yield from (intent.step for intent in answers(state) if intent.step)


def _trusts_the_switches(state: State, train: Train, intent: Intent) -> bool:
    """A driver bound for the usual track has no cause to stop and see where they really lead."""
    if intent.reason is None or intent.reason.rule.id != "enter_the_assigned_track":
        return False
    usual = state.place(train.ahead).normal_track(train.direction)
    track = assigned_track(state, train.number, train.ahead)
    return train.motion is Motion.RUNNING and track == usual
