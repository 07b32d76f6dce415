"""The text of a PDF, with a form feed between pages."""

import re
import threading
from contextlib import closing
from typing import Any

from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

MAX_PAGES = 500

_PDFIUM = threading.Lock()  # the library may not be entered from two threads
_BREAK_AT_DIGIT = re.compile(r"(?<=\d)\r\n(?= ?\S)|(?<=\S)\r\n(?=\d)")


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def read_pdf(data: bytes, where: str, max_characters: int) -> str:
    import pypdfium2  # a large native library that most processes never need

    pages = []
    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(data)) as document:
            if len(document) > MAX_PAGES:
                raise Refusal(f"PDF má více než {MAX_PAGES} stran.", where)
            for page in document:
                with closing(page), closing(page.get_textpage()) as characters:
                    max_characters -= characters.count_chars()
                    if max_characters < 0:
                        raise Refusal("PDF obsahuje příliš mnoho textu.", where)
                    pages.append(_page_text(characters))
    except pypdfium2.PdfiumError as error:
        raise Refusal("PDF je poškozené, nebo je chráněno heslem.", where) from error
    # PDFium puts one of these two codes for a hyphen and the line break after it.
    text = tidy(re.sub("[\x02\ufffe](\r\n)?", "-\n", "\f".join(pages)))
    if not text.strip():
        raise Refusal("PDF obsahuje jen obrázky stran. Je třeba PDF s textem.", where)
    return re.sub("[\x00-\x08\x0e-\x1f]", "", text)


def _page_text(characters: Any) -> str:
    """PDFium may break a line at a raised footnote mark. The letters' places show it goes on."""
    from pypdfium2.raw import FPDFText_GetCharIndexFromTextIndex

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
