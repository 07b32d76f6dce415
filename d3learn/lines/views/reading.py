from flask import Blueprint, Response, render_template
from markupsafe import Markup
from sqlmodel import Session, select

from d3learn.actor import Role
from d3learn.engine.drawing import track_diagram
from d3learn.engine.line import km_text
from d3learn.lines import layout_rows
from d3learn.lines.keeping import keeps, organisations_on
from d3learn.lines.models import LineWorker
from d3learn.lines.pnd3 import version_in_force, versions_of, visible_version
from d3learn.lines.working import visible_line, visible_lines
from d3learn.pages.context import actor, db, today
from d3learn.pages.responses import download
from d3learn.pages.slots import fills
from d3learn.people.models import Person
from d3learn.storage.models import StoredFile

lines = Blueprint("lines", __name__, url_prefix="/trate")
lines.add_app_template_filter(km_text, "km")


@lines.get("")
def index() -> str:
    own = _worked_by(db(), actor().id)
    return render_template(
        "lines/index.html",
        lines=sorted(visible_lines(db(), actor()), key=lambda line: line.id not in own),
        own=own,
        officer=Role.OFFICER in actor().roles,
    )


@lines.get("/<int:line_id>")
def show(line_id: int) -> str:
    line = visible_line(db(), actor(), line_id)
    versions, layout = versions_of(db(), line.id), line.line
    return render_template(
        "lines/line.html",
        line=line,
        layout=layout,
        labels=layout_rows.KINDS | layout_rows.SWITCHES | layout_rows.PROTECTIONS,
        diagram=Markup(track_diagram(layout)),
        versions=versions,
        in_force=version_in_force(versions, today()),
        organisations=organisations_on(db(), line),
        officer=Role.OFFICER in actor().roles,
        keeper=keeps(actor(), line),
    )


@lines.get("/pnd3/<int:pnd3_id>/dokument")
def document(pnd3_id: int) -> Response:
    version, _ = visible_version(db(), actor(), pnd3_id)
    file = db().get_one(StoredFile, version.file_id)
    return download(file.data, file.name)


@fills("home", order=6)
def _first_line() -> str:
    if Role.OFFICER not in actor().roles or visible_lines(db(), actor()):
        return ""
    return render_template("lines/first_line.html")


@fills("person", order=30)
def _lines_worked(person: Person) -> str:
    worked = _worked_by(db(), person.id)
    shown = [line for line in visible_lines(db(), actor()) if line.id in worked]
    return render_template("lines/person.html", lines=shown, officer=Role.OFFICER in actor().roles)


def _worked_by(db: Session, person_id: int) -> set[int]:
    return set(db.exec(select(LineWorker.line_id).filter_by(person_id=person_id)))
