"""A question in print."""

from collections.abc import Sequence

from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Flowable, KeepTogether, Spacer

from d3learn.exams.letters import LETTERS
from d3learn.printing.diagram import diagram
from d3learn.printing.document import BODY, SMALL, STRONG, table, text
from d3learn.printing.pictures import printed_figures
from d3learn.questions.asking import Shown
from d3learn.questions.question import Exhibit
from d3learn.questions.soundness import exhibit_drawing
from d3learn.reading.picture_file import ByDigest

INDENTED = ParagraphStyle("indented", BODY, leftIndent=28, firstLineIndent=-14, spaceAfter=2)


def printed_question(
    number: int, shown: Shown, below: Sequence[Flowable], pictures: ByDigest
) -> Flowable:
    return KeepTogether(
        [
            Spacer(0, 7),
            text(f"{number}. {shown.text}", STRONG),
            *printed_figures(shown.pictures, pictures),
            *(_exhibit(shown.exhibit) if shown.exhibit else []),
            *(text(f"{row}. {left}", INDENTED) for row, left in enumerate(shown.lefts, 1)),
            *(text(f"{LETTERS[n]}) {choice}", INDENTED) for n, choice in enumerate(shown.choices)),
            *below,
        ]
    )


def _exhibit(exhibit: Exhibit) -> list[Flowable]:
    body: list[Flowable]
    if exhibit.kind == "table":
        body = [table([exhibit.columns, *exhibit.rows], _shares(exhibit))]
    elif exhibit.kind == "form":
        body = [table([[line] for line in exhibit.lines], [1], header=False)]
    else:
        body = [diagram(exhibit_drawing(exhibit)), text("Hrot vlaku ukazuje směr jízdy.", SMALL)]
    notes = [text(note, SMALL) for note in exhibit.notes]
    return [text(exhibit.caption, SMALL), *body, *notes, Spacer(0, 5)]


def _shares(exhibit: Exhibit) -> list[float]:
    """Times and tracks leave room to the columns that hold words."""
    columns = zip(exhibit.columns, *exhibit.rows, strict=True)
    return [4 + min(30, max(map(len, cells))) for cells in columns]
