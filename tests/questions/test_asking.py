import random

import pytest

from d3learn.questions.asking import is_right, read_answer, right_answer, show, shuffled_order
from d3learn.questions.question import Kind, Question
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition

NUMBER = Question(kind="number", text="Kolik?", answer="2,5", unit="km")


def test_every_shipped_question_takes_its_key_and_nothing_near_it():
    chance = random.Random(1)
    for question in shipped_questions(current_edition()):
        if question.kind is Kind.ORAL:
            continue
        order = shuffled_order(question, chance)
        key = right_answer(question, order)
        assert is_right(question, order, key), question.id
        assert not is_right(question, order, None), question.id
        if question.options:
            shown = show(question, order).choices
            assert {shown[place] for place in key} == {
                o.text for o in question.options if o.correct
            }
        near = (
            "1" + key if isinstance(key, str) else key[1:] + ([] if question.options else key[:1])
        )
        assert not is_right(question, order, near), question.id


@pytest.mark.parametrize("typed", ["2,5", "2.5", " 2,50 ", "2,5 km"])
def test_a_number_is_read_however_it_is_spelled(typed):
    assert is_right(NUMBER, [], read_answer(show(NUMBER, []), lambda _: [typed]))


@pytest.mark.parametrize("typed", ["25", "2,51", "nan", "1e400", "5/2", "dvě a půl"])
def test_anything_else_is_wrong(typed):
    assert not is_right(NUMBER, [], typed)


@pytest.mark.parametrize("ticked", [["0", "1"], ["2"], ["-1"], ["x"]])
def test_an_answer_that_the_page_could_not_give_is_refused(ticked):
    options = [{"text": "Ano", "correct": True}, {"text": "Ne"}]
    shown = show(Question(kind="single", text="Smíte?", options=options), [0, 1])
    with pytest.raises(Refusal):
        read_answer(shown, lambda _: ticked)
