import base64
import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.styles import Font, PatternFill

from d3learn.refusal import Refusal
from tests.questions.formats.office_files import TEST, png, read, said, saved, summary, typed

ROWS = [["Č.", "Otázka", "A", "B", "C"], *([n, q, *o] for n, (q, o, _) in enumerate(TEST, 1))]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(list(row))
    return book


@pytest.mark.parametrize(
    "keys",
    [
        [("Otázka", "Odpověď"), (3, "C"), (1, "B"), (2, "A")],
        [("Č.", "Otázka", "Správně"), *((n, q, "abc"[k]) for n, (q, _, k) in enumerate(TEST, 1))],
        ["1b", "2a", "3c"],
        [(1, 2, 3), "bac"],
        [["1b, 2a, 3c"]],
    ],
)
def test_the_key_may_be_on_another_sheet(keys):
    assert summary(read(saved(workbook(List1=keys, Test=ROWS)))) == TEST


def test_a_test_typed_down_a_column_reads_as_paragraphs():
    rows = [[line] for line in typed(under="Správně: {x}").split("\n")]
    assert summary(read(saved(workbook(Test=rows)))) == TEST


@pytest.mark.parametrize(
    ("name", "look"), [("font", Font(bold=True)), ("fill", PatternFill("solid", fgColor="FFFF00"))]
)
def test_a_bold_or_filled_cell_is_an_inferred_key(name, look):
    book = workbook(Test=ROWS)
    for row, (*_, key) in enumerate(TEST, 2):
        setattr(book.active.cell(row, 3 + key), name, look)
    imported = read(saved(book))
    assert (summary(imported), len(imported.inferred)) == (TEST, 3)


def test_a_bold_line_in_a_cell_is_an_inferred_key():
    cell = CellRichText("Kdo?\na) já\n", TextBlock(InlineFont(b=True), "b) ty"))
    imported = read(saved(workbook(Test=[["Č.", "Otázka"], [1, cell]])))
    assert (summary(imported), len(imported.inferred)) == ([("Kdo?", ["já", "ty"], 1)], 1)


def test_a_workbook_names_all_that_it_does_not_read_and_hands_over_pictures():
    rows = [
        [*row, *more] for row, more in zip(ROWS, [("Klíč", "Body"), "b1", "a1", "c2"], strict=True)
    ]
    book = workbook(Test=[["Jarní školení"], *rows], Docházka=[["Novák", "ano"]], Starý=rows)
    book["Starý"].sheet_state = "hidden"
    book["Test"]["B3"].hyperlink = "https://example.org/a.mp3"
    book["Test"]["B4"].comment = Comment("Ověřit u správce", "")
    book["Test"].add_image(Image(io.BytesIO(png())), "H4")
    imported = read(saved(book))
    assert summary(imported) == TEST
    assert [picture.data for picture in imported.pictures[imported.places[1]]] == [png()]
    for named in ("Jarní školení", "Body", "Docházka", "Starý", "a.mp3", "Ověřit u správce"):
        assert named in said(imported)


@pytest.mark.parametrize(
    "table",
    [
        "Otázka;První;Druhá;Dobře\nKdo?;já;ty;ty",
        "Č.;Otázka;První;Druhá\n1;Kdo?;já;ty",
        "Otázka;První;Druhá;Správná odpověď\nKdo?;já;ty;ty",
    ],
)
def test_a_table_that_was_not_understood_is_refused_with_its_columns_named(table):
    with pytest.raises(Refusal, match="První"):
        read(table, "f.csv")


def test_a_right_answer_beside_wrong_ones_is_a_choice():
    table = "Otázka;Správná odpověď;Špatná odpověď 1;Špatná odpověď 2\nKdo?;B;A;on"
    assert summary(read(table, "f.csv")) == [("Kdo?", ["B", "A", "on"], 0)]


def test_a_number_that_could_be_a_place_or_a_text_is_refused():
    with pytest.raises(Refusal, match="číslo možnosti i její text"):
        read("Otázka;Odpověď 1;Odpověď 2;Správně\nKolik?;2;3;2", "f.csv")


def test_a_row_of_a_kind_that_we_cannot_hold_never_refuses_its_table():
    imported = read(
        "Typ;Otázka;A;B;Správně;Míchat\n;Kdo?;já;ty;A;ne\nkřížovka;Vyplňte;;;vlak;\n"
        ";Popište posun.;;;;\n;Kdo řídí?;;;dispečer;\n;Celkem;;;4;",
        "f.csv",
    )
    assert [(q.kind, q.shuffle) for q in imported.questions] == [("single", False), ("short", True)]
    assert [skipped.where for skipped in imported.skipped] == ["f.csv:3", "f.csv:4", "f.csv:6"]


def quiz(stem, files="", more=""):
    return (
        f'<quiz><question type="multichoice"><questiontext format="html"><text><![CDATA[{stem}]]>'
        f'</text>{files}</questiontext>{more}<answer fraction="100"><text>a</text></answer>'
        '<answer fraction="0"><text>b</text></answer></question></quiz>'
    )


def test_moodle_keeps_list_numbers_order_and_pictures_and_names_links():
    stem = (
        '<ol start="2"><li><p>stůj</p><ol type="a"><li>hned</li></ol></li><li>jeď</li></ol>'
        '<a href="x/zvuk.mp3">Co?</a><img alt="Návěst" src="@@PLUGINFILE@@/n%201.png">'
    )
    file = f'<file name="n 1.png" encoding="base64">{base64.b64encode(png()).decode()}</file>'
    imported = read(quiz(stem, file, "<shuffleanswers>0</shuffleanswers>"))
    (question,), ((picture,),) = imported.questions, imported.pictures.values()
    assert (question.text, question.shuffle) == ("2. stůj\na) hned\n3. jeď\nCo?", False)
    assert (picture.data, picture.description) == (png(), "Návěst")
    assert "zvuk.mp3" in said(imported)


def test_a_question_whose_picture_is_not_in_the_file_is_skipped():
    imported = read(quiz('Co?<img src="https://example.org/n.png">'))
    assert (imported.questions, len(imported.skipped)) == ([], 1)


def test_gift_reads_its_looser_marks_and_skips_two_gaps():
    imported = read("// nemíchat\nKdo?{~já ~=ty}\n\nJá {=a ~b} a ty {=c ~d}.\n\nKdo?{=já =my}")
    choice, short = imported.questions
    assert (choice.options[1].correct, choice.shuffle, short.answer) == (True, False, "já; my")
    assert [skipped.where for skipped in imported.skipped] == ["f:4"]
