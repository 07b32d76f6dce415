"""Everything that goes on between two of the learner's moves: time, events and the bots."""

from contextlib import suppress
from random import Random

from d3learn.engine import actions as a
from d3learn.engine.bots import Intent, intents
from d3learn.engine.bots.slips import Slip, false_consent, mishearings, slip_in
from d3learn.engine.effects.briefing import briefed
from d3learn.engine.play.drill import Ask, Drill, Entry, Prompt, Stage
from d3learn.engine.play.logs import unwritten
from d3learn.engine.play.seats import (
    DISPATCHER,
    Person,
    actor_of,
    is_handed_over,
    partner_of,
    voice,
)
from d3learn.engine.play.verdict import is_accomplished
from d3learn.engine.rules import ALL_RULES, Finding
from d3learn.engine.rules.idling import DispatcherIdles, TrainIdles
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.situation import sections_between, unused_consent
from d3learn.engine.state import State
from d3learn.engine.working import apply, overlooking
from d3learn.refusal import Refusal

_MAX_STEPS_A_MINUTE = 200
_PATIENCE = 2  # minutes


def start(scenario: Scenario, seed: int) -> Drill:
    return settle(
        Drill(scenario, seed, scenario.opening, scenario.events, scenario.orders, scenario.slips)
    )


def settle(drill: Drill) -> Drill:
    """Let the bots act until only the learner or the clock can move things on."""
    for _ in range(_MAX_STEPS_A_MINUTE):
        if drill.over or drill.prompt:
            break
        acted = _event(drill) or _bot_step(drill)
        still = len(acted.journal) == len(drill.journal) and acted.events == drill.events
        drill = acted
        if still:
            break
    done = not drill.prompt and is_accomplished(drill) and not unwritten(drill)
    return drill._replace(ended=True) if done else drill


def a_minute_later(drill: Drill) -> Drill:
    if drill.state.now >= drill.scenario.until:
        return drill._replace(ended=True)
    state = drill.state
    if findings := tuple(f for idle in _idling(drill) for f in ALL_RULES.findings(state, idle)):
        drill = drill.recording(Entry(state, state, drill.learner, a.Wait(), Stage.IDLED, findings))
    if drill.learner == DISPATCHER:
        drill = _letting_trains_go(drill)
    return settle(drill._replace(state=drill.state._replace(now=state.now + 1)))


def _letting_trains_go(drill: Drill) -> Drill:
    """A driver who has consent knows of no reason to wait. The learner had until now to act."""
    for train in drill.state.trains:
        state, consent = drill.state, unused_consent(drill.state, train.number)
        due = consent and state.now >= max(consent.leaving, train.ready)
        if due and (lapses := tuple(ALL_RULES.lapses(state, train.number))):
            after = overlooking(state, train.number, lapses)
            drill = drill.recording(Entry(state, after, DISPATCHER, a.Wait(), Stage.IDLED, lapses))
    return drill


def _idling(drill: Drill) -> list[DispatcherIdles | TrainIdles]:
    if drill.learner == DISPATCHER:
        return [DispatcherIdles()]
    numbers = (train.number for train in drill.state.trains)
    return [TrainIdles(n) for n in numbers if voice(drill.state, n) == drill.learner]


def to_next_event(drill: Drill) -> Drill:
    """Until the learner hears or sees something, or has something new to do.

    Where the next step is the learner's own, no event may ever come, and one press must not
    use up the whole time limit.
    """
    seen, task = len(drill.journal), _task(drill)
    last = drill.state.now + _PATIENCE if task or unwritten(drill) else None
    while True:
        drill = a_minute_later(drill)
        if drill.state.now == last:
            return drill
        noticed = any(entry.is_known_to(drill.learner) for entry in drill.journal[seen:])
        if drill.over or drill.prompt or noticed or _task(drill) not in (None, task):
            return drill
        seen = len(drill.journal)


