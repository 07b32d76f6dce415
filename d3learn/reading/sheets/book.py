"""What each of these readers gives."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from d3learn.reading.grid import Merged
from d3learn.reading.paragraphs import Run
from d3learn.refusal import Refusal

MAX_SHEETS = 1_000
MAX_UNREAD = 1_000

Cells = Sequence[Sequence[Run]]


@dataclass(frozen=True)
class Sheet:
    """`rows` may be read only as they are asked for, so that a limit stops the reading.
    `merged` is whole once they are read."""

    title: str
    rows: Iterable[tuple[int, Cells]]
    merged: Merged


@dataclass
class Book:
    sheets: list[Sheet] = field(default_factory=list)
    unread: dict[str, None] = field(default_factory=dict)  # each message once, in order

    def add(self, sheet: Sheet) -> None:
        if len(self.sheets) == MAX_SHEETS:
            raise Refusal("Soubor má více než 1 000 listů nebo tabulek.")
        self.sheets.append(sheet)

    def note(self, message: str) -> None:
        is_full = len(self.unread) >= MAX_UNREAD
        self.unread["Soubor má ještě další části, které se nečetly." if is_full else message] = None

    def note_hidden(self, title: str) -> None:
        self.note(f"Skrytý list „{title[:60]}“ se nečetl.")
