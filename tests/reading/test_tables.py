import io
import zipfile
from datetime import date

import docx
import openpyxl
import pytest

from d3learn.reading import grid, office
from d3learn.reading.tables import Column, read_table
from d3learn.refusal import Refusal

COLUMNS = [Column("name", ("Jméno",), True), Column("card", ("Číslo průkazu", "Průkaz"), True)]


def read(data):
    return [(row.where, row["name"], row["card"]) for row in read_table(data, "f", COLUMNS)]


def saved(document):
    out = io.BytesIO()
    document.save(out)
    return out.getvalue()


def zipped(parts):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return out.getvalue()


@pytest.mark.parametrize("separator", ";,\t|")
@pytest.mark.parametrize("first", ["Seznam; stav, k 1. 1.", "sep={}", ""])
def test_titles_and_empty_rows_change_only_the_line_numbers(separator, first):
    text = first.format(";") + '\n\n JMENO: ;cislo_prukazu\n;\n"Jiří\nst."; 004512\nEva;7;;\n'
    data = text.replace(";", separator).replace("\n", "\r\n").encode("cp1250")
    assert read(data) == [("f:5", "Jiří\nst.", "004512"), ("f:7", "Eva", "7")]


def test_the_better_of_two_headings_wins_and_a_repeated_header_is_no_row():
    header = "Průkaz;Jméno;Číslo průkazu (služebního)\n"
    assert read(f"{header}ano;Eva;7\n{header}".encode()) == [("f:2", "Eva", "7")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Seznam\nJméno;Obec\n", "f:2: .*chybí sloupec „Číslo průkazu“"),
        ("Jméno;Průkaz;Jméno\n", "f:1: .*dvakrát"),
        ("Jméno,Průkaz\nEva, ml.,7\n", "f:2: .*více buněk"),
        ('Jméno;Průkaz\nEva;"7\nJan;8\n', "f:2: .*uvozovky"),
        ("\n\n", "žádnou tabulku"),
    ],
)
def test_a_broken_table_is_refused_at_its_line(text, message):
    with pytest.raises(Refusal, match=message):
        read(text.encode())


def test_a_workbook_reads_as_excel_shows_it():
    book = openpyxl.Workbook()
    book.active.append(["Pokyny k vyplnění"])
    for title in ("Lidé", "Skrytý"):
        sheet = book.create_sheet(title)
        for row in [["Seznam"], [], ["Jméno", "Průkaz"], ["A", 4512], ["B", 4512], ["C", 7.0]]:
            sheet.append(row)
        sheet.append(["D", date(2026, 12, 21)])
        sheet["B4"].number_format, sheet["B5"].number_format = "000000", r"000\-000"
    book["Skrytý"].sheet_state = "hidden"
    rows = read(saved(book))
    assert [card for _, _, card in rows] == ["004512", "004-512", "7", "2026-12-21"]
    assert rows[0][0] == "f, list Lidé:4"


def test_a_word_table_cut_by_a_page_is_one_table():
    document = docx.Document()
    for rows in ([("Jméno", "Průkaz"), ("Jiří", "01")], [("Eva\nml.", "02")]):
        table = document.add_table(0, 2)
        for row in rows:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                cell.text = text
        document.add_page_break()
    assert read(saved(document)) == [
        ("f, tabulka 1:2", "Jiří", "01"),
        ("f, tabulka 2:1", "Eva\nml.", "02"),
    ]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"a" * (grid.MAX_BYTES + 1), "10 MB"),
        (lambda: b"a;b\n" * (grid.MAX_ROWS + 1), "řádků"),
        (lambda: b"a" + b";" * grid.MAX_CELLS, "buněk"),
        (lambda: b"a" * (grid.MAX_CELL_LENGTH + 1), "znaků"),
        (lambda: zipped({"xl/a.xml": bytes(office.MAX_UNPACKED + 1)}), "po rozbalení"),
        (lambda: zipped({"xl/a.xml": "<row>" + "<c/>" * 300_000}), "příliš složitý"),
        (lambda: zipped({"word/document.xml": "<a>" * 100}), "Vnoření"),
        (lambda: zipped({"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>'}), "entity"),
        (lambda: zipped({"xl/workbook.xml": "<a/>"}), "poškozený"),
        (lambda: zipped({"content.xml": "<a/>"}), "jako xlsx"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(99), "starém formátu"),
    ],
)
def test_a_file_past_a_limit_or_of_another_kind_is_refused(make, message):
    with pytest.raises(Refusal, match=message):
        read(make())
