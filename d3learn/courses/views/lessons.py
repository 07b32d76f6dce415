from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from wtforms import SelectChoice

from d3learn.courses.articles import selection_text
from d3learn.courses.forms import LessonFileForm, LessonForm
from d3learn.courses.lesson_file import read_lesson
from d3learn.courses.lessons import (
    lesson_flag,
    lesson_versions,
    own_lesson,
    publish_lesson,
    save_lesson,
    start_lesson,
)
from d3learn.courses.models import LessonVersion, OwnLesson
from d3learn.courses.texts import latest_articles
from d3learn.lines.models import StoredLine
from d3learn.lines.working import visible_line
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.people.models import Person
from d3learn.pictures.store import store_pictures
from d3learn.pictures.uploads import takes_pictures
from d3learn.questions.comparing import difference
from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import MAX_ID
from d3learn.storage.transactions import transaction

lessons = Blueprint("lessons", __name__, url_prefix="/lekce")


@lessons.route("/nova", methods=["GET", "POST"])
@takes_pictures
def new() -> ResponseReturnValue:
    return _compose(_offering_jobs(LessonForm()), _chosen_line(), None)


@lessons.route("/ze-souboru", methods=["GET", "POST"])
@in_steps
def from_file() -> ResponseReturnValue:
    """It opens the editor, and saves nothing but the pictures."""
    line, upload = _chosen_line(), LessonFileForm()
    if upload.validate_on_submit():
        with upload.refusals():
            file = upload["document"].data
            read = read_lesson(file.read(), file.filename)
            with transaction(db()):
                store_pictures(db(), actor().organisation_id, read.pictures, now())
            form = _offering_jobs(LessonForm(formdata=None, data=vars(read.wording)))
            return _editor(form, line, None, notes=read.notes, previewed=True)
    return render_template("courses/lesson_file.html", form=upload, line=line)


@lessons.route("/<int:own_lesson_id>", methods=["GET", "POST"])
@editing
@takes_pictures
def edit(own_lesson_id: int) -> ResponseReturnValue:
    lesson = own_lesson(db(), actor(), own_lesson_id)
    last = lesson_versions(db(), lesson)[0]
    stored = last.model_dump(include={"title", "jobs"}) | {"figures": last.figures}
    stored["text"] = last.text_in_force
    stored["articles"] = selection_text(last.articles, latest_articles(db(), lesson.line_id))
    form = _offering_jobs(LessonForm(data=None if request.method == "POST" else stored))
    form.edits(stored)
    return _compose(form, db().get(StoredLine, lesson.line_id or 0), lesson)


@lessons.route("/<int:own_lesson_id>/verze/<int:lesson_number>", methods=["GET", "POST"])
def version(own_lesson_id: int, lesson_number: int) -> ResponseReturnValue:
    lesson = own_lesson(db(), actor(), own_lesson_id)
    versions = {each.number: each for each in lesson_versions(db(), lesson)}
    wording = versions.get(lesson_number) or abort(404)
    if request.method == "POST":
        publish_lesson(db(), actor(), lesson, wording, now())
        flash(f"Studující teď čtou verzi {wording.number}.")
        return redirect(url_for(".edit", own_lesson_id=lesson.id))
    earlier = versions.get(lesson_number - 1)
    return render_template(
        "courses/lesson_version.html",
        lesson=lesson,
        wording=wording,
        author=db().get_one(Person, wording.author_id),
        change=earlier and difference("Text", _as_text(earlier), _as_text(wording)),
    )


@lessons.post("/<int:own_lesson_id>/stazeni")
def withdraw(own_lesson_id: int) -> ResponseReturnValue:
    publish_lesson(db(), actor(), own_lesson(db(), actor(), own_lesson_id), None, now())
    flash("Lekce je stažena. Studující ji nevidí, její verze zůstávají.")
    return redirect(url_for(".edit", own_lesson_id=own_lesson_id))


def _as_text(version: LessonVersion) -> str:
    return "\n\n".join([version.title, version.text_in_force, *map(str, version.figures)])


def _chosen_line() -> StoredLine | None:
    line_id = request.args.get("trat", type=int)
    return visible_line(db(), actor(), min(abs(line_id), MAX_ID)) if line_id else None


def _offering_jobs(form: LessonForm) -> LessonForm:
    form["jobs"].choices = [SelectChoice(j.id, j.name) for j in current_edition().jobs.values()]
    return form


def _compose(
    form: LessonForm, line: StoredLine | None, lesson: OwnLesson | None
) -> ResponseReturnValue:
    previewed = "preview" in request.form
    if form.validate_on_submit() and not previewed:
        with form.refusals():
            key = form["form_key"].data
            own = lesson or start_lesson(db(), actor(), key, line.id if line else None)
            saved = save_lesson(db(), actor(), own, form.wording(), now())
            if "publish" in request.form:
                publish_lesson(db(), actor(), own, saved, now())
            state = "zveřejněna" if own.published_number == saved.number else "uložena jako koncept"
            flash(f"Verze {saved.number} je {state}.")
            return redirect(url_for(".edit", own_lesson_id=own.id))
    return _editor(form, line, lesson, previewed=previewed)


def _editor(
    form: LessonForm, line: StoredLine | None, lesson: OwnLesson | None, **shown: object
) -> str:
    versions = lesson_versions(db(), lesson) if lesson else []
    read = next(
        (v for v in versions if lesson and lesson.published_number in (None, v.number)), None
    )
    return render_template(
        "courses/lesson_editor.html",
        form=form,
        line=line,
        lesson=lesson,
        versions=versions,
        flag=lesson and read and lesson_flag(db(), lesson, read),
        has_articles=bool(line and latest_articles(db(), line.id)),
        **shown,
    )
