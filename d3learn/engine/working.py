"""The engine's one step: an action on a state gives the next state and its findings."""

from d3learn.engine import actions as a
from d3learn.engine.clock import spoken
from d3learn.engine.effects import EFFECTS
from d3learn.engine.effects.briefing import with_pmd_track
from d3learn.engine.rules import ALL_RULES, Finding, RuleSet
from d3learn.engine.state import OFF_DUTY, State
from d3learn.refusal import Refusal

_TOLD_OF_ABSENT_TRAINS = (a.Event, a.NotifyStation, a.RelayArrival)


def apply(
    state: State, action: a.Action, rules: RuleSet = ALL_RULES
) -> tuple[State, tuple[Finding, ...]]:
    """A forbidden action takes effect all the same; an impossible one raises Refusal.

    Accidents are no findings. They gather in `state.accidents`.
    """
    _check_trains(state, action)
    action = action.said_at(state.now)
    now = moment_of(state, action)
    if now != state.now:
        state = state._replace(now=now)
    if isinstance(action, a.AllowPmd):
        state = with_pmd_track(state, action)  # the run is judged by the track that it is given
    after = EFFECTS[type(action)](state, action)
    findings = rules.findings(state, action)
    if findings and isinstance(action, a.Grant | a.AllowPmd):
        after = overlooking(after, action.train, findings)
    elif findings and isinstance(action, a.Order):
        for number in state.setting.slots:
            earlier = {lapse.text for lapse in rules.lapses(state, number)}
            caused = tuple(f for f in rules.lapses(after, number) if f.text not in earlier)
            after = overlooking(after, number, caused)
    return after, findings


def overlooking(state: State, number: int, findings: tuple[Finding, ...]) -> State:
    """What a faulty consent or order has brought about is not found again as the train leaves."""
    texts = {finding.text for finding in findings}
    return state.with_sheet(number, overlooked=state.sheet(number).overlooked | texts)


def moment_of(state: State, action: a.Action) -> int:
    """When the action happens: at its own time, or as soon as it can."""
    if action.time is not None:
        if action.time < state.now:
            raise Refusal(f"Čas nemůže jít zpět, už je {spoken(state.now)}.", "time")
        return action.time
    if isinstance(action, a.Depart):
        consent = state.driver(action.train).consent
        return max(state.now, state.train(action.train).ready, consent.leaving if consent else 0)
    if isinstance(action, a.Arrive | a.Stop | a.Pass | a.ServeSiding):
        train = state.train(action.train)
        return max(state.now, train.due, train.ready)
    return state.now


def _check_trains(state: State, action: a.Action) -> None:
    for number in (vars(action).get("train"), vars(action).get("by")):
        if not isinstance(number, int):
            continue
        if not state.has(number):
            raise Refusal(f"Vlak {number} není mezi vlaky (trains).")
        off_duty = state.train(number).motion in OFF_DUTY
        if off_duty and not isinstance(action, _TOLD_OF_ABSENT_TRAINS):
            raise Refusal(f"Strojvedoucí vlaku {number} není ve službě.")
