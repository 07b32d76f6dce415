"""Recognise such a file, and have `program.py` read it in a process of its own."""

import re
from typing import Any, Literal

from d3learn.reading.confined import run_confined
from d3learn.reading.document import Document
from d3learn.reading.grid import Grid
from d3learn.reading.office import OLD_OFFICE
from d3learn.reading.paragraphs import Emphasis, Run, lines_of
from d3learn.refusal import Problem, Refusal

Kind = Literal["xls", "ods", "html", "xml"]

_MARKUP = re.compile(rb"[\s\xef\xbb\xbf\xfe\xff]*+(<|MIME-Version:)", re.IGNORECASE)
_HTML = re.compile(
    rb"<(!doctype html|html|head|body|table|meta|style|div)[\s>]|^MIME-Version:", re.IGNORECASE
)


def kind_of(data: bytes) -> Kind | None:
    """An ods is known only once it is unpacked."""
    if data.startswith(OLD_OFFICE):
        return "xls"
    head = data[:8000].replace(b"\0", b"")  # it may be UTF-16
    if not _MARKUP.match(head) or b"<quiz" in head:
        return None
    if re.search(rb"<(\w+:)?Workbook\s", head):
        return "xml"
    return "html" if _HTML.search(head) else None


def read_sheets(kind: Kind, data: bytes, where: str) -> Document:
    exhausted = Refusal("Sešit je příliš velký nebo složitý. Uložte data jako xlsx či CSV.", where)
    result = run_confined("d3learn.reading.sheets.program", [kind], data, exhausted)
    problems = [Problem(message, where + place) for message, place in result["problems"]]
    if "sheets" not in result:
        raise Refusal.of(problems)
    return Document([_grid(kind, sheet, where) for sheet in result["sheets"]], problems)


def _grid(kind: Kind, sheet: dict[str, Any], file: str) -> Grid:
    where = file + sheet["where"]
    typeset = {
        (line, column): lines_of((Run(text, Emphasis(e)) for text, e in runs), f"{where}:{line}")
        for line, column, runs in sheet["typeset"]
    }
    lines = [(line, cells) for line, cells in sheet["lines"]]
    merged = {(line, column): last for line, column, last in sheet["merged"]}
    return Grid(kind, where, lines, sheet["title"], typeset, merged)
