"""The judge misses nothing, whatever is done and whenever a fault arises.

A random move is taken only if it has no finding, so any accident here has no earlier one.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from random import Random
from typing import NamedTuple

import pytest

from d3learn.engine import actions as a
from d3learn.engine.bots import intents
from d3learn.engine.rules import ALL_RULES, RULES, Finding, RuleSet
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.engine.situation import is_within_reach, unused_consent
from d3learn.engine.state import State
from d3learn.engine.working import apply
from d3learn.refusal import Refusal
from tests.engine.chance import any_event, any_order, any_step

SCENARIOS = list(shipped_scenarios().values())
DAYS, TURNS = 106, 70


class Taken(NamedTuple):
    before: State
    action: a.Action
    findings: tuple[Finding, ...]
    after: State


def day(seed: int, meddling: float, rules: RuleSet = ALL_RULES) -> Iterator[Taken]:
    """Bots work a scenario's trains. With `meddling`, anyone also does anything."""
    chance, scenario = Random(seed), SCENARIOS[seed % len(SCENARIOS)]
    state = scenario.opening
    for _ in range(TURNS):
        step = next(_steps(state, chance, meddling, rules))
        yield step
        state = step.after
        if state.accidents:
            return


def _steps(state: State, chance: Random, meddling: float, rules: RuleSet) -> Iterator[Taken]:
    near = chance.choice(state.trains).number
    if chance.random() < (0.6 if unused_consent(state, near) else 0.1):
        yield from _unjudged(state, (any_event(state, chance, near) for _ in range(3)), rules)
    if chance.random() < meddling:
        moves = (chance.choice([any_order, any_step])(state, chance) for _ in range(3))
        yield from _unjudged(state, moves, rules)
    wanted = list(intents(state))
    chance.shuffle(wanted)
    if meddling:
        # Straight to the point, without what the bots would do first.
        wishes = [intent.wish for intent in wanted]
        wishes += [
            a.Depart(train=t.number) for t in state.trains if unused_consent(state, t.number)
        ]
        chance.shuffle(wishes)
        yield from _unjudged(state, wishes, rules)
    pause = 1 if any(sheet.shunting_at is not None for sheet in state.sheets) else 3
    action = next((i.step for i in wanted if i.step), a.Wait(time=state.now + pause))
    after, findings = apply(state, action, rules)
    yield Taken(state, action, findings, after)


def _unjudged(state: State, actions: Iterable[a.Action], rules: RuleSet) -> Iterator[Taken]:
    for action in actions:
        with suppress(Refusal):
            after, findings = apply(state, action, rules)
            if not findings and after != state:
                yield Taken(state, action, findings, after)


def preventable_accident(steps: list[Taken]) -> bool:
    """One that would have happened even without the faults of which no warning could be given:
    those that the dispatcher did not know, or could not pass on, when the train last stood."""
    *_, last = steps
    if not last.after.accidents:
        return False
    number = last.after.accidents[0].trains[0]
    warnable = frozenset()
    for step in steps:
        if step.before.conditions != step.after.conditions:
            warnable &= step.after.conditions
        leaves = isinstance(step.action, a.Depart) and step.action.train == number
        if leaves and unused_consent(step.before, number):
            warnable = step.before.known if is_within_reach(step.before, number) else frozenset()
    foreseen = last.before._replace(conditions=last.before.conditions & warnable)
    return bool(apply(foreseen, last.action)[0].accidents)


def told(steps: list[Taken]) -> str:
    lines = [str(step.action.to_mapping()) for step in steps]
    return "\n".join([*lines, *(accident.text for accident in steps[-1].after.accidents)])


def test_no_accident_that_could_be_prevented_comes_without_a_finding():
    done = Counter()
    for seed in range(DAYS):
        steps = list(day(seed, meddling=0.4))
        assert not preventable_accident(steps), f"seed {seed}\n{told(steps)}"
        done.update(step.action.do for step in steps)
    assert min(done[do] for do in ("order", "event", "arrive", "withdraw")) > DAYS / 3


def test_lawful_bots_get_no_finding_and_cause_no_accident():
    done = Counter()
    for seed in range(DAYS // 2):
        steps = list(day(seed, meddling=0))
        assert [f.text for step in steps for f in step.findings] == [], f"seed {seed}"
        assert not preventable_accident(steps), f"seed {seed}\n{told(steps)}"
        done.update(step.action.do for step in steps)
    assert done["arrive"] > DAYS / 2 and done["withdraw"]


class Forgetful(RuleSet):
    """A judge who looks at a consent only when it is given."""

    def lapses(self, state, number):
        return iter(())


@pytest.mark.parametrize(
    "rules",
    [Forgetful(ALL_RULES), ALL_RULES.without(r for r in RULES if r.startswith("told_of_"))],
    ids=["after the consent", "faults"],
)
def test_a_judge_with_a_blind_spot_is_found_out(rules):
    assert any(preventable_accident(list(day(seed, 0.4, rules))) for seed in range(DAYS))
