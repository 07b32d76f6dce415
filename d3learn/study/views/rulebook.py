from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.pages.context import actor, db, in_steps, now
from d3learn.refusal import Refusal
from d3learn.rulebook.official_text import read_rulebook
from d3learn.rulebook.scope import ranges_text
from d3learn.storage.transactions import transaction
from d3learn.study.copies import later_copies, official_copies
from d3learn.study.forms import RulebookForm
from d3learn.study.importing import import_rulebook, withdraw_copy

rulebook = Blueprint("rulebook", __name__, url_prefix="/predpis")


@rulebook.route("", methods=["GET", "POST"])
@in_steps
def upload() -> ResponseReturnValue:
    form = RulebookForm()
    if form.validate_on_submit():
        with form.refusals():
            if not (file := request.files.get("file")):
                raise Refusal("Vyberte soubor.", "file")
            name = file.filename or ""
            read = read_rulebook(file.read(), name)
            with transaction(db()):
                copy = import_rulebook(db(), actor(), read, name, now())
            flash("Text předpisu je nahrán." if copy else "Tento text už nahrán je.")
            if read.missing:
                flash(
                    f"V souboru chybějí čísla článků {ranges_text(read.missing)[:300]}.", "warning"
                )
            return redirect(url_for(".upload"))
    return render_template(
        "study/rulebook.html", form=form, copies=official_copies(db()), later=later_copies(db())
    )


@rulebook.post("/odebrat")
def withdraw() -> ResponseReturnValue:
    withdraw_copy(db(), actor(), request.form.get("copy", type=int), now())
    flash("Poslední nahraný text je odebrán.")
    return redirect(url_for(".upload"))
