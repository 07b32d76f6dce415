import html
import json
import re
from pathlib import Path

import pytest

from d3learn.questions.formats import import_questions
from d3learn.questions.question import read_number
from d3learn.refusal import Refusal

PUBLIC = Path(__file__).resolve().parents[4] / "shared" / "formats" / "gift"


def only(text):
    (question,) = import_questions(text.encode(), "f.txt").questions
    return question


def options(question):
    return [(option.text, option.correct, option.why) for option in question.options]


def test_escaped_signs_and_a_colon_in_a_category_are_characters():
    question = only("$CATEGORY: D3: klíče\n" r"::a\:b::V 9\:25 \{x\} C\\n?{=a\=b#\#1 ~\~c}")
    assert question.text == r"V 9:25 {x} C\n?"
    assert options(question) == [("a=b", True, "#1"), ("~c", False, "")]


def test_true_or_false_is_ano_or_ne_with_the_first_feedback_on_the_wrong_one():
    assert options(only("Smí?{T#chyba#dobře}")) == [("Ano", True, "dobře"), ("Ne", False, "chyba")]
    assert options(only("Smí?{F#chyba}")) == [("Ano", False, "chyba"), ("Ne", True, "")]


def test_html_becomes_plain_text():
    question = only("[html]<p>A&nbsp;<b>b</b><!-- c --></p><ul><li>d &lt; e</li></ul>{=x<br>y ~z}")
    assert (question.text, question.options[0].text) == ("A\u00a0b\n– d < e", "x\ny")


def test_blank_lines_among_the_answers_do_not_end_the_question():
    assert options(only("Smí?\n\n{\n\n=a\n\n~b\n\n}")) == [("a", True, ""), ("b", False, "")]


@pytest.mark.parametrize(
    "text",
    ["[html]<img src\\=a>?{=a ~b}", "Q{=a ~%50%b}", "Q{=a*}", "Q{}", "Q{=a->x =b->x}", "Jen text"],
)
def test_what_cannot_be_marked_as_meant_is_reported_as_skipped(text):
    imported = import_questions(f"Smí?{{T}}\n\n{text}".encode(), "f.gift")
    assert (len(imported.questions), [s.where for s in imported.skipped]) == (1, ["f.gift:3"])


def test_every_broken_question_is_named():
    text = "A{~a ~b}\n\nB{=a ~b\n\nC{T}\n\nD{T}\nE{F}\n\nF{#x}\n\nG{a ~b}"
    with pytest.raises(Refusal) as refused:
        import_questions(text.encode(), "f")
    assert [p.where for p in refused.value.problems] == ["f:1", "f:3", "f:7", "f:10", "f:12"]


def words(formatted):
    text = formatted["text"] if formatted else ""
    if formatted and formatted["format"] == "html":
        text = html.unescape(re.sub("<[^>]*>", "", re.sub("<!--.*?-->", "", text)))
    return "".join(text.split())


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="the public GIFT files are not here")
@pytest.mark.parametrize("path", sorted(PUBLIC.glob("*.gift")), ids=lambda path: path.stem)
def test_a_public_file_reads_as_its_parsed_form_or_is_skipped(path):
    parsed = json.loads(path.with_suffix(".json").read_bytes())
    expected = [entry for entry in parsed if entry["type"] != "Category"]
    imported = import_questions(path.read_bytes(), "f.gift")
    found = [*zip(imported.places, imported.questions, strict=True)]
    found += [(skipped.where, None) for skipped in imported.skipped]
    found.sort(key=lambda pair: int(pair[0].split(":")[1]))
    for entry, (_, question) in zip(expected, found, strict=True):
        if question is None:
            assert entry["type"] != "TF"
            assert entry["type"] != "MC" or any(c["weight"] for c in entry["choices"])
        else:
            check_same(question, entry)


def check_same(question, entry):
    def bare(text):
        return "".join(text.split())

    assert bare(question.text) == words(entry["stem"])
    assert bare(question.explanation) == words(entry.get("globalFeedback"))
    if entry["type"] == "TF":
        assert [o.correct for o in question.options] == [entry["isTrue"], not entry["isTrue"]]
    elif entry["type"] == "MC":
        assert [(bare(text), right, bare(why)) for text, right, why in options(question)] == [
            (words(c["text"]), c["isCorrect"] or (c["weight"] or 0) > 0, words(c["feedback"]))
            for c in entry["choices"]
        ]
    elif entry["type"] == "Short":
        wordings = ["".join(wording.split()) for wording in question.answer.split("; ")]
        assert wordings == [words(choice["text"]) for choice in entry["choices"]]
    elif entry["type"] == "Matching":
        assert [(bare(pair.left), pair.right) for pair in question.pairs] == [
            (words(pair["subquestion"]), pair["subanswer"]) for pair in entry["matchPairs"]
        ]
    else:
        key = entry["choices"]
        if isinstance(key, list):
            key = next(c["text"] for c in key if c["isCorrect"] and c["weight"] != 0)
        value, tolerance = read_number(question.answer), read_number(question.tolerance or "0")
        low = key["numberLow"] if "numberLow" in key else key["number"] - key.get("range", 0)
        high = key["numberHigh"] if "numberHigh" in key else key["number"] + key.get("range", 0)
        assert [value - tolerance, value + tolerance] == pytest.approx([low, high])
