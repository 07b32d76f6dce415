import io

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from d3learn.questions.formats import import_questions
from d3learn.refusal import Refusal
from d3learn.writing.tables import write_csv, write_xlsx

HEADER = ["Č.", "Otázka", "Článek"]
STEM, A, B, C = "Kdo dává souhlas?", "výpravčí", "dispečer", "nikdo"
WHOLE = f"{STEM}\nA) {A}\nB) {B}\nC) {C}"
LAYOUTS = {
    "key by the article": [HEADER, ["1.", WHOLE, "čl. 263 (B)"]],
    "key last": [HEADER, ["1", f"{WHOLE}\n(B)", "D3 čl. 263 odst. 2 písm. a)"]],
    "key after the question": [HEADER, ["1", WHOLE.replace("?", "? (B)"), "263"]],
    "key column": [["Test"], [*HEADER, "Správně"], ["1", WHOLE, "263", "(b)"]],
    "one line": [HEADER, ["1", f"{STEM} a) {A} b) {B} c) {C}", "263\n(B)"]],
    "no header": [["1", WHOLE, "263", "(B)"]],
    "option rows": [
        HEADER,
        ["1", STEM, "263"],
        ["", f"A. {A}"],
        ["", f"B. {B}", "(B)"],
        ["", f"C. {C}"],
    ],
    "letter column": [HEADER, ["1", STEM, "263 (B)"], ["A", A], ["B", B], ["C", C]],
    "option columns": [[*HEADER, "a)", "b)", "c)", "Klíč"], ["1", STEM, "263", A, B, C, "B"]],
    "numbered columns": [
        ["Otázka", "Odpověď 1", "Odpověď 2", "Odpověď 3", "Správná odpověď", "Článek"],
        [f"1. {STEM}", A, B, C, "2", "263"],
    ],
    "ticked rows": [
        [*HEADER, "Správně"],
        ["1", STEM, "263"],
        *(
            ["", f"{x}) {text}", "", "x" * (x == "b")]
            for x, text in zip("abc", (A, B, C), strict=True)
        ),
    ],
    "unlabelled rows": [
        ["Otázka", "Odpověď", "Správně", "Článek"],
        [STEM, A, "ne", "263"],
        ["", B, "ano"],
        ["", C, "ne"],
    ],
    "key with its words": [[*HEADER, "Klíč"], ["1", WHOLE, "263", f"b) {B}"]],
    "asterisk": [[*HEADER, "A", "B", "C"], ["1", STEM, "263", A, f"*{B}", C]],
    "columns and key by the article": [[*HEADER, "A", "B", "C"], ["1", STEM, "263 (B)", A, B, C]],
}


def word_table(rows):
    document = docx.Document()
    table = document.add_table(0, max(map(len, rows)))
    for row in rows:
        for cell, text in zip(table.add_row().cells, row, strict=False):
            cell.text = text
    return document


def saved(document):
    out = io.BytesIO()
    document.save(out)
    return out.getvalue()


def write_docx(header, rows):
    return saved(word_table([header, *rows]))


def summary(data):
    (question,) = import_questions(data, "f").questions
    return question.text, [(o.text, o.correct) for o in question.options], question.articles


EXPECTED = (STEM, [(A, False), (B, True), (C, False)], (263,))


@pytest.mark.parametrize("write", [write_csv, write_xlsx, write_docx])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_usual_layout_gives_the_same_question(layout, write):
    first, *rest = LAYOUTS[layout]
    assert summary(write(first, rest)) == EXPECTED


def test_words_automatic_letters_label_the_options():
    document = word_table([HEADER, ["1", STEM, "263 (B)"]])
    w = nsdecls("w")
    level = '<w:lvl w:ilvl="0"><w:numFmt w:val="lowerLetter"/></w:lvl>'
    numbering = document.part.numbering_part.element
    numbering.append(parse_xml(f'<w:abstractNum {w} w:abstractNumId="77">{level}</w:abstractNum>'))
    numbering.append(parse_xml(f'<w:num {w} w:numId="78"><w:abstractNumId w:val="77"/></w:num>'))
    for text in (A, B, C):
        paragraph = document.tables[0].cell(1, 1).add_paragraph(text)
        listed = parse_xml(f'<w:numPr {w}><w:numId w:val="78"/></w:numPr>')
        paragraph._p.get_or_add_pPr().append(listed)
    assert summary(saved(document)) == EXPECTED


@pytest.mark.parametrize(
    ("source", "articles", "annexes", "explanation"),
    [
        ("čl. 260–262 a 305, příloha 2", (260, 261, 262, 305), (2,), ""),
        ("263.0", (263,), (), ""),
        ("263a), čl.22", (263, 22), (), ""),
        ("D1 čl. 263", (), (), "Zdroj: D1 čl. 263"),
    ],
)
def test_another_regulations_article_is_not_taken_for_ours(source, articles, annexes, explanation):
    (q,) = import_questions(write_csv(HEADER, [["1", WHOLE, f"{source} (B)"]]), "f").questions
    assert (q.articles, q.annexes, q.explanation) == (articles, annexes, explanation)


def test_a_heading_between_questions_is_reported_and_not_joined_to_an_option():
    rows = [["1", WHOLE, "(B)"], ["", "Posun", ""], ["2", WHOLE, "(C)"]]
    imported = import_questions(write_xlsx(HEADER, rows), "f")
    assert [question.options[2].text for question in imported.questions] == [C, C]
    assert [skipped.where for skipped in imported.skipped] == ["f:3"]


def test_each_bad_row_is_named_and_no_key_is_guessed():
    rows = [
        ["1", WHOLE, "263"],
        ["2", WHOLE, "(D)"],
        ["3", WHOLE, "(B)"],
        ["4", WHOLE.replace("C)", "D)"), "(A)"],
        ["5", f"{WHOLE} (A)\n(B)", ""],
        ["6", STEM, "(A)"],
    ]
    with pytest.raises(Refusal) as refused:
        import_questions(write_xlsx(HEADER, rows), "f")
    assert [p.where for p in refused.value.problems] == ["f:2", "f:3", "f:5", "f:6", "f:7"]


def test_a_table_copied_with_its_markdown_fence_reads_as_the_clean_file():
    table = write_csv(HEADER, [["1", WHOLE, "263 (B)"]]).decode("utf-8-sig")
    assert summary(f"```csv\n{table}```\n".encode()) == EXPECTED


def test_a_yes_or_no_column_with_another_word_is_refused():
    with pytest.raises(Refusal, match="možná"):
        summary(write_csv([*HEADER, "Situační"], [["1", WHOLE, "(B)", "možná"]]))
