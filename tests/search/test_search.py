import json

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from d3learn.commands import main
from d3learn.rulebook.edition import current_edition
from d3learn.search.finding import search


def topics(text, limit=3):
    return [hit.topic for hit in search(current_edition(), text, limit)]


@pytest.mark.parametrize("text", ["čl. 263", "cl 263", "Článek 263", "263", "co říká čl.263?"])
def test_an_article_asked_for_by_number_comes_first(text):
    assert topics(text)[0] == "263"


def test_an_annex_asked_for_by_number_comes_first():
    assert topics("příloha č. 2")[0] == topics("priloha 2")[0] == "p2"


@pytest.mark.parametrize(
    "text", ["ztráta hlavního klíče", "ztrata hlavniho klice", "ZTRÁTOU HLAVNÍCH KLÍČŮ"]
)
def test_case_form_and_diacritics_do_not_change_the_best_result(text):
    assert topics(text)[0] == topics("ztráta hlavních klíčů")[0]


@pytest.mark.parametrize("typed", ["lichobeznikova tabluka", "lichobežníkvá tabulka"])
def test_a_typo_is_forgiven(typed):
    assert set(topics(typed)) & set(topics("lichoběžníková tabulka"))


@pytest.mark.parametrize(
    ("abbreviation", "articles"), [("PMD", range(520, 542)), ("pzs", range(87, 91))]
)
def test_an_abbreviation_finds_its_articles(abbreviation, articles):
    assert set(topics(abbreviation)) & set(map(str, articles))


@pytest.mark.parametrize("text", ["", "   ", "?!", "qwxzq xqzzw", "čl. 9999"])
def test_nothing_is_found_for_nothing(text):
    assert topics(text) == []


@given(st.text(max_size=400))
def test_any_text_gives_distinct_results_within_the_limit(text):
    found = topics(text, 5)
    assert len(set(found)) == len(found) <= 5


def test_the_command_lists_articles_by_number():
    result = CliRunner().invoke(main, ["search", "čl. 305", "--json"])
    assert json.loads(result.stdout)["results"][0]["article"] == 305
