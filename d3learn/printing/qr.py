"""A QR code, drawn in a PDF or on a page."""

from itertools import groupby
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reportlab.pdfgen.canvas import Canvas


def draw_code(canvas: "Canvas", code: str, size: float) -> None:
    """To the right of the canvas's origin and below it."""
    modules, runs = _dark_runs(code)
    dark = canvas.beginPath()
    for row, column, length in runs:
        dark.rect(column, row, length, 1)
    canvas.saveState()
    canvas.scale(size / modules, -size / modules)
    canvas.setFillColorRGB(0, 0, 0)
    canvas.drawPath(dark, stroke=0, fill=1)
    canvas.restoreState()


def code_svg(code: str, left: float, top: float, size: float) -> str:
    """An element for an SVG picture, which gives it a white ground."""
    modules, runs = _dark_runs(code)
    dark = "".join(f"M{column} {row}h{length}v1h-{length}z" for row, column, length in runs)
    place = f"translate({left:g} {top:g}) scale({size / modules})"
    return f'<path shape-rendering="crispEdges" transform="{place}" d="{dark}"/>'


def _dark_runs(code: str) -> tuple[int, list[tuple[int, int, int]]]:
    """The QR code's width in modules, and its dark runs as row, column and length."""
    import segno  # only a request that draws a code needs it

    # Our codes are as good as random, so trying all eight masks would gain nothing.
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
