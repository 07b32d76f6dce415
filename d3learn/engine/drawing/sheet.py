"""The two ways to lay a line on the page, and the symbols that are drawn in either."""

from dataclasses import dataclass
from math import cos, pi, sin

from d3learn.engine.drawing import svg
from d3learn.engine.drawing.marks import TrainMark
from d3learn.engine.drawing.svg import Point


@dataclass(frozen=True)
class Sheet:
    """Positions are `along` the line and `across` it, from the first track; words stay upright."""

    upright: bool
    axis: int  # the room for names, up to the first track
    track_gap: int
    train_length: int
    lineside_length: int

    def point(self, along: float, across: float) -> Point:
        return (self.axis + across, along) if self.upright else (along, self.axis + across)

    def line(self, kind: str, *points: Point) -> str:
        return svg.polyline(kind, *(self.point(*point) for point in points))

    def caption(self, along: float, name: str, note: str) -> str:
        names = svg.name_lines(name, 15)
        if self.upright:
            x, y, align = 4.0, along + svg.LINE_HEIGHT * len(names) / 2, ""
        else:
            x, y, align = along, self.axis - 38, "middle"
        centre = (x, y - svg.LINE_HEIGHT * (len(names) + 1) / 2)
        return svg.paragraph(f"name {align}", centre, names) + svg.text(
            f"note {align}", (x, y), note
        )

    def lineside_label(self, along: float, words: list[str]) -> str:
        x, y = self.point(along, 22 if self.upright else 14 + 9 * len(words))
        return svg.paragraph("note" if self.upright else "note middle", (x, y), words)

    def board(self, along: float) -> str:
        """The lichoběžníková tabulka."""
        x, y = self.point(along, -17)
        shape = ((x - 4, y - 5), (x + 4, y - 5), (x + 8, y + 5), (x - 8, y + 5))
        return self.line("thin", (along, -12), (along, 0)) + svg.polygon("sign", *shape)

    def train(self, along: float, across: float, train: TrainMark) -> str:
        """A box that points the way that it is heading."""
        length, width = (11, 25) if self.upright else (24, 11)
        back, front = along - length * train.heading, along + length * train.heading
        corners = [(back, -width), (front, -width), (front + 7 * train.heading, 0)]
        corners += [(front, width), (back, width)]
        body = svg.polygon("body", *(self.point(u, across + v) for u, v in corners))
        label = svg.text("middle", self.point(along, across), str(train.number)[:6])
        return svg.element("g", "train ghost" if train.ghost else "train", body + label)

    def burst(self, along: float, across: float) -> str:
        x, y = self.point(along, across)
        rays = [(n * pi / 8, 9 if n % 2 else 17) for n in range(16)]
        star = svg.polygon("body", *((x + r * cos(a), y + r * sin(a)) for a, r in rays))
        return svg.element("g", "accident", star + svg.text("middle", (x, y), "!"))


UPRIGHT = Sheet(upright=True, axis=168, track_gap=58, train_length=34, lineside_length=24)
WIDE = Sheet(upright=False, axis=86, track_gap=30, train_length=62, lineside_length=46)
