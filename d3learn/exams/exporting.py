"""A sitting's results as a table."""

from datetime import datetime

from sqlmodel import Session

from d3learn.exams.marking import Marks, marks_of
from d3learn.exams.models import Sitting
from d3learn.exams.plan import Part
from d3learn.exams.room import places
from d3learn.writing.tables import Cell

HEADER = [
    "Příjmení",
    "Jméno",
    "Číslo průkazu",
    "Zkouška",
    "Stav písemné části",
    *(
        f"{part.label}: {column}"
        for part in (Part.WRITTEN, Part.ORAL)
        for column in ("body", "z", "%", "výsledek")
    ),
    f"{Part.PRACTICAL.label}: výsledek",
    "Podepsaný výsledek",
    "Datum zkoušky",
    "Podepsal",
    "Číslo protokolu",
]


def result_rows(db: Session, sitting: Sitting, now: datetime) -> list[list[Cell]]:
    rows = db.execute(places(sitting, now)).all()
    marks = marks_of(db, [attempt for attempt, _, _ in rows], sitting.plan, now)
    return [
        [
            person.last_name,
            person.first_name,
            person.card_number,
            sitting.name,
            attempt.state_at(now).label,
            *_cells(marks[attempt.id], Part.WRITTEN),
            *_cells(marks[attempt.id], Part.ORAL),
            _cells(marks[attempt.id], Part.PRACTICAL)[-1],
            *(
                (result.verdict, result.examined_on, result.examiner_name, result.id)
                if result
                else (None,) * 4
            ),
        ]
        for attempt, person, result in rows
    ]


def _cells(marks: Marks, part: Part) -> list[Cell]:
    if (mark := marks.get(part)) is None:
        return [None] * 4
    # Rounded down, so that a failing mark never reads as the pass mark.
    return [mark.got, mark.out_of, mark.share * 1000 // 1 / 10, mark.verdict]
