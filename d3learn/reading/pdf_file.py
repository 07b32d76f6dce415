"""The text of a PDF, with a form feed between pages."""

import re
from typing import Any, Literal

from d3learn.reading.confined import run_confined
from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

MAX_PAGES = 500
NO_TEXT = "PDF obsahuje jen obrázky stran. Je třeba PDF s textem."


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def read_pdf(data: bytes, where: str, max_characters: int) -> str:
    pages = run_reader(data, where, max_characters, "text")
    # PDFium puts one of these two codes for a hyphen and the line break after it.
    text = printable(re.sub("[\x02\ufffe](\r\n)?", "-\n", "\f".join(pages)))
    if not text.strip():
        raise Refusal(NO_TEXT, where)
    return text


def run_reader(data: bytes, where: str, max_characters: int, form: Literal["text", "lines"]) -> Any:
    """Each page as `pdf_pages.py` gives it in that form."""
    exhausted = Refusal("PDF je příliš složité. Uložte z něj prostý text.", where)
    arguments = [form, str(MAX_PAGES), str(max_characters)]
    result = run_confined("d3learn.reading.pdf_pages", arguments, data, exhausted)
    if "fault" in result:
        raise Refusal(result["fault"], where)
    return result["pages"]


def printable(text: str) -> str:
    return re.sub("[\x00-\x08\x0e-\x1f\ud800-\udfff]", "", tidy(text))
