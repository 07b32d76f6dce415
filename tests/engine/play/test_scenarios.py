import pytest
import yaml

from d3learn.engine import play as p
from d3learn.engine.rules import RULES_BY_GROUP, Role
from d3learn.engine.scenarios.scenario import Level
from d3learn.engine.scenarios.shipped import read_scenario, shipped_scenarios
from d3learn.engine.scenarios.solving import check_solvable
from d3learn.engine.shipped_lines import shipped_lines
from d3learn.refusal import Refusal
from d3learn.shipped import content_files

SCENARIOS = shipped_scenarios()
each_scenario = pytest.mark.parametrize("name", SCENARIOS)


@each_scenario
def test_the_bots_solve_it_and_everything_in_it_happens(name):
    drill = check_solvable(SCENARIOS[name])
    assert p.verdict(drill).findings == ()
    assert (drill.events, drill.plan, drill.slips) == ((), (), frozenset())


@each_scenario
def test_every_hint_is_among_the_offers(name):
    drill = p.start(SCENARIOS[name], seed=3)
    while hint := p.hint(drill):
        offers = p.offers(drill)
        assert any(
            o.move == hint.move or (o.form and o.move.items() <= hint.move.items()) for o in offers
        )
        assert len({offer.label for offer in offers}) == len(offers)
        drill = p.play(drill, hint.move)


@each_scenario
def test_never_moving_the_trains_fails(name):
    drill = p.start(SCENARIOS[name], seed=0)
    while not drill.over:
        refusals = [offer.move for offer in p.offers(drill) if offer.move["do"] == "refuse"]
        drill = p.play(
            drill, p.hint(drill).move if drill.prompt else next(iter(refusals), {"do": "skip"})
        )
    assert p.verdict(drill).outcome is p.Outcome.UNFINISHED


def test_the_scenarios_cover_every_seat_line_level_and_group_of_rules():
    scenarios = SCENARIOS.values()
    assert len(content_files("*/scenarios/*.yaml")) == len(SCENARIOS) >= 30
    assert {s.seat for s in scenarios} == set(Role)
    assert {s.level for s in scenarios} == set(Level)
    assert {s.line.id for s in scenarios} == set(shipped_lines())
    tested = {rule for s in scenarios for rule in s.rules}
    assert [
        title for title, rules in RULES_BY_GROUP.items() if tested.isdisjoint(r.id for r in rules)
    ] == []


def test_only_scenarios_that_leave_a_report_out_are_tagged():
    tagged = {name for name, scenario in SCENARIOS.items() if "skips_report" in scenario.tags}
    assert tagged == {"zrusene-ohlaseni", "svoleni-pres-dve-dopravny"}


def upload(**changes):
    data = SCENARIOS["prvni-krizovani"].to_mapping() | changes
    return read_scenario(yaml.safe_dump(data).encode(), "moje.yaml")


def test_an_uploaded_scenario_is_read():
    assert upload(title="Moje").title == "Moje"


ODD = {"number": 17501, "at": "Olšinky", "times": {"Olšinky": "08:02"}}
EVEN = {"number": 17502, "at": "Vranětice", "times": {"Vranětice": "08:02"}}


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"seat": "pilot"}, "moje.yaml, seat: Dovolené hodnoty"),
        ({"train": 5}, "train: Uveďte, který z vlaků"),
        ({"rules": ["nic"]}, "rules: Pravidlo „nic“ neznáme"),
        ({"start": 492}, "start: Čas napište v uvozovkách"),
        ({"goal": {17501: "Lipnov"}}, "goal: Vlak 17501 do Lipnova nejede"),
        ({"events": [{"what": "key_lost", "at": "Brno"}]}, "událost 1: Dopravna „Brno“"),
        ({"events": [7]}, "událost 1"),
        ({"trains": [ODD | {"times": {}}]}, "vlak 17501: Vlak musí mít čas odjezdu"),
        ({"trains": [ODD, EVEN]}, "Uveďte, kde křižují"),
        ({"trains": [ODD | {"meets": {"Javorec": [17502]}}, EVEN]}, "se v Javorci setkat nemůže"),
        ({"until": "08:05"}, "Ani správný postup nedovede vlaky do cíle"),
        ({"until": "23:00"}, "nejvýše 12 hodin"),
        ({"events": [{"what": "phone_down"}]}, "Ani správný postup"),
        (
            {"events": [{"what": "crossing_fault", "km": 8.3, "unseen": True}]},
            "nelze sehrát podle předpisu",
        ),
    ],
)
def test_a_faulty_scenario_is_refused_with_cause_and_place(changes, said):
    with pytest.raises(Refusal) as refused:
        upload(**changes)
    assert said in str(refused.value)
