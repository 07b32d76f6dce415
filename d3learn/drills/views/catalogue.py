"""Choosing a drill and starting it."""

from itertools import groupby

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlmodel import col

from d3learn.drills.catalogue import catalogue, find_scenario, within
from d3learn.drills.exam_runs import unconfirmed_drills
from d3learn.drills.finding import own_runs
from d3learn.drills.forms import GenerateForm, StartForm
from d3learn.drills.models import Run
from d3learn.drills.names import SEATS
from d3learn.drills.progress import own_seat, progress_of, weak_rules
from d3learn.drills.starting import playable_lines, start_run
from d3learn.drills.views.pictures import line_strip
from d3learn.engine.rules import Role
from d3learn.engine.scenarios.generator import generate
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.pages.paging import page_of_query
from d3learn.people.jobs import scope_of
from d3learn.storage.transactions import transaction

catalogue_pages = Blueprint("catalogue", __name__)

PAST_RUNS = 5


@catalogue_pages.get("")
def index() -> str:
    whole = catalogue(db(), actor().organisation_id)
    required = within(whole, scope_of(db(), actor().jobs).topics)
    listed = whole if "vse" in request.args or not required else required
    seats = [seat for seat in SEATS if any(one.seat is seat for one in listed.values())]
    wanted = (request.args.get("misto"), own_seat(actor()), *seats)
    seat = next((Role(name) for name in wanted if name and name in seats), None)
    shown = [(key, one) for key, one in listed.items() if one.seat is seat]
    progress = progress_of(db(), actor().id)
    return render_template(
        "drills/index.html",
        levels=[(level, list(same)) for level, same in groupby(shown, lambda item: item[1].level)],
        whole=whole,
        unconfirmed=unconfirmed_drills(db(), actor().organisation_id),
        required=required,
        listed=listed,
        seats=seats,
        seat=seat,
        progress=progress,
        next_key=progress.next_of(required or whole, own_seat(actor())),
    )


@catalogue_pages.route("/cviceni/<scenario_key>", methods=["GET", "POST"])
def briefing(scenario_key: str) -> ResponseReturnValue:
    scenario, form = find_scenario(db(), actor(), scenario_key), StartForm()
    if form.validate_on_submit():
        return _start(scenario_key, scenario, form)
    past = own_runs(actor().id).where(col(Run.key) == scenario_key).limit(PAST_RUNS)
    return render_template(
        "drills/briefing.html",
        scenario=scenario,
        unconfirmed=scenario_key in unconfirmed_drills(db(), actor().organisation_id),
        form=form,
        strip=line_strip(scenario.line),
        past=db().execute(past).all(),
    )


@catalogue_pages.route("/nova", methods=["GET", "POST"])
@in_steps
def generated() -> ResponseReturnValue:
    lines = playable_lines(db(), actor())
    form = GenerateForm(seat=own_seat(actor()).value, line=request.args.get("trat"))
    form.offer(lines)
    if form.validate_on_submit():
        seat = Role(form.seat.data)
        aims = [rule.id for rule in weak_rules(db(), actor().id, seat)]
        with form.refusals():
            scenario = generate(lines[form.line.data], seat, form.chosen_seed, aims)
            with transaction(db()):
                return _start("", scenario, form)
    return render_template("drills/generated.html", form=form, weak=weak_rules(db(), actor().id))


@catalogue_pages.get("/jizdy")
def history() -> str:
    return render_template("drills/history.html", page=page_of_query(db(), own_runs(actor().id)))


def _start(key: str, scenario: Scenario, form: StartForm) -> ResponseReturnValue:
    run = start_run(db(), actor(), key, scenario, form.chosen_mode, form.chosen_seed, now())
    return redirect(url_for("drills.runs.show", drill_run_id=run.id))
