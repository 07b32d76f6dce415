"""One page for each variant, on which a candidate marks all the answers."""

import math
from collections.abc import Sequence

from reportlab.graphics.shapes import Drawing, Line, Rect, String
from reportlab.lib.units import mm
from reportlab.platypus import Flowable, PageBreak

from d3learn.czech import day
from d3learn.exams.documents.variants import candidate_fields
from d3learn.exams.letters import LETTERS
from d3learn.exams.models import Sitting
from d3learn.exams.papers import Placed
from d3learn.printing.document import BOLD, MUTED, REGULAR, SMALL, TEXT_WIDTH, TITLE, document, text
from d3learn.questions.asking import Shown
from d3learn.questions.question import Kind

GRID_HEIGHT, MAX_ROW, ROWS = 195 * mm, 10 * mm, 20
MAX_COLUMNS, NUMBER_WIDTH = 4, 9 * mm
_HOW = (
    "Zvolené písmeno přeškrtněte křížkem. Chybný křížek začerněte a udělejte nový. "
    "Na linku pište písmena v požadovaném pořadí, nebo číslo."
)


def answer_sheets_pdf(sitting: Sitting, papers: Sequence[Sequence[Placed]]) -> bytes:
    story: list[Flowable] = []
    for variant, paper in enumerate(papers, 1):
        story += [
            text(f"Záznamový arch, varianta {variant}", TITLE),
            text(f"{sitting.name}, {day(sitting.opens_at)}"),
            candidate_fields(),
            text(f"\n{_HOW}", SMALL),
            _grid([placed.shown for placed in paper]),
            PageBreak(),
        ]
    return document(f"Záznamové archy: {sitting.name}", story[:-1], "Tiskněte jednostranně")


def _grid(paper: Sequence[Shown]) -> Drawing:
    columns = min(math.ceil(len(paper) / ROWS), MAX_COLUMNS)
    rows = max(math.ceil(len(paper) / columns), ROWS)
    width, height = TEXT_WIDTH / max(columns, 2), min(GRID_HEIGHT / rows, MAX_ROW)
    grid = Drawing(TEXT_WIDTH, GRID_HEIGHT)
    for index, shown in enumerate(paper):
        column, row = divmod(index, rows)
        _row(
            grid, index + 1, shown, column * width, GRID_HEIGHT - (row + 1) * height, width, height
        )
    return grid


def _row(
    grid: Drawing, number: int, shown: Shown, x: float, y: float, width: float, height: float
) -> None:
    size, left, room = min(height * 0.55, 10), x + NUMBER_WIDTH, width - NUMBER_WIDTH - 3 * mm
    base = y + height / 2 - size / 3
    grid.add(String(left - 5, base, f"{number}.", fontName=BOLD, fontSize=size, textAnchor="end"))
    if shown.kind in (Kind.SHORT, Kind.CALL):
        grid.add(String(left, base, "pište do zadání", fontName=REGULAR, fontSize=size))
    elif shown.kind not in (Kind.SINGLE, Kind.MULTIPLE):
        grid.add(Line(left, y + 2, left + room, y + 2, strokeWidth=0.5))
    else:
        step = min(height, room / len(shown.choices))
        side = step * 0.72
        for place in range(len(shown.choices)):
            box = Rect(left + place * step, y + (height - side) / 2, side, side)
            box.fillColor, box.strokeWidth = None, 0.6
            grid.add(box)
            letter = String(box.x + side / 2, base, LETTERS[place], textAnchor="middle")
            letter.fontName, letter.fontSize = REGULAR, min(size, step * 0.55)
            letter.fillColor = MUTED
            grid.add(letter)
