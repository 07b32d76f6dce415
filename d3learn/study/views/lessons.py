from flask import Blueprint, render_template, request

from d3learn.courses.syllabus import syllabus_of
from d3learn.pages.context import actor, db, today
from d3learn.people.jobs import find_jobs, scope_of
from d3learn.study.course import (
    all_parts,
    course,
    find_chapter,
    gained_scope,
    parts_of,
    studied_scope,
)
from d3learn.study.reviewing import standings
from d3learn.study.views.lesson_text import lesson_text, section_html

lessons = Blueprint("lessons", __name__)
lessons.add_app_template_global(section_html)


@lessons.get("/lekce")
def contents() -> str:
    parts = all_parts(studied_scope(scope_of(db(), actor().jobs)))
    return render_template(
        "study/contents.html",
        parts=parts,
        supplements=course().supplements,
        syllabus=syllabus_of(db(), actor(), today()),
    )


@lessons.get("/lekce/<chapter_slug>")
def lesson(chapter_slug: str) -> str:
    chapter, session, reader = find_chapter(chapter_slug), db(), actor()
    gained = "nove" in request.args and (scope := gained_scope(session, reader)).topics != {}
    if not gained:
        scope = scope_of(session, reader.jobs)
    text = lesson_text(session, reader.organisation_id, chapter, scope, gained)
    return render_template("study/lesson.html", chapter=chapter, text=text)


@lessons.get("/prirucka")
def handbook() -> str:
    scope = scope_of(db(), actor().jobs)
    parts = parts_of(studied_scope(scope))
    chosen = request.args.getlist("kapitola")
    if not (printed := [part for part in parts if part.chapter.slug in chosen]):
        return render_template("study/handbook_choice.html", parts=parts)
    sections = [section for part in printed for section in part.sections]
    return render_template(
        "study/handbook.html",
        jobs=find_jobs(db(), actor().jobs).values(),
        levels=scope.topics,
        parts=printed,
        standings={s.section.topic: s for s in standings(db(), actor().organisation_id, sections)},
    )
