"""The bank's editors, writing into the move's draft under the new numbers."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.bank.editing import new_code
from d3learn.bank.exhibit_form import offer_lines
from d3learn.bank.family_form import FamilyForm, case_forms, read_family
from d3learn.bank.forms import QuestionForm
from d3learn.bank.views.editor import typed_question
from d3learn.editions.decisions import write_question
from d3learn.editions.folder import edition_from
from d3learn.editions.moves import Move
from d3learn.editions.steps import Step, shown_questions
from d3learn.editions.views.loading import open_move, step_named
from d3learn.pages.context import actor, db, in_steps, now, today
from d3learn.pictures.uploads import takes_pictures
from d3learn.questions.family import family_of, is_whole
from d3learn.questions.question import Question
from d3learn.refusal import NotFound
from d3learn.rulebook.edition import Edition, in_force
from d3learn.storage.database import remembered

questions = Blueprint("questions", __name__)


@questions.route("/clanky/<step_name>/otazka", methods=["GET", "POST"])
@takes_pictures
def edit(step_name: str) -> ResponseReturnValue:
    move, code = open_move(), request.args.get("kod", "")
    step = step_named(move, step_name)
    if code and code not in step.units and code not in move.draft.written:
        raise NotFound
    cases = shown_questions(move, code, step.units.get(code, []))
    with in_force(_numbered_anew(move)):
        if is_whole(cases):
            return _family(move, step, code, cases)
        return _single(move, step, code or new_code(actor().organisation_id), cases)


@questions.post("/nahled")
@in_steps
def preview() -> str:
    with in_force(_numbered_anew(open_move(writing=False))):
        form = QuestionForm()
        return render_template("bank/preview.html", draft=typed_question(form), form=form)


def _single(move: Move, step: Step, code: str, cases: list[Question]) -> ResponseReturnValue:
    draft = cases[0] if cases else None
    if request.method == "POST":
        form = QuestionForm()
        form["code"].data = code
        if (draft := typed_question(form)) and "preview" not in request.form:
            return _save(move, step, code, [draft])
    elif draft:
        form = QuestionForm.showing(draft)
    else:
        form = QuestionForm(data={"articles": str(step.new or "")})
    lines = offer_lines(form)
    return render_template(
        "editions/question.html", form=form, draft=draft, drawn_lines=lines, drafting=_back(step)
    )


def _family(move: Move, step: Step, code: str, cases: list[Question]) -> ResponseReturnValue:
    if request.method == "POST":
        form, forms = FamilyForm(), case_forms()
        form["code"].data = code
        if family := read_family(form, forms):
            return _save(move, step, code, family.questions())
    else:
        shown = family_of(cases)
        form, forms = FamilyForm(data=shown.model_dump(mode="json")), case_forms(shown)
    return render_template(
        "editions/family.html",
        form=form,
        forms=forms,
        cases=cases,
        drawn_lines=offer_lines(*forms),
        drafting=_back(step),
    )


def _save(move: Move, step: Step, code: str, cases: list[Question]) -> ResponseReturnValue:
    write_question(db(), actor(), move, code, cases, now())
    flash("Znění pro nové vydání je uloženo. Po přechodu bude čekat na schválení.")
    return redirect(_back(step))


def _back(step: Step) -> str:
    return url_for("editions.articles.show", step_name=step.key)


def _numbered_anew(move: Move) -> Edition:
    """It serves to check which articles there are, and that never changes within a move."""
    known: dict[int, Edition] = remembered(db(), "editions of moves")
    if move.row.id not in known:
        known[move.row.id] = edition_from(move, "draft", move.row.name, today())
    return known[move.row.id]
