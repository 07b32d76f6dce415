"""Tables for Czech Excel. Text stays text: it is never a formula and keeps its leading zeros."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from fractions import Fraction
from typing import Any

from d3learn.czech import PRAGUE

Cell = str | int | float | Fraction | date | datetime | None

_THUMBNAIL = 160  # pixels; the file keeps the whole picture
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FORMULA_START = re.compile(r"'*[=+\-@]")
_SAFE_INTEGER = re.compile(r"0|[1-9][0-9]{0,10}")
_NUMBER_OR_DATE = re.compile(r"[-+]?[0-9][0-9 .,:/eE%+-]{0,60}")


def write_csv(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    """Semicolons, decimal commas, and the byte-order mark by which Excel knows UTF-8."""
    out = io.StringIO()
    writer = csv.writer(out, delimiter=";")
    for row in (header, *rows):
        writer.writerow(_csv_cell(_plain(cell)) for cell in row)
    return out.getvalue().encode("utf-8-sig")


def write_xlsx(
    header: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    title: str = "Data",
    pictures: Sequence[Sequence[bytes]] = (),
) -> bytes:
    """`pictures` has, row by row, the JPEG or PNG files to lay after its last cell."""
    # openpyxl is slow to import, and most requests never need it.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.drawing.image import Image
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    table = [[_plain(cell) for cell in row] for row in (header, *rows)]
    book = Workbook(write_only=True)
    sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]']", " ", writable(title))[:31] or "Data")
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{len(table)}"
    for index in range(len(header)):
        longest = max(len(str(row[index])) for row in table[:200] if index < len(row))
        sheet.column_dimensions[get_column_letter(index + 1)].width = min(longest + 4, 60)
    for line, files in enumerate(pictures, 2):
        for column, file in enumerate(files, len(header) + 1):
            image, letter = Image(io.BytesIO(file)), get_column_letter(column)
            scale = min(1, _THUMBNAIL / max(image.width, image.height))
            image.width, image.height = round(image.width * scale), round(image.height * scale)
            sheet.add_image(image, f"{letter}{line}")
            sheet.row_dimensions[line].height = _THUMBNAIL * 0.8  # in points
            sheet.column_dimensions[letter].width = _THUMBNAIL / 6.5  # in characters
    bold, wrapped = Font(name="Calibri", size=11, bold=True), Alignment(wrap_text=True)

    def xlsx_cell(value: Any, is_header: bool) -> Any:
        if not isinstance(value, str | date):
            return value
        if isinstance(value, date):
            cell = WriteOnlyCell(sheet)
            cell.value = value
            cell.number_format = "d.m.yyyy h:mm" if isinstance(value, datetime) else "d.m.yyyy"
            return cell
        cell = WriteOnlyCell(sheet, re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", value))
        cell.data_type = "s"
        if len(value) <= 255:  # older Excel shows longer cells in the format Text as ####
            cell.number_format = "@"
        if is_header:
            cell.font = bold
        elif len(value) > 56 or "\n" in value:
            cell.alignment = wrapped
        return cell

    for line, row in enumerate(table):
        sheet.append([None if value == "" else xlsx_cell(value, line == 0) for value in row])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def writable(text: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _UNWRITABLE.sub(" ", text)


def _plain(cell: Cell) -> str | int | float | date:
    if cell is None:
        return ""
    if isinstance(cell, bool):
        return "ano" if cell else "ne"
    if isinstance(cell, datetime) and cell.tzinfo:
        return cell.astimezone(PRAGUE).replace(tzinfo=None)
    if isinstance(cell, str):
        return writable(cell).strip()
    return float(cell) if isinstance(cell, Fraction) else cell


def _csv_cell(cell: str | int | float | date) -> str:
    if isinstance(cell, date):
        return cell.strftime("%d.%m.%Y %H:%M" if isinstance(cell, datetime) else "%d.%m.%Y")
    if not isinstance(cell, str):
        return f"{cell:.15g}".replace(".", ",")
    if _NUMBER_OR_DATE.fullmatch(cell) and not _SAFE_INTEGER.fullmatch(cell):
        return f'="{cell}"'
    return f"'{cell}" if _FORMULA_START.match(cell) else cell
