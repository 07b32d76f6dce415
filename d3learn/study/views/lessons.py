from flask import Blueprint, render_template

from d3learn.refusal import NotFound
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course

study = Blueprint("study", __name__)


@study.get("/lekce/<chapter_slug>")
def lesson(chapter_slug: str) -> str:
    if not (chapter := load_course(current_edition()).by_slug.get(chapter_slug)):
        raise NotFound
    return render_template("study/lesson.html", chapter=chapter)
