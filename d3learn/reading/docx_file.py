"""The tables of a Word document."""

from collections.abc import Iterator
from string import ascii_uppercase
from xml.etree.ElementTree import Element

from d3learn.reading.grid import Grid, GridBuilder, Line, check_cells
from d3learn.reading.text import decode
from d3learn.reading.xml_file import read_xml

DOCUMENT = "word/document.xml"

_SIGNS = {"br": "\n", "cr": "\n", "tab": " ", "noBreakHyphen": "-"}
_UNSEEN = {"del", "moveFrom", "pPr", "Fallback"}
_MAX_SPAN = 63  # Word's limit on columns

Lists = set[tuple[str, str]]


def read_docx(parts: dict[str, bytes], where: str) -> list[Grid]:
    document = read_xml(decode(parts[DOCUMENT], where), where)
    numbering = parts.get("word/numbering.xml")
    lettered = _lettered_lists(read_xml(decode(numbering, where), where)) if numbering else set()
    builder = GridBuilder("docx")
    return [
        builder.build(f"{where}, tabulka {number}", _lines(table, lettered, where))
        for number, table in enumerate(_outermost(document, "tbl"), 1)
    ]


def _lines(table: Element, lettered: Lists, where: str) -> Iterator[Line]:
    for line, row in enumerate(_outermost(table, "tr"), 1):
        cells = [""] * _count(row, "{*}trPr/{*}gridBefore")
        for cell in _outermost(row, "tc"):
            cells += [_cell(cell, lettered), *[""] * (_count(cell, "{*}tcPr/{*}gridSpan") - 1)]
            check_cells(len(cells), where)
        yield line, cells


def _cell(cell: Element, lettered: Lists) -> str:
    """Word stores no letters for an automatic list a), b), c), so they are written in here."""
    letters = iter(ascii_uppercase)
    lines = []
    for paragraph in _outermost(cell, "p"):
        listed = "{*}pPr/{*}numPr/{*}"
        level = _value(paragraph, listed + "numId"), _value(paragraph, listed + "ilvl") or "0"
        label = f"{next(letters, '')}) " if level in lettered else ""
        lines.append(label + _text(paragraph))
    return "\n".join(lines)


def _text(element: Element) -> str:
    name = _name(element.tag)
    if name == "t":
        return element.text or ""
    return "" if name in _UNSEEN else _SIGNS.get(name) or "".join(map(_text, element))


def _lettered_lists(numbering: Element) -> Lists:
    levels = {
        _attribute(style, "abstractNumId"): [
            _attribute(level, "ilvl")
            for level in style.findall("{*}lvl")[:9]
            if _value(level, "{*}numFmt").endswith("Letter")
        ]
        for style in numbering.iterfind("{*}abstractNum")
    }
    return {
        (_attribute(used, "numId"), level)
        for used in numbering.iterfind("{*}num")
        for level in levels.get(_value(used, "{*}abstractNumId"), [])
    }


def _outermost(parent: Element, name: str) -> Iterator[Element]:
    for child in parent:
        if _name(child.tag) == name:
            yield child
        elif _name(child.tag) not in _UNSEEN:
            yield from _outermost(child, name)


def _name(tag: str) -> str:
    return tag.rpartition("}")[2]


def _attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if _name(key) == name), "")


def _value(parent: Element, path: str) -> str:
    element = parent.find(path)
    return "" if element is None else _attribute(element, "val")


def _count(parent: Element, path: str) -> int:
    value = _value(parent, path)[:3]
    return min(int(value), _MAX_SPAN) if value.isdecimal() else 0
