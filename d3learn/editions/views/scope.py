from flask import Blueprint, abort, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from d3learn.editions.draft import Ranges
from d3learn.editions.forms import RowForm, TableForm
from d3learn.editions.scope_table import confirm_table, edit_row, row_of, vital_of
from d3learn.editions.views.loading import open_move
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now

scope = Blueprint("scope", __name__)


@scope.route("/rozsah", methods=["GET", "POST"])
@editing
def table() -> ResponseReturnValue:
    move = open_move()
    form = TableForm(vital=vital_of(move))
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            confirm_table(db(), actor(), move, form.vital.data or "", now())
            flash("Rozsah znalostí je potvrzen.")
            return redirect(url_for("editions.overview.show"))
    rows = [row_of(move, job) for job in move.base.jobs.values() if not job.derived]
    return render_template("editions/scope.html", move=move, form=form, rows=rows)


@scope.route("/rozsah/<scope_row>", methods=["GET", "POST"])
@editing
def row(scope_row: str) -> ResponseReturnValue:
    move = open_move()
    if (job := move.base.jobs.get(scope_row)) is None or job.derived:
        abort(404)
    form = RowForm(obj=row_of(move, job))
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            typed = Ranges(**{field.name: field.data or "" for field in form})
            edit_row(db(), actor(), move, job, typed, now())
            flash(f"Rozsah funkce {job.name} je uložen.")
            return redirect(url_for(".table"))
    return render_template("editions/row.html", form=form, job=job)
