"""A program of its own: a file on standard input, its sheets or a refusal as JSON on standard
output. Places lack the file's name."""

import json
import re
import sys
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from d3learn.reading.confined import cap_memory
from d3learn.reading.grid import MAX_TYPESET_CELLS, GridBuilder, Line
from d3learn.reading.office import damaged
from d3learn.reading.sheets.book import Book, Sheet
from d3learn.refusal import Refusal

_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")


class _Sheets:
    def __init__(self) -> None:
        self._builder = GridBuilder("xls")
        self._typeset_left = MAX_TYPESET_CELLS

    def written(self, sheet: Sheet, is_alone: bool) -> dict[str, Any]:
        title, typeset = _UNPRINTABLE.sub("", sheet.title[:60]), list[Any]()
        where = "" if is_alone else f", list {title}"
        grid = self._builder.build(where, self._lines(sheet, typeset))
        merged = [(*cell, last) for cell, last in sheet.merged.items()]
        return {
            "where": where,
            "title": title,
            "lines": grid.lines,
            "typeset": typeset,
            "merged": merged,
        }

    def _lines(self, sheet: Sheet, typeset: list[Any]) -> Iterator[Line]:
        for line, cells in sheet.rows:
            texts = ["".join(run.text for run in cell) for cell in cells]
            yield line, [_UNPRINTABLE.sub("", text) for text in texts]
            for column, cell in enumerate(cells):
                if self._typeset_left > 0 and texts[column] and any(r.emphasis for r in cell):
                    self._typeset_left -= len(cell) + texts[column].count("\n")
                    runs = [(_UNPRINTABLE.sub("", run.text), run.emphasis.value) for run in cell]
                    typeset.append((line, column, runs))


def _read(kind: str, data: bytes) -> dict[str, Any]:
    reader = import_module(f"d3learn.reading.sheets.{kind}_reader")  # each library is slow to load
    try:
        book: Book = reader.read(data)
        sheets, is_alone = _Sheets(), len(book.sheets) == 1
        written = [sheets.written(sheet, is_alone) for sheet in book.sheets]
    except (Refusal, MemoryError):
        raise
    except Exception as error:  # a malformed file makes the libraries raise almost anything
        raise damaged("") from error
    unread = [(_UNPRINTABLE.sub("", message), "") for message in book.unread]
    return {"sheets": written, "problems": unread}


if __name__ == "__main__":
    cap_memory()
    try:
        _result = _read(sys.argv[1], sys.stdin.buffer.read())
    except Refusal as _refusal:
        _result = {"problems": [(each.message, each.where) for each in _refusal.problems]}
    sys.stdout.buffer.write(json.dumps(_result, ensure_ascii=False).encode())
