from flask import Blueprint, Response, flash, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from d3learn.engine.drawing import track_diagram
from d3learn.engine.line import Line
from d3learn.lines.keeping import change_line, enter_line, kept_line
from d3learn.lines.layout_form import MOST_ROWS, NEW_LINE, LayoutForm
from d3learn.lines.models import StoredLine
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, in_steps, now

editor = Blueprint("editor", __name__)


@editor.route("/nova", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    return _edit(None)


@editor.route("/<int:line_id>/upravit", methods=["GET", "POST"])
@editing
def change(line_id: int) -> ResponseReturnValue:
    return _edit(kept_line(db(), actor(), line_id))


@editor.post("/nahled")
@in_steps
def preview() -> Response:
    form = LayoutForm()
    forms = form.suggest()
    sketch = render_template(
        "lines/sketch.html", diagram=_diagram(form.sketch()), problems=form.problems()
    )
    return jsonify(forms=forms, sketch=sketch)


def _edit(line: StoredLine | None) -> ResponseReturnValue:
    stored = line.line.model_dump(mode="json") if line else NEW_LINE
    form = LayoutForm(data=stored if request.method == "GET" else None)
    if line:
        form.edits(stored)
    action = request.form.get("action", "save")
    focused = form.rearrange(action)
    suggested = form.suggest()
    if request.method == "POST" and action == "save" and not form.collides():
        with form.refusals():
            layout = form.to_line()
            if not suggested:  # nobody has seen the suggestions yet
                if line:
                    change_line(db(), actor(), line, layout, now())
                else:
                    line = enter_line(db(), actor(), layout, now())
                flash("Trať je uložena.")
                return redirect(url_for("lines.show", line_id=line.id))
    return render_template(
        "lines/editor.html",
        form=form,
        line=line,
        most_rows=MOST_ROWS,
        focused=focused,
        suggested=suggested,
        diagram=_diagram(line.line if line and request.method == "GET" else form.sketch()),
    )


def _diagram(sketch: Line | None) -> Markup | None:
    return Markup(track_diagram(sketch)) if sketch else None
