"""Upload a personnel file, look at what it would change, and confirm."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.czech import number
from d3learn.pages.context import actor, db, in_steps, now
from d3learn.pages.forms import in_words
from d3learn.pages.paging import page_of_list
from d3learn.pages.responses import download
from d3learn.people import uploads
from d3learn.people.details import job_names
from d3learn.people.forms import UploadForm
from d3learn.people.import_doubts import NO_ANSWERS, Answers
from d3learn.people.import_form import DoubtsForm
from d3learn.people.import_mapping import Choices
from d3learn.people.import_plan import Plan
from d3learn.people.import_reading import open_list
from d3learn.people.jobs import jobs_open_to
from d3learn.people.keeping import kept_organisation
from d3learn.people.mapping_form import MappingForm
from d3learn.people.models import PeopleUpload
from d3learn.people.views.choosing import choose_organisation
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
            document = open_list(file.read(), name)
            draft = uploads.draft_of(db(), actor(), organisation, document, Choices())
            with transaction(db()):
                uploads.receive_upload(db(), actor(), organisation, name, draft, now())
            return redirect(url_for(".preview"))
    jobs = jobs_open_to(db(), organisation).values()
    return render_template(
        "people/upload.html", form=form, organisation=organisation, kept=kept, jobs=jobs
    )


@importing.get("/vzor")
def template() -> ResponseReturnValue:
    header = ["Jméno", "Příjmení", "Číslo průkazu", "Funkce", "E-mail"]
    return download(write_xlsx(header, [], "Lidé"), "lide.xlsx")


@importing.route("/prirazeni", methods=["GET", "POST"])
@in_steps
def mapping() -> ResponseReturnValue:
    waiting = uploads.waiting_upload(db(), actor(), now())
    if not (waiting and waiting.source):
        return redirect(url_for(".upload"))
    organisation = kept_organisation(db(), actor(), waiting.organisation_id)
    document, choices = uploads.stored_file(waiting)
    draft = uploads.draft_of(db(), actor(), organisation, document, choices)
    form = MappingForm.asking(draft.reading, choices, jobs_open_to(db(), organisation))
    if form.validate_on_submit():
        with form.refusals():
            chosen = form.choices().over(choices)
            mapped = uploads.draft_of(db(), actor(), organisation, document, chosen)
            with transaction(db()):
                uploads.map_upload(db(), actor(), request.form.get("upload", ""), mapped, now())
            return redirect(url_for(".preview"))
    return render_template(
        "people/mapping.html",
        form=form,
        upload=waiting,
        organisation=organisation,
        reading=draft.reading,
        problems=draft.reading.questions or draft.faults,
        in_words=in_words,
    )


@importing.get("/nahled")
def preview() -> ResponseReturnValue:
    if not (waiting := uploads.waiting_upload(db(), actor(), now())):
        return redirect(url_for(".upload"))
    if not waiting.rows:
        return redirect(url_for(".mapping"))
    plan = uploads.preview_upload(db(), actor(), waiting)
    return _preview_page(waiting, plan, DoubtsForm.asking(plan.doubts))


def _preview_page(waiting: PeopleUpload, plan: Plan, form: DoubtsForm) -> str:
    return render_template(
        "people/preview.html",
        form=form,
        upload=waiting,
        organisation=kept_organisation(db(), actor(), waiting.organisation_id),
        plan=plan,
        file_notes=uploads.notes_on(waiting),
        in_words=in_words,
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
