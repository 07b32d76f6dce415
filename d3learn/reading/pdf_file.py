"""The text of a PDF, with a form feed between pages."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any, Literal

from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

MAX_PAGES = 500
MAX_MEMORY = 400_000_000
MAX_SECONDS = 20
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
    limits = map(str, (MAX_PAGES, max_characters, MAX_MEMORY))
    command = [sys.executable, "-P", "-m", "d3learn.reading.pdf_pages", form, *limits]
    # The package need not be installed where the application runs from its own folder.
    paths = [str(Path(__file__).parents[2]), *filter(None, [os.environ.get("PYTHONPATH")])]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths)}
    try:
        run = subprocess.run(
            command,
            input=data,
            env=environment,
            capture_output=True,
            timeout=MAX_SECONDS,
            check=True,
        )
    except subprocess.SubprocessError as error:
        raise Refusal("PDF je příliš složité. Uložte z něj prostý text.", where) from error
    result = json.loads(run.stdout)
    if "fault" in result:
        raise Refusal(result["fault"], where)
    return result["pages"]


def printable(text: str) -> str:
    return re.sub("[\x00-\x08\x0e-\x1f\ud800-\udfff]", "", tidy(text))
