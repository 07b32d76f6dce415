"""The jobs of an organisation, and a carrier's own."""

from flask import Blueprint, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.people.carrier_jobs import JobDraft, define_job, departures, retire_job, visible_job
from d3learn.people.forms import CarrierJobForm
from d3learn.people.jobs import CARRIER_ROW, OWN, jobs_open_to, ranges_in_force
from d3learn.people.listing import holder_counts
from d3learn.people.models import CarrierJob, Organisation, OrganisationKind
from d3learn.people.views.choosing import choose_organisation
from d3learn.rulebook.edition import current_edition

jobs = Blueprint("jobs", __name__, url_prefix="/funkce")


@jobs.get("")
def index() -> ResponseReturnValue:
    organisation, kept = choose_organisation(served_only=True)
    offered = jobs_open_to(db(), organisation).values()
    return render_template(
        "people/jobs.html",
        organisation=organisation,
        kept=kept,
        rows=[job for job in offered if not job.id.startswith(OWN)],
        own={int(job.id.removeprefix(OWN)): job for job in offered if job.id.startswith(OWN)},
        holders=holder_counts(db(), organisation.id),
        departures=departures,
    )


@jobs.route("/nova", methods=["GET", "POST"])
def add() -> ResponseReturnValue:
    carrier, _ = choose_organisation(served_only=True)
    if carrier.kind is not OrganisationKind.CARRIER:
        return redirect(url_for(".index", organizace=carrier.id))
    row = current_edition().job(CARRIER_ROW).row
    form = CarrierJobForm(full=row.full, informative=row.informative, annexes=row.annexes)
    return _define(form, carrier, None)


@jobs.route("/<int:carrier_job_id>", methods=["GET", "POST"])
@editing
def edit(carrier_job_id: int) -> ResponseReturnValue:
    job = visible_job(db(), actor(), carrier_job_id)
    form = CarrierJobForm(data=ranges_in_force(db(), job) | {"name": job.name})
    form.edits()
    return _define(form, db().get_one(Organisation, job.organisation_id), job)


@jobs.post("/<int:carrier_job_id>/zrusit")
def retire(carrier_job_id: int) -> ResponseReturnValue:
    job = visible_job(db(), actor(), carrier_job_id)
    retire_job(db(), actor(), job, now())
    flash("Funkce je zrušena.")
    return redirect(url_for(".index", organizace=job.organisation_id))


def _define(
    form: CarrierJobForm, carrier: Organisation, job: CarrierJob | None
) -> ResponseReturnValue:
    if form.validate_on_submit():
        with form.refusals():
            define_job(db(), actor(), carrier, JobDraft(**form.data), now(), job)
            flash("Funkce je uložena. Zkontrolujte, čím se liší od řádku Dopravce.")
            return redirect(url_for(".index", organizace=carrier.id))
    return render_template("people/job.html", form=form, carrier=carrier, job=job)
