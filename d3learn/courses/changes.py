"""How one version's articles differ from those of the version before."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlmodel import Session

from d3learn.courses.articles import Article
from d3learn.courses.texts import published_text, version_before
from d3learn.lines.models import Pnd3Version
from d3learn.rulebook.official_text import Article as Wording
from d3learn.rulebook.pairing import compare


@dataclass(frozen=True)
class Changes:
    reworded: list[tuple[Article, Article]]
    renumbered: list[tuple[Article, Article]]
    added: list[Article]
    removed: list[Article]

    def in_words(self) -> list[str]:
        groups = {
            "Změněno": [new.name for _, new in self.reworded],
            "Nové": [article.name for article in self.added],
            "Zrušeno (dřívější číslování)": [article.name for article in self.removed],
        }
        return [f"{label}: {'; '.join(names)}" for label, names in groups.items() if names]


def counterparts(old: Sequence[Article], new: Sequence[Article]) -> dict[int, Article]:
    """The old article for each place among the new ones that has one."""
    before, after = (
        [Wording(place, article.wording) for place, article in enumerate(each)]
        for each in (old, new)
    )
    found = {pair.new: pair.old for pair in compare(before, after).pairs}
    # An article that was written anew is still known by its title.
    titled = {a.title: place for place, a in enumerate(old) if place not in found.values()}
    for place, article in enumerate(new):
        if place not in found and article.title and article.title in titled:
            found[place] = titled.pop(article.title)
    return {place: old[earlier] for place, earlier in found.items()}


def changes_between(old: Sequence[Article], new: Sequence[Article]) -> Changes:
    known = counterparts(old, new)
    pairs = [(known[place], article) for place, article in enumerate(new) if place in known]
    kept = {article.number for article in known.values()}
    return Changes(
        [(a, b) for a, b in pairs if a.digest != b.digest],
        [(a, b) for a, b in pairs if a.digest == b.digest and a.number != b.number],
        [article for place, article in enumerate(new) if place not in known],
        [article for article in old if article.number not in kept],
    )


def changes_in(db: Session, version: Pnd3Version) -> Changes | None:
    """None for a line's first text."""
    articles = published_text(db, version).articles
    earlier = version_before(db, version)
    return changes_between(published_text(db, earlier).articles, articles) if earlier else None
