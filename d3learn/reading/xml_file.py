"""XML within limits: no entities, and bounded in depth and in size."""

from xml.etree.ElementTree import Element
from xml.parsers import expat

from defusedxml.ElementTree import fromstring

from d3learn.czech import number
from d3learn.refusal import Refusal

MAX_DEPTH = 60
MAX_ELEMENTS = 500_000
MAX_ATTRIBUTES = 1_000_000
MAX_TAG_BYTES = 500_000
MAX_NAMESPACE_LENGTH = 200

_CHUNK = 65_536


def read_xml(text: str, where: str) -> Element:
    check_xml(text.encode(), where, encoding="utf-8")
    return fromstring(text)


def check_xml(data: bytes, where: str, *, scale: int = 1, encoding: str | None = None) -> None:
    """Reads the file through without keeping it. `scale` multiplies the limits on counts, for
    a file that is never held as one tree."""
    limits = _Limits(where, scale)
    parser = expat.ParserCreate(encoding, namespace_separator="}")
    parser.StartElementHandler, parser.EndElementHandler = limits.start, limits.end
    parser.EntityDeclHandler = parser.AttlistDeclHandler = limits.declaration
    parser.SkippedEntityHandler = limits.declaration
    parser.StartNamespaceDeclHandler = limits.namespace
    try:
        for start in range(0, len(data) or 1, _CHUNK):
            parser.Parse(data[start : start + _CHUNK], start + _CHUNK >= len(data))
            # The parser reads an unfinished tag again with every chunk.
            if start - parser.CurrentByteIndex > MAX_TAG_BYTES:
                raise Refusal("XML obsahuje příliš dlouhou značku nebo komentář.", where)
    except expat.ExpatError as error:
        message = f"Soubor není platné XML (chyba ve sloupci {error.offset + 1})."
        raise Refusal(message, f"{where}:{error.lineno}") from error


class _Limits:
    """Entities, default attributes and a long namespace would each multiply in a tree."""

    def __init__(self, where: str, scale: int) -> None:
        self._where, self._scale = where, scale
        self._depth = self._elements = self._attributes = 0

    def start(self, _name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        self._elements += 1
        self._attributes += len(attributes)
        if self._depth > MAX_DEPTH:
            raise Refusal(f"Vnoření XML je hlubší než {MAX_DEPTH} úrovní.", self._where)
        if self._elements > (most := MAX_ELEMENTS * self._scale):
            raise Refusal(f"XML má více než {number(most)} prvků.", self._where)
        if self._attributes > (most := MAX_ATTRIBUTES * self._scale):
            raise Refusal(f"XML má více než {number(most)} atributů.", self._where)

    def end(self, _name: str) -> None:
        self._depth -= 1

    def declaration(self, *_: object) -> None:
        raise Refusal("XML nesmí definovat vlastní entity ani atributy.", self._where)

    def namespace(self, _prefix: str | None, name: str | None) -> None:
        if len(name or "") > MAX_NAMESPACE_LENGTH:
            raise Refusal("XML má příliš dlouhý název jmenného prostoru.", self._where)
