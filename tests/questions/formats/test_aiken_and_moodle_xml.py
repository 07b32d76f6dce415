import pytest

from d3learn.questions.formats import import_questions
from d3learn.refusal import Refusal


def test_aiken_as_people_type_it():
    text = "Kdo dává\r\nsouhlas?\r\na) výpravčí\r\n\r\nB. dispečer\r\nanswer : b\r\n"
    (question,) = import_questions(text.encode("cp1250"), "f.txt").questions
    assert question.text == "Kdo dává\nsouhlas?"
    assert [(o.text, o.correct) for o in question.options] == [
        ("výpravčí", False),
        ("dispečer", True),
    ]


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        (["1. Kdo?", "2)\xa0Kde?"], ["Kdo?", "Kde?"]),
        (["1. kolej je kde?", "Kdo?"], ["1. kolej je kde?", "Kdo?"]),
    ],
)
def test_aiken_drops_numbers_only_where_they_count_the_questions(typed, read):
    text = "".join(f"{stem}\nA. a\nB. b\nANSWER: A\n" for stem in typed)
    assert [q.text for q in import_questions(text.encode(), "f.txt").questions] == read


def test_aiken_names_each_question_with_a_wrong_or_missing_key():
    text = "P?\nA. a\nB. b\nANSWER: D\nQ?\nA. a\nC. c\nANSWER: A\nR?\nA. a\nB. b"
    with pytest.raises(Refusal) as refused:
        import_questions(text.encode(), "f")
    assert [problem.where for problem in refused.value.problems] == ["f:1", "f:5", "f:9"]


QUIZ = """<?xml version="1.0" encoding="{encoding}"?>
<quiz>
<question type="category"><category><text>$course$/D3: klíče</text></category></question>
<question type="truefalse">
  <questiontext format="html"><text><![CDATA[<p>Smí <b>odjet</b>?</p>]]></text></questiontext>
  <idnumber>m1</idnumber><tags><tag><text>clanek-263</text></tag><tag><text>x</text></tag></tags>
  <answer fraction="0"><text>true</text><feedback><text>Ještě ne.</text></feedback></answer>
  <answer fraction="100"><text>false</text></answer>
</question>
<question type="cloze"><questiontext><text>Doplňte</text></questiontext></question>
<question type="numerical"><questiontext><text>Kolik?</text></questiontext>
  <answer fraction="100"><text>10</text><tolerance>0.5</tolerance></answer>
  <answer fraction="0"><text>*</text></answer>
  <units><unit><multiplier>1</multiplier><unit_name>m</unit_name></unit></units>
</question>
</quiz>"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1250", "iso-8859-2"])
def test_a_moodle_export_reads_with_its_unsupported_question_reported(encoding):
    imported = import_questions(QUIZ.format(encoding=encoding).encode(encoding), "f")
    choice, number = imported.questions
    assert (choice.id, choice.text, choice.articles) == ("m1", "Smí odjet?", (263,))
    assert [(o.text, o.correct, o.why) for o in choice.options] == [
        ("Ano", False, "Ještě ne."),
        ("Ne", True, ""),
    ]
    assert (number.answer, number.tolerance, number.unit) == ("10", "0.5", "m")
    assert [skipped.where for skipped in imported.skipped] == ["f, otázka 2"]


def test_an_answer_without_a_format_has_that_of_its_question():
    text = """<quiz><question type="multichoice">
      <questiontext format="plain_text"><text>Co řeknete?</text></questiontext>
      <answer fraction="100"><text>Vlak &lt;cislo&gt; stojí</text></answer>
      <answer fraction="0" format="html"><text>&lt;b&gt;Nic&lt;/b&gt;</text></answer>
    </question></quiz>"""
    (question,) = import_questions(text.encode(), "f").questions
    assert [option.text for option in question.options] == ["Vlak <cislo> stojí", "Nic"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<quiz>\n<question></quiz>", "f:2: .*platné XML"),
        ('<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "entity"),
        ("<?xml version='1.0'?><html/>", "<quiz>"),
        ("<quiz>" + "<question/>" * 10_001 + "</quiz>", "více než 10"),
    ],
    ids=["unclosed", "entity", "other", "many"],
)
def test_other_xml_is_refused(text, message):
    with pytest.raises(Refusal, match=message):
        import_questions(text.encode(), "f")
