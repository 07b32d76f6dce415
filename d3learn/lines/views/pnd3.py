from flask import Blueprint, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from d3learn.lines.forms import VersionForm
from d3learn.lines.keeping import kept_line
from d3learn.lines.pnd3 import amend_version, publish_version, visible_version
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.storage.models import file_label

pnd3 = Blueprint("pnd3", __name__)


@pnd3.route("/<int:line_id>/pnd3", methods=["GET", "POST"])
def publish(line_id: int) -> ResponseReturnValue:
    line, form = kept_line(db(), actor(), line_id), VersionForm()
    if form.validate_on_submit():
        with form.refusals():
            publish_version(db(), actor(), line, form.facts(), form.uploaded(), now())
            flash("Verze PND3 je zveřejněna.")
            return redirect(url_for("lines.show", line_id=line.id))
    return render_template("lines/pnd3.html", form=form, line=line, version=None)


@pnd3.route("/pnd3/<int:pnd3_id>", methods=["GET", "POST"])
@editing
def amend(pnd3_id: int) -> ResponseReturnValue:
    version, _ = visible_version(db(), actor(), pnd3_id)
    line = kept_line(db(), actor(), version.line_id)
    form = VersionForm(data=version.model_dump() | {"reexam": str(version.reexam)})
    form["document"].description = "Vyberte jen tehdy, je-li přiložený dokument chybný."
    form.edits({"document": file_label(db(), version.file_id)})
    if form.validate_on_submit():
        with form.refusals():
            amend_version(db(), actor(), version, form.facts(), form.uploaded(), now())
            flash("Verze PND3 je uložena.")
            return redirect(url_for("lines.show", line_id=line.id))
    return render_template("lines/pnd3.html", form=form, line=line, version=version)
