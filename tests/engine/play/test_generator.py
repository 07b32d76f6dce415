from itertools import accumulate
from random import Random

import pytest

from d3learn.engine import play as p
from d3learn.engine.line import Line
from d3learn.engine.rules import RULES, Role
from d3learn.engine.scenarios.generator import generate, seats_on
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.scenarios.solving import solve
from d3learn.engine.scenarios.twists import TWISTS
from d3learn.engine.shipped_lines import shipped_line, shipped_lines
from d3learn.refusal import Refusal


def named(name, km):
    return {"name": name, "km": km, "at": f"v {name}", "from": f"z {name}", "to": f"do {name}"}


def any_line(seed):
    """Whatever an officer might enter: either end a station, falling kilometres, no loops."""
    chance = Random(seed)
    count = chance.randint(3, 7)
    kms = list(accumulate(chance.choice([1, 4, 7, 90]) for _ in range(count)))[
        :: chance.choice([1, -1])
    ]
    places = []
    for index, km in enumerate(kms):
        place = named(f"Ves{'abcdefg'[index]}", km)
        if chance.random() < 0.7:
            place |= {
                "tracks": [1, 2, 3][: chance.randint(2, 3)],
                "switches": chance.choice(["hand", "self_restoring"]),
                "even_track": chance.choice([1, 2]),
                "meetings": chance.random() < 0.8,
                "simultaneous_entries": chance.random() < 0.5,
            }
        places.append(place)
    ends = chance.choice(
        [
            ("dispatching", "adjacent"),
            ("adjacent", "adjacent"),
            ("dopravna", "dispatching"),
            ("adjacent", "dopravna"),
        ]
    )
    places[0]["kind"], places[-1]["kind"] = ends
    first, last = (kms[0] + kms[1]) / 2, (kms[-1] + kms[-2]) / 2
    return Line.from_mapping(
        {
            "id": "vlastni",
            "name": "Vlastní trať",
            "speed": chance.choice([10, 50]),
            "places": places,
            "crossings": [
                {"km": first, "protection": "barriers", "keeper": "Zv 1"},
                {"km": last, "checked_at": [places[-2]["name"]]},
            ],
            "keeper_posts": [{"name": "Zv 1", "km": first}],
            "sidings": [named("Pila", last + 0.1) | {"clears_line": chance.random() < 0.5}],
        }
    )


LINES = [*shipped_lines().values(), *map(any_line, range(12))]


@pytest.mark.parametrize("index", range(len(LINES)))
def test_lawful_bots_pass_generated_scenarios_without_a_breach(index):
    line = LINES[index]
    for seat in seats_on(line):
        for seed in range(3):
            stored = generate(line, seat, seed).to_mapping(whole_line=True)
            drill = solve(Scenario.from_mapping(stored), seed)
            assert p.verdict(drill).passed
            assert not [
                entry.findings for entry in drill.journal if entry.findings and not entry.slip
            ]
            assert not drill.state.accidents


def test_the_same_seed_gives_the_same_scenario_and_another_seed_another():
    line = shipped_line("brezova")
    one, again, other = (generate(line, Role.DRIVER, seed).to_mapping() for seed in (1, 1, 2))
    assert one == again != other


@pytest.mark.parametrize("twist", TWISTS, ids=lambda twist: next(iter(twist.rules.values()))[0])
def test_each_aim_is_met_on_one_of_the_shipped_lines(twist):
    for seat, rules in twist.rules.items():
        assert set(rules) <= RULES.keys()
        lines = (line for line in shipped_lines().values() if seat in seats_on(line))
        assert any(rules[0] in generate(line, seat, 5, aims=rules[:1]).rules for line in lines)


def test_an_aim_that_the_line_gives_no_occasion_for_still_gives_a_scenario():
    scenario = generate(shipped_line("lipnov"), Role.DISPATCHER, 1, aims=["keepers_hear_first"])
    assert "keepers_hear_first" not in scenario.rules


def test_a_line_without_an_adjacent_station_has_no_such_seat():
    with pytest.raises(Refusal, match="nemá přilehlou stanici"):
        generate(shipped_line("hradistany"), Role.STATION, 1)


@pytest.mark.parametrize("index", range(len(LINES)))
def test_a_slow_but_lawful_learner_meets_no_accident_and_no_breach_by_a_bot(index):
    line, chance = LINES[index], Random(index)
    for seat in seats_on(line):
        drill = p.start(generate(line, seat, seed=10 + index), index)
        while hint := p.hint(drill):
            dawdles = not drill.prompt and chance.random() < 0.2
            drill = p.play(drill, {"do": "wait"} if dawdles else hint.move)
        assert not drill.state.accidents
        assert not [
            f
            for e in drill.journal
            if not e.slip
            for f in e.findings
            if f.rule.severity == "danger"
        ]
