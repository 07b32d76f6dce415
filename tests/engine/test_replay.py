import json
from random import Random

import pytest
from click.testing import CliRunner

from d3learn.commands import main
from d3learn.engine.actions import ACTIONS, Depart, What, read_action
from d3learn.engine.opening import opening
from d3learn.engine.orders import PARTS
from d3learn.engine.rules import RULES
from d3learn.engine.script import Script
from d3learn.engine.shipped_lines import shipped_line, shipped_lines
from d3learn.engine.timetable import TrainSpec
from d3learn.engine.working import apply
from d3learn.refusal import Refusal

HEAD = """
line: lipnov
trains:
  - {number: 17501, at: Olšinky}
  - {number: 17502, at: Vranětice, running: true}
steps:
  - {do: request, train: 17501}
"""


def run(*arguments):
    result = CliRunner().invoke(main, ["drill", *arguments, "--json"], catch_exceptions=False)
    return result.exit_code, json.loads(result.stdout)


def replay(tmp_path, text, *options):
    path = tmp_path / "script.yaml"
    path.write_text(text, encoding="utf-8")
    return run("replay", str(path), *options)


def test_the_rules_are_listed_with_articles_role_and_severity():
    status, result = run("rules")
    assert (status, {rule["id"] for rule in result["rules"]}) == (0, set(RULES))
    assert all(rule["articles"] and rule["binds"] and rule["severity"] for rule in result["rules"])


def test_a_breach_takes_effect_and_the_replay_still_succeeds(tmp_path):
    status, result = replay(tmp_path, HEAD + "  - {do: depart, train: 17501}")
    assert status == 0
    assert [(f["step"], f["rule"]) for f in result["findings"]] == [(2, "consent_before_departure")]
    assert [(a["step"], a["kind"]) for a in result["accidents"]] == [(2, "collision")]


def test_an_accident_happens_whether_or_not_its_rule_is_in_force(tmp_path):
    _, result = replay(
        tmp_path, HEAD + "  - {do: depart, train: 17501}", "--without", "consent_before_departure"
    )
    assert (result["findings"], len(result["accidents"])) == ([], 1)


@pytest.mark.parametrize(
    "step",
    [
        "{do: fly, train: 17501}",
        "{do: [depart]}",
        "depart",
        "null",
        "{do: depart}",
        "{do: depart, train: 17599}",
        "{do: depart, train: [17501]}",
        "{do: depart, train: 17502}",
        "{do: arrive, train: 17501}",
        "{do: depart, train: 17501, time: 8:12}",
        "{do: depart, train: 17501, time: 8.12}",
        '{do: depart, train: 17501, time: "07:59"}',
        '{do: depart, train: 17501, time: "08:61"}',
        "{do: depart, train: 17501, speed: 50}",
        "{do: grant, train: 17501, to: Lipnov}",
        "{do: grant, train: 17501, to: Praha}",
        "{do: grant, train: 17501, by: Javorec}",
        "{do: order, train: 17501, parts: []}",
        "{do: order, train: 17501, parts: [{whistle: 1}]}",
        "{do: order, train: 17501, parts: [{caution_km: .nan}]}",
        "{do: event, what: crossing_fault, km: 9}",
        "{do: event, what: key_lost}",
        "{do: close_track, between: [Olšinky, Olšinky]}",
        pytest.param("{do: depart, train: 0x" + "f" * 5000 + "}", id="huge number"),
        pytest.param("{do: grant, train: 17501, to: 0x" + "f" * 5000 + "}", id="huge name"),
    ],
)
def test_a_malformed_or_impossible_step_is_named(tmp_path, step):
    status, result = replay(tmp_path, f"{HEAD}  - {step}")
    assert status == 1
    assert "krok 2" in result["errors"][0]["where"]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        "line: nikde\ntrains: []\nsteps: []",
        HEAD.replace("17502", "17501"),
        HEAD + "  - {do: wait}\n" * 5000,
    ],
    ids=["empty", "list", "unknown line", "same number", "too long"],
)
def test_a_malformed_script_is_refused(tmp_path, text):
    status, result = replay(tmp_path, text)
    assert status == 1 and result["errors"][0]["message"]


def test_applying_an_action_leaves_the_old_state_as_it_was():
    state = opening(shipped_line("lipnov"), [TrainSpec(number=17501, at="Olšinky")])
    before = hash(state)
    once, twice = (apply(state, Depart(train=17501))[0] for _ in range(2))
    assert hash(state) == before and len({state, once, twice}) == 2


@pytest.mark.parametrize("line_id", shipped_lines())
def test_any_steps_in_any_order_are_applied_or_refused(line_id):
    line, chance = shipped_line(line_id), Random(line_id)
    names, numbers = [thing.name for thing in (*line.places, *line.sidings)], [101, 102, 103]

    def value(field):
        pools = {
            "train other of behind extra_train cancelled_train": numbers,
            "by": [*names, *numbers],
            "to at siding no_stop_at_board may_pass": names,
            "stop_before_switch occupied_track shunt_within": names,
            "between closure closure_ended report_at no_report_at": [chance.sample(names, 2)],
            "track other_track vehicles_on minutes": [1, 2, 3],
            "km caution_km": [crossing.km for crossing in line.crossings],
            "until leaving": ["08:05", "09:30"],
            "what": list(What),
            "before": ["board", "switch"],
            "about": ["extra", "long"],
            "tail": ["line", "throat"],
            "act_as": ["first", "second"],
        }
        if field == "parts":
            key, kind = chance.choice(list(PARTS.items()))
            part = filled(kind) | ({"on_sight": chance.choice(names)} if key == "on_sight" else {})
            return [{key if name == "other" else name: item for name, item in part.items()}]
        return chance.choice(
            next((v for k, v in pools.items() if field in k.split()), [True, False])
        )

    def filled(kind):
        fields = kind.model_fields.items()
        return {
            n: value(n)
            for n, f in fields
            if n != "time" and (f.is_required() or chance.random() < 0.4)
        }

    applied = 0
    for _ in range(40):
        trains = [
            {
                "number": n,
                "at": chance.choice(line.places).name,
                "long": n == 103,
                "extra": n == 102,
            }
            for n in numbers
        ]
        script = Script.from_mapping({"line": line_id, "trains": trains, "steps": []})
        state = opening(line, script.trains, strict=chance.random() < 0.5)
        for _ in range(150):
            do = chance.choice([*ACTIONS, *["depart", "arrive", "order", "grant"] * 3])
            try:
                state, _ = apply(state, read_action({"do": do} | filled(ACTIONS[do])))
                applied += 1
            except Refusal:
                continue
    assert applied > 2000
