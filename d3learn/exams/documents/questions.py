"""A question in print."""

from collections.abc import Sequence

from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Flowable, KeepTogether, Spacer

from d3learn.engine.drawing import TrainMark
from d3learn.engine.drawing.marks import describe
from d3learn.engine.shipped_lines import shipped_line
from d3learn.exams.letters import LETTERS
from d3learn.printing.document import BODY, SMALL, STRONG, table, text
from d3learn.questions.asking import Shown
from d3learn.questions.question import Exhibit

INDENTED = ParagraphStyle("indented", BODY, leftIndent=28, firstLineIndent=-14, spaceAfter=2)


def printed_question(number: int, shown: Shown, below: Sequence[Flowable]) -> Flowable:
    return KeepTogether(
        [
            Spacer(0, 7),
            text(f"{number}. {shown.text}", STRONG),
            *(_exhibit(shown.exhibit) if shown.exhibit else []),
            *(text(f"{row}. {left}", INDENTED) for row, left in enumerate(shown.lefts, 1)),
            *(text(f"{LETTERS[n]}) {choice}", INDENTED) for n, choice in enumerate(shown.choices)),
            *below,
        ]
    )


def _exhibit(exhibit: Exhibit) -> list[Flowable]:
    body: list[Flowable]
    if exhibit.kind == "table":
        body = [table([exhibit.columns, *exhibit.rows], [1] * len(exhibit.columns))]
    elif exhibit.kind == "form":
        body = [table([[line] for line in exhibit.lines], [1], header=False)]
    else:
        line = shipped_line(exhibit.line)
        trains = [TrainMark(t.number, t.at, t.track, t.running) for t in exhibit.trains]
        body = [text(describe(line, range(2 * len(line.places) - 1), trains, None))]
    notes = [text(note, SMALL) for note in exhibit.notes]
    return [text(exhibit.caption, SMALL), *body, *notes, Spacer(0, 5)]
