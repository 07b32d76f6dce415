"""An OpenDocument spreadsheet, through odfdo. A cell holds the text that Calc showed."""

import io
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from zipfile import ZipFile

from odfdo import Document, Element

from d3learn.reading.grid import Merged, check_cells, check_characters
from d3learn.reading.office import unpack
from d3learn.reading.paragraphs import Emphasis, Run, unread_link, unread_text
from d3learn.reading.sheets.book import Book, Cells, Sheet
from d3learn.reading.sheets.styles import styled
from d3learn.reading.shown import shown
from d3learn.reading.xml_file import check_xml
from d3learn.refusal import Refusal

_PARTS = ("mimetype", "content.xml", "styles.xml", "META-INF/manifest.xml")
_ROW_GROUPS = ("table:table-header-rows", "table:table-row-group", "table:table-rows")
_SIGNS = {"text:line-break": "\n", "text:tab": "\t"}


def read(data: bytes) -> Book:
    document, book = Document(_repacked(data)), Book()
    styles = {
        style.get_attribute_string("style:name") or "": _properties(style)
        for style in document.content.get_elements("//office:automatic-styles/style:style")
    }
    for table in document.body.get_elements("table:table"):
        title = table.get_attribute_string("table:name") or ""
        style = styles.get(table.get_attribute_string("table:style-name") or "", {})
        if style.get("display") == "false":
            book.note_hidden(title)
            continue
        content = _Table(table, styles, book)
        book.add(Sheet(title, content.rows(), content.merged))
        if table.get_elements("(.//draw:frame | .//draw:custom-shape)[1]"):
            book.note(f"Obrázky a kresby na listu „{title[:60]}“ se z formátu ods nepřenesou.")
    return book


def _repacked(data: bytes) -> io.BytesIO:
    """odfdo gets only what has been measured, never the uploaded archive."""
    parts, packed = unpack(data, ""), io.BytesIO()
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise Refusal("Soubor je chráněn heslem. Uložte jej bez hesla.")
    with ZipFile(packed, "w") as archive:
        for name in filter(parts.__contains__, _PARTS):
            if name.endswith(".xml"):
                check_xml(parts[name], f", {name}", scale=2)
            archive.writestr(name, parts[name])
    return packed


def _properties(style: Element) -> dict[str, str]:
    pairs = (pair for child in style.children for pair in child.attributes.items())
    return {name.rpartition(":")[2]: str(value).lower() for name, value in pairs}


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get_attribute_string(name) or 1))


def _rows_in(parent: Element) -> Iterator[Element]:
    for child in parent.children:
        if child.tag == "table:table-row":
            yield child
        elif child.tag in _ROW_GROUPS:
            yield from _rows_in(child)


class _Table:
    """Calc fills a sheet to its edges with repeated empty rows and cells, which cost nothing."""

    def __init__(self, table: Element, styles: dict[str, dict[str, str]], book: Book) -> None:
        self._table, self._styles, self._book = table, styles, book
        self.merged = Merged()
        # Calc leaves a cell's style out if it is the usual one of its column.
        columns = table.get_elements(".//table:table-column")
        self._column_ends = list(
            accumulate(_count(each, "table:number-columns-repeated") for each in columns)
        )
        self._column_types = [
            self._emphasis(each, "table:default-cell-style-name", Emphasis.NONE) for each in columns
        ] + [Emphasis.NONE]

    def rows(self) -> Iterator[tuple[int, Cells]]:
        line = 1
        for row in _rows_in(self._table):
            repeats = _count(row, "table:number-rows-repeated")
            if cells := self._cells(row, line):
                check_cells(repeats * len(cells), f":{line}")
                yield from ((line + more, cells) for more in range(repeats))
            line += repeats

    def _cells(self, row: Element, line: int) -> Cells:
        cells, column = list[list[Run]](), 0
        for cell in row.children:
            repeats = _count(cell, "table:number-columns-repeated")
            if cell.tag == "table:table-cell" and (runs := self._content(cell, line, column)):
                check_cells(column + repeats, f":{line}")
                check_characters(repeats * sum(len(run.text) for run in runs), f":{line}")
                cells += [[]] * (column - len(cells)) + [runs] * repeats
                if (height := _count(cell, "table:number-rows-spanned")) > 1:
                    self.merged[line, column] = line + height - 1
            column += repeats
        return cells

    def _content(self, cell: Element, line: int, column: int) -> list[Run]:
        if cell.get_attribute_string("table:style-name"):
            emphasis = self._emphasis(cell, "table:style-name", Emphasis.NONE)
        else:
            emphasis = self._column_types[bisect_right(self._column_ends, column)]
        runs: list[Run] = []
        for child in cell.children:
            if child.tag in ("text:p", "text:h"):
                runs += [Run("\n", emphasis), *self._runs(child, emphasis)]
            elif child.tag == "office:annotation":
                words = " ".join(each.inner_text for each in child.get_elements("text:p"))
                self._book.note(unread_text(f"Poznámka v řádku {line}", words))
        if not runs and (number := cell.get_attribute_string("office:value")):
            return [Run(shown(float(number), ""), emphasis)]
        return runs[1:]

    def _runs(self, element: Element, inherited: Emphasis) -> Iterator[Run]:
        emphasis = self._emphasis(element, "text:style-name", inherited)
        if element.tag == "text:a":
            self._book.note(unread_link(element.get_attribute_string("xlink:href") or ""))
        if element.text:
            yield Run(element.text, emphasis)
        for child in element.children:
            if child.tag == "text:s":
                yield Run(" " * min(_count(child, "text:c"), 100), emphasis)
            elif child.tag in _SIGNS:
                yield Run(_SIGNS[child.tag], emphasis)
            else:
                yield from self._runs(child, emphasis)
            if child.tail:
                yield Run(child.tail, emphasis)

    def _emphasis(self, element: Element, attribute: str, inherited: Emphasis) -> Emphasis:
        name = element.get_attribute_string(attribute)
        return styled(self._styles.get(name, {}), inherited) if name else inherited
