"""Delimited text, whichever separator the exporting program chose."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from d3learn.reading.grid import Grid, GridBuilder, Line, check_cells
from d3learn.reading.text import decode
from d3learn.refusal import Refusal

if TYPE_CHECKING:
    from _csv import Reader

_SEPARATORS = ";\t,|"
_DECLARED = re.compile(r'\s*"?sep=(.)"?[;,\t ]*\n', re.IGNORECASE)
# The two ways in which a CSV cell is kept as text for a spreadsheet.
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_GUARDED = re.compile(r"'+[=+\-@]")
_END = "\0"  # never in decoded text


def read_csv(data: bytes, where: str, known_names: Callable[[list[str]], int]) -> Grid:
    """`known_names` counts the column names in a row; the right separator finds the most."""
    text = decode(data, where)
    if declared := _DECLARED.match(text):
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    if declared and declared[1] in _SEPARATORS:
        separator = declared[1]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text[:50_000], each, known_names))
    check_cells(text.count(separator), where)
    return GridBuilder("csv").build(where, _lines(text, separator, where))


def _rows(text: str, separator: str) -> "Reader":
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)


def _fit(head: str, separator: str, known_names: Callable[[list[str]], int]) -> tuple[int, int]:
    rows = list(islice(filter(any, _rows(head, separator)), 50))
    names = max(map(known_names, rows), default=0)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return names if names > 1 else 0, max(widths.values(), default=0)


def _lines(text: str, separator: str, where: str) -> Iterator[Line]:
    rows = _rows(f"{text}\n{_END}", separator)
    line = 1
    try:
        for cells in rows:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            yield line, [_unguarded(cell) for cell in cells]
            line = rows.line_num + 1
    except csv.Error:
        pass
    raise Refusal("Buňce chybí koncové uvozovky, nebo je příliš dlouhá.", f"{where}:{line}")


def _unguarded(cell: str) -> str:
    if formula := _TEXT_FORMULA.fullmatch(cell):
        return formula[1]
    return cell[1:] if _GUARDED.match(cell) else cell
