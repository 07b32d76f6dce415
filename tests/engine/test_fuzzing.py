"""Whatever is given to the script reader or the call checker, it answers or refuses in Czech."""

import re
from copy import deepcopy

from hypothesis import given, settings
from hypothesis import strategies as st

from d3learn.czech import fold
from d3learn.engine.calls import compare_call, parse_call
from d3learn.engine.calls.words import split_words
from d3learn.engine.script import Script
from d3learn.engine.shipped_lines import shipped_line
from d3learn.refusal import Refusal
from tests.engine.rules.test_cases import CASES, as_written

quickly = settings(max_examples=80)
LINE = shipped_line("lipnov")
SCRIPTS = [
    as_written(case, ending) | {"line": case.get("line", "lipnov")}
    for case in CASES
    for ending in ("broken_by", "kept_by")
    if "trains" in case
]
CALLS = [
    "Vlak 17501 ve Vraněticích v 9.25. Rozuměl Sýkora",
    "Může odjet vlak 17502 ve 12.45 z Javorce do Studené Lhotky? Malá",
    "Ano, vlak 17502 může odjet ve 12.45 z Javorce do Studené Lhotky. Sýkora",
    "Zde Olšinky, strojvedoucí vlaku 17501 Novák",
    "V Olšinkách je vlakem 87501 vjezdové zhlaví obsazeno, traťová kolej není uvolněna. Novák",
    "Sepište rozkaz PvD3 pro vlak 17503!",
]
nonsense = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=6) | st.dates(),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=4), inner),
    max_leaves=3,
)


def slots(data):
    """Every container in a script, with each of its keys."""
    keys = data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
    for key in keys:
        yield data, key
        yield from slots(data[key])


@st.composite
def crossbred_scripts(draw):
    """A sound script with trains, steps, fields and values taken from the others on its line."""
    script = deepcopy(draw(st.sampled_from(SCRIPTS)))
    kin = st.sampled_from([other for other in SCRIPTS if other["line"] == script["line"]])
    script["strict"] = draw(st.booleans())
    for _ in range(draw(st.integers(1, 4))):
        part = draw(st.sampled_from(["steps", "steps", "trains"]))
        own, lent = script[part], deepcopy(draw(st.sampled_from(draw(kin)[part])))
        place = draw(st.integers(0, len(own) - 1))
        if draw(st.booleans()):
            own.insert(place, lent)
        else:
            field = draw(st.sampled_from(sorted(lent)))
            own[place][field] = lent[field]
    return script


@st.composite
def damaged_scripts(draw):
    script = deepcopy(draw(st.sampled_from(SCRIPTS)))
    places = list(slots(script))
    holder, key = places[draw(st.integers(0, len(places) - 1))]
    holder[key] = draw(nonsense)
    return script


@quickly
@given(crossbred_scripts() | damaged_scripts())
def test_a_script_is_refused_or_replays_the_same_after_being_saved(data):
    def outcome(script):
        return [(step.findings, step.accidents) for step in script.replay()]

    try:
        script = Script.from_mapping(data)
        replayed = outcome(script)
    except Refusal as refusal:
        assert re.search("[áčéěířšůýž]", str(refusal))
    else:
        assert outcome(Script.from_mapping(script.to_mapping())) == replayed


@st.composite
def muddled_calls(draw):
    due = draw(st.sampled_from(CALLS))
    words, strays = due.split(), st.sampled_from(" ".join(CALLS).split())
    for _ in range(draw(st.integers(0, 3))):
        start = draw(st.integers(0, len(words)))
        put = draw(st.lists(strays | st.text(max_size=5) | st.integers().map(str), max_size=2))
        words[start : start + draw(st.integers(0, 2))] = put
    return due, " ".join(words)


@quickly
@given(muddled_calls())
def test_a_call_is_right_only_if_it_says_the_same_and_else_its_fault_is_named(call):
    due, typed = call
    compared = compare_call(due, typed, LINE)
    assert compared.right != bool(compared.faults)
    try:
        heard = parse_call(typed, LINE)
    except Refusal:
        assert not compared.right
    else:
        assert compared.right == (fold(heard.text) == fold(parse_call(due, LINE).text))
        assert compare_call(heard.text, typed, LINE).right


@quickly
@given(st.text(max_size=30), st.text(max_size=30))
def test_any_key_can_be_compared_and_agrees_with_itself(key, typed):
    assert not (compare_call(key, typed, LINE).right and not split_words(typed))
    assert compare_call(key, key, LINE).right == bool(split_words(key))
