"""List, open and change sittings."""

import secrets
from datetime import timedelta

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlmodel import col, select

from d3learn.exams.blueprints import own_blueprint, own_blueprints
from d3learn.exams.calendar_entry import calendar_entry
from d3learn.exams.enrolling import candidate_ids, enrol, examinable_people, holders_of
from d3learn.exams.forms import ArrangementForm, NewSittingForm, PeopleForm
from d3learn.exams.models import ExamBlueprint, Sitting
from d3learn.exams.pnd3 import pnd3_warning
from d3learn.exams.room import enrolment_counts
from d3learn.exams.sittings import cancel_sitting, open_sitting, own_sitting, rearrange_sitting
from d3learn.exams.supply import supply_for
from d3learn.exams.views.choosing import chosen_people, ids_in, offer_examiners, offer_people
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now, site
from d3learn.pages.paging import page_of_query
from d3learn.pages.responses import download
from d3learn.people.jobs import jobs_held
from d3learn.people.models import Person

scheduling = Blueprint("scheduling", __name__, url_prefix="/terminy")


@scheduling.get("")
def index() -> str:
    ours = select(Sitting).where(Sitting.organisation_id == actor().organisation_id)
    page = page_of_query(db(), ours.order_by(col(Sitting.opens_at).desc(), col(Sitting.id).desc()))
    counts = enrolment_counts(db(), [sitting.id for sitting in page.rows])
    return render_template("exams/sittings.html", page=page, counts=counts, now=now())


@scheduling.route("/novy", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    """`?trat=4&lide=7,9` narrows the blueprints to a line and ticks these people."""
    wanted = ids_in(request.args.get("lide", ""))
    named = db().exec(examinable_people(actor()).where(col(Person.id).in_(wanted))).all()
    if chosen := ids_in(request.args.get("predloha", "")):
        return _arrange(own_blueprint(db(), actor(), chosen[0]), list(named))
    line_id, jobs = request.args.get("trat", type=int), jobs_held(db(), [p.id for p in named])
    offered = [
        (blueprint, [p for p in named if blueprint.job_id in {job.id for job in jobs[p.id]}])
        for blueprint in own_blueprints(db(), actor())
        if not blueprint.archived and line_id in (None, blueprint.line_id)
    ]
    offered = [(blueprint, people) for blueprint, people in offered if people or not named]
    if len(offered) == 1:
        return _arrange(offered[0][0], list(named))
    return render_template("exams/sitting_choose.html", offered=offered, line_id=line_id)


def _arrange(blueprint: ExamBlueprint, named: list[Person]) -> ResponseReturnValue:
    start = now().replace(second=0, microsecond=0)
    form = NewSittingForm(
        opens_at=start,
        closes_at=start + timedelta(minutes=blueprint.plan.minutes, hours=3),
        commission=[actor().id],
        people=[person.id for person in named],
        form_key=secrets.token_hex(16),
    )
    offer_examiners(form)
    offer_people(form, blueprint)
    if form.validate_on_submit():
        with form.refusals():
            arrangement, people, seed = (
                form.arrangement(),
                chosen_people(form),
                secrets.token_hex(16),
            )
            sitting = open_sitting(
                db(), actor(), blueprint, arrangement, people, seed, now(), form["form_key"].data
            )
            flash("Termín je vypsán. Zkoušení ho vidí na své úvodní stránce.")
            return redirect(url_for("exam_office.room.live", sitting_id=sitting.id))
    holders = holders_of(actor(), blueprint.job_id).where(col(Person.id).in_([p.id for p in named]))
    fitting = {person.id for person in db().exec(holders)} - {actor().id}
    return render_template(
        "exams/sitting_new.html",
        form=form,
        blueprint=blueprint,
        shortfalls=supply_for(db(), blueprint).shortfalls,
        pnd3_warning=pnd3_warning(db(), blueprint),
        left_out=[person.label for person in named if person.id not in fitting],
    )


@scheduling.route("/<int:sitting_id>/nastaveni", methods=["GET", "POST"])
@editing
def edit(sitting_id: int) -> ResponseReturnValue:
    sitting = own_sitting(db(), actor(), sitting_id)
    form = ArrangementForm(obj=sitting, guest_names="\n".join(sitting.guests))
    form.edits()
    offer_examiners(form)
    if form.validate_on_submit():
        with form.refusals():
            rearrange_sitting(db(), actor(), sitting, form.arrangement(), now())
            flash("Termín je uložen.")
            return redirect(url_for("exam_office.room.live", sitting_id=sitting_id))
    return render_template("exams/sitting_edit.html", sitting=sitting, form=form)


@scheduling.route("/<int:sitting_id>/prihlaseni", methods=["GET", "POST"])
def add_people(sitting_id: int) -> ResponseReturnValue:
    sitting, form = own_sitting(db(), actor(), sitting_id), PeopleForm()
    offer_people(form, sitting, db().exec(candidate_ids(sitting)).all())
    if form.validate_on_submit():
        with form.refusals():
            enrol(db(), actor(), sitting, chosen_people(form), now())
            flash("Vybraní lidé jsou na termín přihlášeni.")
            return redirect(url_for("exam_office.room.live", sitting_id=sitting_id))
    return render_template("exams/sitting_people.html", sitting=sitting, form=form)


@scheduling.post("/<int:sitting_id>/zruseni")
def cancel(sitting_id: int) -> ResponseReturnValue:
    cancel_sitting(db(), actor(), own_sitting(db(), actor(), sitting_id), now())
    flash("Termín je zrušen.")
    return redirect(url_for(".index"))


@scheduling.get("/<int:sitting_id>/kalendar.ics")
def calendar(sitting_id: int) -> ResponseReturnValue:
    sitting = own_sitting(db(), actor(), sitting_id)
    url = site().settings.public_url(url_for("exam_office.room.live", sitting_id=sitting_id))
    return download(calendar_entry(sitting, url, now()), "termin.ics")
