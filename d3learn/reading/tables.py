"""A table with named columns from CSV, a spreadsheet or Word, as people really save it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from d3learn.czech import fold, listing
from d3learn.reading.csv_file import read_csv
from d3learn.reading.document import Document
from d3learn.reading.docx_file import DOCUMENT, read_docx
from d3learn.reading.grid import Grid, Line, check_size
from d3learn.reading.office import is_office, unpack
from d3learn.reading.paragraphs import Paragraph, Picture, unread_text
from d3learn.reading.sheets.opening import kind_of, read_sheets
from d3learn.reading.xlsx_file import read_xlsx
from d3learn.refusal import Problem, Refusal

HEADER_WITHIN = 30  # rows that are not empty
MAX_NAMED_COLUMNS = 50
UNREAD_COLUMN = "Sloupec"


@dataclass(frozen=True)
class Column:
    """`names` are the headings that mean this column, best first; errors quote the first."""

    key: str
    names: tuple[str, ...]
    required: bool = False


@dataclass(frozen=True)
class Row:
    """`cells` has the columns that the file has; `row[key]` is "" for any other."""

    where: str
    line: int
    cells: dict[str, str]
    grid: Grid | None = field(default=None, compare=False, repr=False)
    positions: dict[str, int] = field(default_factory=dict, compare=False, repr=False)
    pictures: list[Picture] = field(default_factory=list, compare=False, repr=False)

    def __getitem__(self, key: str) -> str:
        return self.cells.get(key, "")

    def as_set(self, key: str) -> list[Paragraph]:
        """The cell's lines with their type."""
        if self.grid is None or key not in self.positions:
            return []
        return self.grid.cell_as_set(self.line, self.positions[key], self[key])


def read_table(data: bytes, where: str, columns: Sequence[Column]) -> list[Row]:
    """The rows under the header, from every sheet or Word table that has that header."""
    return rows_of(read_document(data, where, columns).grids, where, columns)


def read_document(data: bytes, where: str, columns: Sequence[Column]) -> Document:
    check_size(data, where)
    if kind := kind_of(data):
        return read_sheets(kind, data, where)
    if not is_office(data):
        headings = Headings(columns)
        return Document([read_csv(data, where, lambda cells: len(headings.find(cells)))])
    parts = unpack(data, where)
    if b"opendocument.spreadsheet" in parts.get("mimetype", b""):
        return read_sheets("ods", data, where)
    if DOCUMENT in parts:
        return read_docx(parts, where)
    if any(name.startswith("xl/") and name.endswith(".xml") for name in parts):
        return read_xlsx(parts, where)
    raise Refusal("Tento druh souboru nelze číst. Uložte tabulku jako xlsx nebo CSV.", where)


def has_header(grids: Sequence[Grid], columns: Sequence[Column]) -> bool:
    headings = Headings(columns)
    return any(headings.header(grid) for grid in grids)


def rows_of(grids: Sequence[Grid], where: str, columns: Sequence[Column]) -> list[Row]:
    headings = Headings(columns)
    if not has_header(grids, columns):
        raise headings.not_found(grids, where)
    rows: list[Row] = []
    problems: list[Problem] = []
    header: Line | None = None
    for grid in grids:
        if own := headings.header(grid):
            header, start = own, own[0]
        elif header and continues(grid, header):
            start = 0
        else:
            # Leaving out a sheet that nearly has the header would lose its rows unnoticed.
            if any(len(headings.find(cells)) > 2 for _, cells in grid.lines[:HEADER_WITHIN]):
                raise headings.not_found([grid], grid.where)
            continue
        positions = headings.positions(header[1], grid.place(header[0]))
        for line, cells in grid.lines:
            if line <= start or cells == header[1]:
                continue
            if grid.source == "csv" and any(cells[len(header[1]) :]):
                message = "Řádek má více buněk než záhlaví. Text s oddělovačem patří do uvozovek."
                problems.append(Problem(message, grid.place(line)))
            values = {key: cells[at] if at < len(cells) else "" for key, at in positions.items()}
            if any(values.values()):
                rows.append(Row(grid.place(line), line, values, grid, positions))
    if problems:
        raise Refusal.of(problems)
    return rows