def perform(
    drill: Drill,
    action: a.Action,
    *,
    also: tuple[Finding, ...] = (),
    words: str | None = None,
    slip: bool = False,
) -> Drill:
    """Take a step, whoever's it is. `also` are findings on its paperwork."""
    state, learner = drill.state, drill.learner
    actor, partner = actor_of(state, action, learner), partner_of(state, action)
    after, findings = apply(state, action)
    if isinstance(action, a.Order):
        drill = drill._replace(plan=tuple(p for p in drill.plan if not _covers(state, action, p)))
        if learner in (actor, partner) and not is_handed_over(state, action):
            drill = drill.recording(Entry(state, state, actor, action, Stage.DICTATED, also))
            if actor == learner:
                return read_back_by_bot(drill, action)
            return drill._replace(prompt=Prompt(Ask.READ_BACK, action))
    drill = drill.recording(
        Entry(state, after, actor, action, Stage.DONE, findings + also, words, slip)
    )
    if isinstance(action, a.ReportArrival | a.RelayArrival) and partner == learner != actor:
        return drill._replace(prompt=Prompt(Ask.CONFIRM, action))
    return drill


def read_back_by_bot(drill: Drill, order: a.Order) -> Drill:
    state, heard = drill.state, order
    if Slip.WRONG_READ_BACK in drill.slips and (wrong := mishearings(state, order)):
        heard = Random(drill.seed).choice(wrong)
        drill = drill._replace(slips=drill.slips - {Slip.WRONG_READ_BACK})
    entry = Entry(
        state, state, partner_of(state, order), heard, Stage.READ_BACK, slip=heard != order
    )
    return drill.recording(entry)._replace(prompt=Prompt(Ask.APPROVE, order, heard))


def _covers(state: State, given: a.Order, planned: a.Order) -> bool:
    """Whether, after the order given, the planned one would tell its driver nothing new."""
    if given.train != planned.train:
        return False
    both = given.model_copy(update={"parts": given.parts + planned.parts})
    return briefed(state, both) == briefed(state, given)


def _task(drill: Drill) -> tuple[type, object] | None:
    step = drill.due.step if drill.due else None
    return (type(step), vars(step).get("train")) if step else None


def _event(drill: Drill) -> Drill | None:
    state = drill.state
    for index, event in enumerate(drill.events):
        if (event.time or 0) > state.now:
            break
        works = event.between if event.what is a.What.WORKS_FINISHED else None
        if works and not state.closed.issuperset(sections_between(state.line, works)):
            continue  # works end only after they have been allowed to begin
        drill = drill._replace(events=drill.events[:index] + drill.events[index + 1 :])
        # The learner may have made it impossible, as by sending off a train to be cancelled.
        with suppress(Refusal):
            return perform(drill, event.model_copy(update={"time": None}))
        return drill
    return None


def _bot_step(drill: Drill) -> Drill:
    state, learner = drill.state, drill.learner
    mine: Intent | None = None
    for intent in intents(state, drill.plan):
        if actor_of(state, intent.step or intent.wish, learner) == learner:
            if mine is None or (intent.step and not mine.step):
                mine = intent
            continue
        slip = slip_in(state, intent) if drill.slips and learner == DISPATCHER else None
        if slip and slip[0] in drill.slips:
            return _slipping(drill, *slip)
        if intent.step:
            return perform(drill, intent.step)
    if Slip.FALSE_CONSENT in drill.slips and (grant := _false_consent_to(state, learner)):
        return _slipping(drill, Slip.FALSE_CONSENT, grant)
    return drill._replace(due=mine)


def _false_consent_to(state: State, learner: Person) -> a.Grant | None:
    mine = (train.number for train in state.trains if voice(state, train.number) == learner)
    return next(filter(None, (false_consent(state, number) for number in mine)), None)


def _slipping(drill: Drill, slip: Slip, action: a.Action) -> Drill:
    return perform(drill._replace(slips=drill.slips - {slip}), action, slip=True)
