"""A card as a list of marks. It is stored at issue, so that no later design changes the card.

Lengths are millimetres from a side's top left corner.
"""

from itertools import groupby

from pydantic import BaseModel


class Words(BaseModel):
    """One line of text, centred on the side."""

    y: float
    size: float
    text: str
    bold: bool = False


class Side(BaseModel):
    words: list[Words]
    rules: list[tuple[float, float, float]] = []  # dotted: left, right, y
    stripe: float = 0  # its width


class Drawing(BaseModel):
    width: float
    height: float
    front: Side
    back: Side
    stripe_colour: str
    code: str
    code_size: float  # the QR code lies in the middle of the back


def code_runs(code: str) -> tuple[int, list[tuple[int, int, int]]]:
    """The QR code's width in modules, and its dark runs as row, column and length."""
    import segno  # only a page that shows a card needs it

    # Signed data is as good as random, so trying all eight masks would gain nothing.
    matrix = segno.make_qr(code, error="m", mask=2).matrix
    runs = []
    for row, modules in enumerate(matrix):
        column = 0
        for dark, run in groupby(modules):
            length = len(list(run))
            if dark:
                runs.append((row, column, length))
            column += length
    return len(matrix), runs
