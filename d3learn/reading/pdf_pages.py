"""A program of its own: a PDF on standard input, its pages or a fault as JSON on standard output.

PDFium unpacks whatever a file asks for, and nothing in the same process could stop it.
"""

import json
import re
import sys
from contextlib import closing
from typing import Any

import pypdfium2
from pypdfium2.raw import FPDFText_GetCharIndexFromTextIndex

from d3learn.reading.confined import cap_memory
from d3learn.reading.pdf_layout import Layout

_BREAK_AT_DIGIT = re.compile(r"(?<=\d)\r\n(?= ?\S)|(?<=\S)\r\n(?=\d)")


def _read(data: bytes, form: str, max_pages: int, max_characters: int) -> dict[str, Any]:
    pages: list[Any] = []
    layout = Layout()
    try:
        document = pypdfium2.PdfDocument(data)
        if len(document) > max_pages:
            return {"fault": f"PDF má více než {max_pages} stran."}
        for page in document:
            with closing(page), closing(page.get_textpage()) as characters:
                max_characters -= characters.count_chars()
                if max_characters < 0:
                    return {"fault": "PDF obsahuje příliš mnoho textu."}
                pages.append(
                    _page_text(characters) if form == "text" else layout.page(page, characters)
                )
    except pypdfium2.PdfiumError:
        return {"fault": "PDF je poškozené, nebo je chráněno heslem."}
    return {"pages": pages}


def _page_text(characters: Any) -> str:
    """PDFium may break a line at a raised footnote mark. The letters' places show it goes on."""

    def joined(found: re.Match[str]) -> str:
        around = found.start() - 1, found.end() + (found.string[found.end()] == " ")
        indices = [FPDFText_GetCharIndexFromTextIndex(characters, at) for at in around]
        if min(indices) < 0:
            return found[0]
        (left, bottom, _, top), (next_left, next_bottom, _, next_top) = (
            characters.get_charbox(index, loose=True) for index in indices
        )
        goes_on = next_left > left and min(top, next_top) > max(bottom, next_bottom) + 1
        return "" if goes_on else found[0]

    return _BREAK_AT_DIGIT.sub(joined, characters.get_text_range())


if __name__ == "__main__":
    _pages, _characters = map(int, sys.argv[2:])
    cap_memory()
    json.dump(_read(sys.stdin.buffer.read(), sys.argv[1], _pages, _characters), sys.stdout)
