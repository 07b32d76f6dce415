"""The paragraphs and tables of a Word document."""

import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from d3learn.reading import office_xml as xml
from d3learn.reading.document import Document
from d3learn.reading.docx_styles import Lists, Style, read_styles
from d3learn.reading.grid import Grid, GridBuilder, Line, Typeset, check_cells, check_characters
from d3learn.reading.paragraphs import (
    Emphasis,
    Paragraph,
    Picture,
    Run,
    check_lines,
    unread_link,
    unread_text,
)
from d3learn.reading.text import tidy
from d3learn.refusal import Problem

DOCUMENT = "word/document.xml"

_SIGNS = {"br": "\n", "cr": "\n", "tab": "\t", "noBreakHyphen": "-"}
_TICKS = {"F0FC": "✓", "F0FE": "☒", "F0FD": "☒", "F0A8": "☐", "F06F": "☐"}  # in Wingdings
_UNSEEN = {"del", "moveFrom", "pPr", "rPr", "Fallback"}
_MARGINS = {
    "header": "Záhlaví",
    "footer": "Zápatí",
    "footnotes": "Poznámka pod čarou",
    "endnotes": "Vysvětlivka",
    "comments": "Komentář",
}
_MAX_SPAN = 63  # Word's limit on columns
_NUMBERED = re.compile(r"\s*(?:otázka\W+(?:č\W+)?\d|\d+[.)])", re.IGNORECASE)


class _Counted(Run):
    """A list's number or bullet, which Word adds to the text."""


def read_docx(parts: xml.Parts, where: str) -> Document:
    return _Reader(parts, where).document()


