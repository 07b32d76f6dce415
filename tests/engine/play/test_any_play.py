"""Whatever a learner picks from the offers, everything on the screen can be shown."""

import json
from random import Random

import pytest

from d3learn.engine import play as p
from d3learn.engine.calls import call_tiles
from d3learn.engine.drawing import track_diagram, train_graph
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.engine.script import Script

SCENARIOS = shipped_scenarios()


def show(drill):
    line = drill.scenario.line
    assert p.introduction(drill) and p.goal_text(drill) and p.timetables(drill)
    assert all(text.endswith(".") for text in p.situation(drill))
    assert all(happening.text for happening in p.transcript(drill))
    assert all(order.sentences for order in p.held_orders(drill))
    assert all(set(row.cells) <= set(row.columns) for row in p.kept_rows(drill))
    assert "<svg" in track_diagram(line, p.known_marks(drill.state, drill.learner))
    assert "<svg" in train_graph(**p.graph_data(drill))


def wander(scenario, seed):
    """Mostly by the hints, so that late situations are reached too."""
    chance, drill = Random(seed), p.start(scenario, seed)
    while not drill.over:
        if chance.random() < 0.8:
            move = p.hint(drill).move
        else:
            offer = chance.choice(
                [o for o in p.offers(drill) if not o.form and o.move["do"] != "finish"]
            )
            move = offer.move
            if offer.call:
                move = {**move, "words": " ".join(call_tiles(offer.call, scenario.line, seed))}
            show(drill)
        drill = p.play(drill, json.loads(json.dumps(move)))
    return drill


def check(scenario, seed):
    drill = wander(scenario, seed)
    show(drill)
    assert p.resume(scenario, seed, drill.moves).state == drill.state
    assert len(p.timeline(drill)) == len(drill.journal)
    assert "<svg" in train_graph(**p.graph_data(drill, truth=True))
    if found := p.consequence(drill):
        assert "<svg" in track_diagram(
            scenario.line, found.truth, accident=p.accident_mark(scenario.line, found.accident)
        )
    if drill.state.accidents:
        assert any(finding.rule.severity == "danger" for finding in p.verdict(drill).findings)

    script = Script.from_mapping(
        json.loads(json.dumps(p.as_script(drill).to_mapping(whole_line=True)))
    )
    for step in list(script.replay())[-1:]:
        assert step.state.trains == drill.state.trains
    return drill


@pytest.mark.parametrize("name", SCENARIOS)
def test_any_choice_of_offers_can_be_shown_resumed_and_exported(name):
    check(SCENARIOS[name], seed=len(name))
