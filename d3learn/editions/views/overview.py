from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.audit.recording import record
from d3learn.bank.confirming import set_confirmed
from d3learn.editions.exporting import export_edition
from d3learn.editions.forms import SwitchForm
from d3learn.editions.moves import (
    abandon_move,
    begin_move,
    find_move,
    offered_copies,
    proposed_move,
)
from d3learn.editions.rules import doubted
from d3learn.editions.steps import steps_of
from d3learn.editions.switching import finish, follow_issuer, followers, switch, unfinished
from d3learn.editions.views.loading import open_move
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.pages.responses import download
from d3learn.refusal import NotFound
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.storage.transactions import transaction

overview = Blueprint("overview", __name__)


@overview.get("")
def show() -> str:
    if move := find_move(db(), actor().organisation_id):
        sections = load_course(move.base).sections
        steps = steps_of(db(), move)
        return render_template("editions/worklist.html", move=move, steps=steps, sections=sections)
    return render_template(
        "editions/overview.html",
        copies=offered_copies(db()),
        doubted=doubted(db(), actor().organisation_id),
        followers=followers(db(), actor()),
    )


@overview.post("/zahajeni")
@in_steps
def begin() -> ResponseReturnValue:
    proposed = proposed_move(db(), actor(), request.form.get("copy", type=int), now())
    with transaction(db()):
        begin_move(db(), actor(), proposed, now())
    return redirect(url_for(".show"))


@overview.post("/zruseni")
def abandon() -> ResponseReturnValue:
    abandon_move(db(), actor(), now())
    flash("Přechod je zrušen.")
    return redirect(url_for(".show"))


@overview.route("/dokonceni", methods=["GET", "POST"])
@in_steps
def complete() -> ResponseReturnValue:
    move, form = open_move(writing=False), SwitchForm()
    if form.validate_on_submit() and form.effective.data:
        with form.refusals():
            finished = finish(db(), move, form.name.data or "", form.effective.data)
            with transaction(db()):
                switch(db(), actor(), finished, now())
            flash(f"Organizace přešla na vydání {finished.edition.name}.")
            return redirect(url_for(".show"))
    return render_template("editions/switch.html", form=form, missing=unfinished(db(), move))


@overview.post("/prevzeti")
def follow() -> ResponseReturnValue:
    follow_issuer(db(), actor(), request.form.get("organisation", type=int), now())
    flash("Organizace přešla na nové vydání.")
    return redirect(url_for(".show"))


@overview.get("/pravidla")
def rules() -> str:
    return render_template("editions/rules.html", doubted=doubted(db(), actor().organisation_id))


@overview.post("/pravidla")
def confirm() -> ResponseReturnValue:
    for place, one in enumerate(doubted(db(), actor().organisation_id)):
        if one.key == request.form.get("key"):
            set_confirmed(db(), actor(), one.key, one.title, "withdraw" not in request.form, now())
            return redirect(url_for(".rules", _anchor=f"p{place}"))
    raise NotFound


@overview.post("/export")
@in_steps
def export() -> ResponseReturnValue:
    packed, edition = export_edition(db(), actor().organisation_id), current_edition()
    with transaction(db()):
        record(db(), actor(), "edition.exported", f"Export vydání „{edition.name}“.", now())
    return download(packed, f"{edition.id}.zip")
