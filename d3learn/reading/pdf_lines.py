"""A PDF's lines with their type and pictures, without its running heads and page numbers."""

import base64
import re
from collections import Counter
from typing import Any

from d3learn.reading.document import Document
from d3learn.reading.grid import Grid
from d3learn.reading.paragraphs import Emphasis, Paragraph, Picture, Run, unread_link, unread_text
from d3learn.reading.pdf_file import NO_TEXT, printable, run_reader
from d3learn.refusal import Problem, Refusal

MAX_CHARACTERS = 500_000

_PAGE_NUMBER = re.compile(r"(?:str(?:ana|ánka|\.) ?|[-–] )?\d+(?: ?(?:/|z|ze) ?\d+| [-–])?", re.I)
_MARGIN = 0.09  # of a page's height


def read_pdf_lines(data: bytes, where: str) -> Document:
    pages = run_reader(data, where, MAX_CHARACTERS, "lines")
    if not any(line["runs"] for page in pages for line in page["lines"]):
        raise Refusal(NO_TEXT, where)
    repeated = Counter(
        _shape(line) for page in pages for line in page["lines"] if _is_in_margin(line)
    )
    body: list[Paragraph | Grid] = []
    unread: list[Problem] = []
    for number, page in enumerate(pages, 1):
        place = f"{where}, strana {number}"
        unread += [Problem(unread_link(printable(link)), place) for link in page["links"]]
        if page["annotated"]:
            unread.append(Problem("Poznámky a značky dokreslené do PDF se nepřenesou.", place))
        if page["lost"]:
            unread.append(Problem(f"Obrázky, které nelze přečíst: {page['lost']}.", place))
        for count, line in enumerate(page["lines"], 1):
            read = _paragraph(line, f"{place}, řádek {count}")
            if not _is_in_margin(line):
                body.append(read)
            elif _PAGE_NUMBER.fullmatch(read.text):
                continue
            elif repeated[_shape(line)] > max(1, len(pages) / 2) and not _is_labelled(read.text):
                unread.append(
                    Problem(unread_text("Záhlaví nebo zápatí", read.text or "obrázek"), where)
                )
            else:
                body.append(read)
    return Document(body, unread)


def _is_in_margin(line: dict[str, Any]) -> bool:
    return not _MARGIN < line["height"] < 1 - _MARGIN


def _is_labelled(text: str) -> bool:
    """Two pages may well end with the same option or key."""
    return bool(re.match(r"\(?\w{1,3}[.)]|správn|odpověď|řešení|klíč", text, re.IGNORECASE))


def _shape(line: dict[str, Any]) -> tuple[str, float]:
    text = "".join(text for text, _ in line["runs"]) or line["picture"]
    return re.sub(r"\d+", "0", text), round(line["height"], 2)


def _paragraph(line: dict[str, Any], where: str) -> Paragraph:
    runs = []
    for text, names in line["runs"]:
        emphasis = Emphasis(sum(Emphasis[name].value for name in names))
        runs.append(Run(printable(text), emphasis))
    pictures = (
        [Picture("obrazek.png", base64.b64decode(line["picture"]))] if line["picture"] else []
    )
    return Paragraph(where, tuple(runs), tuple(pictures), wrapped=line["wrapped"])
