"""The HTML of other platforms' questions as plain text."""

import base64
import re
from collections.abc import Iterable, Iterator, Mapping
from html import escape, unescape
from string import ascii_lowercase
from urllib.parse import unquote

from d3learn.questions.formats.intake import Unsupported
from d3learn.reading.paragraphs import Picture, unread_link
from d3learn.reading.text import tidy

MAX_MARKUP = 200_000

_MEDIA = re.compile(r"<(img|svg|video|audio|object|iframe|math)\b", re.IGNORECASE)
_UNSEEN = re.compile(r"<!--.*?(?:-->|\Z)|<(script|style)\b.*?(?:</\1\s*>|\Z)", re.I | re.S)
_TAG = re.compile(r"<(/?)([a-z][a-z0-9:]*+)[^<>]*+>", re.IGNORECASE)
_COMMON_TAG = re.compile(r"</?(p|br|b|i|u|em|strong|span|div|sup|sub|li|img|a)\b[^<>]*+>", re.I)
_STANDS_FOR = {
    **dict.fromkeys(["p", "/p", "div", "/div", "br", "tr", "/ul", "/ol", "/table", "/pre"], "\n"),
    **{f"/h{level}": "\n" for level in range(1, 7)},
    **{"/td": " ", "/th": " ", "sup": "^"},
}


class _Tags:
    """A numbered list has its numbers only in the browser, so they are counted here."""

    def __init__(self) -> None:
        self._lists: list[tuple[str, int]] = []  # each open one's type, and its next number

    def stands_for(self, tag: re.Match[str]) -> str:
        name = tag[1] + tag[2].lower()
        if name in ("ol", "ul"):
            start = tag_attribute(tag[0], "start")[:4]
            kind = "–" if name == "ul" else tag_attribute(tag[0], "type") or "1"
            self._lists.append((kind, int(start) if start.isdecimal() else 1))
        elif name in ("/ol", "/ul") and self._lists:
            self._lists.pop()
        elif name == "li":
            if not self._lists or self._lists[-1][0] == "–":
                return "\n– "
            kind, count = self._lists[-1]
            self._lists[-1] = kind, count + 1
            letter = ascii_lowercase[(count - 1) % len(ascii_lowercase)]
            return {"a": f"\n{letter}) ", "A": f"\n{letter.upper()}) "}.get(kind, f"\n{count}. ")
        return _STANDS_FOR.get(name, "")


def tag_attribute(tag: str, name: str) -> str:
    found = re.search(rf"""\s{name}\s*=\s*("[^"]*|'[^']*|[^\s>]*)""", tag, re.IGNORECASE)
    return unescape(re.sub(r"&#[0-9]{9,}", "", found[1].lstrip("\"'"))) if found else ""


def take_pictures(
    text: str, files: Mapping[str, str], escapes: Mapping[int, str]
) -> tuple[str, list[Picture]]:
    """The text without the pictures whose bytes it or `files` hold, and those pictures."""
    pictures: dict[str, Picture] = {}

    def taken(tag: re.Match[str]) -> str:
        source = tag_attribute(tag[0].translate(escapes), "src")
        name = unquote(source.partition("?")[0].rpartition("/")[2])
        encoded = files.get(name, "") if source.startswith("@@PLUGINFILE@@") else ""
        if source.startswith("data:"):
            name, encoded = f"obrazek-{len(pictures) + 1}", source.partition("base64,")[2]
        if name not in pictures:
            try:
                data = base64.b64decode(encoded)
            except ValueError:
                data = b""
            if not data:
                return tag[0]
            pictures[name] = Picture(
                name[:100], data, tag_attribute(tag[0].translate(escapes), "alt")[:300]
            )
        return " "

    return re.sub(r"(?i)<img\b[^<>]*+>", taken, text), list(pictures.values())


def illustrated(text: str, images: Iterable[tuple[str, str]]) -> str:
    """Plain text as HTML, followed by images given as their sources and descriptions."""
    lines = escape(text, quote=False).replace("\n", "<br>")
    tags = (f'<p><img src="{source}" alt="{escape(alt)}"></p>' for source, alt in images)
    return f"<p>{lines}</p>{''.join(tags)}"


def unread_in_markup(text: str) -> Iterator[str]:
    """The links and media that `plain_text` drops."""
    for tag in _TAG.finditer(text):
        if tag[2].lower() == "a" and (address := tag_attribute(tag[0], "href")):
            yield unread_link(address)
        elif _MEDIA.match(tag[0]):
            name = tag_attribute(tag[0], "src").rpartition("/")[2][:80] or tag[2]
            yield f"Obrázek nebo příloha „{name}“ se nepřenese."


def plain_text(text: str, markup: str, *, essential: bool = True) -> str:
    """`markup` is Moodle's name for the format. An essential text may not lose a picture."""
    if len(text) > MAX_MARKUP:
        raise Unsupported("Text otázky je příliš dlouhý.")
    if markup.startswith("plain"):
        return text.strip()
    if essential and (_MEDIA.search(text) or (markup == "markdown" and "![" in text)):
        raise Unsupported("Otázka potřebuje obrázek nebo přílohu, kterou nelze převzít.")
    if markup == "html":
        text = re.sub(r"[ \t\n]+", " ", text)
    elif not _COMMON_TAG.search(text):
        return text.strip()
    text = _TAG.sub(_Tags().stands_for, _UNSEEN.sub("", text))
    text = re.sub(r"(?m)^(–|\d+\.|\w\)) +\n(?=.)", r"\1 ", text)  # an item that holds a paragraph
    # int() refuses a character reference of thousands of digits.
    text = tidy(unescape(re.sub(r"&#[0-9]{9,}", "", text)))
    return "\n".join(filter(None, (re.sub(" +", " ", line).strip() for line in text.split("\n"))))
