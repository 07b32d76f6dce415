import io

import pytest
import xlwt
from openpyxl import Workbook

from tests.reading.sheet_files import html, ods_cell, ods_of, ods_row, xml
from tests.reading.test_people_file import listed

ROWS = [
    ["Příjmení", "Jméno", "Průkaz", "Funkce"],
    ["Malý", "Jan", "1", "ttp"],
    ["Malá", "Eva", "2", ""],
    ["Velký", "Petr", "3", ""],
]


def saved(book):
    book.save(out := io.BytesIO())
    return out.getvalue()


def in_xlsx():
    book = Workbook()
    for row in ROWS:
        book.active.append(row)
    book.active.merge_cells("D2:D3")
    return saved(book)


def in_xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("A")
    for line, row in enumerate(ROWS):
        for column, text in enumerate(filter(None, row)):
            sheet.write_merge(line, line + (text == "ttp"), column, column, text)
    return saved(book)


def in_ods():
    job = ods_cell("ttp")
    merged = job.replace("<table:table-cell", '<table:table-cell table:number-rows-spanned="2"')
    rows = "".join(ods_row("".join(map(ods_cell, row))) for row in ROWS)
    return ods_of(f"<table:table>{rows.replace(job, merged)}</table:table>")


def in_html():
    before, job, after = html({"A": ROWS}).rpartition(b"ttp")
    return b"<TD rowspan=2".join(before.rsplit(b"<TD", 1)) + job + after


def in_xml():
    before, job, after = xml({"A": ROWS}).rpartition(b"ttp")
    return b'<Cell ss:MergeDown="1"'.join(before.rsplit(b"<Cell", 1)) + job + after


@pytest.mark.parametrize("write", [in_xlsx, in_xls, in_ods, in_html, in_xml])
def test_a_job_merged_downwards_counts_for_the_people_beside_it_only(write):
    assert [person.job for person, _ in listed(write()).rows] == ["ttp", "ttp", ""]
