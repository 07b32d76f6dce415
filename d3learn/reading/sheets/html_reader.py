"""The tables of a web page, or of a web archive (mht), through lxml's HTML parser."""

import email
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from lxml import etree

from d3learn.reading.grid import Merged, check_cells
from d3learn.reading.paragraphs import Emphasis, Run, unread_link, unread_text
from d3learn.reading.sheets.book import Book, Sheet
from d3learn.reading.sheets.styles import styled
from d3learn.reading.shown import shown
from d3learn.reading.text import decode
from d3learn.refusal import Refusal

MAX_DEPTH = 200

_TYPE = {"b": Emphasis.BOLD, "strong": Emphasis.BOLD, "u": Emphasis.UNDERLINE}
_TYPE |= {"i": Emphasis.ITALIC, "em": Emphasis.ITALIC, "mark": Emphasis.HIGHLIGHT}
_UNSEEN = ("script", "style", "title", "xml")
_BREAKS = ("br", "p", "div", "li", "h1", "h2", "h3", "h4", "caption")
_SPACES = re.compile(r"[ \t\n\f]+")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def read(data: bytes) -> Book:
    book = Book()
    for page in _pages(data):
        parser = etree.HTMLParser(target=_Page(book), encoding="utf-8", huge_tree=True)
        etree.fromstring(decode(page, "").encode(), parser)
    if not book.sheets:
        raise Refusal("Soubor je webová stránka bez tabulky. Uložte data jako xlsx nebo CSV.")
    return book


def _pages(data: bytes) -> list[bytes]:
    if data[:13].lower() != b"mime-version:":
        return [data]
    parts = email.message_from_bytes(data).walk()
    pages = (p.get_payload(decode=True) for p in parts if p.get_content_type() == "text/html")
    return [page for page in pages if isinstance(page, bytes)]


@dataclass
class _Table:
    rows: list[tuple[int, list[list[Run]]]] = field(default_factory=list)
    line: int = 0
    cells: list[list[Run]] = field(default_factory=list)
    column: int = 0
    covered: dict[int, int] = field(default_factory=dict)  # columns, down to which line
    merged: Merged = field(default_factory=dict)
    cell: list[Run] | None = None
    number_format: str = ""


class _Page:
    """The parser closes what the page left open, so starts and ends always pair."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._tables: list[_Table] = []
        self._types = [Emphasis.NONE]
        self._outside: list[str] = []
        self._unseen = self._cells = 0
        self._aside_from = 0  # the depth of a note or hidden text, which is no part of its cell

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if len(self._types) > MAX_DEPTH:
            raise Refusal(f"Vnoření HTML je hlubší než {MAX_DEPTH} úrovní.")
        pairs = (each.partition(":") for each in attributes.get("style", "").lower().split(";"))
        style = {name.strip(): value.strip() for name, _, value in pairs}
        style |= {"color": attributes["color"].lower()} if "color" in attributes else {}
        self._types.append(styled(style, self._types[-1] | _TYPE.get(tag, Emphasis.NONE)))
        if not self._aside_from and _is_aside(tag, attributes, style):
            self._aside_from = len(self._types)
        if tag in _UNSEEN:
            self._unseen += 1
        elif tag in _BREAKS:
            self._write("\n")
        elif tag == "table":
            self._name_outside()
            self._tables.append(_Table())
        elif tag == "tr" and self._tables:
            self._end_row(self._tables[-1])
            self._tables[-1].line += 1
        elif tag in ("td", "th") and self._tables:
            self._start_cell(self._tables[-1], attributes)
            self._tables[-1].number_format = style.get("mso-number-format", "").strip("'")
        elif tag == "img":
            self._book.note(unread_text("Obrázek", attributes.get("src", "")))
        elif tag == "a" and not attributes.get("href", "#").startswith("#"):
            self._book.note(unread_link(attributes["href"]))

    def end(self, tag: str) -> None:
        if self._aside_from == len(self._types):
            self._aside_from = 0
            self._name_outside()
        self._types.pop()
        if tag in _UNSEEN:
            self._unseen -= 1
        elif tag in ("td", "th") and self._tables:
            self._end_cell(self._tables[-1])
        elif tag == "table":
            self._end_row(table := self._tables.pop())
            if table.rows:
                self._book.add(Sheet(str(len(self._book.sheets) + 1), table.rows, table.merged))

    def data(self, text: str) -> None:
        if not self._unseen:
            self._write(_SPACES.sub(" ", text))

    def close(self) -> None:
        self._name_outside()

    def _write(self, text: str) -> None:
        if self._tables and not self._aside_from and (cell := self._tables[-1].cell) is not None:
            cell.append(Run(text, self._types[-1]))
        else:
            self._outside.append(text)

    def _name_outside(self) -> None:
        if text := "".join(self._outside).strip():
            self._book.note(unread_text("Text mimo tabulku", text))
        self._outside.clear()

    def _start_cell(self, table: _Table, attributes: Mapping[str, str]) -> None:
        self._end_cell(table)
        start = table.column
        while table.covered.get(table.column, -1) >= table.line:
            table.column += 1
        width, height = (_span(attributes.get(name, "")) for name in ("colspan", "rowspan"))
        self._cells += table.column - start + width
        check_cells(self._cells, f":{table.line}")
        table.cell = []
        table.cells += [[]] * (table.column - len(table.cells)) + [table.cell]
        if height > 1:
            table.merged[table.line, table.column] = table.line + height - 1
            below = range(table.column, table.column + width)
            table.covered |= dict.fromkeys(below, table.line + height - 1)
        table.column += width

    def _end_cell(self, table: _Table) -> None:
        if table.cell:
            text = "".join(run.text for run in table.cell).strip()
            if formula := _TEXT_FORMULA.fullmatch(text):
                table.cell[:] = [Run(formula[1])]
            elif re.fullmatch(r"[1-9]\d{0,14}", text) and table.number_format:
                table.cell[:] = [Run(shown(int(text), table.number_format))]
        table.cell = None

    def _end_row(self, table: _Table) -> None:
        self._end_cell(table)
        if any(run.text.strip() for cell in table.cells for run in cell):
            table.rows.append((table.line, table.cells))
        table.cells, table.column = [], 0


def _is_aside(tag: str, attributes: Mapping[str, str], style: Mapping[str, str]) -> bool:
    """Calc and Excel each put a cell's note, or its mark, inside the cell."""
    is_hidden = tag in ("span", "div") and style.get("display") == "none"
    return is_hidden or tag == "comment" or attributes.get("class", "").startswith("msocom")


def _span(text: str) -> int:
    return max(1, int(text)) if text.isdecimal() and len(text) < 10 else 1
