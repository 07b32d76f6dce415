"""What openpyxl leaves out when it streams a sheet: pictures, links, notes, merges, mixed type."""

import io
import re
from collections.abc import Iterator
from contextlib import suppress
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from d3learn.reading import office_xml as xml
from d3learn.reading.grid import Merged
from d3learn.reading.paragraphs import Picture, Run, unread_link, unread_text
from d3learn.refusal import Problem

MAX_RUNS = 200_000

Cell = tuple[int, int]  # its row from 1, and its column from 0

_WORKBOOK = "xl/workbook.xml"
# Parsing a large sheet once more for these would double the time.
_MERGE = re.compile(rb"""[<:]mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})""")


class Extras:
    """For parts that have passed `check_xml`."""

    def __init__(self, parts: xml.Parts, where: str) -> None:
        self._parts, self._where = dict(parts), where
        related = xml.relations(parts, _WORKBOOK, where)
        self._sheets = {
            sheet.get("name"): related[xml.attribute(sheet, "id")].target
            for sheet in xml.tree(parts, _WORKBOOK, where).iterfind("{*}sheets/{*}sheet")
            if xml.attribute(sheet, "id") in related
        }
        self._runs_left = MAX_RUNS
        self._shared: dict[str, tuple[Run, ...]] = {}
        if b"rPr" in (strings := parts.get("xl/sharedStrings.xml", b"")):
            for index, string in enumerate(_streamed(strings, "si")):
                if runs := self._runs(string):
                    self._shared[str(index)] = runs
        self.unread: list[Problem] = []
        if any(name.startswith("xl/richData/") for name in parts):
            self.unread.append(Problem("Obrázky vložené přímo do buněk se nepřenesou.", where))

    def mixed_type(self, title: str) -> dict[Cell, tuple[Run, ...]]:
        from openpyxl.utils.cell import coordinate_to_tuple

        sheet, found = self._parts.get(self._sheets.get(title, ""), b""), {}
        if not self._shared and b"rPr" not in sheet:
            return {}
        for row in _streamed(sheet, "row"):
            for cell in row:
                if cell.get("t") == "s":
                    runs = self._shared.get(cell.findtext("{*}v", ""), ())
                    self._runs_left -= len(runs)
                else:
                    runs = self._runs(cell)
                if runs and self._runs_left >= 0:
                    with suppress(ValueError):  # a cell need not say where it is
                        line, column = coordinate_to_tuple(cell.get("r") or "?0")
                        found[line, column - 1] = runs
        return found

    def merged(self, title: str) -> Merged:
        from openpyxl.utils.cell import column_index_from_string

        sheet = self._parts.get(self._sheets.get(title, ""), b"")
        return {
            (int(first), column_index_from_string(column.decode()) - 1): int(last)
            for column, first, last in _MERGE.findall(sheet)
            if first != last
        }

    def pictures(self, title: str, where: str) -> Iterator[tuple[Cell, Picture]]:
        """Each with the cell under its top left corner. Names the links and notes too."""
        related = xml.relations(self._parts, self._sheets.get(title, ""), self._where)
        for relation in related.values():
            if relation.kind == "hyperlink":
                self.unread.append(Problem(unread_link(relation.target), where))
            elif relation.kind == "comments":
                for note in self._once(relation.target).iterfind(".//{*}comment"):
                    what = f"Poznámka u buňky {note.get('ref', '')[:10]}"
                    self.unread.append(Problem(unread_text(what, xml.words_in(note)), where))
            elif relation.kind == "drawing" and relation.target in self._parts:
                yield from self._drawn(relation.target, where)

    def _drawn(self, name: str, where: str) -> Iterator[tuple[Cell, Picture]]:
        related = xml.relations(self._parts, name, self._where)
        for anchor in self._once(name):
            row, column = (
                xml.whole_number(anchor.findtext("{*}from/{*}" + axis, ""))
                for axis in ("row", "col")
            )
            pictures = xml.pictures_in(anchor, self._parts, related)
            if not pictures:
                message = "Kresba, graf nebo textové pole se nepřenese."
                self.unread.append(Problem(message, f"{where}:{row + 1}"))
            yield from (((row + 1, column), picture) for picture in pictures)

    def _once(self, name: str) -> Element:
        """A file could name one large part thousands of times."""
        return xml.tree({name: self._parts.pop(name, b"")}, name, self._where)

    def _runs(self, string: Element) -> tuple[Run, ...]:
        runs = string.findall(".//{*}r")
        self._runs_left -= len(runs)
        if self._runs_left < 0:
            return ()
        return tuple(Run(r.findtext("{*}t", ""), xml.emphasis_of(r.find("{*}rPr"))) for r in runs)


def _streamed(part: bytes, name: str) -> Iterator[Element]:
    for _, element in iterparse(io.BytesIO(part)):
        if xml.name_of(element.tag) == name:
            yield element
            element.clear()
