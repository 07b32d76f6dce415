from flask import Blueprint, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from d3learn.authorisations.forms import PaperFileForm, PaperForm, choices
from d3learn.authorisations.paper import PaperCard, enter_paper_cards
from d3learn.authorisations.paper_file import read_paper_cards
from d3learn.czech import number
from d3learn.lines.working import visible_lines
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.people.actors import visible_person
from d3learn.refusal import Refusal
from d3learn.storage.transactions import rehearsal, transaction

paper = Blueprint("paper", __name__, url_prefix="/papirova")


@paper.route("", methods=["GET", "POST"])
@in_steps
def from_file() -> ResponseReturnValue:
    form = PaperFileForm()
    if form.validate_on_submit():
        with form.refusals():
            file = form["file"].data
            with rehearsal(db()) if form["check_only"].data else transaction(db()):
                papers = read_paper_cards(db(), actor(), file.read(), file.filename[-100:])
                new = len(enter_paper_cards(db(), actor(), papers, now()))
            counts = f"Nových Zmocnění: {number(new)}, už zapsaných: {number(len(papers) - new)}."
            if form["check_only"].data:
                flash(f"Soubor je v pořádku, nic jsme zatím neuložili. {counts}")
                return redirect(url_for(".from_file"))
            flash(f"Soubor je zapsán. {counts}")
            return redirect(url_for("register.lists.cards"))
    return render_template("authorisations/paper_file.html", form=form)


@paper.route("/<int:holder_id>", methods=["GET", "POST"])
def enter(holder_id: int) -> ResponseReturnValue:
    holder, form = visible_person(db(), actor(), holder_id), PaperForm()
    form["line"].choices = choices({line.id: line.name for line in visible_lines(db(), actor())})
    if form.validate_on_submit():
        with form.refusals():
            terms = form["keys"].data == "ano", form["issued_on"].data, form["valid_until"].data
            typed = PaperCard(holder.id, int(form["line"].data), *terms)
            if not (entered := enter_paper_cards(db(), actor(), [typed], now())):
                raise Refusal("Toto papírové Zmocnění už v evidenci je.")
            flash("Papírové Zmocnění je zapsáno.")
            return redirect(url_for("register.card.show", card_id=entered[0].id))
    return render_template("authorisations/paper.html", form=form, holder=holder)
