import pytest

from d3learn.engine import play as p
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.engine.scenarios.solving import solve
from d3learn.refusal import Refusal

SCENARIOS = shipped_scenarios()


def until(name, reached):
    drill = p.start(SCENARIOS[name], seed=0)
    while not reached(drill, move := p.hint(drill).move):
        drill = p.play(drill, move)
    return drill


def before(name, do):
    return until(name, lambda _, move: move["do"] == do)


def then(drill, *moves):
    for move in moves:
        drill = p.play(drill, move)
    return drill


def heard(drill):
    return [speech.text for happening in p.transcript(drill) for speech in happening.speech]


def test_the_first_drill_is_spoken_in_the_prescribed_words():
    calls = heard(solve(SCENARIOS["prvni-krizovani"]))
    assert calls[:6] == [
        "Zde Vranětice, strojvedoucí vlaku 17501 Novák",
        "Vlak 17501 ve Vraněticích v 8.00. Novák",
        "Vlak 17501 ve Vraněticích v 8.00. Rozuměl Pokorný",
        "Zde Vranětice, strojvedoucí vlaku 17501 Novák",
        "Může odjet vlak 17501 v 8.08 z Vranětic do Studené Lhotky? Novák",
        "Ano, vlak 17501 může odjet v 8.08 z Vranětic do Studené Lhotky. Pokorný",
    ]


def test_leaving_early_ends_in_a_collision_with_its_articles():
    drill = then(before("prvni-krizovani", "report_arrival"), {"do": "depart", "train": 17501})
    verdict = p.verdict(drill)
    assert verdict.outcome is p.Outcome.ACCIDENT
    assert {260, 263, 305} <= {a for finding in verdict.findings for a in finding.rule.articles}
    assert (p.offers(drill), p.hint(drill)) == ([], None)


def test_a_driver_does_not_know_where_the_other_train_is_until_the_debrief():
    drill = before("prvni-krizovani", "skip")
    assert [mark.number for mark in p.known_marks(drill.state, drill.learner)] == [17501]
    assert "17502" not in " ".join(p.situation(drill))
    assert [mark.number for mark in p.timeline(drill)[-1].truth] == [17501, 17502]


def test_the_dispatcher_believes_a_train_to_be_running_until_it_reports():
    drill = until("netrpelivi-strojvedouci", lambda d, _: d.state.train(17502).stands_in(2))
    believed = {mark.number: mark for mark in p.known_marks(drill.state, drill.learner)}[17502]
    assert (believed.at, believed.running, believed.ghost) == ("Studená Lhotka", True, True)


def test_a_wrong_consent_fails_at_once_and_the_debrief_shows_what_would_have_followed():
    drill = before("netrpelivi-strojvedouci", "refuse")
    grant = next(offer.move for offer in p.offers(drill) if offer.move["do"] == "grant")
    drill = p.play(drill, grant)
    assert p.verdict(drill).outcome is p.Outcome.DANGEROUS
    found = p.consequence(drill)
    assert (found.accident.kind, set(found.accident.trains)) == ("collision", {17501, 17502})
    assert found.moments[-1].accidents


@pytest.mark.parametrize(
    ("name", "do", "move", "harm"),
    [
        ("svoleni-nestaci", "decline", {"do": "depart", "train": 27102}, "collision"),
        ("samovratna-vyhybka", "stop", {"do": "arrive", "train": 17501}, "derailment"),
        (
            "nezajistena-vyhybka",
            "set_switches",
            {"do": "set_switches", "train": 27101, "secured": False},
            "derailment",
        ),
        (
            "kontrola-prejezdu",
            "depart",
            {"do": "depart", "train": 37201, "ignore_caution": True},
            "level_crossing",
        ),
        ("zvyk-jet-dal", "report_arrival", {"do": "depart", "train": 17502}, "collision"),
        (
            "dlouhy-vlak",
            "report_line_occupied",
            {"do": "report_arrival", "train": 87501},
            "two_in_section",
        ),
    ],
)
def test_each_trap_leads_to_its_accident(name, do, move, harm):
    assert p.consequence(p.play(before(name, do), move)).accident.kind == harm


