from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import MultiDict

from d3learn.audit.recording import record
from d3learn.bank.catalogue import catalogue
from d3learn.bank.forms import UploadForm, UseForm
from d3learn.bank.importing import plan_import
from d3learn.bank.shelves import STATES, narrowed, shelf_titles
from d3learn.bank.uploads import confirm_upload, content_of, keep_upload, visible_upload
from d3learn.lines.working import visible_lines
from d3learn.pages.context import actor, db, in_steps, now, today
from d3learn.pages.paging import page_of_list
from d3learn.pages.responses import download
from d3learn.pictures.showing import at_hand
from d3learn.pictures.store import kept_pictures
from d3learn.questions.formats import FORMATS, export_questions, held_by, import_questions
from d3learn.questions.question import Question, figures_of
from d3learn.reading.grid import MAX_BYTES
from d3learn.storage.transactions import transaction
from d3learn.writing.tables import writable

files = Blueprint("files", __name__)


@files.route("/otazky/import", methods=["GET", "POST"])
@in_steps
def upload() -> ResponseReturnValue:
    form = UploadForm()
    if form.validate_on_submit():
        file = form["file"].data
        name = writable(file.filename)[-100:]
        with form.refusals():
            imported = import_questions(file.read(MAX_BYTES + 1), name)
            with transaction(db()):
                kept = keep_upload(db(), actor(), name, imported, form["as_new"].data, now())
            return redirect(url_for(".preview", upload_id=kept.id))
    return render_template("bank/upload.html", form=form)


@files.route("/otazky/import/<int:upload_id>", methods=["GET", "POST"])
def preview(upload_id: int) -> ResponseReturnValue:
    kept, form = visible_upload(db(), actor(), upload_id), UseForm()
    form.offer(visible_lines(db(), actor()))
    if form.validate_on_submit():
        with form.refusals():
            seen, released = request.form.get("seen", ""), form["released"].data
            if stored := confirm_upload(
                db(), actor(), kept, seen, now(), released=released, line_id=form.line_id
            ):
                new, changed = len(stored.new), len(stored.changed)
                flash(f"Import je hotov. Nové otázky: {new}, změněné: {changed}.")
    if kept.done:
        return redirect(url_for("bank.browsing.chapters"))
    imported = content_of(kept)
    at_hand().update(imported.by_digest)
    plan = plan_import(db(), actor().organisation_id, imported, kept.as_new)
    return render_template(
        "bank/import.html",
        upload=kept,
        form=form,
        plan=plan,
        skipped=imported.skipped,
        notes=imported.notes,
        inferred=imported.inferred,
        page=page_of_list(plan.changed + plan.new),
    )


@files.get("/otazky/export")
def export() -> str:
    chosen = _chosen(request.args)
    return render_template(
        "bank/export.html",
        total=len(chosen),
        formats=[(name, each, *held_by(name, chosen)) for name, each in FORMATS.items()],
        states={name: label for name, (label, _) in STATES.items()},
        shelves=shelf_titles(),
    )


@files.post("/otazky/export")
@in_steps
def exported() -> ResponseReturnValue:
    name, chosen = request.form.get("format", ""), _chosen(request.form)
    file = export_questions(chosen, name, kept_pictures(db(), figures_of(chosen)))
    summary = f"Export otázek i s klíči, formát {FORMATS[name].label}, počet: {file.count}."
    with transaction(db()):
        record(db(), actor(), "question.exported", summary, now())
    return download(file.data, f"otazky-{today()}{FORMATS[name].suffix}")


def _chosen(asked: MultiDict[str, str]) -> list[Question]:
    bank = catalogue(db(), actor().organisation_id)
    return [e.question for e in narrowed(bank, asked.get("stav", ""), asked.get("kapitola", ""))]
