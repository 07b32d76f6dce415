"""A table's cells before its header is known, and the limits on any table."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from d3learn.czech import number
from d3learn.reading.paragraphs import Paragraph, Run
from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

MAX_BYTES = 10_000_000
MAX_ROWS = 60_000
MAX_CELLS = 1_500_000
MAX_CHARACTERS = 20_000_000  # a workbook may repeat one long text in every cell
MAX_CELL_LENGTH = 32_767  # Excel's own limit
MAX_TYPESET_CELLS = 100_000  # those after them are read as plain text

Line = tuple[int, list[str]]
Typeset = dict[tuple[int, int], list[Paragraph]]  # by line, and by column from 0
Merged = dict[tuple[int, int], int]  # the last line of a cell that is merged downwards
Source = Literal["csv", "xlsx", "docx", "xls", "ods", "html", "xml"]


@dataclass(frozen=True)
class Grid:
    """One CSV file, sheet or Word table: its rows that are not empty, with their numbers.

    `typeset` has the cells of which more is known than their text."""

    source: Source
    where: str
    lines: list[Line]
    title: str = ""
    typeset: Typeset = field(default_factory=dict)
    merged: Merged = field(default_factory=dict)

    def place(self, line: int) -> str:
        return f"{self.where}:{line}"

    def cell_as_set(self, line: int, column: int, text: str) -> list[Paragraph]:
        plain = (Paragraph(self.place(line), (Run(each),)) for each in text.split("\n") if each)
        return self.typeset.get((line, column)) or list(plain)

    def rows_as_set(self) -> Iterator[tuple[int, list[list[Paragraph]]]]:
        """The cells that are not empty, counting those with nothing but a picture."""
        rows = {
            line: {at: text for at, text in enumerate(cells) if text} for line, cells in self.lines
        }
        for line, column in self.typeset:
            rows.setdefault(line, {}).setdefault(column, "")
        for line, cells in sorted(rows.items()):
            yield line, [self.cell_as_set(line, at, text) for at, text in sorted(cells.items())]


def check_size(data: bytes, where: str, limit: int = MAX_BYTES) -> None:
    if len(data) > limit:
        raise Refusal(f"Soubor je větší než {limit // 1_000_000} MB.", where)


def check_cells(count: int, where: str) -> None:
    if count > MAX_CELLS:
        raise Refusal(f"Soubor má více než {number(MAX_CELLS)} buněk.", where)


def check_characters(count: int, where: str) -> None:
    if count > MAX_CHARACTERS:
        raise Refusal(f"Soubor má více než {number(MAX_CHARACTERS)} znaků.", where)


class GridBuilder:
    """Counts rows and cells over all the tables of one file."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._rows = self._cells = self._characters = 0

    def build(self, where: str, lines: Iterable[Line]) -> Grid:
        kept = []
        for line, cells in lines:
            place = f"{where}:{line}"
            self._cells += len(cells) or 1
            self._characters += sum(map(len, cells))
            check_cells(self._cells, place)
            check_characters(self._characters, place)
            if any(len(cell) > MAX_CELL_LENGTH for cell in cells):
                raise Refusal(f"Buňka je delší než {number(MAX_CELL_LENGTH)} znaků.", place)
            cells = [cell and tidy(cell.replace("\u200b", "")).strip() for cell in cells]
            if any(cells):
                self._rows += 1
                kept.append((line, cells))
            if self._rows > MAX_ROWS:
                raise Refusal(f"Soubor má více než {number(MAX_ROWS)} řádků.", place)
        return Grid(self._source, where, kept)
