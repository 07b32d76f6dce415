import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from d3learn.commands import main
from d3learn.engine.exploring.known_accidents import (
    read_accidents,
    shipped_accidents,
    write_accidents,
)
from d3learn.engine.exploring.search import broken_rules
from d3learn.engine.line import EDITION
from d3learn.engine.rules import RULES

SHORT = str(Path(__file__).with_name("short_line.yaml"))
KNOWN = shipped_accidents(EDITION)


def run(*arguments):
    result = CliRunner().invoke(main, ["drill", *arguments, "--json"], catch_exceptions=False)
    return result.exit_code, json.loads(result.stdout)


def replayed(tmp_path, text):
    (tmp_path / "script.yaml").write_text(text, encoding="utf-8")
    status, report = run("replay", str(tmp_path / "script.yaml"))
    assert status == 0
    return {finding["rule"] for finding in report["findings"]}, report["accidents"]


def test_lawful_trains_have_no_accident():
    status, report = run("explore", "lipnov", "--trains", "1")
    assert (status, report["complete"], report["collision"]) == (0, True, None)
    assert report["states"] > 40


def test_a_search_cut_short_says_so():
    _, report = run("explore", "brezova", "--trains", "3", "--max-states", "50")
    assert (report["states"], report["complete"], report["collision"]) == (50, False, None)


@pytest.mark.parametrize(
    ("line", "rule", "steps"),
    [
        ("lipnov", "consent_before_departure", 2),
        ("hradistany", "stay_when_cut_off", 3),
        (SHORT, "following_train_is_protected", 3),
    ],
)
def test_without_a_rule_the_shortest_accident_replays_and_breaks_it(tmp_path, line, rule, steps):
    status, report = run("explore", line, "--trains", "2", "--without", rule)
    broken, accidents = replayed(tmp_path, json.dumps(report["collision"]))
    assert (status, report["complete"], broken) == (0, False, {rule})
    assert len(report["collision"]["steps"]) == accidents[0]["step"] == steps


def test_the_plain_output_replays_too(tmp_path):
    both = "request_in_time, consent_before_departure"
    result = CliRunner().invoke(main, ["drill", "explore", "lipnov", "--without", both])
    broken, accidents = replayed(tmp_path, result.stdout)
    assert broken == {"consent_before_departure"}
    assert accidents[0]["text"] in result.stdout


def test_a_rule_that_others_back_up_is_shown_with_them(tmp_path):
    _, report = run("explore", SHORT, "--without", "wait_for_opposing_trains")
    broken, accidents = replayed(tmp_path, json.dumps(report["collision"]))
    assert "consent_before_departure" in report["backed_up_by"]
    assert broken == {"wait_for_opposing_trains", *report["backed_up_by"]}
    assert accidents


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["lipnov", "--without", "section_is_free,no_such_rule"], "no_such_rule"),
        (["lipnov", "--without", ""], "neznáme"),
        (["lipnov", "--trains", "0"], "1 až 3"),
        (["lipnov", "--trains", "9" * 30], "1 až 3"),
        (["nikde"], "lipnov"),
        (["nikde.yaml"], "nelze přečíst"),
    ],
)
def test_bad_input_is_refused(arguments, named):
    status, report = run("explore", *arguments)
    assert status == 1
    assert named in report["errors"][0]["message"]


@pytest.mark.parametrize("known", KNOWN.values(), ids=KNOWN)
def test_a_lessons_accident_breaks_its_rules_and_ends_in_harm(known):
    *earlier, last = known.played().replay()
    assert last.accidents
    assert not any(step.accidents for step in earlier)
    assert broken_rules(known.played()) == set(known.rules)
    assert set(known.articles) <= {n for rule in known.rules for n in RULES[rule].articles}


def test_the_command_finds_a_lessons_accident_again(tmp_path):
    file, known = tmp_path / "accidents.yaml", KNOWN["vadny-prejezd"]
    file.write_text(write_accidents([known.model_copy(update={"script": {}})]), encoding="utf-8")
    assert run("find-accidents", str(file)) == (0, {"accidents": 1, "changed": [known.id]})
    assert read_accidents(file.read_bytes(), "") == [known]


def test_a_list_with_an_accident_that_cannot_happen_is_left_as_it_was(tmp_path):
    file = tmp_path / "accidents.yaml"
    text = write_accidents([KNOWN["vadny-prejezd"].model_copy(update={"traffic": "even + even"})])
    file.write_text(text, encoding="utf-8")
    status, report = run("find-accidents", str(file))
    assert (status, report["errors"][0]["where"]) == (1, "vadny-prejezd")
    assert file.read_text(encoding="utf-8") == text
