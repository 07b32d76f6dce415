import re

import pytest

from d3learn.engine.rules import RULES
from d3learn.questions.generated import POINTS, generated_question
from d3learn.questions.guessing import measure_guessing
from d3learn.questions.soundness import check_question
from d3learn.rulebook.edition import current_edition

EACH = 20


@pytest.fixture(scope="module")
def drawn():
    return {
        point: [generated_question(EACH * index + n, point) for n in range(EACH)]
        for index, point in enumerate(POINTS)
    }


def key_of(question):
    return next(option.text for option in question.options if option.correct)


def test_a_seed_always_gives_the_same_question():
    assert generated_question(7) == generated_question(7)
    assert len({generated_question(seed).text for seed in range(20)}) == 20


def test_every_point_is_asked_both_kept_and_broken(drawn):
    for point in POINTS.values():
        assert set(map(key_of, drawn[point.id])) == {point.permits, point.forbids}
        assert set(point.articles) & set(RULES[point.rules[0]].articles)


def test_lawful_cases_come_as_often_as_unlawful(drawn):
    keys = [key_of(question) for questions in drawn.values() for question in questions]
    assert 0.44 < sum(key.startswith("Ano") for key in keys) / len(keys) < 0.56


def test_guessing_gets_nobody_far(drawn):
    assert measure_guessing([q for questions in drawn.values() for q in questions]).too_good == []


def test_a_question_can_be_shown_and_its_story_names_every_train_drawn(drawn):
    for questions in drawn.values():
        for question in questions[:5]:
            check_question(question, current_edition())
            assert all(str(train.number) in question.text for train in question.exhibit.trains)
            assert not re.search(r"None|[{}]|  ", question.text)
            assert sorted(option.text[:2] for option in question.options) == [
                "An",
                "An",
                "Ne",
                "Ne",
            ]


@pytest.mark.parametrize(
    ("point", "words", "answer"),
    [
        ("oddil", "ozval jen s žádostí", "Ne"),
        ("nasledny", "celým vlakem opustil", "Ano"),
        ("posun-v-cili", "od té doby neozval", "Ne"),
        ("protivlak", "dosud prázdná", "Ne"),
        ("prelozeni", "Sepsali jste rozkaz", "Ano"),
        ("bez-spojeni", "nikomu se nelze dovolat", "Ne"),
        ("sousedni-posun", "jen po lichoběžníkové tabulky", "Ano"),
    ],
)
def test_the_rules_give_the_key_that_the_story_calls_for(drawn, point, words, answer):
    told = [question for question in drawn[point] if words in question.text]
    assert {key_of(question).split(",")[0] for question in told} == {answer}


def test_a_driver_is_not_shown_a_train_out_of_sight(drawn):
    waiting = [q for q in drawn["protivlak"] if "dosud prázdná" in q.text]
    assert {len(question.exhibit.trains) for question in waiting} == {1}
