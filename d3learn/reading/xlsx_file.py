"""The visible sheets of a workbook, with each cell as the text that Excel shows."""

import io
import re
import warnings
from collections.abc import Iterator
from datetime import datetime, time
from itertools import pairwise
from typing import Any
from zipfile import ZipFile

from d3learn.reading.grid import Grid, GridBuilder, Line
from d3learn.reading.office import damaged
from d3learn.reading.xml_file import check_xml
from d3learn.refusal import Refusal

MAX_TAGS = 4_000_000
# openpyxl holds a whole row, shared string or other part in memory as a tree.
MAX_TREE_TAGS = 200_000
MAX_TREE_BYTES = 8_000_000

_RECORD_END = re.compile(rb"</(?:\w{1,9}:)?(?:row|si)>")
_ESCAPED = re.compile("_x(000[9AD]|005F)_")
_DIGIT_FORMAT = re.compile(r"[A-Za-z/ -]*0[0/ -]*")


def read_xlsx(parts: dict[str, bytes], where: str) -> list[Grid]:
    from openpyxl import load_workbook  # slow to import, and most requests never need it

    builder = GridBuilder("xlsx")
    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(
                _repacked(parts, where), read_only=True, data_only=True, keep_links=False
            )
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return [
                builder.build(f"{where}, list {s.title}" if len(sheets) > 1 else where, _lines(s))
                for s in sheets
            ]
    except Refusal:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a malformed part
        raise damaged(where) from error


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


def _lines(sheet: Any) -> Iterator[Line]:
    sheet.reset_dimensions()  # some exporters declare a smaller sheet than they write
    for line, row in enumerate(sheet.iter_rows(), 1):
        yield line, ["" if cell.value is None else _shown(cell) for cell in row]


def _shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return "ano" if value else "ne"
    if isinstance(value, datetime):
        return str(value.date() if value.time() == time() else value.replace(microsecond=0))
    if isinstance(value, float) and not value.is_integer():
        return f"{value:.15g}".replace(".", ",")
    if isinstance(value, int | float):
        return _padded(int(value), cell.number_format or "")
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), str(value))


def _padded(value: int, number_format: str) -> str:
    """4512 in the format 000000 is the card number 004512."""
    pattern = re.sub(r'["\\]', "", number_format.split(";")[0])
    if value < 0 or not _DIGIT_FORMAT.fullmatch(pattern):
        return str(value)
    digits = str(value).zfill(pattern.count("0"))
    spare = len(digits) - pattern.count("0")
    return pattern.replace("0", "{}").format(digits[: spare + 1], *digits[spare + 1 :])
