"""The fewest changes that turn typed words into a wording."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from d3learn.engine.calls.patterns import Element
from d3learn.engine.calls.words import Words, text_of

# For an element at a word: where each reading of it ends, and whether that reading is right.
Ends = Callable[[Element, int], Iterable[tuple[int, bool]]]


@dataclass(frozen=True)
class Piece:
    """A stretch of a call. Nothing `typed` is a missing word; nothing `expected`, an extra one."""

    expected: str
    typed: str
    right: bool

    def __str__(self) -> str:
        if self.right:
            return self.typed
        if not self.typed:
            return f"Chybí „{self.expected}“."
        if not self.expected:
            return f"Navíc je „{self.typed}“."
        return f"Místo „{self.typed}“ má být „{self.expected}“."


@dataclass(frozen=True)
class Step:
    index: int | None  # of the element; None for an extra word
    start: int
    end: int
    right: bool


def align(elements: Sequence[Element], length: int, ends: Ends) -> list[Step]:
    """Edit distance in which a blank may take several words. Of equal ones, most right wins."""
    change = length + 1
    best: list[list[tuple[int, int, int, bool] | None]] = [
        [None] * (length + 1) for _ in range(len(elements) + 1)
    ]
    best[0][0] = (0, 0, 0, False)
    for row, cells in enumerate(best):
        for start in range(length + 1):
            cell = cells[start]
            assert cell is not None
            moves = [(row, start + 1, False)]
            if row < len(elements):
                moves += [(row + 1, start, False), (row + 1, start + 1, False)]
                moves += [(row + 1, end, right) for end, right in ends(elements[row], start)]
            for to_row, end, right in moves:
                cost = cell[0] + (-1 if right else change)
                if end <= length and ((old := best[to_row][end]) is None or cost < old[0]):
                    best[to_row][end] = (cost, row, start, right)
    steps, row, end = [], len(elements), length
    while (row or end) and (cell := best[row][end]):
        _, from_row, start, right = cell
        steps.append(Step(from_row if from_row < row else None, start, end, right))
        row, end = from_row, start
    return steps[::-1]


def pieces(steps: Sequence[Step], expected: Sequence[str], words: Words) -> tuple[Piece, ...]:
    runs = (list(run) for _, run in groupby(steps, key=lambda step: step.right))
    return tuple(
        Piece(
            " ".join(expected[step.index] for step in run if step.index is not None),
            text_of(words[run[0].start : run[-1].end]),
            run[0].right,
        )
        for run in runs
    )
