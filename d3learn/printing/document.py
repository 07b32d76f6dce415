"""An A4 document with embedded fonts. Whatever is passed as text stays text."""

import io
import threading
from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import (
    ActionFlowable,
    Flowable,
    PageBreak,
    Paragraph,
    SimpleDocTemplate,
    Table,
)

from d3learn.shipped import STATIC

REGULAR, BOLD = "FiraSans", "FiraSans-SemiBold"
MUTED, RULE = HexColor("#525c68"), HexColor("#b9b7b0")
MARGIN = 18 * mm
TEXT_WIDTH = A4[0] - 2 * MARGIN

pdfmetrics.registerFont(TTFont(REGULAR, STATIC / "fonts/fira-sans-regular.ttf"))
pdfmetrics.registerFont(TTFont(BOLD, STATIC / "fonts/fira-sans-semibold.ttf"))
# ReportLab has one TTFont of a name for the process, and it serves one document at a time.
FONTS_IN_USE = threading.Lock()

BODY = ParagraphStyle("body", fontName=REGULAR, fontSize=10, leading=13.5, spaceAfter=4)
STRONG = ParagraphStyle("strong", BODY, fontName=BOLD)
SMALL = ParagraphStyle("small", BODY, fontSize=8.5, leading=11, textColor=MUTED)
TITLE = ParagraphStyle("title", STRONG, fontSize=19, leading=23, spaceAfter=10)
HEADING = ParagraphStyle(
    "heading", STRONG, fontSize=12.5, leading=16, spaceBefore=14, keepWithNext=1
)


def text(words: object, style: ParagraphStyle = BODY) -> Paragraph:
    return Paragraph(escape(str(words)).replace("\n", "<br/>"), style)


def table(rows: Sequence[Sequence[object]], shares: Sequence[float], header: bool = True) -> Table:
    """Columns share the page's width in the given proportions."""
    cells = [
        [text(cell, STRONG if header and index == 0 else BODY) for cell in row]
        for index, row in enumerate(rows)
    ]
    return Table(
        cells,
        colWidths=[TEXT_WIDTH * share / sum(shares) for share in shares],
        repeatRows=int(header),
        style=[
            ("FONT", (0, 0), (-1, -1), REGULAR),
            ("LINEBELOW", (0, 0), (-1, -1), 0.4, RULE),
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LEFTPADDING", (0, 0), (-1, -1), 0),
        ],
    )


def document(title: str, story: Sequence[Flowable], footer: str = "") -> bytes:
    return booklets(title, [(footer, story)])


def booklets(title: str, parts: Sequence[tuple[str, Sequence[Flowable]]]) -> bytes:
    """Footers with their stories. Each is numbered from 1 and, printed on both sides, shares no
    sheet with another, so that they can be handed to different people."""
    story: list[Flowable] = []
    for footer, flowables in parts:
        story += [PageBreak(), _Start(footer), *flowables]
    output = io.BytesIO()
    frame_margin = MARGIN - 6  # a frame pads its content by 6 points
    pages = _Pages(
        output,
        pagesize=A4,
        title=title,
        lang="cs",
        initialFontName=REGULAR,
        leftMargin=frame_margin,
        rightMargin=frame_margin,
        topMargin=frame_margin,
        bottomMargin=MARGIN,
    )
    with FONTS_IN_USE:
        pages.build(story[1:])
    return output.getvalue()


class _Pages(SimpleDocTemplate):
    footer, pages_before = "", 0

    def afterPage(self) -> None:
        self.canv.setFont(REGULAR, 8)
        self.canv.setFillColor(MUTED)
        self.canv.drawString(MARGIN, 10 * mm, self.footer)
        number = self.page - self.pages_before
        self.canv.drawRightString(A4[0] - MARGIN, 10 * mm, f"Strana {number}")


class _Start(ActionFlowable):
    def __init__(self, footer: str) -> None:
        super().__init__()
        self.footer = footer

    def apply(self, doc: Any) -> None:
        pages_before = doc.page - doc.page % 2
        if doc.page % 2 == 0:
            doc.handle_pageBreak()
        doc.footer, doc.pages_before = self.footer, pages_before
