from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.courses.articles import selection_text
from d3learn.courses.forms import BasisForm
from d3learn.courses.questions import (
    approve_on_line,
    confirm_question,
    draft_questions,
    missing_drafts,
    question_on,
    questions_on,
)
from d3learn.courses.texts import latest_articles, outline_of
from d3learn.czech import plural
from d3learn.lines.working import visible_line
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import page_of_list

questions = Blueprint("questions", __name__, url_prefix="/trat/<int:line_id>/otazky")


@questions.get("")
def index(line_id: int) -> str:
    line = visible_line(db(), actor(), line_id)
    return render_template(
        "courses/questions.html",
        line=line,
        page=page_of_list(questions_on(db(), actor(), line)),
        missing=len(missing_drafts(db(), actor(), line)),
        has_articles=bool(outline_of(db(), line.id).version_id),
    )


@questions.post("/navrzeni")
def draft(line_id: int) -> ResponseReturnValue:
    count = draft_questions(db(), actor(), visible_line(db(), actor(), line_id), now())
    flash(f"Nových návrhů ke schválení: {count}.")
    return redirect(url_for(".index", line_id=line_id))


@questions.post("/schvaleni")
def approve(line_id: int) -> ResponseReturnValue:
    line, seen = visible_line(db(), actor(), line_id), set(request.form.getlist("seen"))
    practised = "practice" in request.form
    if count := approve_on_line(db(), actor(), line, seen, now(), practised=practised):
        flash(f"Schválili jste {plural(count, 'položku', 'položky', 'položek')}.")
    if count < len(seen):
        flash("Co se mezitím změnilo, schváleno není.", "warning")
    if not seen:
        flash("Neoznačili jste žádnou otázku.", "warning")
    return redirect(url_for(".index", line_id=line_id))


@questions.route("/kontrola/<line_unit>", methods=["GET", "POST"])
@editing
def check(line_id: int, line_unit: str) -> ResponseReturnValue:
    line = visible_line(db(), actor(), line_id)
    question, articles = question_on(db(), actor(), line, line_unit), latest_articles(db(), line.id)
    keys = [article.key for article in question.articles]
    form = BasisForm(data={"articles": selection_text(keys, articles)})
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            confirm_question(db(), actor(), line, line_unit, form["articles"].data or "", now())
            flash("Otázka je zkontrolována.")
            return redirect(url_for(".index", line_id=line_id))
    return render_template(
        "courses/question.html", form=form, line=line, question=question, articles=articles
    )
