"""Excel's XML Spreadsheet 2003."""

from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from d3learn.reading.grid import Merged, check_cells
from d3learn.reading.office_xml import attribute
from d3learn.reading.paragraphs import Emphasis, Run, is_coloured, unread_link, unread_text
from d3learn.reading.sheets.book import Book, Cells, Sheet
from d3learn.reading.shown import shown
from d3learn.reading.text import decode
from d3learn.reading.xml_file import check_xml

_SWITCHES = {"Bold": Emphasis.BOLD, "Italic": Emphasis.ITALIC, "Underline": Emphasis.UNDERLINE}

Style = tuple[str, Emphasis]  # with its number format


def read(data: bytes) -> Book:
    text = decode(data, "").lstrip()
    check_xml(text.encode(), "", scale=2, encoding="utf-8")
    root, book = fromstring(text), Book()
    styles = {attribute(each, "ID"): _style(each) for each in root.iterfind("{*}Styles/{*}Style")}
    for sheet in root.iterfind("{*}Worksheet"):
        if "Hidden" in sheet.findtext("{*}WorksheetOptions/{*}Visible", ""):
            book.note_hidden(attribute(sheet, "Name"))
        else:
            merged = Merged()
            book.add(Sheet(attribute(sheet, "Name"), _rows(sheet, styles, book, merged), merged))
    return book


def _style(style: Element) -> Style:
    emphasis = Emphasis.NONE
    for font in style.iterfind("{*}Font"):
        for name, flag in _SWITCHES.items():
            if attribute(font, name) not in ("", "0", "None"):
                emphasis |= flag
        if is_coloured(attribute(font, "Color")):
            emphasis |= Emphasis.COLOUR
    return "".join(attribute(f, "Format") for f in style.iterfind("{*}NumberFormat")), emphasis


def _rows(
    sheet: Element, styles: dict[str, Style], book: Book, merged: Merged
) -> Iterator[tuple[int, Cells]]:
    line = 0
    for row in sheet.iterfind("{*}Table/{*}Row"):
        line, column = int(attribute(row, "Index") or line + 1), 0
        cells: list[list[Run]] = []
        for cell in row.iterfind("{*}Cell"):
            column = int(attribute(cell, "Index") or column + 1)
            check_cells(column, f":{line}")
            number_format, emphasis = styles.get(attribute(cell, "StyleID"), ("", Emphasis.NONE))
            for content in cell.iterfind("{*}Data"):
                cells += [[]] * (column - 1 - len(cells))
                cells.append([Run(shown(_value(content), number_format), emphasis)])
            for note in cell.iterfind("{*}Comment"):
                book.note(unread_text(f"Poznámka v řádku {line}", "".join(note.itertext())))
            if address := attribute(cell, "HRef"):
                book.note(unread_link(address))
            if below := int(attribute(cell, "MergeDown") or 0):
                merged[line, column - 1] = line + below
            column += int(attribute(cell, "MergeAcross") or 0)
        yield line, cells


def _value(content: Element) -> object:
    text, kind = "".join(content.itertext()), attribute(content, "Type")
    try:
        if kind == "Number":
            return float(text)
        if kind == "DateTime":
            return datetime.fromisoformat(text)
    except ValueError:
        return text
    return text == "1" if kind == "Boolean" else text