def unread_in(grids: Sequence[Grid], columns: Sequence[Column]) -> list[Problem]:
    """What `rows_of` passes over: rows above a header, and columns that it does not know."""
    headings, unread = Headings(columns), []
    header: Line | None = None
    for grid in grids:
        own = headings.header(grid)
        if (header := own or header) is None:
            continue
        start, names = own[0] if own else 0, dict(enumerate(header[1]))
        known = set(headings.positions(header[1], grid.place(header[0])).values())
        others: dict[int, str] = {}
        for line, cells in grid.lines:
            if line < start:
                unread.append(Problem(unread_text("Řádek", " ".join(cells)), grid.place(line)))
            elif line > start:
                others = {at: c for at, c in enumerate(cells) if c and at not in known} | others
        for at, example in sorted(others.items())[:MAX_NAMED_COLUMNS]:
            name = f"„{names[at][:60]}“" if names.get(at) else f"bez záhlaví („{example[:30]}“)"
            unread.append(Problem(f"{UNREAD_COLUMN} {name} se nečetl.", grid.where))
        if (more := len(others) - MAX_NAMED_COLUMNS) > 0:
            unread.append(Problem(f"Další sloupce, které se nečetly: {more}.", grid.where))
    return unread


def header_of(grid: Grid, columns: Sequence[Column]) -> tuple[Line, set[str]] | None:
    """With the keys of the columns that it names."""
    headings = Headings(columns)
    return (header, headings.find(header[1])) if (header := headings.header(grid)) else None


def plain_name(text: str) -> str:
    """A heading or keyword without case, diacritics, spaces and punctuation."""
    return _letters(fold(text))


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.lower())


def continues(grid: Grid, header: Line) -> bool:
    """A table in Word or in a printed report is often cut at the end of a page."""
    widths = {len(cells) for _, cells in grid.lines}
    return grid.source in ("docx", "html") and widths == {len(header[1])}


class Headings:
    def __init__(self, columns: Sequence[Column]) -> None:
        self._required = [column for column in columns if column.required]
        # Diacritics count only where they tell two headings apart, as in "Č." and "C".
        self._known: dict[str, tuple[str, int]] = {}
        for spelling in (_letters, plain_name):
            for column in columns:
                for rank, name in enumerate(column.names):
                    self._known.setdefault(spelling(name), (column.key, rank))

    def meaning(self, cell: str) -> tuple[str, int] | None:
        """A column's key, and the rank of this heading among its names."""
        if 0 < len(cell) < 100:
            without_note = re.sub(r"\(.*\)", "", cell)
            for name in (_letters(cell), plain_name(cell), plain_name(without_note)):
                if name in self._known:
                    return self._known[name]
        return None

    def _matches(self, cells: list[str]) -> Iterator[tuple[str, int, int]]:
        for position, cell in enumerate(cells):
            if meaning := self.meaning(cell):
                yield (*meaning, position)

    def find(self, cells: list[str]) -> set[str]:
        return {key for key, _, _ in self._matches(cells)}

    def _missing(self, cells: list[str]) -> list[Column]:
        found = self.find(cells)
        return [column for column in self._required if column.key not in found]

    def header(self, grid: Grid) -> Line | None:
        full = [line for line in grid.lines[:HEADER_WITHIN] if not self._missing(line[1])]
        best = max(full, key=lambda line: len(self.find(line[1])), default=None)
        return best if best and self.find(best[1]) else None

    def positions(self, cells: list[str], where: str) -> dict[str, int]:
        chosen: dict[str, tuple[int, int]] = {}
        for key, rank, position in sorted(self._matches(cells)):
            if key in chosen and chosen[key][0] == rank:
                raise Refusal(f"Sloupec „{cells[position]}“ je v záhlaví dvakrát.", where)
            chosen.setdefault(key, (rank, position))
        return {key: position for key, (_, position) in chosen.items()}

    def not_found(self, grids: Sequence[Grid], where: str) -> Refusal:
        heads = [(g.place(n), cells) for g in grids for n, cells in g.lines[:HEADER_WITHIN]]
        if not heads:
            return Refusal("Soubor neobsahuje žádnou tabulku s údaji.", where)
        place, cells = max(heads, key=lambda head: len(self.find(head[1])))
        names = [f"„{column.names[0]}“" for column in self._missing(cells)]
        noun = "sloupec" if len(names) == 1 else "sloupce"
        return Refusal(f"V záhlaví tabulky chybí {noun} {listing(names)}.", place)
