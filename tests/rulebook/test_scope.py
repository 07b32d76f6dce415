import json

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from d3learn.commands import COMMANDS, main
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import Level, Scope, ranges_text, read_ranges

COUNTS = {
    "vedouci": (0, 0),
    "predpisar": (276, 0),
    "smlouvy": (1, 0),
    "dispecer": (267, 8),
    "d09": (276, 0),
    "posunova-ceta": (94, 15),
    "vyhybkar": (17, 2),
    "zavorar": (29, 2),
    "operator": (37, 14),
    "strojvedouci": (231, 5),
    "ttp": (15, 2),
    "vyluky": (141, 25),
    "udrzba-zz": (83, 33),
    "velitel-hzs": (22, 3),
    "dopravce": (234, 5),
}


def scope(*arguments, status=0):
    result = CliRunner().invoke(main, ["scope", *arguments, "--json"])
    assert result.exit_code == status
    return json.loads(result.stdout)


def test_the_jobs_stand_in_the_order_of_the_table():
    assert [job["id"] for job in scope()["jobs"]] == list(COUNTS)


@pytest.mark.parametrize("job", COUNTS)
def test_a_job_counts_only_articles_in_use(job):
    found = scope(job)
    assert (len(found["full"]), len(found["informative"])) == COUNTS[job]


def test_article_62_is_in_neither_of_the_dispatchers_lists():
    found = scope("dispecer")
    assert current_edition().articles - {*found["full"], *found["informative"]} == {62}


def test_a_supervisor_knows_what_those_supervised_know():
    found = scope("vedouci", "--supervises", "zavorar", "--supervises", "ttp")
    assert set(found["full"]) == {*scope("zavorar")["full"], *scope("ttp")["full"]}
    assert not set(found["full"]) & set(found["informative"])


def test_an_unknown_job_is_refused_with_the_known_ones():
    assert "strojvedouci" in scope("pilot", status=1)["errors"][0]["message"]


def test_a_question_is_in_scope_only_if_all_its_topics_are():
    known = Scope(frozenset({1}), frozenset({2}))
    assert known.level(["1"]) is Level.FULL
    assert known.level(["1", "2"]) is Level.INFORMATIVE
    assert known.level(["1", "3"]) is known.level([]) is None


@given(st.frozensets(st.integers(1, 590)))
def test_ranges_read_back_as_they_were_written(numbers):
    assert read_ranges(ranges_text(numbers)) == numbers


def test_help_lists_every_command():
    listed = CliRunner().invoke(main, ["--help"], catch_exceptions=False).stdout
    assert all(f"\n  {name} " in listed for name in COMMANDS)
