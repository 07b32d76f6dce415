from sqlmodel import select

from d3learn.courses.models import OwnLesson
from d3learn.courses.questions import questions_on


def samples(world):
    line = world.line("brezova")
    return {
        "own_lesson_id": world.db.exec(select(OwnLesson).filter_by(line_id=line.id)).one().id,
        "lesson_number": 1,
        "pnd3_number": "2",
        "pnd3_step": "pripojit",
        "line_unit": questions_on(world.db, world.actor("zkousejici"), line)[0].unit,
    }
