"""False orders, faults after a consent, and midnight, as a learner meets them."""

import pytest

from d3learn.engine import play as p
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.engine.scenarios.solving import check_solvable
from d3learn.engine.script import Script
from d3learn.refusal import Refusal

CROSSING_FAULT = {"what": "crossing_fault", "km": 8.3}
BROKEN_RAIL = {"what": "track_impassable", "between": ["Olšinky", "Vranětice"]}
WITHDRAW = {"do": "withdraw", "train": 17501}


def scenario(*events, **fields):
    return Scenario.from_mapping(
        {
            "id": "pokus",
            "title": "Pokus",
            "briefing": "Pokus.",
            "articles": [265],
            "line": "lipnov",
            "seat": "dispatcher",
            "trains": [{"number": 17501, "at": "Olšinky", "times": {"Olšinky": "08:02"}}],
            "goal": {17501: "Vranětice"},
            "events": list(events),
        }
        | fields
    )


def after_consent(event):
    """The event comes in the very minute of departure."""
    drill = p.start(scenario(event | {"time": "08:02"}), 0)
    drill = p.play(drill, p.hint(drill).move)
    return p.play(drill, {"do": "skip"})


@pytest.mark.parametrize(
    "name", [n for n, s in shipped_scenarios().items() if s.seat == "dispatcher"]
)
def test_no_running_train_can_be_called_cancelled(name):
    drill = p.start(shipped_scenarios()[name], 0)
    while drill.prompt:
        drill = p.play(drill, p.hint(drill).move)
    for offer in (offer for offer in p.offers(drill) if offer.form == "order"):
        for other, _ in drill.state.others(offer.train):
            lie = p.play(drill, offer.move | {"parts": [{"cancelled_train": other.number}]})
            lie = p.play(lie, {"do": "approve"}) if lie.prompt and not lie.over else lie
            assert "cancelled_train_does_not_run" in {f.rule.id for f in p.verdict(lie).findings}
            assert p.verdict(lie).outcome == "dangerous"


@pytest.mark.parametrize("event", [CROSSING_FAULT, BROKEN_RAIL], ids=["crossing", "rail"])
def test_a_dispatcher_who_lets_the_train_leave_unwarned_fails(event):
    drill = after_consent(event)
    assert not drill.over
    drill = p.play(drill, {"do": "wait"})
    assert p.verdict(drill).outcome == "dangerous"
    assert p.consequence(drill).accident.trains == (17501,)
    assert all(moment.happening.text for moment in p.timeline(drill))


def test_a_lesser_omission_is_found_once_and_the_train_leaves():
    drill = after_consent({"what": "vehicles_left", "at": "Vranětice", "track": 2})
    drill = p.play(drill, {"do": "wait"})
    while advice := p.hint(drill):
        drill = p.play(drill, advice.move)
    assert p.verdict(drill).passed
    assert [f.rule.id for f in p.verdict(drill).findings] == ["told_of_vehicles_in_dopravna"]


def test_the_menu_takes_a_consent_back():
    drill = after_consent(BROKEN_RAIL)
    assert WITHDRAW in [offer.move for offer in p.offers(drill)]
    assert p.hint(drill).move == WITHDRAW
    drill = p.play(drill, WITHDRAW)
    assert drill.state.driver(17501).consent is drill.state.sheet(17501).consent is None
    assert "Rozumím, vlak neodjede." in [s.text for h in p.transcript(drill) for s in h.speech]


def test_it_is_too_late_once_the_train_has_left():
    drill = p.play(after_consent({"what": "key_lost", "at": "Javorec"}), WITHDRAW)
    assert drill.state.sheet(17501).consent
    assert p.transcript(drill)[-1].speech[-1].text == "Vlak už odjel."


@pytest.mark.parametrize("seat", ["dispatcher", "driver"])
def test_bots_take_a_consent_back_and_give_it_again(seat):
    mended = BROKEN_RAIL | {"what": "track_passable", "time": "08:10"}
    events = (BROKEN_RAIL | {"time": "08:01"}, mended)
    drill = check_solvable(scenario(*events, seat=seat, train=17501))
    steps = [entry.action.do for entry in drill.journal]
    assert [do for do in steps if do in ("grant", "withdraw")] == ["grant", "withdraw", "grant"]


def test_what_was_found_at_the_consent_is_not_found_again_at_departure():
    steps = [{"do": do, "train": 17501} for do in ("request", "grant", "depart")]
    script = {"line": "lipnov", "trains": [{"number": 17501, "at": "Olšinky"}]}
    script["steps"] = [{"do": "event"} | CROSSING_FAULT, *steps]
    assert [s.number for s in Script.from_mapping(script).replay() if s.findings] == [3]


@pytest.mark.parametrize("seat", ["dispatcher", "driver"])
def test_a_drill_runs_through_midnight(seat):
    times = {"Lipnov": "23:52", "Olšinky": "00:03"}
    night = scenario(
        CROSSING_FAULT | {"time": "00:01"},
        seat=seat,
        train=17501,
        start="23:45",
        until="00:40",
        trains=[{"number": 17501, "at": "Lipnov", "times": times}],
    )
    drill = check_solvable(Scenario.from_mapping(night.to_mapping()))
    times = [(e.action.do, e.time - 24 * 60) for e in drill.journal]
    assert [t for t in times if t[0] in ("event", "depart")] == [
        ("depart", -8),
        ("event", 1),
        ("depart", 3),
    ]


def test_a_stored_run_may_read_back_an_order_that_bots_no_longer_give():
    stale = {"do": "read_back", "parts": [{"cancelled_train": 17502}]}
    driving = scenario(seat="driver", train=17501)
    assert p.resume(driving, 0, [stale, {"do": "wait"}]).state.now == 8 * 60 + 1
    with pytest.raises(Refusal):
        p.play(p.start(driving, 0), stale)
