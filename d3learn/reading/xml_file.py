"""XML within limits: no entities, and bounded in depth and in size."""

import io
from typing import cast
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from d3learn.czech import number
from d3learn.refusal import Refusal

MAX_DEPTH = 60
MAX_ELEMENTS = 500_000


def read_xml(text: str, where: str) -> Element:
    depth = count = 0
    try:
        for event, element in iterparse(io.StringIO(text), ("start", "end")):
            depth += 1 if event == "start" else -1
            count += event == "start"
            if depth > MAX_DEPTH:
                raise Refusal(f"Vnoření XML je hlubší než {MAX_DEPTH} úrovní.", where)
            if count > MAX_ELEMENTS:
                raise Refusal(f"XML má více než {number(MAX_ELEMENTS)} prvků.", where)
            last = element
    except ParseError as error:
        line, column = error.position
        message = f"Soubor není platné XML (chyba ve sloupci {column + 1})."
        raise Refusal(message, f"{where}:{line}") from error
    except DefusedXmlException as error:
        raise Refusal("XML nesmí definovat vlastní entity.", where) from error
    return cast(Element, last)
