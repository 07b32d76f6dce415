import pytest

from d3learn.courses.drafting import answers_on, drafts_for
from d3learn.engine.shipped_lines import shipped_line
from d3learn.questions.family import is_whole


def keys_on(line_id):
    line = shipped_line(line_id)
    return {
        question.text.removeprefix(f"Trať {line.name}. "): (
            next(option.text for option in question.options if option.correct),
            bool(question.family),
        )
        for draft in drafts_for(line)
        for question in draft.questions(line, "m1-000000")
    }


def test_keys_are_what_the_lines_file_says_and_twins_are_families():
    expected = {
        "Jakou úlohu má na trati dopravna Týnec nad Olšavkou?": ("Přilehlá stanice.", True),
        "Ve kterém kilometru leží dopravna D3 Ovesná?": ("V km 16,7.", True),
        "Jedete z Březové Lady. Která dopravna D3 je na vaší cestě 2. v pořadí?": (
            "Střížovky",
            True,
        ),
        "Jak je zabezpečen přejezd v km 5,5?": ("PZS s přejezdníkem.", True),
        "Jak je zabezpečen přejezd v km 14,2?": ("Jen výstražnými kříži.", True),
        "Mezi kterými dopravnami leží přejezd v km 10,4?": ("Střížovky – Malý Újezdec", True),
        "Kolik dopravních kolejí má dopravna D3 Střížovky?": ("3\u00a0dopravní koleje.", False),
        "Jaké výhybky má dopravna D3 Dubnice?": ("Jen ručně přestavované.", False),
        "Co platí pro křižování vlaků v Ovesné?": (
            "Křižovat smějí, současné vjezdy jsou zakázány.",
            False,
        ),
        "Na kterou kolej vjede v Dubnici sudý vlak při základní poloze výhybek?": (
            "Na kolej č. 2.",
            False,
        ),
    }
    assert expected.items() <= keys_on("brezova").items()


@pytest.mark.parametrize("line_id", ["lipnov", "brezova"])
def test_every_fact_is_asked_and_none_is_offered_again(line_id):
    line = shipped_line(line_id)
    drafts = drafts_for(line)
    asked = {fact.id for draft in drafts for fact in draft.facts}
    assert asked == answers_on(line).keys()
    assert drafts_for(line, asked) == []
    for cases in (draft.questions(line, "m1-000000") for draft in drafts):
        assert is_whole(cases) if cases[0].family else len(cases[0].options) == 3


def test_the_smallest_line_gets_questions_too():
    line = shipped_line("brezova")
    line = line.model_copy(update={"places": line.places[:2], "crossings": ()})
    assert [q for draft in drafts_for(line) for q in draft.questions(line, "m1-000000")]
