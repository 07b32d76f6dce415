"""An operator's own copy of the regulation, as text or PDF, cut into its articles."""

import re
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from d3learn.reading.grid import check_size
from d3learn.reading.pdf_file import is_pdf, read_pdf
from d3learn.reading.text import decode
from d3learn.refusal import Refusal
from d3learn.rulebook.official_pages import (
    ARTICLE_HEADING,
    ARTICLE_START,
    PARAGRAPH_START,
    Footnote,
    Line,
    body_lines,
    full_width,
    paragraphs,
)

MAX_BYTES = 30_000_000
MAX_CHARACTERS = 3_000_000
MAX_LINES = 100_000

_LONGEST_TITLE = 120
_RESERVED = re.compile(r"na doplňky|neobsazeno", re.IGNORECASE)
_HEADING = re.compile(r"ČÁST [^\W\d]+\b.*|(Kapitola|KAPITOLA) [IVXL]+\b.*|[A-Z]\. [^a-z]{4,}")
_BACK_MATTER = re.compile(r"[A-ZÁÉÍÓÚÝČĎĚŇŘŠŤŮŽ]{6}[^a-z]*|Příloha (č\. )?\w+( [-–].*)?")


@dataclass(frozen=True)
class Article:
    """`text` has a line for each paragraph or lettered item."""

    number: int
    text: str
    footnotes: tuple[Footnote, ...] = ()

    @property
    def paragraphs(self) -> list[str]:
        """The numbered paragraphs without their numbers and the title above; else all the text."""
        lead, *numbered = re.split(r"(?m)^\([0-9]{1,3}\) ", self.text)
        return numbered if numbered and _is_title(lead.strip()) else [lead, *numbered]


@dataclass(frozen=True)
class Rulebook:
    """`missing` are the numbers below the last that are neither in use nor reserved."""

    articles: tuple[Article, ...]
    reserved: int
    missing: tuple[int, ...]


@dataclass(frozen=True)
class Changes:
    added: tuple[int, ...]
    removed: tuple[int, ...]
    reworded: tuple[int, ...]

    @property
    def numbers(self) -> list[int]:
        return sorted(self.added + self.removed + self.reworded)


def read_rulebook(data: bytes, where: str) -> Rulebook:
    check_size(data, where, MAX_BYTES)
    text = read_pdf(data, where, MAX_CHARACTERS) if is_pdf(data) else decode(data, where)
    if len(text) > MAX_CHARACTERS or text.count("\n") + text.count("\f") > MAX_LINES:
        raise Refusal("Text má více než 3 miliony znaků nebo 100 000 řádků.", where)
    lines = body_lines(text)
    starts, headings = (_in_order(lines, start) for start in (ARTICLE_START, ARTICLE_HEADING))
    # Under headings, lines that start with a number are paragraphs, and begin anew each time.
    if is_headed := bool(headings) and 5 * len(headings) > len(starts):
        starts = headings
    width = full_width(lines)
    articles, reserved = [], set[int]()
    for (at, found), end in zip(starts, [*(at for at, _ in starts[1:]), None], strict=False):
        first = Line(lines[at].text[found.end() :], lines[at].footnotes, lines[at].length)
        own = _until_heading([first, *lines[at + 1 : end]], is_last=end is None)
        if not (own := [line for line in own if line.text.strip()]):
            continue
        if _RESERVED.match(own[0].text.strip()) and len(own[0].text.strip()) < 15:
            reserved.update(range(int(found[1]), int(found[found.lastindex or 1]) + 1))
            continue
        notes = tuple(note for line in own for note in line.footnotes)
        text = _numbered_paragraphs(own, width) if is_headed else paragraphs(own, width)
        articles.append(Article(int(found[1]), text, notes))
    if not articles:
        how = "Článek začíná číslem s tečkou, nebo nadpisem jako „Článek 12“."
        raise Refusal(f"V souboru není žádný článek. {how}", where)
    known = reserved | {article.number for article in articles}
    missing = tuple(number for number in range(1, max(known)) if number not in known)
    return Rulebook(tuple(articles), len(reserved), missing)


def changed_articles(old: Iterable[Article], new: Iterable[Article]) -> Changes:
    """Of two copies that are numbered alike. Footnote numbers are no change."""
    before, after = _wordings(old), _wordings(new)
    return Changes(
        tuple(sorted(after.keys() - before.keys())),
        tuple(sorted(before.keys() - after.keys())),
        tuple(sorted(n for n in before.keys() & after.keys() if before[n] != after[n])),
    )


def wording(text: str) -> str:
    """Line breaks and the style of dashes and quotation marks are no part of it."""
    return re.sub(r'[\s„“”"]', "", text).replace("–", "-")


def _wordings(articles: Iterable[Article]) -> dict[int, str]:
    return {
        article.number: wording(article.text + "".join(note.text for note in article.footnotes))
        for article in articles
    }


def _is_title(text: str) -> bool:
    return len(text) <= _LONGEST_TITLE and not text.endswith(tuple(".:;,!?“"))


def _numbered_paragraphs(lines: list[Line], width: int) -> str:
    """Each starts a line as "(1) ", however its number was printed."""
    starts: list[int] = []
    lines = list(lines)
    for at, line in enumerate(lines):
        found = PARAGRAPH_START.match(line.text)
        if found and (found[1] or int(found[2]) == len(starts) + 1):
            text = f"({found[1] or found[2]}) {line.text[found.end() :]}"
            lines[at] = Line(text, line.footnotes, line.length)
            starts.append(at)
    bounds = sorted({0, *starts, len(lines)})
    return "\n".join(paragraphs(lines[start:end], width) for start, end in pairwise(bounds))


def _in_order(lines: list[Line], start: re.Pattern[str]) -> list[tuple[int, re.Match[str]]]:
    """The longest rising run of numbered lines, which leaves out the numbered items of a list of
    contents or of an annex."""
    found = [(at, m) for at, line in enumerate(lines) if (m := start.match(line.text))]
    numbers: list[int] = []  # the lowest number that ends a run of each length
    ends: list[int] = []
    previous: list[int] = []
    for index, (_, match) in enumerate(found):
        length = bisect_left(numbers, int(match[1]))
        previous.append(ends[length - 1] if length else -1)
        numbers[length : length + 1], ends[length : length + 1] = [int(match[1])], [index]
    run = []
    index = ends[-1] if ends else -1
    while index >= 0:
        run.append(found[index])
        index = previous[index]
    return run[::-1]


def _until_heading(lines: list[Line], *, is_last: bool) -> list[Line]:
    for index, line in enumerate(lines[1:], 1):
        text = line.text.strip()
        if _HEADING.fullmatch(text) or (is_last and _BACK_MATTER.fullmatch(text)):
            return lines[:index]
    return lines
