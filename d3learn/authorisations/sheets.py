"""Cards on A4, two to a sheet, to be cut out and folded. The same cards give the same bytes."""

import io
from collections.abc import Sequence

from reportlab.lib.colors import HexColor, black
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from d3learn.authorisations.drawing import Drawing, Side
from d3learn.printing.document import BOLD, FONTS_IN_USE, MUTED, REGULAR
from d3learn.printing.qr import draw_code

_PER_SHEET = 2
_TOP, _GAP = 34, 14
_ADVICE = "Tiskněte barevně a ve skutečné velikosti. Vystřihněte a přeložte podél střední čáry."


def print_cards(drawings: Sequence[Drawing]) -> bytes:
    with FONTS_IN_USE:
        return _sheets(drawings)


def _sheets(drawings: Sequence[Drawing]) -> bytes:
    output = io.BytesIO()
    canvas = Canvas(output, A4, invariant=True, lang="cs", initialFontName=REGULAR)  # type: ignore[arg-type]
    canvas.setTitle("Zmocnění")
    for start in range(0, len(drawings), _PER_SHEET):
        canvas.setFont(REGULAR, 9)
        canvas.setFillColor(MUTED)
        canvas.drawCentredString(A4[0] / 2, A4[1] - 22 * mm, _ADVICE)
        canvas.translate(0, A4[1] - _TOP * mm)
        canvas.scale(mm, mm)
        for drawing in drawings[start : start + _PER_SHEET]:
            _card(canvas, drawing)
            canvas.translate(0, -drawing.height - _GAP)
        canvas.showPage()
    canvas.save()
    return output.getvalue()


def _card(canvas: Canvas, drawing: Drawing) -> None:
    canvas.saveState()
    canvas.translate(A4[0] / mm / 2 - drawing.width, 0)
    _side(canvas, drawing, drawing.front)
    canvas.translate(drawing.width, 0)
    _side(canvas, drawing, drawing.back)
    size = drawing.code_size
    canvas.translate((drawing.width - size) / 2, -(drawing.height - size) / 2)
    draw_code(canvas, drawing.code, size)
    canvas.restoreState()


def _side(canvas: Canvas, drawing: Drawing, side: Side) -> None:
    canvas.saveState()
    outline = canvas.beginPath()
    outline.rect(0, -drawing.height, drawing.width, drawing.height)
    canvas.setLineWidth(0.2)
    canvas.setStrokeColor(MUTED)
    canvas.clipPath(outline, stroke=1)
    if side.stripe:
        canvas.setLineWidth(side.stripe)
        canvas.setStrokeColor(HexColor(drawing.stripe_colour))
        canvas.line(0, -drawing.height, drawing.width, 0)
    canvas.setLineWidth(0.15)
    canvas.setStrokeColor(black)
    canvas.setDash([0.2, 0.6])
    for left, right, y in side.rules:
        canvas.line(left, -y, right, -y)
    canvas.setFillColor(black)
    for words in side.words:
        canvas.setFont(BOLD if words.bold else REGULAR, words.size)
        canvas.drawCentredString(drawing.width / 2, -words.y, words.text)
    canvas.restoreState()
