"""A PND3's articles, the corrections of them, and ranges of their numbers."""

import hashlib
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from d3learn.courses.illustrations import MAX_PICTURES, UNDESCRIBED, call_of
from d3learn.czech import number as in_czech
from d3learn.reading.picture_file import Figure
from d3learn.refusal import NotFound, Refusal

MAX_ARTICLES = 500
MAX_LENGTH = 60_000
MAX_TITLE = 160
FRONT = "0"  # what stands before the first article
NUMBER = re.compile(r"P?[0-9]{1,4}(?:\.[0-9]{1,3})?[a-z]?")

_MARKS = re.compile(r"(?m)\*\*|\\(?=\W)|^#+ |^[-| ]{5,}$")
_DIVIDER = re.compile(r"(?m)^===[ \t]*(\S*)[ \t]*(.*)$")


@dataclass(frozen=True)
class Article:
    """`key` is given at publishing, and stays with the article from version to version."""

    number: str
    title: str
    text: str
    chapter: str = ""  # the heading that stands above it
    figures: tuple[Figure, ...] = ()
    key: str = ""

    @property
    def label(self) -> str:
        if self.number == FRONT:
            return "úvod"
        return f"příloha\u00a0{self.number[1:]}" if self.is_annex else f"čl.\u00a0{self.number}"

    @property
    def is_annex(self) -> bool:
        return self.number.startswith("P")

    @property
    def name(self) -> str:
        return f"{self.label}: {self.title}" if self.title else self.label

    @property
    def plain(self) -> str:
        text = self.text
        for figure in self.figures:
            text = text.replace(call_of(figure), "")
        pictures = [f"[obrázek, otisk {figure.digest[:8]}]" for figure in self.figures]
        lines = [self.title, *_MARKS.sub("", text).splitlines(), *pictures]
        return "\n".join(filter(None, lines))

    @property
    def wording(self) -> str:
        """Without what a change of layout or of type would change."""
        return " ".join(self.plain.split())

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.wording.encode()).hexdigest()[:16]


def position_of(articles: Sequence[Article], number: str) -> int:
    for position, article in enumerate(articles):
        if article.number == number:
            return position
    raise NotFound


def corrected(articles: Sequence[Article], number: str, typed: Article) -> list[Article]:
    """A line "=== 13 Title" in the text starts another article."""
    text, *divided = _DIVIDER.split(typed.text)
    pieces = [replace(typed, text=text.strip())]
    for start in range(0, len(divided), 3):
        own_number, title, text = map(str.strip, divided[start : start + 3])
        called = tuple(figure for figure in pieces[0].figures if call_of(figure) in text)
        left = tuple(figure for figure in pieces[0].figures if figure not in called)
        pieces[0] = replace(pieces[0], figures=left)
        pieces.append(Article(own_number, title, text, figures=called))
    position = position_of(articles, number)
    return checked([*articles[:position], *pieces, *articles[position + 1 :]])


def merged(articles: Sequence[Article], number: str) -> list[Article]:
    """Into the one before. Its number and headings become text, so nothing is lost."""
    if not (position := position_of(articles, number)):
        raise Refusal("První článek není k čemu připojit.")
    before, article = articles[position - 1], articles[position]
    heading = article.name if article.is_annex else f"{article.number}\\. {article.title}"
    article = _with_other_numbers(article, {figure.number for figure in before.figures})
    pieces = [before.text, article.chapter, heading.strip(), article.text]
    text = "\n\n".join(filter(None, pieces))
    joined = replace(before, text=text, figures=before.figures + article.figures)
    return checked([*articles[: position - 1], joined, *articles[position + 1 :]])


def _with_other_numbers(article: Article, taken: set[int]) -> Article:
    used = taken | {figure.number for figure in article.figures}
    free = [number for number in range(MAX_PICTURES, 0, -1) if number not in used]
    text, figures = article.text, list(article.figures)
    for place, figure in enumerate(article.figures):
        if figure.number in taken:
            if not free:
                raise Refusal(f"Článek smí mít nejvýše {MAX_PICTURES} obrázků.")
            figures[place] = figure.model_copy(update={"number": free.pop()})
            text = text.replace(call_of(figure), call_of(figures[place]))
    return replace(article, text=text, figures=tuple(figures))


def removed(articles: Sequence[Article], number: str) -> list[Article]:
    position = position_of(articles, number)
    return checked([*articles[:position], *articles[position + 1 :]])


def described_as_in(known: Sequence[Article], articles: Sequence[Article]) -> list[Article]:
    """A picture that the document does not describe keeps the description that it was given."""
    given = {figure.digest: figure.description for each in known for figure in each.figures}

    def described(figure: Figure) -> Figure:
        if figure.description != UNDESCRIBED:
            return figure
        return figure.model_copy(update={"description": given.get(figure.digest, UNDESCRIBED)})

    return [replace(each, figures=tuple(map(described, each.figures))) for each in articles]


def checked(articles: list[Article]) -> list[Article]:
    if not 0 < len(articles) <= MAX_ARTICLES:
        raise Refusal(f"PND3 musí mít 1 až {MAX_ARTICLES} článků.")
    seen = set()
    for article in articles:
        if not NUMBER.fullmatch(article.number):
            raise Refusal(f"„{article.number[:30]}“ není číslo článku jako 12, 12a nebo P1.")
        if article.number in seen:
            raise Refusal(f"Číslo {article.number} by měly dva články.")
        if len(article.text) > MAX_LENGTH or len(article.title) > MAX_TITLE:
            limits = f"{in_czech(MAX_LENGTH)} znaků a jeho název {MAX_TITLE}"
            raise Refusal(f"Článek smí mít nejvýše {limits}.", article.label)
        seen.add(article.number)
    return articles


def read_selection(text: str, articles: Sequence[Article], where: str) -> list[Article]:
    """From a list such as "1-5, 12a, P1". A range follows the document's order."""
    positions = {article.number.lower(): n for n, article in enumerate(articles)}
    chosen: set[int] = set()
    for part in filter(None, map(str.strip, re.split("[,;]", text))):
        ends = [end.strip() for end in re.split("[-–]", part, maxsplit=1)]
        for end in ends:
            if end.lower() not in positions:
                raise Refusal(f"Článek „{end[:30]}“ v tomto PND3 není.", where)
        first, last = positions[ends[0].lower()], positions[ends[-1].lower()]
        if first > last:
            raise Refusal(f"Rozsah „{part}“ je pozpátku.", where)
        chosen.update(range(first, last + 1))
    return [articles[position] for position in sorted(chosen)]


def selection_text(keys: Collection[str], articles: Sequence[Article]) -> str:
    runs = groupby(articles, key=lambda article: (article.key in keys, article.is_annex))
    numbers = [[article.number for article in run] for (chosen, _), run in runs if chosen]
    return ", ".join(run[0] if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in numbers)
