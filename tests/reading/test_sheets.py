import pytest

from d3learn.questions.formats import import_questions
from d3learn.reading.tables import read_document
from d3learn.refusal import Refusal
from tests.reading.sheet_files import Bold, html, mht, ods, ods_cell, ods_of, ods_row, xls, xml


def cells(grid):
    return [(line, ";".join(row).rstrip(";")) for line, row in grid.lines]


@pytest.mark.parametrize("write", [xls, ods, html, mht, xml])
def test_each_format_gives_the_cells_as_they_were_shown(write):
    sheets = {"Sever": [["Šťastný & syn", "", 4512], [""], ["dva\nřádky"]], "Jih": [["", "Žofie"]]}
    north, south = read_document(write(sheets), "f", []).grids
    assert cells(north) == [(1, "Šťastný & syn;;004512"), (3, "dva\nřádky")]
    assert cells(south) == [(1, ";Žofie")]


@pytest.mark.parametrize("write", [xls, ods, xml])
def test_a_hidden_sheet_is_named_and_not_read(write):
    document = read_document(write({"A": [["a"]], "Staré": [["b"]]}, ["Staré"]), "f", [])
    assert [grid.title for grid in document.grids] == ["A"]
    assert list(map(str, document.unread)) == ["f: Skrytý list „Staré“ se nečetl."]


@pytest.mark.parametrize("write", [xls, ods, html, xml])
def test_a_table_of_questions_reads_with_its_key_in_bold(write):
    rows = [["Otázka", "A", "B", "C"], ["Kdo dává svolení?", "závorář", Bold("dispečer"), "nikdo"]]
    [question] = import_questions(write({"Test": rows}), "test.xls").questions
    assert [option.text for option in question.options if option.correct] == ["dispečer"]


def test_an_ods_cell_takes_the_type_of_its_column():
    columns = '<table:table-column/><table:table-column table:default-cell-style-name="b"/>'
    data = ods_of(f"<table:table>{columns}{ods_row(ods_cell('a') * 3)}</table:table>")
    assert list(read_document(data, "f", []).grids[0].typeset) == [(1, 1)]


@pytest.mark.parametrize("tag", ["comment", "span style='display: none'", "a class=msocomanch"])
def test_a_note_inside_an_html_cell_is_no_part_of_its_text(tag):
    page = f"<table><tr><td><{tag}><b>pozor</b></{tag.split()[0]}>Jan</table>"
    document = read_document(page.encode(), "f", [])
    assert cells(document.grids[0]) == [(1, "Jan")] and "pozor" in document.unread[0].message


def test_html_keeps_columns_under_merged_cells_and_names_what_is_no_table():
    page = (
        "<h1>Stav</h1><table><tr><td><table><tr><th colspan=2>a<th rowspan=2>b<th>c"
        '<tr><td>d<td>="007"<td><a href="spis.pdf">e</a><img src="foto.png"></table></table>'
    )
    document = read_document(page.encode("utf-16"), "f", [])
    assert [cells(grid) for grid in document.grids] == [[(1, "a;;b;c"), (2, "d;007;;e")]]
    for words, problem in zip(["Stav", "spis.pdf", "foto.png"], document.unread, strict=True):
        assert words in problem.message


@pytest.mark.parametrize(
    ("data", "message"),
    [(xls({"A": [["a"]]})[:1500], "poškozený"), (b"<html><p>Nic</p>", "bez tabulky")],
    ids=["cut short", "no table"],
)
def test_a_file_with_nothing_to_read_is_refused(data, message):
    with pytest.raises(Refusal, match=f"^f: .*{message}"):
        read_document(data, "f", [])
