"""Links to lessons, which pages of every feature make."""

from functools import lru_cache

from flask import g, has_app_context
from markupsafe import Markup

from d3learn.rulebook.citing import cited, recited, topics_in
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import Section, load_course


def section_of(topic: str | int) -> Section | None:
    return load_course(current_edition()).sections.get(str(topic))


def topic_url(topic: str | int) -> str | None:
    section = section_of(topic)
    return _address(section) if section else None


def topic_link(topic: str | int, titled: bool = False) -> Markup:
    """ "čl. 263" as a link, followed by the section's title if asked."""
    if not (section := section_of(topic)):
        return Markup("čl.\u00a0{}").format(topic)
    text = f"{section.label}: {section.title}" if titled else section.label
    address = _address(section)
    return _link(address, text) if address else Markup("{}").format(text)


def rule_link(article: int, titled: bool = False) -> Markup:
    """For an article as the engine or a page's own text numbers it."""
    for number in cited([article]):
        return topic_link(number, titled)
    return Markup("{}").format(recited(f"čl.\u00a0{article}"))


def _address(section: Section) -> str | None:
    """A record of another edition leads to the reader's own lesson on that article, if any."""
    edition = current_edition()
    if (own := g.get("own_edition", edition) if has_app_context() else edition) is not edition:
        known = load_course(own).sections
        topics = [topic for topic in topics_in(own, [section.topic], edition) if topic in known]
        if not topics:
            return None
        section = known[topics[0]]
    return f"/lekce/{section.chapter}#{section.anchor}"


@lru_cache(maxsize=2048)
def _link(address: str, text: str) -> Markup:
    return Markup('<a href="{}">{}</a>').format(address, text)