class _Reader:
    def __init__(self, parts: xml.Parts, where: str) -> None:
        self._parts, self._where = parts, where
        self._styles = read_styles(xml.tree(parts, "word/styles.xml", where))
        self._lists = Lists(xml.tree(parts, "word/numbering.xml", where))
        self._related = xml.relations(parts, DOCUMENT, where)
        self._unread: list[Problem] = []
        self._lines_read = self._characters = 0

    def document(self) -> Document:
        body: list[Paragraph | Grid] = []
        builder, tables, paragraphs = GridBuilder("docx"), 0, 0
        for element in _outermost(xml.tree(self._parts, DOCUMENT, self._where), "p", "tbl"):
            if xml.name_of(element.tag) == "tbl":
                tables += 1
                where, typeset = f"{self._where}, tabulka {tables}", Typeset()
                grid = builder.build(where, self._rows(element, where, typeset))
                body.append(replace(grid, typeset=typeset))
                continue
            for line in self._lines(element, f"{self._where}, odstavec {paragraphs + 1}"):
                paragraphs += 1
                body.append(replace(line, where=f"{self._where}, odstavec {paragraphs}"))
        for margin in dict.fromkeys(self._related.values()):
            if margin.kind in _MARGINS:
                self._name_margin(margin)
        return Document(body, self._unread)

    def _name_margin(self, margin: xml.Relation) -> None:
        part, what = xml.tree(self._parts, margin.target, self._where), _MARGINS[margin.kind]
        for words in filter(None, map(xml.words_in, part)):
            self._unread.append(Problem(unread_text(what, words), self._where))
        if part.find(".//{*}blip") is not None:
            self._unread.append(Problem(f"{what} má obrázek, který se nepřenese.", self._where))

    def _rows(self, table: Element, where: str, typeset: Typeset) -> Iterator[Line]:
        for line, row in enumerate(_outermost(table, "tr"), 1):
            cells = [""] * _span(row, "{*}trPr/{*}gridBefore")
            for cell in _outermost(row, "tc"):
                if lines := self._cell(cell, f"{where}:{line}"):
                    typeset[line, len(cells)] = lines
                cells.append(_cell_text(lines))
                cells += [""] * (_span(cell, "{*}tcPr/{*}gridSpan") - 1)
                check_cells(len(cells), where)
            yield line, cells

    def _cell(self, cell: Element, where: str) -> list[Paragraph]:
        shading = xml.emphasis_of(cell.find("{*}tcPr"))
        paragraphs = list(_outermost(cell, "p"))
        if len(paragraphs) > 1:
            self._lists.restart_letters()
        return [line for each in paragraphs for line in self._lines(each, where, shading)]

    def _lines(
        self, paragraph: Element, where: str, shading: Emphasis = Emphasis.NONE
    ) -> list[Paragraph]:
        named = self._styles.get(xml.value(paragraph, "{*}pPr/{*}pStyle"), Style())
        style = named.under(paragraph)
        emphasis = xml.emphasis_of(paragraph.find("{*}pPr"), style.emphasis | shading)
        label = self._lists.label(style)
        mark = xml.emphasis_of(paragraph.find("{*}pPr/{*}rPr"), emphasis)
        leading = Run(label, mark) if label[:1].isalpha() else _Counted(label, mark)
        lines: list[tuple[list[Run], list[Picture]]] = [([leading] if label else [], [])]
        for piece in self._pieces(paragraph, emphasis, where):
            if isinstance(piece, Picture):
                lines[-1][1].append(piece)
                continue
            self._characters += len(piece.text)
            self._lines_read += piece.text.count("\n")
            check_characters(self._characters, where)
            check_lines(self._lines_read, where)
            first, *others = tidy(piece.text).split("\n")
            lines[-1][0].append(Run(first, piece.emphasis))
            lines += [([Run(text, piece.emphasis)], []) for text in others]
        read = [
            Paragraph(where, tuple(runs), tuple(pictures), style.heading, wrapped=index > 0)
            for index, (runs, pictures) in enumerate(lines)
        ]
        read = [line for line in read if line.text or line.pictures]
        self._lines_read += bool(read)
        check_lines(self._lines_read, where)
        if read and not label[:1].isalpha() and _starts_question(read[0].text):
            self._lists.restart_letters()
        return read

    def _pieces(self, element: Element, emphasis: Emphasis, where: str) -> Iterator[Run | Picture]:
        name = xml.name_of(element.tag)
        if name == "t" or name in _SIGNS:
            yield Run(_SIGNS.get(name) or element.text or "", emphasis)
        elif name == "sym" and (tick := _TICKS.get(xml.attribute(element, "char").upper())):
            yield Run(tick, emphasis)
        elif name in ("drawing", "pict", "object", "sym"):
            pictures = xml.pictures_in(element, self._parts, self._related)
            if words := xml.words_in(element):
                self._unread.append(Problem(unread_text("Textové pole", words), where))
            elif not pictures:
                self._unread.append(Problem("Kresba, graf nebo symbol se nepřenese.", where))
            yield from pictures
        elif name not in _UNSEEN:
            if address := self._address(element):
                self._unread.append(Problem(unread_link(address), where))
            if name == "r":
                style = self._styles.get(xml.value(element, "{*}rPr/{*}rStyle"), Style())
                emphasis = xml.emphasis_of(element.find("{*}rPr"), emphasis | style.emphasis)
            for child in element:
                yield from self._pieces(child, emphasis, where)

    def _address(self, element: Element) -> str:
        """A link is an element of its own, or a field."""
        if xml.name_of(element.tag) == "hyperlink":
            link = self._related.get(xml.attribute(element, "id"))
            return link.target if link else ""
        field = re.search('HYPERLINK "([^"]+)', element.text or xml.attribute(element, "instr"))
        return field[1] if field else ""


def _cell_text(lines: list[Paragraph]) -> str:
    """The bullet or automatic number before a cell's only line is no part of its value."""
    if len(lines) == 1 and len(runs := lines[0].runs) > 1 and isinstance(runs[0], _Counted):
        lines = [replace(lines[0], runs=runs[1:])]
    return "\n".join(line.text for line in lines).replace("\t", " ")


def _starts_question(text: str) -> bool:
    return bool(_NUMBERED.match(text)) or text.endswith(("?", ":"))


def _outermost(parent: Element, *names: str) -> Iterator[Element]:
    for child in parent:
        if xml.name_of(child.tag) in names:
            yield child
        elif xml.name_of(child.tag) not in _UNSEEN:
            yield from _outermost(child, *names)


def _span(parent: Element, path: str) -> int:
    return min(xml.whole_number(xml.value(parent, path)), _MAX_SPAN)
