import json
import random
from contextlib import suppress

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

from d3learn.commands import main
from d3learn.questions.formats import FORMATS, UNFILED, export_questions, import_questions
from d3learn.questions.option_order import refer_to_each_other
from d3learn.questions.question import Kind, Question, read_number
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.questions.short_answers import key_of
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition

SIGNS = [*"\\~=#{}:%[]<>&;,'\"/-+@.*nTř0 \n", "->", "[html]", "<b>", "A) ", "(B)", "//", "####"]
texts = st.lists(st.sampled_from(SIGNS), max_size=6).map(lambda s: "".join(s).strip())
filled = texts.filter(bool)
choices = st.lists(filled, min_size=2, max_size=5, unique=True)


@st.composite
def questions(draw):
    kind = draw(st.sampled_from(Kind))
    fields = {"kind": kind, "text": draw(filled), "explanation": draw(texts)}
    fields["articles"] = draw(st.lists(st.integers(1, 590), max_size=3, unique=True))
    fields["annexes"] = draw(st.lists(st.integers(1, 4), max_size=1))
    fields["situation"] = draw(st.booleans())
    if kind in (Kind.SINGLE, Kind.MULTIPLE):
        shown = draw(choices)
        most = 1 if kind is Kind.SINGLE else None
        right = draw(st.sets(st.sampled_from(shown), min_size=1, max_size=most))
        fields["options"] = [{"text": t, "correct": t in right, "why": draw(texts)} for t in shown]
        fields["shuffle"] = not refer_to_each_other(shown)
    elif kind is Kind.ORDER:
        fields["items"] = draw(choices)
    elif kind is Kind.MATCH:
        fields["pairs"] = [{"left": draw(filled), "right": text} for text in draw(choices)]
    elif kind is Kind.NUMBER:
        fields["answer"] = draw(st.sampled_from(["0", "-2,5", "1 000", "0.05"]))
        fields |= {"tolerance": draw(st.sampled_from(["", "0,5"])), "unit": "km/h"}
    elif kind is Kind.SHORT:
        fields["answer"] = key_of(draw(choices))
    else:
        fields["answer"] = draw(filled)
    return Question.model_validate(fields)


def held(bank, name):
    """All that the format can hold of the bank."""
    if name in ("xlsx", "csv"):
        return list(bank)
    bank = [Question(**q.model_dump(exclude=UNFILED)) for q in bank if not q.exhibit]
    if name == "aiken":
        return [
            ([t.split() for t in (q.text, *q.choices)], [option.correct for option in q.options])
            for q in bank
            if q.kind is Kind.SINGLE
        ]
    return [
        q.as_mapping()
        | {"answer": read_number(q.answer), "tolerance": read_number(q.tolerance or "0")}
        if q.kind is Kind.NUMBER
        else q
        for q in bank
    ]


def check_round_trip(bank, name):
    exported = export_questions(bank, name)
    assert exported.count == len(held(bank, name))
    assert exported.count == len(bank) or "Vynecháno" in " ".join(exported.losses)
    if exported.count:
        imported = import_questions(exported.data, "f" + FORMATS[name].suffix)
        assert imported.skipped == []
        assert held(imported.questions, name) == held(bank, name)


@pytest.mark.parametrize("name", FORMATS)
@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(questions(), min_size=1, max_size=4))
def test_any_export_imports_again_unchanged(name, bank):
    check_round_trip(bank, name)


@pytest.mark.parametrize("name", FORMATS)
def test_the_shipped_bank_imports_again_unchanged(name):
    check_round_trip(shipped_questions(current_edition()), name)


@pytest.mark.parametrize("name", FORMATS)
def test_a_mangled_file_is_read_or_refused_but_never_crashes(name):
    by_kind = {question.kind: question for question in shipped_questions(current_edition())}
    sound = export_questions(list(by_kind.values()), name).data
    pieces = [sign.encode() for sign in SIGNS] + [b"", b"\xff", b"\0", b"\n\n", b"9" * 5000]
    chance, refused = random.Random(1), 0
    for _ in range(120):
        data = bytearray(sound)
        for _ in range(chance.randint(1, 6)):
            at = chance.randrange(len(data) + 1)
            data[at : at + chance.choice([0, 1, 1, 30])] = chance.choice(pieces)
        refused += 1
        with suppress(Refusal):
            import_questions(bytes(data), "f")
            refused -= 1
    assert refused > 0


def test_the_commands_export_the_listed_bank_and_preview_it(tmp_path):
    def run(*words):
        result = CliRunner().invoke(main, ["questions", *words, "--json"])
        return result.exit_code, json.loads(result.stdout)

    file = str(tmp_path / "bank.xlsx")
    assert run("export", file, "--format", "xlsx")[1]["losses"] == []
    assert run("import", file, "--dry-run") == (0, run("list")[1] | {"skipped": [], "notes": []})
    assert run("import", file + "x", "--dry-run")[0] == 1
