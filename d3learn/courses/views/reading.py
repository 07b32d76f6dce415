from flask import Blueprint, render_template
from markupsafe import Markup

from d3learn.actor import Role
from d3learn.courses.articles import Article
from d3learn.courses.changes import changes_in
from d3learn.courses.lessons import lesson_flag, lessons_kept, readable_lesson, readable_lessons
from d3learn.courses.questions import questions_on
from d3learn.courses.scopes import level_of
from d3learn.courses.syllabus import article_url
from d3learn.courses.texts import (
    course_versions,
    edits_pnd3,
    latest_articles,
    lines_worked,
    outline_of,
    published_text,
    studied_version,
    version_before,
)
from d3learn.lines.keeping import keeps
from d3learn.lines.models import StoredLine
from d3learn.lines.pnd3 import version_in_force, versions_of, visible_version
from d3learn.pages.context import actor, db, today
from d3learn.pages.slots import fills
from d3learn.pictures.showing import with_pictures
from d3learn.questions.comparing import difference
from d3learn.rulebook.markup import render_markdown

courses = Blueprint("courses", __name__, url_prefix="/lekce")
courses.add_app_template_global(article_url)


@courses.app_template_global()
def article_html(article: Article) -> Markup:
    """With no links to lessons, since its "čl. 5" is usually its own."""
    return with_pictures(Markup(render_markdown(article.text)), article.figures)


@courses.get("/pnd3/<int:pnd3_id>")
def pnd3(pnd3_id: int) -> str:
    version, line = visible_version(db(), actor(), pnd3_id)
    text, versions = published_text(db(), version), versions_of(db(), line.id)
    return render_template(
        "courses/pnd3.html",
        line=line,
        version=version,
        articles=[(a, level_of(text.scopes, actor().jobs, a.key)) for a in text.articles],
        in_force=version_in_force(versions, today()),
        readable=course_versions(db(), line.id),
        earlier=version_before(db(), version),
        swapped=text.file_id != version.file_id,
        works=line in lines_worked(db(), actor()),
    )


@courses.get("/pnd3/<int:pnd3_id>/zmeny")
def changes(pnd3_id: int) -> str:
    version, line = visible_version(db(), actor(), pnd3_id)
    found, questions, lessons = changes_in(db(), version), [], []
    if is_examiner := Role.EXAMINER in actor().roles:
        questions = [each for each in questions_on(db(), actor(), line) if each.flag]
        lessons = [
            (lesson, wording, flag)
            for lesson, wording in lessons_kept(db(), actor())
            if lesson.line_id == line.id and (flag := lesson_flag(db(), lesson, wording))
        ]
    return render_template(
        "courses/changes.html",
        line=line,
        version=version,
        earlier=version_before(db(), version),
        changes=found,
        difference=difference,
        examiner=is_examiner,
        officer=Role.OFFICER in actor().roles,
        keeper=keeps(actor(), line),
        editor=edits_pnd3(actor(), line),
        questions=questions,
        lessons=lessons,
    )


@courses.get("/vlastni/<int:own_lesson_id>")
def lesson(own_lesson_id: int) -> str:
    own, wording = readable_lesson(db(), actor(), own_lesson_id)
    line = db().get(StoredLine, own.line_id) if own.line_id else None
    return render_template(
        "courses/lesson.html",
        wording=wording,
        line=line,
        flag=lesson_flag(db(), own, wording),
        pnd3_id=line and outline_of(db(), line.id).version_id,
        articles=[a for a in latest_articles(db(), own.line_id) if a.key in wording.articles],
    )


@fills("line", order=10)
def _on_line(line: StoredLine) -> str:
    return render_template(
        "courses/line.html",
        line=line,
        studied=studied_version(db(), line.id, today()),
        latest=next(iter(versions_of(db(), line.id)), None),
        readable=course_versions(db(), line.id),
        lessons=[row for row in readable_lessons(db(), actor()) if row[0].line_id == line.id],
        editor=edits_pnd3(actor(), line),
        examiner=Role.EXAMINER in actor().roles,
    )
