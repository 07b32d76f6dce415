from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.bank.catalogue import Entry, unit_of, versions_seen
from d3learn.bank.deciding import set_exam_only, set_line
from d3learn.bank.editing import EditedMeanwhile, new_code, save_family
from d3learn.bank.exhibit_form import offer_lines
from d3learn.bank.family_form import CaseForm, FamilyForm, case_forms, read_family
from d3learn.lines.working import visible_lines
from d3learn.pages.context import actor, db, now
from d3learn.pictures.uploads import takes_pictures
from d3learn.questions.family import Family, family_of, is_whole

family_editor = Blueprint("family_editor", __name__)


@family_editor.route("/otazky/nova-rodina", methods=["GET", "POST"])
@takes_pictures
def create() -> ResponseReturnValue:
    if request.method == "POST":
        return _submitted(FamilyForm(), [])
    pattern = _family(_cases(request.args["podle"])) if "podle" in request.args else None
    data = pattern.model_dump(mode="json") if pattern else {}
    data |= {"code": new_code(actor().organisation_id), "line": request.args.get("trat", "")}
    return _page(FamilyForm(data=data), case_forms(pattern), [])


@family_editor.route("/otazky/<question_code>/rodina", methods=["GET", "POST"])
@takes_pictures
def edit(question_code: str) -> ResponseReturnValue:
    cases = _cases(question_code)
    if request.method == "POST":
        form = FamilyForm()
        form["code"].data = cases[0].unit
        return _submitted(form, cases)
    family = _family(cases)
    data = family.model_dump(mode="json") | {"opened": versions_seen(cases)}
    return _page(FamilyForm(data=data), case_forms(family), cases)


def _cases(code: str) -> list[Entry]:
    cases = unit_of(db(), actor().organisation_id, code)
    return cases if is_whole([case.question for case in cases]) else abort(404)


def _family(cases: list[Entry]) -> Family:
    return family_of([case.question for case in cases])


def _submitted(form: FamilyForm, cases: list[Entry]) -> ResponseReturnValue:
    forms = case_forms()
    if family := read_family(form, forms):
        with form.refusals():
            try:
                return _save(form, family, is_new=not cases)
            except EditedMeanwhile:
                theirs = _cases(family.id)
                form["opened"].data = versions_seen(theirs)
                return _page(form, forms, theirs, clash=family.questions()), 409
    return _page(form, forms, cases)


def _save(form: FamilyForm, family: Family, *, is_new: bool) -> ResponseReturnValue:
    saved = save_family(db(), actor(), family, form["opened"].data, now())
    if saved and is_new:
        form.offer(visible_lines(db(), actor()))
        set_line(db(), actor(), family.id, form.line_id, now())
        set_exam_only(db(), actor(), family.id, not form["released"].data, now())
    flash("Rodina je uložena a čeká na schválení." if saved else "Toto znění už je uloženo.")
    return redirect(url_for("bank.question.show", question_code=family.id))


def _page(form: FamilyForm, forms: list[CaseForm], cases: list[Entry], **clash: object) -> str:
    form.offer(visible_lines(db(), actor()))
    return render_template(
        "bank/family_editor.html",
        form=form,
        forms=forms,
        cases=cases,
        drawn_lines=offer_lines(*forms),
        **clash,
    )
