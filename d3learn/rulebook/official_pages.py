"""Undoing the printed page: running heads, page numbers, footnotes and broken lines."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

_CAPITAL = "A-ZÁÉÍÓÚÝČĎĚŇŘŠŤŮŽ"
ARTICLE_START = re.compile(
    rf'\s*([0-9]{{1,4}})\.?(?: ?(?:[-–]|až) ?([0-9]{{1,4}}))?\.\s+(?=[{_CAPITAL}„"])'
)
# A line of its own, perhaps with a title, which unlike a sentence has no full stop.
ARTICLE_HEADING = re.compile(
    rf"\s*(?:Článek|ČLÁNEK|Čl\.)\s+([0-9]{{1,4}})\.?(?:\s*[-–:]?\s+(?=[{_CAPITAL}][^.]*$)|\s*$)"
)
PARAGRAPH_START = re.compile(rf'\s*(?:\(([0-9]{{1,3}})\)|([0-9]{{1,3}})[.)])\s+(?=[{_CAPITAL}„"])')

_RUNNING_HEAD = re.compile(r"(\d+ +)?SŽ(DC)? .{0,40}[-–] +Účinnost od .{0,40}")
_PAGE_NUMBER = re.compile(r"(Strana |[-–] )?\d{1,3}( [-–]| ?(/|z) ?\d{1,3})?")
_FOOTNOTE_START = re.compile(rf"\s*([0-9]{{1,2}})\s+(?=[{_CAPITAL}§])")
_FOOTNOTE_RULE = re.compile(r" {30,}|_{10,} *")
_GLUED_NUMBER = re.compile(r"\b[^\W\d]{1,40}[)“.,]?([0-9]{1,2})(?!\w|[.,/]\d)")
_ITEM = re.compile(r"[a-z]{1,2}\) (?![-–] |a |nebo )|[-–•] ")
_SYMBOL_FONT = re.compile("[\ue000-\uf8ff]")
_LONGEST_PRINTED_LINE = 160


@dataclass(frozen=True)
class Footnote:
    number: int
    text: str


@dataclass
class Line:
    text: str
    footnotes: list[Footnote]
    length: int


def body_lines(text: str) -> list[Line]:
    """The lines of the running text. A footnote hangs on the line that had its mark."""
    text = _SYMBOL_FONT.sub("[značka]", re.sub("\u00ad *\n", "-\n", text).replace("\u00ad", ""))
    pages = _without_running_heads([page.split("\n") for page in text.split("\f")])
    # PND3 and Z1 recur, so their digits are no footnote marks.
    names = Counter(found[0] for found in _GLUED_NUMBER.finditer(text))
    return [line for page in pages for line in _page_lines(page, names, paged=len(pages) > 1)]


def full_width(lines: Sequence[Line]) -> int:
    lengths = sorted(line.length for line in lines)
    return lengths[len(lengths) * 9 // 10] if lengths else 0


def paragraphs(lines: Sequence[Line], width: int) -> str:
    parts = [lines[0].text.strip()]
    for before, line in pairwise(lines):
        text = line.text.strip()
        if re.search(r"[^\W\d]-$", parts[-1][-2:]) and not _ITEM.match(text):
            # Czech keeps the hyphen of "je-li", and repeats any other true one on the new line.
            is_true = re.match(r"li\b", text) or not (text[0].islower() or text[0] == "-")
            parts[-1] = parts[-1] if is_true else parts[-1][:-1]
        elif _starts_paragraph(before, line, width):
            parts.append("\n")
        else:
            parts.append(" ")
        parts.append(text)
    return re.sub(r"[^\S\n]+", " ", "".join(parts))


def _is_numbered(text: str) -> bool:
    return any(start.match(text) for start in (ARTICLE_START, ARTICLE_HEADING, PARAGRAPH_START))


def _starts_paragraph(before: Line, line: Line, width: int) -> bool:
    if _ITEM.match(line.text.strip()) or not 0 < width < _LONGEST_PRINTED_LINE:
        return width > 0
    if before.text.rstrip().endswith(tuple(".:;!?“)")) and line.text[0] in " \t":
        return not before.text.startswith("  ") or before.length < width * 0.8
    return before.length < width * 0.7 and before.text.rstrip().endswith(tuple(".:;,!?“"))


def _without_running_heads(pages: list[list[str]]) -> list[list[str]]:
    def shape(line: str) -> str:
        return re.sub(r"\d+", "", line).strip()

    pages = [[x for x in page if x.strip() or _FOOTNOTE_RULE.fullmatch(x)] for page in pages]
    at_edges = Counter(
        edge
        for page in pages
        for edge in {shape(line) for line in page[:2] + page[-2:] if not _is_numbered(line)}
    )
    recurring = {edge for edge, n in at_edges.items() if len(edge) > 5 and n > 2 + len(pages) // 4}
    kept = []
    for page in pages:
        edges = {0, 1, len(page) - 2, len(page) - 1}
        heads = {
            at
            for at, line in enumerate(page)
            if _RUNNING_HEAD.fullmatch(line.strip()) or (at in edges and shape(line) in recurring)
        }
        beside = {0, len(page) - 1} | {at + step for at in heads for step in (-1, 1)}
        numbers = {
            at for at, x in enumerate(page) if at in beside and _PAGE_NUMBER.fullmatch(x.strip())
        }
        kept.append([line for at, line in enumerate(page) if at not in heads and at not in numbers])
    return kept


def _page_lines(page: list[str], names: Counter[str], *, paged: bool) -> list[Line]:
    lines: list[Line] = []
    marks: dict[int, tuple[Line, str]] = {}
    notes: list[tuple[int, Line | None, list[Line]]] = []
    in_note = ruled = False
    for text in page:
        if _FOOTNOTE_RULE.fullmatch(text):
            ruled = True
            continue
        start = _FOOTNOTE_START.match(text)
        if start and (int(start[1]) in marks or ruled or in_note):
            owner, word = marks.pop(int(start[1]), (lines[-1] if lines else None, ""))
            if owner and word:
                owner.text = owner.text.replace(word, word.removesuffix(start[1]), 1)
            notes.append((int(start[1]), owner, [Line(text[start.end() :], [], len(text))]))
            in_note = True
        elif in_note and _continues_note(notes[-1][2][-1].text, text, paged=paged):
            notes[-1][2].append(Line(text, [], len(text)))
        else:
            in_note = False
            lines.append(Line(text, [], len(text.rstrip())))
            for found in _GLUED_NUMBER.finditer(text):
                if names[found[0]] == 1 and not re.fullmatch(r"(Zam|\w*[DZNT])\d+", found[0]):
                    marks[int(found[1])] = (lines[-1], found[0])
        ruled = False
    for number, owner, note in notes:
        if owner:
            owner.footnotes.append(Footnote(number, paragraphs(note, 0)))
    return lines


def _continues_note(before: str, text: str, *, paged: bool) -> bool:
    """Footnotes run to the end of the page; where that is not marked, to the end of a sentence."""
    ends_sentence = re.search(r"\w{3}\.$", before.rstrip()[-4:]) and "odst." not in before[-7:]
    return not _is_numbered(text) and (paged or not ends_sentence)
