"""Layouts that are easily taken for something else."""

import docx
import pytest
from openpyxl import Workbook
from openpyxl.styles import PatternFill

from tests.questions.formats.office_files import read, said, saved, summary, typed

CHOICE = "1. Kdo řídí?\na) já\nb) ty\nSprávně: b\n"


def word(lines):
    made = docx.Document()
    for line in lines.split("\n"):
        made.add_paragraph(line)
    return made


@pytest.mark.parametrize("gap", ["____", "......", "…"])
@pytest.mark.parametrize("key", ["první; druhý", "první, druhý"])
def test_several_gaps_are_skipped(gap, key):
    stem = f"Vlak {gap} přijede dříve než vlak {gap}."
    table = "Typ;Otázka;A;B;Správně\n;Kdo?;já;ty;A\n"
    for imported in (
        read(f"{CHOICE}2. {stem}\nOdpověď: {key}"),
        read(f'{table};{stem};;;"{key}"', "f.csv"),
        read(f'{table}doplnění;{stem};;;"{key}"', "f.csv"),
    ):
        [skipped] = imported.skipped
        assert len(imported.questions) == 1 and "více míst" in skipped.reason


def test_one_gap_may_have_several_wordings():
    imported = read(f"{CHOICE}2. Dopravu řídí ____ ____.\nOdpověď: dispečer; dirigující dispečer")
    assert imported.questions[1].kind == "short"


def test_a_row_with_empty_option_columns_is_a_short_answer_beside_an_unread_column():
    table = "Otázka;a);b);Správně;Autor\nKdo?;já;ty;b;JN\nJaká zkratka?;;;PND3;JN"
    question = read(table, "f.csv").questions[1]
    assert (question.kind, question.answer) == ("short", "PND3")


def test_a_row_whose_options_may_be_in_an_unread_column_is_skipped():
    imported = read("Otázka;Správně;Jiné\nKdo? a) já b) ty;b;\nKde?;tady;tam", "f.csv")
    assert len(imported.questions) == 1
    assert [skipped.where for skipped in imported.skipped] == ["f.csv:3"]


@pytest.mark.parametrize(
    "options",
    [
        ["stojí, viz čl.\n   263. Poté se ohlásí", "jede"],
        ["jede", "stojí, viz čl.\n   263. Poté se ohlásí"],
        ["stojí na koleji\n   2. Poté se ohlásí", "jede"],
    ],
)
def test_a_wrapped_option_may_go_on_with_a_number(options):
    imported = read("1. Co udělá?\na) {}\nb) {}\nSprávně: b".format(*options))
    assert summary(imported) == [("Co udělá?", [" ".join(o.split()) for o in options], 1)]


@pytest.mark.parametrize("corner", ["Otázka", "Č."])
@pytest.mark.parametrize("caption", ["Odpověď", "Správná odpověď", ""])
def test_a_table_of_keys_may_run_across(corner, caption):
    made = word(typed())
    for row, texts in zip(
        made.add_table(2, 4).rows, ([corner, *"123"], [caption, *"bac"]), strict=True
    ):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    assert summary(read(saved(made))) == summary(read(typed(under="Správně: {x}")))


def test_labels_may_have_a_column_of_their_own_with_no_header():
    book = Workbook()
    for row in ["Test", "1.|Kdo?", "a)|já", "b)|ty", "2.|Kde?", "a)|tady", "b)|tam"]:
        book.active.append(row.split("|"))
    for cell in ("B4", "B6"):
        book.active[cell].fill = PatternFill("solid", fgColor="FFFF00")
    assert summary(read(saved(book))) == [("Kdo?", ["já", "ty"], 1), ("Kde?", ["tady", "tam"], 0)]


def with_bold(plain, bold):
    made = word(CHOICE.strip())
    made.add_paragraph(plain).add_run(bold).bold = True
    made.add_paragraph("Podpis zkoušejícího")
    return read(saved(made))


@pytest.mark.parametrize("between", [" ", "\t", " – "])
def test_an_answer_may_follow_its_question_in_bold(between):
    imported = with_bold(f"2. Jaká je zkratka?{between}", "PND3")
    question = imported.questions[1]
    assert (question.kind, question.text, question.answer) == ("short", "Jaká je zkratka?", "PND3")
    assert imported.inferred == {imported.places[1]: "tučné písmo"}
    assert "Podpis zkoušejícího" in said(imported)


@pytest.mark.parametrize(
    ("plain", "bold"),
    [
        ("2. ", "Jaká je zkratka? PND3"),
        ("2. Popište ", "posun"),
        *(("2. Smí jet? ", x) for x in ("(2 b.)", "2 body", "ANO – NE", "Zdůvodněte.", "čl. 263")),
    ],
)
def test_other_bold_words_are_no_answer(plain, bold):
    imported = with_bold(plain, bold)
    assert (len(imported.questions), len(imported.skipped)) == (1, 1)
