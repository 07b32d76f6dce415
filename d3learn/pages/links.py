"""Links to lessons, which pages of every feature make."""

from functools import lru_cache

from markupsafe import Markup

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
    return _link(_address(section), text)


def _address(section: Section) -> str:
    return f"/lekce/{section.chapter}#{section.anchor}"


@lru_cache(maxsize=2048)
def _link(address: str, text: str) -> Markup:
    return Markup('<a href="{}">{}</a>').format(address, text)
