"""The lessons' pictures: SVG files that pages inline, so that they follow the theme."""

from dataclasses import dataclass
from functools import cache
from typing import Annotated
from xml.etree.ElementTree import ParseError, tostring

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring
from pydantic import Field

from d3learn.reading.records import Record, read_record
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import Edition
from d3learn.shipped import place_of

# Shapes and their geometry only: an inlined file must bring no script, link or style.
_ELEMENTS = {"svg", "g", "text", "tspan", "path", "polyline", "polygon", "rect", "circle"}
_ATTRIBUTES = {
    *("class", "viewBox", "transform", "d", "points"),
    *("x", "y", "width", "height", "rx", "cx", "cy", "r"),
}


class _Entry(Record):
    name: Annotated[str, Field(pattern=r"^[a-z0-9-]+$")]
    caption: str
    alternative: str
    topics: tuple[str, ...]


class _DiagramsFile(Record):
    diagrams: tuple[_Entry, ...]


@dataclass(frozen=True)
class Diagram:
    name: str
    caption: str
    alternative: str
    topics: tuple[str, ...]
    svg: str  # safe to inline; it carries the alternative as its label


def diagrams_for(edition: Edition, topic: str) -> list[Diagram]:
    return [diagram for diagram in load_diagrams(edition) if topic in diagram.topics]


@cache
def load_diagrams(edition: Edition) -> tuple[Diagram, ...]:
    """An edition need not have any."""
    entries: list[_Entry] = []
    for path in edition.files("diagrams.yaml"):
        where = place_of(path)
        entries += read_record(_DiagramsFile, read_yaml(path.read_bytes(), where), where).diagrams
    return tuple(Diagram(**dict(entry), svg=_inline(edition, entry)) for entry in entries)


def _inline(edition: Edition, entry: _Entry) -> str:
    name = f"diagrams/{entry.name}.svg"
    where = f"content/{edition.id}/{name}"
    if not (paths := edition.files(name)):
        raise Refusal("Soubor s obrázkem chybí.", where)
    try:
        root = fromstring(paths[0].read_bytes())
    except (ParseError, DefusedXmlException) as error:
        raise Refusal(f"Obrázek není platné SVG ({error}).", where) from error
    for element in root.iter():
        element.tag = element.tag.removeprefix("{http://www.w3.org/2000/svg}")
        if foreign := ({element.tag} - _ELEMENTS) | (set(element.attrib) - _ATTRIBUTES):
            raise Refusal(f"Obrázek nesmí obsahovat „{min(foreign)}“.", where)
    if root.tag != "svg" or "viewBox" not in root.attrib:
        raise Refusal("Obrázek musí být prvek svg s údajem viewBox.", where)
    root.attrib |= {"class": "d-drawing d-lesson", "role": "img", "aria-label": entry.alternative}
    return tostring(root, encoding="unicode")
