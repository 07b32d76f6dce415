"""The visible sheets of a workbook, with each cell as the text that Excel shows."""

import io
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any
from zipfile import ZipFile

from d3learn.reading.document import Document
from d3learn.reading.grid import MAX_TYPESET_CELLS, Grid, GridBuilder, Line, Typeset
from d3learn.reading.office import damaged
from d3learn.reading.paragraphs import Emphasis, Paragraph, Picture, Run, is_coloured, lines_of
from d3learn.reading.shown import shown
from d3learn.reading.xlsx_extras import Cell, Extras
from d3learn.reading.xml_file import check_xml
from d3learn.refusal import Problem, Refusal

MAX_TAGS = 4_000_000
# openpyxl holds a whole row, shared string or other part in memory as a tree.
MAX_TREE_TAGS = 200_000
MAX_TREE_BYTES = 8_000_000

_RECORD_END = re.compile(rb"</(?:\w{1,9}:)?(?:row|si)>")
_ESCAPED = re.compile("_x(000[9AD]|005F)_")


def read_xlsx(parts: dict[str, bytes], where: str) -> Document:
    from openpyxl import load_workbook  # slow to import, and most requests never need it

    reader = _Sheets()
    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(
                _repacked(parts, where), read_only=True, data_only=True, keep_links=False
            )
            extras = Extras(parts, where)
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            grids: list[Paragraph | Grid] = [
                reader.grid(s, extras, f"{where}, list {s.title}" if len(sheets) > 1 else where)
                for s in sheets
            ]
    except Refusal:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a malformed part
        raise damaged(where) from error
    visible = {sheet.title for sheet in sheets}
    others = [name for name in book.sheetnames if name not in visible]
    unread = [Problem(f"Skrytý list nebo graf „{name}“ se nečetl.", where) for name in others]
    return Document(grids, unread + extras.unread)


class _Sheets:
    def __init__(self) -> None:
        self._builder = GridBuilder("xlsx")
        self._typeset_left = MAX_TYPESET_CELLS

    def grid(self, sheet: Any, extras: Extras, where: str) -> Grid:
        typeset = Typeset()
        lines = self._lines(sheet, extras.mixed_type(sheet.title), typeset, where)
        grid = replace(self._builder.build(where, lines), title=sheet.title, typeset=typeset)
        pictures = defaultdict[Cell, list[Picture]](list)
        for cell, picture in extras.pictures(sheet.title, where):
            pictures[cell].append(picture)
        rows = dict(grid.lines)
        for (line, column), drawn in pictures.items():
            text = "".join(rows.get(line, [])[column : column + 1])
            under = Paragraph(grid.place(line), (), tuple(drawn))
            typeset[line, column] = [*grid.cell_as_set(line, column, text), under]
        return replace(grid, merged=extras.merged(sheet.title))

    def _lines(
        self, sheet: Any, mixed: dict[Cell, tuple[Run, ...]], typeset: Typeset, where: str
    ) -> Iterator[Line]:
        sheet.reset_dimensions()  # some exporters declare a smaller sheet than they write
        for line, row in enumerate(sheet.iter_rows(), 1):
            texts = ["" if cell.value is None else _shown(cell) for cell in row]
            yield line, texts
            self._typeset_left -= sum(map(bool, texts))
            if self._typeset_left < 0:
                continue
            for column, text in enumerate(texts):
                emphasis = _emphasis(row[column]) if text else Emphasis.NONE
                if emphasis or (line, column) in mixed:
                    runs = mixed.get((line, column)) or (Run(text, emphasis),)
                    typeset[line, column] = lines_of(runs, f"{where}:{line}")
                    self._typeset_left -= text.count("\n")


def _emphasis(cell: Any) -> Emphasis:
    if not cell.has_style:
        return Emphasis.NONE
    font, fill = cell.font, cell.fill
    is_filled = getattr(fill, "patternType", None) == "solid"
    signs = {
        Emphasis.BOLD: font.b,
        Emphasis.UNDERLINE: font.u,
        Emphasis.ITALIC: font.i,
        Emphasis.COLOUR: font.color and _is_coloured(font.color),
        Emphasis.HIGHLIGHT: is_filled and _is_coloured(fill.fgColor),
    }
    return Emphasis(sum(flag.value for flag, is_on in signs.items() if is_on))


def _is_coloured(colour: Any) -> bool:
    """A theme's first four colours are those of its paper and ink."""
    if colour.type == "theme":
        return bool(colour.theme > 3)
    return colour.type == "rgb" and is_coloured(colour.rgb)


def _repacked(parts: dict[str, bytes], where: str) -> io.BytesIO:
    """openpyxl gets only what has been measured, never the uploaded archive."""
    read = {name: part for name, part in parts.items() if _is_read(name)}
    too_complex = Refusal("Sešit je příliš složitý. Zkopírujte data do nového.", where)
    if sum(part.count(b"<") for part in read.values()) > MAX_TAGS:
        raise too_complex
    packed = io.BytesIO()
    with ZipFile(packed, "w") as archive:
        for name in parts:
            part = read.get(name, b"")
            ends = [0, *(found.end() for found in _RECORD_END.finditer(part)), len(part)]
            for start, end in pairwise(ends):
                if end - start > MAX_TREE_BYTES or part.count(b"<", start, end) > MAX_TREE_TAGS:
                    raise too_complex
            if part:
                check_xml(part, f"{where}, {name[:60]}", scale=4)
            archive.writestr(name, part)
    return packed


def _is_read(name: str) -> bool:
    return name.endswith((".xml", ".rels")) and not name.startswith(("xl/calcChain", "xl/pivot"))


def _shown(cell: Any) -> str:
    text = shown(cell.value, "" if isinstance(cell.value, str) else cell.number_format or "")
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text)
