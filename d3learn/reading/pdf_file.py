"""The text of a PDF, with a form feed between pages."""

import re
import threading
from contextlib import closing

from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

MAX_PAGES = 500

_PDFIUM = threading.Lock()  # the library may not be entered from two threads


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
                    pages.append(characters.get_text_range())
    except pypdfium2.PdfiumError as error:
        raise Refusal("PDF je poškozené, nebo je chráněno heslem.", where) from error
    # PDFium puts one of these two codes for a hyphen and the line break after it.
    text = tidy(re.sub("[\x02\ufffe](\r\n)?", "-\n", "\f".join(pages)))
    if not text.strip():
        raise Refusal("PDF obsahuje jen obrázky stran. Je třeba PDF s textem.", where)
    return re.sub("[\x00-\x08\x0e-\x1f]", "", text)
