"""A learner's own run: in play, and afterwards its debrief."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.drills.finding import own_run
from d3learn.drills.forms import StartForm
from d3learn.drills.models import Run
from d3learn.drills.progress import progress_of, required_drills
from d3learn.drills.starting import start_again, take_back_ending
from d3learn.drills.views.debrief import debrief_of, script_file
from d3learn.drills.views.playing import Frame, show_seat, take_turn
from d3learn.pages.context import actor, db, now
from d3learn.refusal import NotFound

runs = Blueprint("runs", __name__)


@runs.route("/jizdy/<int:drill_run_id>", methods=["GET", "POST"])
def show(drill_run_id: int) -> ResponseReturnValue:
    run = own_run(db(), actor(), drill_run_id)
    frame = Frame(request.path, url_for("drills.catalogue.index"))
    if request.method == "POST":
        return take_turn(run, frame)
    if not run.finished_at:
        return show_seat(run, frame)
    others = {key: one for key, one in required_drills(db(), actor()).items() if key != run.key}
    next_key = progress_of(db(), actor().id).next_of(others, run.seat) if run.key else None
    return render_template(
        "drills/debrief.html",
        form=StartForm(),
        next_key=next_key,
        next_drill=others.get(next_key or ""),
        **debrief_of(run),
    )


@runs.post("/jizdy/<int:drill_run_id>/znovu")
def again(drill_run_id: int) -> ResponseReturnValue:
    past, form = _finished(drill_run_id), StartForm()
    if "undo" in request.form:
        run = take_back_ending(db(), actor(), past, now())
    else:
        run = start_again(db(), actor(), past, form.chosen_mode, form.chosen_seed, now())
    return redirect(url_for(".show", drill_run_id=run.id))


@runs.get("/jizdy/<int:drill_run_id>/skript")
def script(drill_run_id: int) -> ResponseReturnValue:
    return script_file(_finished(drill_run_id))


def _finished(run_id: int) -> Run:
    """Until a run is over, its script would tell what the seat cannot know."""
    run = own_run(db(), actor(), run_id)
    if not run.finished_at:
        raise NotFound
    return run