def test_shunting_beside_a_departing_train_leads_to_a_collision():
    drill = until("posun-za-vlakem", lambda d, _: d.state.driver(17501).consent)
    assert p.verdict(then(drill, {"do": "shunt", "train": 17502})).outcome is p.Outcome.ACCIDENT


def test_a_bots_mistake_is_not_the_learners():
    drill = solve(SCENARIOS["svoleni-nestaci"])
    assert any(moment.slip and moment.findings for moment in p.timeline(drill))
    assert p.verdict(drill).findings == ()


def test_the_dispatcher_hears_the_wrong_read_back():
    dictated, read = heard(before("prelozte-krizovani", "correct"))[-2:]
    assert dictated != read and read.startswith("S vlakem číslo 17502 křižujete")


def test_waiting_for_the_late_train_misses_the_connection():
    drill = p.start(SCENARIOS["prelozte-krizovani"], seed=0)
    while not drill.over:
        move = p.hint(drill).move
        drill = p.play(drill, {"do": "wait"} if move["do"] == "order" else move)
    assert p.verdict(drill).outcome is p.Outcome.UNFINISHED


def test_a_lesser_fault_is_listed_and_does_not_fail_the_drill():
    drill = then(before("prvni-krizovani", "skip"), {"do": "request", "train": 17501})
    while not drill.over:
        drill = p.play(drill, p.hint(drill).move)
    verdict = p.verdict(drill)
    assert verdict.passed and [f.rule.id for f in verdict.findings] == ["ask_after_opposing_train"]


def test_rows_left_unwritten_are_findings():
    drill = then(before("zapisnik-v-kabine", "log"), {"do": "finish"})
    assert [finding.rule.id for finding in p.verdict(drill).findings] == ["calls_are_logged"]


def test_requests_are_not_logged_and_only_the_first_row_has_the_date():
    rows = p.kept_rows(solve(SCENARIOS["prvni-krizovani"]))
    assert [sorted(row.cells) for row in rows] == [
        ["1", "10", "2", "3", "4", "5"],
        ["10", "2", "3", "4", "8", "9"],
        ["10", "2", "3", "4", "5"],
    ]


def test_every_line_of_the_order_form_can_be_dictated():
    typed = {
        "train": "17502",
        "place": "Javorec",
        "places": ["Javorec"],
        "track": "dvě",
        "act_as": "první",
        "km": "8,3",
        "between": ["Olšinky", "Vranětice"],
    }
    drill = p.start(SCENARIOS["prelozte-krizovani"], seed=0)._replace(slips=frozenset())
    assert [part.number for part in p.ORDER_FORM] == list(range(1, 12))
    for line in (line for part in p.ORDER_FORM for line in part.lines):
        for left_out in ((), line.optional):
            part = {
                field: "" if field in left_out else typed[p.FIELD_KINDS[field]]
                for field in line.fields
            }
            given = then(drill, {"do": "order", "train": 17501, "parts": [part]}, {"do": "approve"})
            assert p.held_orders(given)[0].sentences


@pytest.mark.parametrize(
    "move",
    [
        None,
        {},
        {"do": 5},
        {"do": "event", "what": "phone_down"},
        {"do": "grant", "train": 17501},
        {"do": "arrive", "train": 17502},
        {"do": "arrive", "train": 9},
        {"do": "arrive", "train": 17501, "time": "09:00"},
        {"do": "depart", "train": 17501},
        {"do": "confirm"},
        {"do": "log"},
        {"do": "order", "train": 17501, "parts": [{"may_pass": "Javorec"}]},
        {"do": "report_arrival", "train": 17501, "words": "a" * 601},
        {"do": "order", "parts": [{"track": [1]}]},
    ],
)
def test_a_move_that_is_not_the_learners_to_make_is_refused_by_its_number(move):
    with pytest.raises(Refusal, match="tah 2"):
        p.resume(SCENARIOS["prvni-krizovani"], 0, [{"do": "wait"}, move])
