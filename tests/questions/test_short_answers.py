import pytest

from d3learn.questions.asking import is_right, right_answer
from d3learn.questions.formats import export_questions, import_questions
from d3learn.questions.option_order import refer_to_each_other
from d3learn.questions.question import Question
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.rulebook.edition import current_edition

SHORT = Question(kind="short", text="Kdo?", answer="dispečer; dirigující dispečer; 2,5 km")


@pytest.mark.parametrize("typed", ["DISPECER", " dirigující  dispečer.", "2.5km"])
def test_any_listed_wording_is_right_however_it_is_typed(typed):
    assert is_right(SHORT, [], typed)
    assert is_right(SHORT, [], right_answer(SHORT, []))


@pytest.mark.parametrize(
    "typed", ["dirigující", "ne dispečer", "závorář; dispečer", "25 km", "-2,5 km", ";", "?"]
)
def test_a_part_a_second_guess_or_another_number_is_wrong(typed):
    assert not is_right(SHORT, [], typed)


@pytest.mark.parametrize(
    "option",
    [
        *("platí a) i b)", "A i B", "Správně je a, c.", "odpovědi B a C", "možnosti 1 a 2"),
        *("Žádná z předchozích", "všechny výše uvedené", "nic z uvedeného", "obojí"),
        *("obě odpovědi jsou správné", "ani jedna z možností", "žádná odpověď není správná"),
    ],
)
def test_an_option_that_names_others_fixes_the_order(option):
    assert refer_to_each_other(["dispečer", option])


@pytest.mark.parametrize(
    "option",
    ["podle čl. 263 písm. a)", "všechny předchozí vlaky", "dispečer a závorář", "oba vlaky"],
)
def test_another_option_does_not(option):
    assert not refer_to_each_other([option])


def test_no_shipped_question_is_shuffled_though_its_options_name_each_other():
    shuffled = [q for q in shipped_questions(current_edition()) if q.options and q.shuffle]
    assert [q.id for q in shuffled if not q.family and refer_to_each_other(q.choices)] == []


@pytest.mark.parametrize("name", ["gift", "moodle-xml", "xlsx"])
def test_a_fixed_order_survives_an_export(name):
    options = [{"text": "první", "correct": True}, {"text": "druhá"}]
    fixed = Question(kind="single", text="Která?", options=options, shuffle=False)
    assert import_questions(export_questions([fixed], name).data, "f").questions == [fixed]
