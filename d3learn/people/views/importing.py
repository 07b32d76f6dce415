"""Upload a personnel file, look at what it would change, and confirm."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.czech import number
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.pages.paging import page_of_list
from d3learn.pages.responses import download
from d3learn.people import uploads
from d3learn.people.details import job_names
from d3learn.people.forms import UploadForm
from d3learn.people.import_doubts import NO_ANSWERS, Answers
from d3learn.people.import_form import DoubtsForm
from d3learn.people.import_plan import Plan, plan_import
from d3learn.people.jobs import jobs_open_to
from d3learn.people.keeping import kept_organisation
from d3learn.people.models import PeopleUpload
from d3learn.people.views.choosing import choose_organisation
from d3learn.reading.people_file import read_people
from d3learn.storage.transactions import transaction
from d3learn.writing.tables import write_xlsx

importing = Blueprint("importing", __name__, url_prefix="/import")


@importing.route("", methods=["GET", "POST"])
@in_steps
def upload() -> ResponseReturnValue:
    (organisation, kept), form = choose_organisation(), UploadForm()
    if form.validate_on_submit():
        with form.refusals():
            file = form["file"].data
            name = "".join(filter(str.isprintable, file.filename))[-80:]
            rows = read_people(file.read(), name)
            plan_import(db(), actor(), organisation, rows)  # refuses a faulty file
            with transaction(db()):
                uploads.receive_upload(db(), actor(), organisation, name, rows, now())
            return redirect(url_for(".preview"))
    jobs = jobs_open_to(db(), organisation).values()
    return render_template(
        "people/upload.html", form=form, organisation=organisation, kept=kept, jobs=jobs
    )


@importing.get("/vzor")
def template() -> ResponseReturnValue:
    header = ["Jméno", "Příjmení", "Číslo průkazu", "Funkce", "E-mail"]
    return download(write_xlsx(header, [], "Lidé"), "lide.xlsx")


@importing.get("/nahled")
def preview() -> ResponseReturnValue:
    if not (waiting := uploads.waiting_upload(db(), actor(), now())):
        return redirect(url_for(".upload"))
    plan = uploads.preview_upload(db(), actor(), waiting)
    return _preview_page(waiting, plan, DoubtsForm.asking(plan.doubts))


def _preview_page(waiting: PeopleUpload, plan: Plan, form: DoubtsForm) -> str:
    return render_template(
        "people/preview.html",
        form=form,
        upload=waiting,
        organisation=kept_organisation(db(), actor(), waiting.organisation_id),
        plan=plan,
        page=page_of_list([*plan.changed, *plan.added]),
        job_names=job_names,
    )


@importing.post("/potvrdit")
def confirm() -> ResponseReturnValue:
    waiting = uploads.waiting_upload(db(), actor(), now())
    if not waiting or "asked" not in request.form:
        return _import(NO_ANSWERS)
    plan = uploads.preview_upload(db(), actor(), waiting)
    form = DoubtsForm.asking(plan.doubts)
    with form.refusals():
        return _import(form.answers())
    return _preview_page(waiting, plan, form)


def _import(answers: Answers) -> ResponseReturnValue:
    token = request.form.get("upload", "")
    organisation, plan = uploads.import_upload(db(), actor(), token, answers, now())
    added, changed = number(len(plan.added)), number(len(plan.changed))
    flash(f"Import je hotov. Nových osob: {added}, změněných: {changed}.")
    following = "people.inviting.newcomers" if plan.added else "people.index"
    return redirect(url_for(following, organizace=organisation.id))


@importing.post("/zahodit")
def discard() -> ResponseReturnValue:
    uploads.discard_upload(db(), actor())
    return redirect(url_for(".upload"))
