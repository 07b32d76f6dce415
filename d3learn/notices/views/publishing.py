from dataclasses import replace
from datetime import timedelta
from typing import Any

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response
from wtforms import SelectChoice

from d3learn.lines.pnd3 import Document, visible_version
from d3learn.lines.working import visible_lines
from d3learn.notices.finding import audience_of, own_notice
from d3learn.notices.forms import NoticeForm, notice_data, topic_data
from d3learn.notices.models import Kind, Notice
from d3learn.notices.pnd3_notice import form_key_of, proposed_notice
from d3learn.notices.publishing import (
    TOO_LATE,
    addressable_jobs,
    can_take_back,
    publish_notice,
    published_from,
    take_back,
)
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now, today
from d3learn.pictures.uploads import takes_pictures
from d3learn.refusal import NotFound
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.storage.models import StoredFile, file_label
from d3learn.storage.tables import MAX_ID

USUAL_DAYS = 14

publishing = Blueprint("publishing", __name__)


@publishing.route("/nove", methods=["GET", "POST"])
@takes_pictures
def publish() -> ResponseReturnValue:
    if pnd3_id := request.args.get("pnd3", type=int):
        version, line = visible_version(db(), actor(), min(abs(pnd3_id), MAX_ID))
        if published := published_from(db(), actor(), form_key_of(version)):
            return _published(published)
        return _compose(Kind.ORIGINAL, None, proposed_notice(db(), version, line))
    return _compose(Kind.ORIGINAL, None, {"lines": request.args.getlist("trat", type=int)})


@publishing.route("/<int:notice_id>/<any(zmena, odklad, zruseni):way>", methods=["GET", "POST"])
@takes_pictures
def follow(notice_id: int, way: str) -> ResponseReturnValue:
    earlier, kind = own_notice(db(), actor(), notice_id), Kind(way)
    data = {"title": f"{kind.label}: {earlier.title}"[:160]} | topic_data(earlier.topics)
    return _compose(kind, earlier, data)


@publishing.route("/<int:notice_id>/oprava", methods=["GET", "POST"])
@takes_pictures
@editing
def correct(notice_id: int) -> ResponseReturnValue:
    if corrected := published_from(db(), actor(), request.form.get("form_key", "")):
        return _published(corrected)  # the form came twice, and the faulty notice is gone
    try:
        faulty = own_notice(db(), actor(), notice_id)
    except NotFound:
        if "title" not in request.form:
            raise
        return _overtaken()
    if request.method == "GET" and not can_take_back(db(), faulty):
        flash(TOO_LATE, "warning")
        return redirect(url_for("notice_office.roll.missing", notice_id=faulty.id))
    earlier = db().get_one(Notice, faulty.follows_id) if faulty.follows_id else None
    return _compose(faulty.kind, earlier, notice_data(faulty, audience_of(db(), faulty)), faulty)


@publishing.post("/<int:notice_id>/stazeni")
def remove(notice_id: int) -> ResponseReturnValue:
    take_back(db(), actor(), own_notice(db(), actor(), notice_id), now())
    flash("Oznámení je staženo.")
    return redirect(url_for("notice_office.roll.index"))


def _overtaken() -> str:
    """A correction replaces its notice, so the second one finds nothing to correct."""
    form = _form(Kind.ORIGINAL, {})
    form.form_errors.append(
        "Toto oznámení mezitím někdo opravil nebo stáhl. Váš text zůstal níže: "
        "porovnejte jej s tím, co je nyní v Seznamování."
    )
    return render_template("notices/compose.html", form=form, kind=Kind.ORIGINAL, overtaken=True)


def _compose(
    kind: Kind, earlier: Notice | None, data: dict[str, Any], faulty: Notice | None = None
) -> ResponseReturnValue:
    form = _form(kind, {"due_on": today() + timedelta(USUAL_DAYS)} | data)
    if faulty:
        form.edits(data | {"document": faulty.file_id and file_label(db(), faulty.file_id)})
    if faulty and faulty.file_id:
        form["document"].description = "Vyberte jen tehdy, je-li přiložený dokument chybný."
    if form.validate_on_submit():
        with form.refusals():
            draft = form.draft(kind, earlier)
            if faulty and faulty.file_id and not draft.document:
                file = db().get_one(StoredFile, faulty.file_id)
                draft = replace(draft, document=Document(file.name, file.data))
            if faulty:
                take_back(db(), actor(), faulty, now())
            return _published(publish_notice(db(), actor(), draft, now()))
    if form.errors and form["document"].data:
        form["document"].description = "Soubor prosím vyberte znovu: prohlížeč jej neuchová."
    return render_template(
        "notices/compose.html", form=form, kind=kind, earlier=earlier, faulty=faulty
    )


def _published(notice: Notice) -> Response:
    flash("Oznámení je zveřejněno.")
    return redirect(url_for("notice_office.roll.missing", notice_id=notice.id))


def _form(kind: Kind, data: dict[str, Any]) -> NoticeForm:
    # What was posted stands alone, or a box that was unticked would come back ticked.
    form = NoticeForm(data=None if request.method == "POST" else data)
    form["jobs"].choices = [
        SelectChoice(job.id, job.name) for job in addressable_jobs(db(), actor()).values()
    ]
    form["lines"].choices = [SelectChoice(str(x.id), x.name) for x in visible_lines(db(), actor())]
    form["others"].choices = [
        SelectChoice(topic, f"{section.label.capitalize()}: {section.title}")
        for topic, section in load_course(current_edition()).sections.items()
        if not topic.isdigit()
    ]
    labels = {Kind.POSTPONEMENT: "Nová účinnost od", Kind.REPEAL: "Ruší se ode dne"}
    form["effective_on"].label.text = labels.get(kind, "Účinnost od")
    return form
