"""The XML parts of xlsx and docx files, whichever namespaces they use."""

import posixpath
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from d3learn.reading.paragraphs import Emphasis, Picture, is_coloured
from d3learn.reading.text import decode
from d3learn.reading.xml_file import read_xml

Parts = dict[str, bytes]

_SWITCHES = {
    "b": Emphasis.BOLD,
    "u": Emphasis.UNDERLINE,
    "i": Emphasis.ITALIC,
    "highlight": Emphasis.HIGHLIGHT,
}


@dataclass(frozen=True)
class Relation:
    kind: str
    target: str  # a part's name, or an address outside the file


def tree(parts: Parts, name: str, where: str) -> Element:
    """A part that is missing is empty."""
    return read_xml(decode(parts[name], where), where) if parts.get(name) else Element("")


def relations(parts: Parts, name: str, where: str) -> dict[str, Relation]:
    folder, file = posixpath.split(name)
    found = {}
    for each in tree(parts, f"{folder}/_rels/{file}.rels", where):
        target = each.get("Target", "")
        if each.get("TargetMode") != "External":
            target = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
        found[each.get("Id", "")] = Relation(each.get("Type", "").rpartition("/")[2], target)
    return found


def pictures_in(drawing: Element, parts: Parts, related: dict[str, Relation]) -> list[Picture]:
    description = next(filter(None, (each.get("descr") for each in drawing.iter())), "")
    ids = [attribute(each, "embed") for each in drawing.iterfind(".//{*}blip")]
    ids += [attribute(each, "id") for each in drawing.iterfind(".//{*}imagedata")]
    names = [related[each].target for each in ids if each in related]
    return [
        Picture(posixpath.basename(name)[:100], parts[name], description[:300])
        for name in names
        if name in parts
    ]


def emphasis_of(properties: Element | None, inherited: Emphasis = Emphasis.NONE) -> Emphasis:
    for each in [] if properties is None else properties:
        name, setting = name_of(each.tag), attribute(each, "val")
        if name in _SWITCHES:
            flag, is_on = _SWITCHES[name], setting not in ("0", "false", "off", "none")
        elif name == "color":
            flag, is_on = Emphasis.COLOUR, is_coloured(setting or attribute(each, "rgb"))
        elif name == "shd":
            fill = attribute(each, "fill").lower()
            flag, is_on = Emphasis.HIGHLIGHT, fill not in ("", "auto", "ffffff")
        else:
            continue
        inherited = inherited | flag if is_on else inherited & ~flag
    return inherited


def words_in(element: Element) -> str:
    return " ".join(each.text or "" for each in element.iterfind(".//{*}t")).strip()


def name_of(tag: str) -> str:
    return tag.rpartition("}")[2]


def attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if name_of(key) == name), "")


def value(parent: Element, path: str) -> str:
    element = parent.find(path)
    return "" if element is None else attribute(element, "val")


def whole_number(text: str, default: int = 0) -> int:
    return int(text) if text.isdecimal() and len(text) < 8 else default
