"""Whatever a scenario needs can be entered on the page."""

import pytest

from d3learn.drills.catalogue import shipped_catalogue
from d3learn.drills.choosing import Choice
from d3learn.drills.order_sheet import Blank, order_parts, order_sheet
from d3learn.engine.play import hint, offers, play, start, verdict
from d3learn.engine.rules import Role
from d3learn.engine.scenarios.generator import generate
from d3learn.engine.shipped_lines import shipped_line
from d3learn.refusal import Refusal
from tests.kit.drilling import form_for


def through_the_forms(scenario):
    drill = start(scenario, 3)
    while advice := hint(drill):
        typed = form_for(drill, advice.move, by_hand=advice.move["do"] == "read_back")
        choice = Choice(typed["choice"], offers(drill)[typed["choice"]]).on_terms(drill, typed)
        drill = play(drill, choice.move(typed))
    return verdict(drill)


@pytest.mark.parametrize("key", shipped_catalogue())
def test_a_written_scenario_is_passed_faultlessly_through_the_forms(key):
    graded = through_the_forms(shipped_catalogue()[key])
    assert (graded.passed, graded.findings) == (True, ())


@pytest.mark.parametrize("seat", Role)
def test_generated_scenarios_are_passed_faultlessly_through_the_forms(seat):
    for seed in range(8):
        graded = through_the_forms(generate(shipped_line("brezova"), seat, seed))
        assert (graded.passed, graded.findings) == (True, ())


def test_the_order_has_eleven_parts_and_a_filled_sentence_gets_an_empty_twin():
    drill = start(shipped_catalogue()["prelozte-krizovani"], 0)
    sheet = order_sheet(drill, {"5-0-0-no_stop_at_board": "Javorec"})
    assert [part.number for part in sheet] == list(range(1, 12))
    assert [part.number for part in sheet if part.filled] == [5]
    blanks = [
        piece for sentence in sheet[4].sentences for piece in sentence if type(piece) is Blank
    ]
    assert [blank.value for blank in blanks] == ["Javorec", ""]


def test_two_dopravny_in_part_six_make_one_sentence():
    typed = {"6-0-0-report_at": "Javorec", "6-0-1-report_at": "Olšinky"}
    assert order_parts(typed) == [{"report_at": ["Javorec", "Olšinky"]}]


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({}, "Rozkaz je prázdný"),
        ({"3-0-0-cross": "17502"}, "V části 3 chybí dopravna"),
        ({"1-0-0-extra_train": "9" * 5000}, "V části 1 vyberte"),
    ],
)
def test_an_incomplete_order_is_refused_naming_its_part(typed, message):
    with pytest.raises(Refusal, match=message):
        order_parts(typed)
