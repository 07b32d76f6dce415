import io
from datetime import UTC, date, datetime
from fractions import Fraction

import openpyxl
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from d3learn.reading.tables import Column, read_table
from d3learn.writing.tables import write_csv, write_xlsx

ROW = ["=1+1", "004512", "Jiří", Fraction(5, 2), date(2026, 12, 21), None, True]
NOON = datetime(2026, 7, 1, 10, tzinfo=UTC)


def test_csv_is_what_czech_excel_expects():
    assert write_csv(["A"], [[*ROW, NOON]]).decode() == (
        '\ufeffA\r\n\'=1+1;"=""004512""";Jiří;2,5;21.12.2026;;ano;01.07.2026 12:00\r\n'
    )


def test_xlsx_keeps_text_as_text_and_numbers_as_numbers():
    sheet = openpyxl.load_workbook(io.BytesIO(write_xlsx(["A"], [[*ROW, NOON]], "a/b"))).active
    assert [(cell.value, cell.data_type) for cell in sheet[2][:4]] == [
        ("=1+1", "s"),
        ("004512", "s"),
        ("Jiří", "s"),
        (2.5, "n"),
    ]
    assert sheet["H2"].value.hour == 12


@pytest.mark.parametrize("write", [write_csv, write_xlsx])
@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.text("=+-@'\";,\t\n 01.eř", max_size=8).map(str.strip), max_size=20))
@example(["_x000D_", "_x005F_", '="01"', "'=a", "#N/A"])
def test_any_text_reads_back_unchanged(write, texts):
    data = write(["Text", "Pořadí"], [(text, order) for order, text in enumerate(texts)])
    rows = read_table(data, "f", [Column("t", ("Text",)), Column("n", ("Pořadí",))])
    assert [row["t"] for row in rows] == texts
