"""Running text with what a plain string loses: its type, its pictures, and what was not read."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Flag, auto
from typing import NamedTuple

from pydantic import ConfigDict, with_config

from d3learn.czech import number
from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

MAX_LINES = 300_000

_FULL_LINE = 60  # characters, after which a typist may have had to break the line


class Emphasis(Flag):
    NONE = 0
    BOLD = auto()
    UNDERLINE = auto()
    HIGHLIGHT = auto()
    COLOUR = auto()
    ITALIC = auto()


class Run(NamedTuple):
    text: str
    emphasis: Emphasis = Emphasis.NONE


@with_config(ConfigDict(ser_json_bytes="base64", val_json_bytes="base64"))
@dataclass(frozen=True)
class Picture:
    """`data` is what the file held: nothing has checked that it is a picture."""

    name: str
    data: bytes
    description: str = ""


@dataclass(frozen=True, slots=True)
class Paragraph:
    """One line of it. `wrapped` says that the line before may only have run out of room."""

    where: str
    runs: tuple[Run, ...]
    pictures: tuple[Picture, ...] = ()
    heading: bool = False
    wrapped: bool = False

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs).strip()


def check_lines(count: int, where: str) -> None:
    if count > MAX_LINES:
        raise Refusal(f"Soubor má více než {number(MAX_LINES)} řádků.", where)


def paragraphs_of(text: str, where: str) -> Iterator[Paragraph]:
    before = ""
    for count, line in enumerate(text.split("\n"), 1):
        if line.strip():
            is_full = len(before) > _FULL_LINE and not before.endswith((".", "?", "!"))
            wrapped = is_full or (bool(before) and line[0].isspace())
            yield Paragraph(f"{where}:{count}", (Run(line),), wrapped=wrapped)
        before = line.strip()


def lines_of(runs: Iterable[Run], where: str) -> list[Paragraph]:
    lines: list[list[Run]] = [[]]
    for run in runs:
        first, *others = tidy(run.text).split("\n")
        lines[-1].append(Run(first, run.emphasis))
        lines += [[Run(text, run.emphasis)] for text in others]
    return [Paragraph(where, tuple(line)) for line in lines]


def is_coloured(rgb: str) -> bool:
    """Of six hexadecimal digits. Black, white and the greys single nothing out."""
    try:
        shades = bytes.fromhex(rgb[-6:])
    except ValueError:
        return False
    return max(shades, default=0) - min(shades, default=0) > 40


def stray_picture(picture: Picture) -> str:
    return f"Obrázek „{picture.name}“ nepatří k žádné otázce."


def unread_link(address: str) -> str:
    return f"Odkaz na „{address[:200]}“ se nepřenese, zůstane jen jeho text."


def unread_text(what: str, text: str) -> str:
    words = " ".join(text[:400].split())
    return f"{what} „{words[:80]}{'…' if words[80:] else ''}“ se nepřenese."
