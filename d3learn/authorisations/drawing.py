"""A card as a list of marks. It is stored at issue, so that no later design changes the card.

Lengths are millimetres from a side's top left corner.
"""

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
