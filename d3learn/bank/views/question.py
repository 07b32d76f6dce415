from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.bank.catalogue import entry_of, unit_of
from d3learn.bank.deciding import (
    set_exam_only,
    set_line,
    set_retired,
    settle_edit,
    withdraw_approval,
)
from d3learn.bank.forms import UseForm
from d3learn.bank.history import versions_of
from d3learn.lines.working import visible_lines
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now

question = Blueprint("question", __name__, url_prefix="/otazky/<question_code>")


@question.get("")
def show(question_code: str) -> str:
    return _page(question_code, _line_form(question_code))


def _line_form(question_code: str) -> UseForm:
    entry = entry_of(db(), actor().organisation_id, question_code)
    form = UseForm(data={"line": entry.line_id or ""})
    form.offer(visible_lines(db(), actor()))
    form.edits()
    return form


def _page(question_code: str, form: UseForm) -> str:
    entry = entry_of(db(), actor().organisation_id, question_code)
    versions = versions_of(db(), actor().organisation_id, entry.code)
    unit = unit_of(db(), actor().organisation_id, question_code)
    return render_template("bank/show.html", entry=entry, unit=unit, versions=versions, form=form)


@question.get("/verze")
def history(question_code: str) -> str:
    entry = entry_of(db(), actor().organisation_id, question_code)
    versions = versions_of(db(), actor().organisation_id, entry.code)
    new = versions.get(request.args.get("do", entry.version_id, type=int)) or abort(404)
    previous = max((earlier for earlier in versions if earlier < new.id), default=new.id)
    old = versions.get(request.args.get("od", previous, type=int)) or abort(404)
    return render_template("bank/versions.html", entry=entry, versions=versions, old=old, new=new)


@question.post("/odvolani")
def withdraw(question_code: str) -> ResponseReturnValue:
    withdraw_approval(db(), actor(), question_code, now())
    return _done(question_code, "Schválení je odvoláno. Otázka se do nových zkoušek nelosuje.")


@question.post("/jen-zkousky")
def exam_only(question_code: str) -> ResponseReturnValue:
    set_exam_only(db(), actor(), question_code, wanted := _wanted(), now())
    return _done(question_code, f"Otázka je {'jen pro zkoušky' if wanted else 'i k procvičování'}.")


@question.post("/vyrazeni")
def retire(question_code: str) -> ResponseReturnValue:
    set_retired(db(), actor(), question_code, wanted := _wanted(), now())
    return _done(question_code, "Otázka je vyřazena." if wanted else "Otázka je zpět v bance.")


@question.post("/trat")
@editing
def line(question_code: str) -> ResponseReturnValue:
    if (form := _line_form(question_code)).collides():
        return _page(question_code, form)
    set_line(db(), actor(), question_code, form.line_id, now())
    return _done(question_code, "Trať je uložena.")


@question.post("/dodane-zneni")
def settle(question_code: str) -> ResponseReturnValue:
    own, shipped = (request.form.get(name, 0, type=int) for name in ("own", "shipped"))
    settle_edit(db(), actor(), question_code, (own, shipped), now(), take=(take := _wanted()))
    return _done(question_code, "Platí dodané znění." if take else "Vaše úprava zůstává.")


def _wanted() -> bool:
    return request.form["wanted"] == "1"


def _done(code: str, message: str) -> ResponseReturnValue:
    flash(message)
    return redirect(url_for(".show", question_code=code))
