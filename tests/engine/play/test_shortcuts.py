"""Ways to reach the goal without doing the job, and slips that must not cost the drill."""

import pytest

from d3learn.engine import play as p
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.engine.scenarios.solving import solve

SCENARIOS = shipped_scenarios()
WAIT, SKIP, FINISH = ({"do": do} for do in ("wait", "skip", "finish"))


def played(name, instead):
    """By the hints, but with `instead(drill, move)` wherever that gives a move."""
    drill = p.start(SCENARIOS[name], seed=0)
    while hint := p.hint(drill):
        drill = p.play(drill, instead(drill, hint.move) or hint.move)
    return drill


def offered(drill, do):
    return next(offer.move for offer in p.offers(drill) if offer.move["do"] == do)


@pytest.mark.parametrize("name", SCENARIOS)
def test_giving_up_before_the_last_step_fails(name):
    moves = [*solve(SCENARIOS[name]).moves]
    while moves.pop()["do"] == "log":
        pass
    assert not p.verdict(p.resume(SCENARIOS[name], 0, [*moves, FINISH])).passed


@pytest.mark.parametrize(("name", "passed"), [("prvni-svoleni", False), ("vyluka", True)])
def test_a_skipped_call_fails_the_drill_that_teaches_it(name, passed):
    verdict = p.verdict(played(name, lambda d, m: m["do"] == "announce" and offered(d, "grant")))
    assert "station_hears_first" in {finding.rule.id for finding in verdict.findings}
    assert verdict.passed is passed


@pytest.mark.parametrize(
    ("do", "spoilt", "said"),
    [
        (("report_arrival", "request"), {"words": "haló"}, "Většina hovorů"),
        (("log",), {"cells": {"2": "x"}}, "Většina zápisů"),
    ],
)
def test_nonsense_throughout_fails_and_one_slip_does_not(do, spoilt, said):
    def always(_, move):
        return move["do"] in do and move | spoilt

    def once(drill, move):
        return not p.verdict(drill).findings and always(drill, move)

    assert said in p.verdict(played("zapisnik-v-kabine", always)).text
    slipped = p.verdict(played("zapisnik-v-kabine", once))
    assert slipped.passed and len(slipped.findings) == 1


def test_an_empty_logbook_fails():
    drill = p.start(SCENARIOS["zapisnik-v-kabine"], seed=0)
    while not drill.over:
        drill = p.play(drill, drill.due.step.to_mapping() if drill.due and drill.due.step else WAIT)
    assert "Většina zápisů" in p.verdict(drill).text


def test_waiting_for_an_event_out_of_turn_does_not_use_up_the_time():
    drill = played("prvni-krizovani", lambda d, _: not d.moves and SKIP)
    assert p.verdict(drill).passed


def test_a_fault_of_waiting_shows_only_in_the_debrief():
    drill = p.resume(SCENARIOS["prvni-krizovani"], 0, [{"do": "arrive", "train": 17501}])
    later = p.resume(drill.scenario, 0, [*drill.moves, WAIT, WAIT, WAIT])
    assert p.transcript(later) == p.transcript(drill)
    assert [moment.known for moment in p.timeline(later) if moment.findings] == [True]


def test_an_entry_left_open_leads_the_next_train_into_the_first():
    def forgetting(drill, move):
        if move["do"] != "restore_switches":
            return None
        return WAIT if drill.state.driver(87501).reported else offered(drill, "report_arrival")

    accident = p.consequence(played("predjizdeni", forgetting)).accident
    assert (accident.kind, set(accident.trains)) == ("collision", {17501, 87501})


def test_the_hint_does_not_bless_a_wrong_order_that_was_read_back_right():
    order = {"do": "order", "train": 17501, "parts": [{"may_pass": "Javorec"}]}
    drill = p.resume(SCENARIOS["prvni-svoleni"], 0, [order])
    assert p.hint(drill).rule.id == "no_passing_where_reporting"


def test_a_crossing_that_no_timetable_has_can_be_agreed_with_the_station():
    drill = p.start(SCENARIOS["mimoradny-vlak"], seed=0)
    assert not drill.state.driver(17502).meetings
    agreed = {"do": "notify_station", "train": 17502, "about": "crossing"}
    assert agreed in [offer.move for offer in p.offers(drill)]


def test_a_crossing_moved_to_the_station_is_not_done_until_its_own_train_is_told():
    def forgetting(drill, move):
        if (move["do"], move.get("train")) != ("order", 17502):
            return None
        return offered(drill, "grant") if drill.state.sheet(17501).request else WAIT

    drill = played("krizovani-do-stanice", forgetting)
    assert "vlaku 17502 nedostal rozkaz" in p.verdict(drill).text
    assert not p.verdict(drill).passed
