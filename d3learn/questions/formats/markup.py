"""The HTML of other platforms' questions as plain text."""

import re
from html import unescape

from d3learn.questions.formats.intake import Unsupported
from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

MAX_MARKUP = 200_000

_MEDIA = re.compile(r"<(img|svg|video|audio|object|iframe|math)\b", re.IGNORECASE)
_UNSEEN = re.compile(r"<!--.*?(?:-->|\Z)|<(script|style)\b.*?(?:</\1\s*>|\Z)", re.I | re.S)
_TAG = re.compile(r"<(/?)([a-z][a-z0-9:]*+)[^<>]*+>", re.IGNORECASE)
_COMMON_TAG = re.compile(r"</?(p|br|b|i|u|em|strong|span|div|sup|sub|li|img)\b[^<>]*+>", re.I)
_STANDS_FOR = {
    **dict.fromkeys(["p", "/p", "div", "/div", "br", "tr", "/ul", "/ol", "/table", "/pre"], "\n"),
    **{f"/h{level}": "\n" for level in range(1, 7)},
    **{"li": "\n– ", "/td": " ", "/th": " ", "sup": "^"},
}


def plain_text(text: str, markup: str, *, essential: bool = True) -> str:
    """`markup` is Moodle's name for the format. An essential text may not lose a picture."""
    if len(text) > MAX_MARKUP:
        if essential and _MEDIA.search(text):
            raise Unsupported("Otázka obsahuje obrázek nebo jinou přílohu.")
        raise Refusal("Text otázky je příliš dlouhý.")
    if markup.startswith("plain"):
        return text.strip()
    if essential and (_MEDIA.search(text) or (markup == "markdown" and "![" in text)):
        raise Unsupported("Otázka obsahuje obrázek nebo jinou přílohu.")
    if markup == "html":
        text = re.sub(r"[ \t\n]+", " ", text)
    elif not _COMMON_TAG.search(text):
        return text.strip()
    text = _TAG.sub(lambda t: _STANDS_FOR.get(t[1] + t[2].lower(), ""), _UNSEEN.sub("", text))
    # int() refuses a character reference of thousands of digits.
    text = tidy(unescape(re.sub(r"&#[0-9]{9,}", "", text)))
    return "\n".join(filter(None, (re.sub(" +", " ", line).strip() for line in text.split("\n"))))
