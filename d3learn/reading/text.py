"""Bytes to text, in the encodings that Czech users' programs write."""

import codecs
import unicodedata

from d3learn.refusal import Refusal

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def decode(data: bytes, where: str) -> str:
    """Text in NFC with Unix line ends."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    for candidate in [encoding] if encoding else ["utf-8", "cp1250"]:
        try:
            text = data.decode(candidate)
        except UnicodeDecodeError:
            continue
        return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    raise Refusal("Soubor není text ve známém kódování. Uložte jej v UTF-8.", where)
