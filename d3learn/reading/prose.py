"""A docx, PDF or text file as whole paragraphs and tables, and those as Markdown."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from d3learn.czech import number
from d3learn.reading.document import Document
from d3learn.reading.docx_file import DOCUMENT, read_docx
from d3learn.reading.grid import Grid, check_size
from d3learn.reading.office import is_office, unpack
from d3learn.reading.paragraphs import Emphasis, Paragraph, Picture, Run, paragraphs_of
from d3learn.reading.pdf_file import is_pdf
from d3learn.reading.pdf_lines import read_pdf_lines
from d3learn.reading.text import decode
from d3learn.refusal import Refusal

MAX_BYTES = 20_000_000
MAX_CHARACTERS = 500_000
MAX_LINES = 20_000

Part = Paragraph | Grid
Embed = Callable[[Picture, str], str]  # a picture and its place, to its Markdown or ""

_LONG_LINE = 40  # characters
_BULLET = re.compile(r"[-–•▪●*]\s+")
_NUMBER = re.compile(r"(\d{1,9})([.)])(?=\s|$)")
_LETTER = re.compile(r"\(?[a-z]{1,2}\)\s")
_MARKUP = re.compile(r"[\\`*_\[\]|]|<(?=[\w/!?])|&(?=#?\w+;)")
_WORDS = re.compile(r"[^\W_](?:.*[^\W_])?")


def read_prose(data: bytes, where: str) -> Document:
    check_size(data, where, MAX_BYTES)
    document = _read(data, where)
    lines = [part.text for part in document.body if isinstance(part, Paragraph)]
    lines += ["|".join(cells) for grid in document.grids for _, cells in grid.lines]
    _check_length(len(lines), sum(map(len, lines)), where)
    if not any(lines):
        raise Refusal("V souboru není žádný text.", where)
    return replace(document, body=list(_unwrapped(document.body)))


def _read(data: bytes, where: str) -> Document:
    if is_pdf(data):
        return read_pdf_lines(data, where)
    if is_office(data):
        if DOCUMENT not in (parts := unpack(data, where)):
            raise Refusal("Tento druh souboru nelze číst. Uložte jej jako DOCX nebo PDF.", where)
        return read_docx(parts, where)
    _check_length(0, len(data) // 4, where)
    text = decode(data, where).replace("\f", "")
    _check_length(text.count("\n") // 2, len(text), where)
    return Document(list(paragraphs_of(text, where)))


def _check_length(lines: int, characters: int, where: str) -> None:
    if lines > MAX_LINES or characters > MAX_CHARACTERS:
        limits = f"{number(MAX_CHARACTERS)} znaků nebo {number(MAX_LINES)} řádků"
        raise Refusal(f"Dokument má více než {limits}.", where)


def is_prominent(paragraph: Paragraph) -> bool:
    """A heading by its style, or bold throughout."""
    worded = [run for run in paragraph.runs if any(map(str.isalpha, run.text))]
    return paragraph.heading or (bool(worded) and all(Emphasis.BOLD in r.emphasis for r in worded))


def _unwrapped(body: Iterable[Part]) -> Iterator[Part]:
    lines: list[Paragraph] = []
    for part in body:
        if lines and not (isinstance(part, Paragraph) and _goes_on(lines[-1], part)):
            yield _joined(lines)
            lines = []
        if isinstance(part, Grid):
            yield part
        else:
            lines.append(part)
    if lines:
        yield _joined(lines)


def _goes_on(before: Paragraph, line: Paragraph) -> bool:
    text, ended = line.text, before.text.endswith((".", ":", ";", "!", "?"))
    if before.pictures or not text or _LETTER.match(text) or _BULLET.match(text):
        return False
    if text[0].islower() and not is_prominent(before):
        # The end of a page, or of a typist's line, is not marked as wrapped.
        is_cut = len(before.text) > _LONG_LINE and not (ended or before.text.endswith(","))
        return line.wrapped or is_cut
    starts_item = _NUMBER.match(text) and (ended or before.text.endswith(","))
    if (starts_item and not before.text.endswith("čl.")) or re.match("Čl|ČL|Příloha|PŘÍL", text):
        return False
    return line.wrapped and is_prominent(before) == is_prominent(line)


def _joined(lines: Sequence[Paragraph]) -> Paragraph:
    runs = list(lines[0].runs)
    for line in lines[1:]:
        end = runs[-1].text.rstrip()
        if not re.fullmatch(r"[^\W\d]-", end[-2:]):
            end += " "
        elif line.text[0].islower() and not re.match(r"li\b", line.text):
            end = end[:-1]
        first, *others = line.runs
        runs[-1:] = [Run(end, runs[-1].emphasis), Run(first.text.lstrip(), first.emphasis), *others]
    return replace(lines[0], runs=tuple(runs), pictures=lines[-1].pictures)


def without_start(paragraph: Paragraph, length: int) -> Paragraph:
    """Less so many characters of its `text`."""
    whole = "".join(run.text for run in paragraph.runs)
    length += len(whole) - len(whole.lstrip())
    runs = []
    for run in paragraph.runs:
        runs.append(Run(run.text[max(length, 0) :], run.emphasis))
        length -= len(run.text)
    return replace(paragraph, runs=tuple(runs))


@dataclass
class _Writer:
    embed: Embed
    heading: str
    counted: tuple[int, str] | None = None  # the last item of a numbered list

    def blocks(self, part: Part) -> Iterator[str]:
        if isinstance(part, Grid):
            self.counted = None
            yield _table(part)
            lines = [line for cell in part.typeset.values() for line in cell]
        else:
            yield self._paragraph(part)
            lines = [part]
        yield from (self.embed(picture, line.where) for line in lines for picture in line.pictures)

    def _paragraph(self, paragraph: Paragraph) -> str:
        before, self.counted, text = self.counted, None, paragraph.text
        if paragraph.heading and text:
            return f"{self.heading} {_escaped(' '.join(text.split()))}"
        if bullet := _BULLET.match(text):
            return "- " + _unmarked(_inline(without_start(paragraph, bullet.end())))
        item = _NUMBER.match(text)
        # Markdown counts a list on by itself, which must not change a number.
        if item and before in (None, (int(item[1]) - 1, item[2])):
            self.counted = int(item[1]), item[2]
            return f"{item[0]} {_unmarked(_inline(without_start(paragraph, item.end())))}"
        return _unmarked(_inline(paragraph))


def as_markdown(parts: Iterable[Part], embed: Embed, heading: str = "##") -> str:
    writer = _Writer(embed, heading)
    text = "\n\n".join(block for part in parts for block in writer.blocks(part) if block)
    return re.sub(r"(?m)^(- .*)\n(?=\n- )", r"\1", text)


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text)


def _unmarked(text: str) -> str:
    """What starts a line stays text."""
    if item := _NUMBER.match(text):
        return f"{item[1]}\\{text[item.end(1) :]}"
    return "\\" + text if text.startswith(("#", ">", "-", "+", "~", ":")) else text


def _inline(paragraph: Paragraph) -> str:
    pieces = []
    for bold, runs in groupby(paragraph.runs, key=lambda run: Emphasis.BOLD in run.emphasis):
        text = "".join(run.text for run in runs)
        if bold and (words := _WORDS.search(text)):
            start, end = map(_escaped, (text[: words.start()], text[words.end() :]))
            pieces.append(f"{start}**{_escaped(words[0])}**{end}")
        else:
            pieces.append(_escaped(text))
    return " ".join("".join(pieces).split())


def _table(grid: Grid) -> str:
    rows = [[_escaped(" ".join(cell.split())) for cell in cells] for _, cells in grid.lines]
    if not rows:
        return ""
    width = max(map(len, rows))
    head = rows[0] + [""] * (width - len(rows[0]))
    return "\n".join(f"| {' | '.join(cells)} |" for cells in [head, ["---"] * width, *rows[1:]])
