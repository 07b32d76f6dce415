"""One-time codes on paper: slips to cut apart, for people with no work e-mail."""

from collections.abc import Sequence

from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.platypus import Flowable, Table

from d3learn.czech import day_and_clock
from d3learn.people.codes import PAGE, Code
from d3learn.printing.document import (
    HEADING,
    MUTED,
    REGULAR,
    SMALL,
    STRONG,
    TEXT_WIDTH,
    TITLE,
    document,
    text,
)
from d3learn.printing.qr import draw_code
from d3learn.settings import Settings

_QR_SIDE = 30 * mm
_NAME = ParagraphStyle("name", HEADING, spaceBefore=0, keepWithNext=0)
_CODE = ParagraphStyle("code", TITLE, spaceAfter=6)


def code_sheet(settings: Settings, codes: Sequence[Code]) -> bytes:
    footer = "Rozstříhejte a předejte každému osobně. Kdo má kód, dostane se do účtu."
    return document("Jednorázové kódy", [_slip(settings, code) for code in codes], footer)


def _slip(settings: Settings, code: Code) -> Table:
    person = code.person
    words = [
        text(f"d3learn · přístup ke studiu a zkouškám z D3 · průkaz {person.card_number}", SMALL),
        text(person.name, _NAME),
        text(f"Naskenujte QR kód, nebo otevřete {settings.public_url(PAGE)} a opište:"),
        text(code.text, _CODE),
        text(f"Přihlašovací jméno: {person.username}", STRONG),
        text(
            f"Heslo si zvolíte sami. Kód platí jednou, do {day_and_clock(code.expires_at)}.", SMALL
        ),
    ]
    return Table(
        [[words, _Link(code.link(settings))]],
        colWidths=[TEXT_WIDTH - _QR_SIDE - 12, _QR_SIDE + 12],
        style=[
            ("FONT", (0, 0), (-1, -1), REGULAR),
            ("LINEBELOW", (0, 0), (-1, -1), 0.5, MUTED, None, (3, 3)),
            ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
            ("LEFTPADDING", (0, 0), (0, 0), 0),
            ("TOPPADDING", (0, 0), (-1, -1), 6 * mm),
            ("BOTTOMPADDING", (0, 0), (-1, -1), 6 * mm),
        ],
    )


class _Link(Flowable):
    def __init__(self, address: str) -> None:
        super().__init__()
        self.address, self.width, self.height = address, _QR_SIDE, _QR_SIDE

    def draw(self) -> None:
        self.canv.translate(0, _QR_SIDE)
        draw_code(self.canv, self.address, _QR_SIDE)
