"""The glossary, and links to it from a lesson's text."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from html import escape
from html.parser import HTMLParser

from d3learn.czech import fold, sort_key
from d3learn.reading.records import Record, read_record
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import Edition, current_edition
from d3learn.shipped import place_of

_UNLINKED_TAGS = {"a", "code", "pre", "svg", "h1", "h2", "h3", "h4", "h5", "h6"}
_UNLINKED_CLASSES = {"wording", "block-label"}
_VOID_TAGS = {"br", "hr", "img", "wbr", "col", "input"}


class Term(Record):
    term: str
    definition: str
    article: int | None = None
    forms: tuple[str, ...] = ()
    abbreviation: bool = False

    @property
    def slug(self) -> str:
        """For an anchor on the glossary's page."""
        return re.sub(r"\W+", "-", fold(self.term))

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.term, *self.forms)


class _GlossaryFile(Record):
    terms: tuple[Term, ...]


@dataclass(frozen=True, eq=False)
class Glossary:
    terms: tuple[Term, ...]  # in Czech alphabetical order

    @cached_property
    def by_spelling(self) -> dict[str, Term]:
        """As listed, or opening a sentence: "PO" is a term, and "po" is not."""
        return {
            spelled: term
            for term in self.terms
            for form in term.spellings
            for spelled in (form, form[:1].upper() + form[1:])
        }

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        longest_first = sorted(filter(None, self.by_spelling), key=len, reverse=True)
        choices = "|".join(r"\s+".join(map(re.escape, form.split())) for form in longest_first)
        return re.compile(rf"(?<!\w)(?:{choices or '(?!)'})(?!\w)")


@cache
def load_glossary(edition: Edition) -> Glossary:
    """An edition need not have one."""
    terms: dict[str, Term] = {}
    for path in edition.files("glossary.yaml"):
        where = place_of(path)
        for term in read_record(_GlossaryFile, read_yaml(path.read_bytes(), where), where).terms:
            if term.article is not None and term.article not in edition.articles:
                raise Refusal(f"Čl. {term.article} v tomto vydání není.", f"{where}, {term.term}")
            if terms.setdefault(term.slug, term) is not term:
                raise Refusal("Heslo je ve slovníku dvakrát.", f"{where}, {term.term}")
    return Glossary(tuple(sorted(terms.values(), key=lambda term: sort_key(term.term))))


def link_terms(
    html: str, url_for_term: Callable[[Term], str | None], glossary: Glossary | None = None
) -> str:
    """Link each term's first use in a section's HTML, as `render_markdown` gives it."""
    linker = _Linker(glossary or load_glossary(current_edition()), url_for_term)
    linker.feed(html)
    linker.close()
    return "".join(linker.written)


class _Linker(HTMLParser):
    def __init__(self, glossary: Glossary, url_for_term: Callable[[Term], str | None]) -> None:
        super().__init__()
        self.glossary, self.url_for_term = glossary, url_for_term
        self.written: list[str] = []
        self.linked: set[str] = set()
        self.unlinked = [False]  # for each open element: whether its text is left alone

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_startendtag(tag, attrs)
        classes = _UNLINKED_CLASSES.intersection((dict(attrs).get("class") or "").split())
        if tag not in _VOID_TAGS:
            self.unlinked.append(self.unlinked[-1] or tag in _UNLINKED_TAGS or bool(classes))

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.written.append(self.get_starttag_text() or "")

    def handle_endtag(self, tag: str) -> None:
        self.written.append(f"</{tag}>")
        if len(self.unlinked) > 1:
            self.unlinked.pop()

    def handle_data(self, data: str) -> None:
        text = escape(data, quote=False)
        self.written.append(
            text if self.unlinked[-1] else self.glossary.pattern.sub(self._link, text)
        )

    def _link(self, match: re.Match[str]) -> str:
        term = self.glossary.by_spelling.get(" ".join(match[0].split()))
        if not term or term.term in self.linked or not (url := self.url_for_term(term)):
            return match[0]
        self.linked.add(term.term)
        title = escape(term.definition)
        return f'<a class="term" href="{escape(url)}" title="{title}">{match[0]}</a>'
