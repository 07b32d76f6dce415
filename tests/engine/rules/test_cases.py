"""Each rule, broken and kept. In a case, `given` is lawful and is followed by either ending."""

import re
from functools import reduce
from pathlib import Path

import pytest
import yaml

from d3learn.engine import play as p
from d3learn.engine.opening import opening
from d3learn.engine.rules import ALL_RULES, RULES
from d3learn.engine.rules.occasions import occasions_of
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.engine.script import Script
from d3learn.engine.shipped_lines import shipped_lines

CASES = [
    case
    for path in sorted(Path(__file__).with_name("cases").glob("*.yaml"))
    for case in yaml.safe_load(path.read_text(encoding="utf-8"))
]
LINES = shipped_lines()
scripted = pytest.mark.parametrize(
    "case", [c for c in CASES if "trains" in c], ids=lambda c: c["rule"]
)
played = pytest.mark.parametrize(
    "case", [c for c in CASES if "scenario" in c], ids=lambda c: c["rule"]
)


def as_written(case, ending):
    return {
        "line": LINES[case.get("line", "lipnov")].to_mapping(),
        "strict": case.get("strict", False),
        "trains": case["trains"],
        "steps": case.get("given", []) + case[ending],
    }


def mirrored(case, ending):
    """The line listed from its other end, so that odd trains become even."""
    script = as_written(case, ending)
    line = script.pop("line")
    line["places"] = [
        place | {"odd_track": place["even_track"], "even_track": place["odd_track"]}
        for place in line["places"][::-1]
    ]
    text = re.sub(r"\b175\d\d\b", lambda number: str(int(number[0]) + 1), yaml.safe_dump(script))
    return yaml.safe_load(text) | {"line": line}


def broken_rules(step):
    return {finding.rule.id for finding in step.findings}


def test_every_rule_has_a_case_that_breaks_it_and_keeps_it():
    assert {case["rule"] for case in CASES if case["broken_by"] and case["kept_by"]} == set(RULES)
    assert set(ALL_RULES) == set(RULES.values())


@scripted
@pytest.mark.parametrize("form", [as_written, mirrored])
def test_the_last_step_breaks_the_rule(case, form):
    script = Script.from_mapping(form(case, "broken_by"))
    *earlier, last = script.replay()
    assert case["rule"] in broken_rules(last)
    assert not any(case["rule"] in broken_rules(step) for step in earlier)
    *_, unjudged = script.replay(ALL_RULES.without([case["rule"]]))
    assert broken_rules(unjudged) == broken_rules(last) - {case["rule"]}


@scripted
@pytest.mark.parametrize("form", [as_written, mirrored])
def test_the_lawful_ending_meets_the_rule_and_breaks_none(case, form):
    script = Script.from_mapping(form(case, "kept_by"))
    steps = list(script.replay())
    assert [(step.number, broken_rules(step)) for step in steps if step.findings] == []
    assert steps[-1].state.accidents == ()
    states = [opening(script.line, script.trains), *(step.state for step in steps)]
    met = {
        type(o)
        for state, step in zip(states, steps, strict=False)
        for o in occasions_of(state, step.action)
    }
    assert met.intersection(RULES[case["rule"]].occasions)


@played
def test_words_records_and_waiting_are_judged_in_a_drill(case):
    drill = p.start(shipped_scenarios()[case["scenario"]], seed=0)
    while (move := p.hint(drill).move)["do"] != case["at"]:
        drill = p.play(drill, move)

    def verdict_after(ending):
        moves = [{"do": "wait"}] * ending.get("waits", 0) or [move | ending]
        return p.verdict(reduce(p.play, case.get("given", []) + moves, drill))

    broken, kept = verdict_after(case["broken_by"]), verdict_after(case["kept_by"])
    assert [finding.rule.id for finding in broken.findings] == [case["rule"]]
    assert kept.findings == ()
