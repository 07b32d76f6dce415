"""Blueprints."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from wtforms import SelectChoice

from d3learn.drills.exam_runs import scenario_choices
from d3learn.exams.blueprints import (
    archive_blueprint,
    change_blueprint,
    create_blueprint,
    examinable_jobs,
    job_names,
    own_blueprint,
    own_blueprints,
    switch_to_families,
)
from d3learn.exams.coverage import chapters_in
from d3learn.exams.forms import NewBlueprintForm, plan_form
from d3learn.exams.guessability import guessability_of
from d3learn.exams.papers import fresh_paper
from d3learn.exams.supply import blueprint_scope, supply_for
from d3learn.lines.working import visible_line, visible_lines
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import page_of_list
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course

planning = Blueprint("planning", __name__, url_prefix="/predlohy")


@planning.get("")
def index() -> str:
    return render_template(
        "exams/blueprints.html", page=page_of_list(own_blueprints(db(), actor()))
    )


@planning.route("/nova", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    jobs = examinable_jobs(db(), actor())
    form = NewBlueprintForm(line_id=request.args.get("trat", type=int), job_id="strojvedouci")
    form.job_id.choices = [SelectChoice(job.id, job.name) for job in jobs.values()]
    form.supervised.choices = [
        SelectChoice(job.id, job.name) for job in jobs.values() if not job.derived
    ]
    form.line_id.choices = [
        SelectChoice(str(line.id), line.name) for line in visible_lines(db(), actor())
    ]
    if form.validate_on_submit():
        with form.refusals():
            line = visible_line(db(), actor(), form.line_id.data)
            supervised = tuple(form.supervised.data or ())
            made = create_blueprint(db(), actor(), form.job_id.data, line, now(), supervised)
            flash("Předloha je založena s výchozím nastavením.")
            return redirect(url_for(".show", blueprint_id=made.id))
    return render_template("exams/blueprint_new.html", form=form)


@planning.get("/<int:blueprint_id>")
def show(blueprint_id: int) -> str:
    blueprint = own_blueprint(db(), actor(), blueprint_id)
    supply = supply_for(db(), blueprint)
    return render_template(
        "exams/blueprint.html",
        blueprint=blueprint,
        job_name=job_names(db(), [blueprint]).get(blueprint.job_id),
        supply=supply,
        guessing=guessability_of(db(), supply, supply.whole if supply.shortfalls else supply.pool),
    )


@planning.route("/<int:blueprint_id>/nastaveni", methods=["GET", "POST"])
@editing
def edit(blueprint_id: int) -> ResponseReturnValue:
    blueprint = own_blueprint(db(), actor(), blueprint_id)
    scope = blueprint_scope(db(), blueprint)
    supplements = [c for c in load_course(current_edition()).supplements if not c.history]
    form = plan_form(blueprint.name, blueprint.plan, chapters_in(scope) + supplements)
    drills = scenario_choices(db(), blueprint.organisation_id, scope.topics)
    form.scenarios.choices = [SelectChoice(key, title) for key, title in drills]
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            plan = form.plan(blueprint.plan)
            change_blueprint(db(), actor(), blueprint, form.name.data, plan, now())
            flash("Předloha je uložena. Už vypsané termíny se nemění.")
            return redirect(url_for(".show", blueprint_id=blueprint_id))
    return render_template("exams/blueprint_edit.html", blueprint=blueprint, form=form)


@planning.get("/<int:blueprint_id>/ukazka")
def sample(blueprint_id: int) -> str:
    blueprint = own_blueprint(db(), actor(), blueprint_id)
    number = request.args.get("cislo", 1, type=int) % 10**6
    paper = fresh_paper(supply_for(db(), blueprint), f"sample {number}")
    return render_template("exams/sample.html", blueprint=blueprint, paper=paper, number=number)


@planning.post("/<int:blueprint_id>/rodiny")
def switch(blueprint_id: int) -> ResponseReturnValue:
    switch_to_families(db(), actor(), own_blueprint(db(), actor(), blueprint_id), now())
    flash("Předloha teď losuje jen rodiny a generované otázky. Už vypsané termíny se nemění.")
    return redirect(url_for(".show", blueprint_id=blueprint_id))


@planning.post("/<int:blueprint_id>/odlozeni")
def archive(blueprint_id: int) -> ResponseReturnValue:
    blueprint = own_blueprint(db(), actor(), blueprint_id)
    archive_blueprint(db(), actor(), blueprint, request.form.get("archived") == "1", now())
    return redirect(url_for(".show", blueprint_id=blueprint_id))
