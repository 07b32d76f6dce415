"""The text of a PDF, with a form feed between pages."""

import json
import re
import subprocess
import sys
from pathlib import Path

from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

MAX_PAGES = 500
MAX_MEMORY = 400_000_000
MAX_SECONDS = 20


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def read_pdf(data: bytes, where: str, max_characters: int) -> str:
    reader = Path(__file__).with_name("pdf_pages.py")
    command = [sys.executable, "-P", *map(str, (reader, MAX_PAGES, max_characters, MAX_MEMORY))]
    try:
        run = subprocess.run(
            command, input=data, capture_output=True, timeout=MAX_SECONDS, check=True
        )
    except subprocess.SubprocessError as error:
        raise Refusal("PDF je příliš složité. Uložte z něj prostý text.", where) from error
    result = json.loads(run.stdout)
    if "fault" in result:
        raise Refusal(result["fault"], where)
    # PDFium puts one of these two codes for a hyphen and the line break after it.
    text = tidy(re.sub("[\x02\ufffe](\r\n)?", "-\n", result["text"]))
    if not text.strip():
        raise Refusal("PDF obsahuje jen obrázky stran. Je třeba PDF s textem.", where)
    return re.sub("[\x00-\x08\x0e-\x1f\ud800-\udfff]", "", text)
