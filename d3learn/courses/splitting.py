"""Find a PND3's articles in its document. All of the text ends up in some article."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from d3learn.courses.articles import FRONT, MAX_TITLE, Article, checked
from d3learn.courses.illustrations import Illustrations
from d3learn.reading.paragraphs import Emphasis, Paragraph
from d3learn.reading.picture_file import CleanPicture
from d3learn.reading.prose import Part, as_markdown, is_prominent, read_prose, without_start
from d3learn.refusal import Problem, Refusal

_AFTER = r"(?:\s*[-–—:.]\s*|\s+|$)"
_NAMED = re.compile(rf"(?:článek|čl\.)\s*([0-9]{{1,4}})([a-z]?)(?!\.?\d){_AFTER}", re.IGNORECASE)
_COUNTED = re.compile(r"([0-9]{1,4})([a-z]?)(?:\.(?!\s*\d+\.)\s*(?!\d)|\s+(?=[^\W\d]))")
_ANNEX = re.compile(rf"příloha\s+(?:č\.\s*)?([0-9]{{1,2}})([a-z]?){_AFTER}", re.IGNORECASE)
_IN_CONTENTS = re.compile(r"(?:\.{4}|…{2}|\t)\s?\d{1,3}$")
_CHAPTER = re.compile(r"(?:část|kapitola|hlava|díl)\s", re.IGNORECASE)
_SENTENCE_ENDS = (".", ",", ":", ";", "!", "?")
_MOST_ON_COVER = 3
_MOST_HEADINGS = 4  # above one article


@dataclass(frozen=True)
class Split:
    articles: list[Article]
    notes: list[Problem]
    pictures: list[CleanPicture]


@dataclass(frozen=True)
class _Start:
    at: int
    paragraph: Paragraph
    count: int
    letter: str = ""
    length: int = 0  # of its label
    prefix: str = ""

    @property
    def order(self) -> tuple[int, str]:
        return self.count, self.letter

    @property
    def rest(self) -> Paragraph:
        return without_start(self.paragraph, self.length)


def read_pnd3(data: bytes, where: str) -> Split:
    document, found = read_prose(data, where), Illustrations()

    def article(number: str, title: str, parts: Sequence[Part], chapter: str = "") -> Article:
        before, text = len(found.figures), as_markdown(parts, found.embed, "###")
        return Article(number, title, text, chapter, tuple(found.figures[before:]))

    body, notes = document.body, list(dict.fromkeys(document.unread))
    starts = _starts(body, notes)
    if not starts:
        notes.append(Problem("Články se nepodařilo rozpoznat. Rozdělte text ručně.", where))
    ends = [start.at for start in starts] + [len(body)]
    parts, chapter = _less_chapter(body[: ends[0]]) if starts else (body, "")
    articles = [article(FRONT, "", parts)] if parts else []
    for start, end in zip(starts, ends[1:], strict=True):
        title, parts = _titled(start, body[start.at + 1 : end])
        parts, following = _less_chapter(parts) if end < len(body) else (parts, "")
        number = f"{start.prefix}{start.count}{start.letter}"
        articles.append(article(number, title, parts, chapter))
        chapter = following
    try:
        return Split(checked(articles), notes + found.notes, found.pictures)
    except Refusal as refusal:
        raise Refusal(str(refusal), where) from refusal


def _starts(body: Sequence[Part], notes: list[Problem]) -> list[_Start]:
    """By the first of the usual ways of numbering that the document follows."""
    named = list(filter(_stands_alone, _matching(_NAMED, body)))
    counted = [start for start in _matching(_COUNTED, body) if _may_start(start)]
    prominent = list(filter(_has_bold_number, counted))
    if len(named) > 1 or (named and not counted):
        found = named
    elif len(prominent) > 1:
        found = prominent
    else:
        found = list(_outside_lists(counted))
    found = _less_contents(found) or _headings(body)
    annexes = [start for start in _matching(_ANNEX, body) if _stands_alone(start)]
    # A list of the annexes comes before the annexes themselves.
    last = {start.order: start for start in annexes if found and start.at > found[0].at}
    annexes = sorted((replace(each, prefix="P") for each in last.values()), key=lambda s: s.at)
    before = annexes[0].at if annexes else len(body)
    taken = {start.at for start in annexes}
    return [*_rising([s for s in found if s.at < before and s.at not in taken], notes), *annexes]


def _matching(label: re.Pattern[str], body: Sequence[Part]) -> Iterator[_Start]:
    for at, part in enumerate(body):
        found = isinstance(part, Paragraph) and label.match(part.text)
        if isinstance(part, Paragraph) and found and not _is_in_contents(part, found.end()):
            yield _Start(at, part, int(found[1]), found[2].lower(), found.end())


def _is_in_contents(paragraph: Paragraph, label_length: int) -> bool:
    return bool(_IN_CONTENTS.search(paragraph.text[label_length:][-12:]))


def _stands_alone(start: _Start) -> bool:
    """A sentence may begin by citing an article."""
    rest = start.rest.text
    if rest[:1].islower():
        return False
    return _has_bold_number(start) or not rest.endswith(_SENTENCE_ENDS)


def _may_start(start: _Start) -> bool:
    has_full_stop = "." in start.paragraph.text[: start.length]
    return start.count > 0 and (has_full_stop or is_prominent(start.paragraph))


def _has_bold_number(start: _Start) -> bool:
    first = next(run for run in start.paragraph.runs if run.text.strip())
    return is_prominent(start.paragraph) or Emphasis.BOLD in first.emphasis


def _outside_lists(starts: Sequence[_Start]) -> Iterator[_Start]:
    """A list inside an article counts from 1 again. A number on the cover starts no article."""
    first = next((n for n, start in enumerate(starts[:_MOST_ON_COVER]) if start.count == 1), 0)
    starts = starts[first:]
    article = item = 0
    for index, start in enumerate(starts):
        following = starts[index + 1].count if index + 1 < len(starts) else 0
        is_item = start.count == item + 1 and not start.letter and (item or article)
        goes_on = start.rest.text[:1].islower() or 1 < following <= start.count
        if is_item and (start.count != article + 1 or goes_on):
            item += 1
        else:
            article, item = start.count, 0
            yield start


def _less_contents(starts: list[_Start]) -> list[_Start]:
    """A table of contents without page numbers is headings with nothing between them."""
    again = next((n for n, s in enumerate(starts) if n and s.order == starts[0].order), 0)
    is_contents = again > 1 and starts[again - 1].at - starts[0].at < 1.5 * (again - 1)
    return starts[again:] if is_contents else starts


def _headings(body: Sequence[Part]) -> list[_Start]:
    found = [(at, p) for at, p in enumerate(body) if isinstance(p, Paragraph) and p.heading]
    return [_Start(at, paragraph, count) for count, (at, paragraph) in enumerate(found, 1)]


def _rising(starts: Sequence[_Start], notes: list[Problem]) -> Iterator[_Start]:
    last = (0, "")
    for index, start in enumerate(starts):
        following = starts[index + 1].order if index + 1 < len(starts) else last
        if start.order <= last or last < following < start.order:
            message = f"Číslo {start.count} je mimo pořadí, zůstalo proto v předchozím článku."
            notes.append(Problem(message, start.paragraph.where))
            continue
        if start.count > last[0] + 1:
            after = f"Po článku {last[0]} následuje až" if last[0] else "První nalezený je"
            notes.append(Problem(f"{after} článek {start.count}.", start.paragraph.where))
        last = start.order
        yield start


def _is_title(part: Part) -> bool:
    if not isinstance(part, Paragraph) or part.pictures:
        return False
    return 0 < len(part.text) <= MAX_TITLE and not part.text.endswith(_SENTENCE_ENDS)


def _titled(start: _Start, parts: Sequence[Part]) -> tuple[str, Sequence[Part]]:
    rest = start.rest
    lines = [rest, *parts] if rest.text or rest.pictures else parts
    first = lines[0] if lines else None
    if isinstance(first, Paragraph) and _is_title(first) and (lines[1:] or is_prominent(first)):
        return " ".join(first.text.split()), lines[1:]
    return "", lines


def _less_chapter(parts: Sequence[Part]) -> tuple[Sequence[Part], str]:
    """Headings at an article's end stand above the next one."""
    headings: list[str] = []
    for part in reversed(parts[-_MOST_HEADINGS:]):
        if not (isinstance(part, Paragraph) and _is_title(part)):
            break
        if not (is_prominent(part) or part.text.isupper() or _CHAPTER.match(part.text)):
            break
        headings.insert(0, " ".join(part.text.split()))
    return parts[: len(parts) - len(headings)], " – ".join(headings)
