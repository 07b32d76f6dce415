"""Excel 95 to 2003, through xlrd."""

import io
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

import xlrd
from xlrd.biffh import XLRDError

from d3learn.reading.paragraphs import Emphasis, Run, is_coloured, unread_link, unread_text
from d3learn.reading.sheets.book import Book, Cells, Sheet
from d3learn.reading.shown import shown
from d3learn.refusal import Refusal

# The start of an Escher record that stores the workbook's pictures.
_PICTURE_STORE = b"\x00\x01\xf0"
_DRAWING_GROUP = b"\x0f\x00\x00\xf0"


def read(data: bytes) -> Book:
    try:
        workbook = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except XLRDError as error:
        raise Refusal(
            "Soubor je chráněn heslem, je poškozený, nebo je to dokument ve starém formátu (doc). "
            "Uložte jej bez hesla jako xlsx nebo docx."
        ) from error
    book = Book()
    for sheet in workbook.sheets():
        if sheet.visibility:
            book.note_hidden(sheet.name)
            continue
        merged = {(top + 1, left): end for top, end, left, _ in sheet.merged_cells if end > top + 1}
        book.add(Sheet(sheet.name, _rows(workbook, sheet), merged))
        for link in sheet.hyperlink_list:
            book.note(unread_link(str(link.url_or_path or link.textmark)))
        for (row, column), note in sheet.cell_note_map.items():
            book.note(unread_text(f"Poznámka u buňky {xlrd.cellname(row, column)}", note.text))
    if (start := data.find(_DRAWING_GROUP)) >= 0 and _PICTURE_STORE in data[start : start + 2000]:
        book.note("Obrázky se z formátu xls nepřenesou. Uložte sešit jako xlsx.")
    return book


def _rows(workbook: Any, sheet: Any) -> Iterator[tuple[int, Cells]]:
    for row in range(sheet.nrows):
        cells: list[list[Run]] = []
        for column, cell in enumerate(sheet.row(row)):
            if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                changes = sheet.rich_text_runlist_map.get((row, column), [])
                cells += [[]] * (column - len(cells)) + [_runs(workbook, cell, changes)]
        yield row + 1, cells


def _runs(workbook: Any, cell: Any, changes: list[tuple[int, int]]) -> list[Run]:
    """`changes` are the places in the text at which another font starts."""
    style = workbook.xf_list[cell.xf_index]
    number_format = workbook.format_map.get(style.format_key)
    text = shown(_value(cell, workbook.datemode), getattr(number_format, "format_str", "") or "")
    fill = style.background
    is_filled = fill.fill_pattern == 1 and _is_coloured(workbook, fill.pattern_colour_index)
    ground = Emphasis.HIGHLIGHT if is_filled else Emphasis.NONE
    starts = [(0, style.font_index), *changes, (len(text), 0)]
    return [
        Run(text[start:end], ground | _emphasis(workbook, workbook.font_list[font]))
        for (start, font), (end, _) in pairwise(starts)
        if start < end
    ]


def _value(cell: Any, datemode: Any) -> object:
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A")
    if cell.ctype == xlrd.XL_CELL_DATE:
        with suppress(OverflowError):
            return xlrd.xldate_as_datetime(cell.value, datemode)
    return cell.value


def _emphasis(workbook: Any, font: Any) -> Emphasis:
    signs = {
        Emphasis.BOLD: font.weight >= 600,
        Emphasis.UNDERLINE: font.underline_type,
        Emphasis.ITALIC: font.italic,
        Emphasis.COLOUR: _is_coloured(workbook, font.colour_index),
    }
    return Emphasis(sum(flag.value for flag, is_on in signs.items() if is_on))


def _is_coloured(workbook: Any, index: int) -> bool:
    return is_coloured(bytes(workbook.colour_map.get(index) or ()).hex())
