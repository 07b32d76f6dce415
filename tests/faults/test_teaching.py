"""Known faults 55 to 60: what the lessons and questions once taught wrongly."""

import re

import pytest

from d3learn.questions.question import Kind
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.markup import BLOCKS

QUESTIONS = {question.id: question for question in shipped_questions(current_edition())}
TEXTS = {code: question.model_dump_json() for code, question in QUESTIONS.items()} | {
    topic: " ".join(section.markdown.split())
    for topic, section in load_course(current_edition()).sections.items()
}


@pytest.mark.parametrize(
    ("where", "said"),
    [
        ("u22-01", "nesmí být uzamčena výměnovým"),
        ("370", "Na kterou kolej který vlak pojede, tento článek neurčuje"),
        ("220", "Končí-li jízda tam"),
        ("u380-01", "! Před výhybkou zastavím"),
        ("380", "zastavte před výhybkou"),
        ("u139-01", "se svolením odpovědného zaměstnance OSPD"),
        ("u551-01", "jen pro odjezd do sousední přilehlé stanice"),
        ("u267-01", "příjezd ohlásil a zapsal"),
        ("q250-01", "i výpravčí přilehlé stanice"),
        ("q397-04", "Posun je zastaven"),
        ("q502-07", "zaměstnanec v čele sunutého dílu"),
        ("219", "kromě hovorů o použití náhradních klíčů"),
    ],
)
def test_the_condition_of_the_article_is_kept(where, said):
    assert said in TEXTS[where]


@pytest.mark.parametrize(
    "phrase",
    [
        "unese vlak",
        "výluk\\w+ světelného přejezdu",
        "výtisk\\w* rozkazu",
        "volá vlak",
        "Malé bylo poškození",
        "Obvykl\\w (chyba|omyl)",
        "Nejčastěji se",
    ],
)
def test_no_term_is_traded_and_no_guess_of_ours_reads_as_a_fact(phrase):
    assert [where for where, text in TEXTS.items() if re.search(phrase, text)] == []


def test_our_reasons_are_labelled_as_ours():
    assert "naše úvaha" in BLOCKS["why"]


def test_every_oral_prompt_guides_the_commission():
    prompts = [question for question in QUESTIONS.values() if question.kind is Kind.ORAL]
    for prompt in prompts:
        assert any(required for _, required in prompt.points), prompt.id
        assert prompt.follow_up and prompt.follow_up_answer and prompt.examiner_note, prompt.id
    assert {141, 263, 349, 370, 394} <= {p.articles[0] for p in prompts if p.articles}
