from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.editions.decisions import decide, pair_by_hand
from d3learn.editions.differences import marked
from d3learn.editions.forms import PairForm, StepForm, step_form
from d3learn.editions.moves import Move
from d3learn.editions.steps import Step, shown_questions, steps_of
from d3learn.editions.views.loading import open_move, step_named
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.rulebook.official_text import Article

articles = Blueprint("articles", __name__)


@articles.route("/clanky/<step_name>", methods=["GET", "POST"])
@editing
def show(step_name: str) -> ResponseReturnValue:
    move = open_move()
    step = step_named(move, step_name)
    form = step_form(move, step)
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            code = request.form.get("write")
            decide(db(), actor(), move, step, form.decision(step, done=code is None), now())
            if code is not None:
                return redirect(url_for("editions.questions.edit", step_name=step.key, kod=code))
            return _onward(move, step)
    return _page(move, step, form)


@articles.route("/parovani", methods=["GET", "POST"])
def pairs() -> ResponseReturnValue:
    move, form = open_move(), PairForm(old=request.args.get("clanek", type=int))
    if form.validate_on_submit():
        with form.refusals():
            pair_by_hand(db(), actor(), move, form.old.data or 0, form.new.data, now())
            flash("Párování je uloženo. Dotčené články jsou v seznamu k vyřízení.")
            return redirect(url_for("editions.overview.show"))
    return render_template("editions/pairs.html", move=move, form=form)


def _onward(move: Move, decided: Step) -> ResponseReturnValue:
    steps = steps_of(db(), move)
    place = [step.key for step in steps].index(decided.key)
    for step in steps[place:] + steps[:place]:
        if not step.done:
            return redirect(url_for(".show", step_name=step.key))
    flash("Všechny články jsou vyřízeny.")
    return redirect(url_for("editions.overview.show"))


def _page(move: Move, step: Step, form: StepForm) -> str:
    form.seen.data = ",".join(map(str, step.versions))
    old = "\n".join(_with_notes(move.old[number]) for number in step.olds if number in move.old)
    units = {code: shown_questions(move, code, unit) for code, unit in step.units.items()}
    return render_template(
        "editions/article.html",
        move=move,
        step=step,
        form=form,
        texts=marked(old, _with_notes(move.new[step.new]) if step.new else ""),
        units=units,
        written={
            code: cases
            for code, cases in move.draft.written.items()
            if code not in units and any(step.new in case.articles for case in cases)
        },
    )


def _with_notes(article: Article) -> str:
    return "\n".join([article.text, *(f"Poznámka: {note.text}" for note in article.footnotes)])
