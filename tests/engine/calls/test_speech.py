import re
from collections import Counter
from contextlib import suppress
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from d3learn.engine.calls import (
    WORDINGS,
    call_parts,
    call_tiles,
    compare_call,
    compose,
    parse_call,
    say,
)
from d3learn.engine.calls.patterns import variants
from d3learn.engine.shipped_lines import shipped_line, shipped_lines
from d3learn.refusal import Refusal
from d3learn.shipped import ROOT

LINE = shipped_line("lipnov")


def calls_on(line, seed):
    """Every variant of every wording, with facts drawn at random."""
    chance = Random(seed)
    names = [named.name for named in (*line.places, *line.sidings)]
    km = chance.randrange(285) / 10
    values = {
        "train": range(1, 999_990),
        "movement": [chance.randrange(1, 99_999), "PMD"],
        "time": range(1440),
        "clock": range(1440),
        "km": [km],
        "station": [place.name for place in line.places if place.is_station],
        "place": names,
        "bound": names,
        "places": [tuple(chance.sample(names, count)) for count in (1, 2, 3)],
        "track": range(1, 21),
        "act_as": ["first", "second"],
        "reason": ["Oddíl je obsazen vlakem 17502", "Počkáme, až skončí výluka"],
        "surname": ["Novák", "Malá-Horká", "O'Neill", "Šťastný"],
    }
    for wording in WORDINGS.values():
        for variant in variants(wording):
            facts = {
                e.fact: chance.choice(values.get(e.kind, [*names, km])) for e in variant if e.fact
            }
            yield compose(wording.id, line, **facts)


@pytest.mark.parametrize("line", shipped_lines().values(), ids=lambda line: line.id)
@pytest.mark.parametrize("seed", range(5))
def test_whatever_we_say_parses_back_without_a_hint(line, seed):
    for call in calls_on(line, seed):
        heard = parse_call(call.text, line)
        assert (heard.wording, heard.facts, heard.hints) == (call.wording, call.facts, ())


def test_a_call_with_a_word_dropped_or_two_swapped_is_never_marked_right():
    for call in calls_on(LINE, 1):
        fixed = [n for n, e in enumerate(call.variant) if not e.fact and e.text != "dopravnami"]
        dropped, swapped = list(call.spoken), list(call.spoken)
        del dropped[fixed[len(call.text) % len(fixed)]]
        swapped[:2] = swapped[1::-1]
        for words in (dropped, swapped):
            assert not compare_call(call.text, " ".join(words), LINE).right, words


def test_ve_stands_before_hours_that_begin_with_two_consonants():
    said = [
        say("arrival", LINE, train=1, at="Lipnov", time=h * 60, surname="Malá") for h in range(24)
    ]
    assert [h for h in range(24) if " ve " in said[h]] == [2, 3, 4, 12, 13, 14, 20, 21, 22, 23]


def test_an_order_has_its_tracks_and_order_of_entry_in_words():
    facts = {"train": 17503, "overtaken": 87501, "other_train": 87501, "at": "Javorec"}
    assert say("overtake", LINE, **facts, track=1, other_track=2, act_as="second") == (
        "Vlak číslo 17503 předjíždí vlak číslo 87501 v Javorci, kde vám určuji kolej číslo jedna."
        " Jednejte jako vlak druhý! Vlaku číslo 87501 určuji v Javorci kolej číslo dvě."
    )


def test_a_double_surname_is_said_so_that_it_parses():
    assert (
        parse_call(say("wait", LINE, surname="Malá Horká"), LINE).facts["surname"] == "Malá-Horká"
    )


def test_missing_facts_are_named():
    with pytest.raises(TypeError, match="at, surname, time, train"):
        say("arrival", LINE, train=17501)


def test_tiles_hold_the_call_and_every_other_tile_spoils_it():
    for call in list(calls_on(LINE, 2))[::3]:
        parts, tiles = call_parts(call), call_tiles(call, LINE, seed=7, wrong=2)
        assert " ".join(parts) == call.text
        assert not Counter(parts) - Counter(tiles)
        assert tiles == call_tiles(call, LINE, seed=7, wrong=2)
        wrong = Counter(tiles) - Counter(parts)
        assert 1 <= wrong.total() <= 2
        for tile in wrong:
            for n in range(len(parts)):
                tapped = " ".join([*parts[:n], tile, *parts[n + 1 :]])
                assert not compare_call(call.text, tapped, LINE).right, tapped


VOCABULARY = sorted({word for call in calls_on(LINE, 0) for word in call.text.split()})


@settings(max_examples=100, deadline=None, derandomize=True, database=None)
@given(st.text() | st.lists(st.sampled_from(VOCABULARY), max_size=25).map(" ".join))
def test_any_text_is_parsed_or_refused_and_is_not_the_call_that_was_due(text):
    with suppress(Refusal):
        parse_call(text, LINE)
    assert not compare_call("Vlak 17501 v Javorci v 9.25. Dvořák", text, LINE).right


def test_the_manual_lists_every_wording_with_its_article_and_true_examples():
    page = (ROOT / "docs/calls.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (\d+)( \(example\))? \| `(\w+)` \| (.+) \|$", page, re.MULTILINE)
    assert {row[2] for row in rows} == set(WORDINGS)
    for article, example, wording_id, text in rows:
        call = parse_call(text, LINE)
        assert (call.wording.id, call.article, call.text) == (wording_id, int(article), text)
        assert call.wording.binding == (not example)
