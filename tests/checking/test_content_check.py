"""The check is run on an operator's overlay, which spoils the shipped content in known ways."""

import pytest

from d3learn.checking.questions import guessable
from d3learn.questions.guessing import measure_guessing
from d3learn.questions.question import Question
from d3learn.rulebook.edition import current_edition
from d3learn.shipped import ROOT
from tests.kit.server import run_command

LESSON = "content/d3-2014/lessons/21-posun.md"
BANK = "question_banks/d3-2014/21-posun.yaml"


def test_the_shipped_content_passes_and_is_as_deep_as_the_docs_say():
    status, report = run_command("content", "check")
    assert (status, report["errors"]) == (0, [])
    assert report["articles"] == report["articles_with_lesson"] == 276
    assert report["questions"] >= 1100
    assert report["situations"] * 2 >= report["questions"]


def test_every_fault_is_named_with_its_file_and_place(tmp_path):
    def overlay(name, spoil):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(spoil((ROOT / name).read_text("utf-8")), "utf-8")

    overlay(LESSON, lambda text: text.replace("## čl. 502:", "## čl. 501:"))
    overlay(BANK, lambda text: text + text[text.index("- id:") : text.index("- id: q502-02")])
    overlay("question_banks/d3-2014/24-vyluky.yaml", lambda t: t.replace(", correct: true", "", 1))
    overlay("content/d3-2014/glossary.yaml", lambda t: t.replace("article: 3\n", "article: 7\n"))
    overlay("content/lines/lipnov.yaml", lambda text: text + "]")

    status, report = run_command("content", "check", content=tmp_path)

    assert status == 1
    for where, message in [
        (f"{LESSON}:7", "není čl.\u00a0501"),
        ("content/d3-2014/lessons", "Chybí výklad: čl.\u00a0502"),
        (f"{BANK}, q502-01", "Stejné id"),
        (f"{BANK}, q502-01", "téměř opakuje"),
        ("question_banks/d3-2014/24-vyluky.yaml, q", "správná"),
        ("question_banks/d3-2014", "Méně než dvě otázky"),
        ("content/d3-2014/glossary.yaml, trať D3", "Čl. 7"),
        ("content/lines/lipnov.yaml:", "YAML"),
    ]:
        assert any(
            error["where"].startswith(where) and message in error["message"]
            for error in report["errors"]
        ), (where, message)


@pytest.mark.parametrize(
    ("strategy", "right", "wrong"),
    [
        ("longest", "Zastavím a počkám na pokyn.", ["Jedu.", "Houkám."]),
        ("shortest", "Stůj.", ["Jedu dál beze změny.", "Zahoukám a jedu."]),
        ("most_shared_words", "U tabulky zastavím.", ["Pojedu dál k peronu.", "Zahoukám."]),
        ("avoid_absolutes", "Podle PND3.", ["Vždy zastavím.", "Nikdy."]),
        ("first", "Stůj.", ["Jeďte", "Couvám"]),
    ],
)
def test_a_bank_that_rewards_a_guessing_strategy_fails(strategy, right, wrong):
    options = [{"text": right, "correct": True}, *({"text": text} for text in wrong)]
    question = Question(kind="single", text="Co uděláte u tabulky?", options=options)
    problems = guessable(current_edition(), measure_guessing([question] * 50))
    assert any(f"„{strategy}“" in problem.message for problem in problems)
