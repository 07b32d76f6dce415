from flask import Blueprint, render_template

from d3learn.courses.lessons import lesson_flag, lessons_kept
from d3learn.courses.questions import questions_on
from d3learn.courses.texts import course_versions, edits_pnd3
from d3learn.lines.pnd3 import versions_of
from d3learn.lines.working import visible_lines
from d3learn.pages.context import actor, db

office = Blueprint("office", __name__)


@office.get("")
def index() -> str:
    lessons = [(*row, lesson_flag(db(), *row)) for row in lessons_kept(db(), actor())]
    return render_template(
        "courses/office.html",
        general=[row for row in lessons if not row[0].line_id],
        lines=[
            {
                "line": line,
                "lessons": [row for row in lessons if row[0].line_id == line.id],
                "latest": next(iter(versions_of(db(), line.id)), None),
                "readable": course_versions(db(), line.id),
                "questions": questions_on(db(), actor(), line),
                "editor": edits_pnd3(actor(), line),
            }
            for line in visible_lines(db(), actor())
        ],
    )
