"""Bytes to text, in the encodings that Czech users' programs write."""

import codecs
import re
import unicodedata

from d3learn.reading.code_pages import decode_code_page
from d3learn.refusal import Refusal

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_BINARY_STARTS = (b"PK\x03\x04", b"%PDF-", b"\x89PNG", b"\xff\xd8\xff", b"\xd0\xcf\x11\xe0")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_SIGN_RUN = re.compile(r"[^\x00-\u02ff\w\s]{100,}")
_FENCED = re.compile(r"(\s*+)```[\w-]*+ *+(\n.*\n)```\s*+", re.DOTALL)
_CZECH_IN_UTF8 = re.compile(b"|".join(letter.encode() for letter in "áčďéěíňóřšťúůýž"))


def decode(data: bytes, where: str) -> str:
    """Text in NFC with Unix line ends."""
    not_text = Refusal("Soubor není text. Uložte jej jako prostý text v kódování UTF-8.", where)
    if data.startswith(_BINARY_STARTS):
        raise not_text
    encoding = _unicode_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if not encoding and b"\0" in data:
            raise not_text from error
        if encoding or _is_partly_utf8(data):
            line = data[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
            raise Refusal(
                "Text je poškozený, nebo mísí dvě kódování. Uložte jej celý v UTF-8.",
                f"{where}:{line}",
            ) from error
        text = decode_code_page(data, where)
    # Joined files carry a byte-order mark in the middle; DOS programs end a file with Ctrl+Z.
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    if _CONTROL.search(text):
        raise not_text
    text = tidy(text)
    # Text copied from a chat or a wiki comes inside a Markdown fence.
    fenced = _FENCED.fullmatch(text)
    return fenced[1] + fenced[2] if fenced else text


def tidy(text: str) -> str:
    text = _SIGN_RUN.sub(_unpiled, re.sub(r"\r{1,2}\n|\r", "\n", text))
    return unicodedata.normalize("NFC", text)


def _unpiled(run: re.Match[str]) -> str:
    """Normalising takes time by the square of the accents piled on one letter."""
    has_accents = any(unicodedata.category(sign)[0] == "M" for sign in set(run[0]))
    return run[0][:100] if has_accents else run[0]


def _unicode_encoding(data: bytes) -> str | None:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    # In UTF-16, the high byte of every Czech letter is 0 or 1.
    head = data[:2000]
    for name, high, low in [("utf-16-le", 1, 0), ("utf-16-be", 0, 1)]:
        small = head[high::2].count(0) + head[high::2].count(1)
        if small > len(head) * 0.35 and head[low::2].count(0) < len(head) * 0.05:
            return name
    return None


def _is_partly_utf8(data: bytes) -> bool:
    # Capitals such as ÄŤ could meet by chance in a code page, so one match proves nothing.
    return len(_CZECH_IN_UTF8.findall(data)) > 1
