from typing import Any

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.bank.catalogue import Entry, entry_of
from d3learn.bank.deciding import set_exam_only, set_line
from d3learn.bank.editing import EditedMeanwhile, new_code, save_question
from d3learn.bank.exhibit_form import offer_lines
from d3learn.bank.forms import QuestionForm
from d3learn.bank.history import versions_of
from d3learn.lines.working import visible_lines
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.pictures.uploads import takes_pictures
from d3learn.questions.comparing import joined
from d3learn.questions.question import Question
from d3learn.questions.soundness import check_question
from d3learn.rulebook.edition import current_edition

editor = Blueprint("editor", __name__)


@editor.route("/otazky/nova", methods=["GET", "POST"])
@takes_pictures
def create() -> ResponseReturnValue:
    if request.method == "POST":
        return _submitted(QuestionForm(), None)
    code = new_code(actor().organisation_id)
    if pattern := request.args.get("podle"):
        entry = entry_of(db(), actor().organisation_id, pattern)
        if entry.question.family:
            return redirect(url_for("bank.family_editor.create", podle=entry.unit))
        copy = entry.question.model_copy(update={"id": code})
        form = QuestionForm.showing(copy, line=entry.line_id or "")
        return _page(form, None, copy)
    return _page(QuestionForm(data={"code": code, "line": request.args.get("trat", "")}), None)


@editor.route("/otazky/<question_code>/uprava", methods=["GET", "POST"])
@takes_pictures
def edit(question_code: str) -> ResponseReturnValue:
    entry = entry_of(db(), actor().organisation_id, question_code)
    if entry.question.family:
        return redirect(url_for("bank.family_editor.edit", question_code=entry.unit))
    if request.method == "POST":
        form = QuestionForm()
        form["code"].data = entry.code
        return _submitted(form, entry)
    versions = versions_of(db(), actor().organisation_id, question_code)
    start = versions.get(request.args.get("verze", entry.version_id, type=int)) or abort(404)
    form = QuestionForm.showing(start.question, opened=entry.version_id)
    return _page(form, entry, start.question)


@editor.post("/otazky/nahled")
@in_steps
def preview() -> str:
    form = QuestionForm()
    return render_template("bank/preview.html", draft=typed_question(form), form=form)


def typed_question(form: QuestionForm) -> Question | None:
    if form.validate():
        with form.refusals():
            question = form.question()
            check_question(question, current_edition())
            return question
    return None


def _submitted(form: QuestionForm, entry: Entry | None) -> ResponseReturnValue:
    draft = typed_question(form)
    if draft and "preview" not in request.form:
        with form.refusals():
            try:
                return _save(form, entry, draft)
            except EditedMeanwhile as clash:
                return _clash(clash.current, draft), 409
    return _page(form, entry, draft)


def _save(form: QuestionForm, entry: Entry | None, draft: Question) -> ResponseReturnValue:
    saved = save_question(db(), actor(), draft, request.form.get("opened", type=int), now())
    if saved and entry is None:
        form.offer(visible_lines(db(), actor()))
        set_line(db(), actor(), draft.id, form.line_id, now())
        set_exam_only(db(), actor(), draft.id, not form["released"].data, now())
    flash("Otázka je uložena a čeká na schválení." if saved else "Toto znění už je uloženo.")
    return redirect(url_for("bank.question.show", question_code=draft.id))


def _clash(current: Entry, mine: Question) -> str:
    """Nothing is saved until the examiner has seen both edits together."""
    versions = versions_of(db(), actor().organisation_id, current.code)
    theirs = versions[current.version_id]
    opened = versions.get(request.form.get("opened", 0, type=int), theirs).question
    both = joined(opened, theirs.question, mine)
    form = QuestionForm.showing(both, opened=current.version_id)
    return _page(form, current, both, opened=opened, theirs=theirs)


def _page(
    form: QuestionForm, entry: Entry | None, draft: Question | None = None, **clash: Any
) -> str:
    lines = offer_lines(form)
    form.offer(visible_lines(db(), actor()))
    return render_template(
        "bank/editor.html", form=form, entry=entry, draft=draft, drawn_lines=lines, **clash
    )
