from flask import Blueprint, flash, redirect, render_template, request
from flask.typing import ResponseReturnValue
from sqlmodel import col, select

from d3learn.actor import Role
from d3learn.authorisations.attention import CONCERNS, open_reexams, undecided_changes
from d3learn.authorisations.authority import issuing_for
from d3learn.authorisations.counting import count
from d3learn.authorisations.forms import DeadlineForm
from d3learn.authorisations.models import ReexamDeadline
from d3learn.authorisations.qualifications import eligible, held_back
from d3learn.authorisations.reexams import (
    overdue,
    owing,
    set_deadline,
    sitting_url,
    suspend_overdue,
)
from d3learn.authorisations.register import line_names
from d3learn.czech import number
from d3learn.lines.pnd3 import visible_version
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now, site, today
from d3learn.pages.paging import page_of_query
from d3learn.refusal import NotFound

attention = Blueprint("attention", __name__)


@attention.get("")
def index() -> str:
    counts = {key: count(db(), one.cards(actor(), today())) for key, one in CONCERNS.items()}
    return render_template(
        "authorisations/attention.html",
        concerns=[(key, CONCERNS[key], found) for key, found in counts.items() if found],
        eligible=count(db(), eligible(issuing_for(db(), actor()).keys(), today())),
        held_back=count(db(), held_back(actor().organisations, today())),
        reexams=open_reexams(db(), actor().organisations, today()),
        undecided=undecided_changes(db(), actor()),
        lines=line_names(db()),
    )


@attention.get("/pozornost/<concern_key>")
def concern(concern_key: str) -> str:
    if (asked := CONCERNS.get(concern_key)) is None:
        raise NotFound
    page = page_of_query(db(), asked.cards(actor(), today()))
    lines = line_names(db())
    return render_template("authorisations/concern.html", concern=asked, page=page, lines=lines)


@attention.route("/prezkouseni/<int:pnd3_id>", methods=["GET", "POST"])
@editing
def reexam(pnd3_id: int) -> ResponseReturnValue:
    version, line = visible_version(db(), actor(), pnd3_id)
    if not version.reexam:
        raise NotFound
    organisations = issuing_for(db(), actor()).keys()
    deadlines = select(col(ReexamDeadline.due_on)).filter_by(version_id=version.id)
    due = db().exec(deadlines.where(col(ReexamDeadline.organisation_id).in_(organisations))).all()
    form = DeadlineForm(data={"due_on": due[0] if due else None})
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            if "suspend" in request.form:
                suspended = suspend_overdue(db(), actor(), version, now())
                flash(f"Pozastavili jste {number(suspended)} Zmocnění.")
            else:
                set_deadline(db(), actor(), version, form["due_on"].data, now())
                flash("Lhůta je uložena.")
            return redirect(request.path)
    missed = any(due_on < today() for due_on in due)
    sitting = sitting_url(db(), actor(), version, today())
    return render_template(
        "authorisations/reexam.html",
        form=form,
        version=version,
        line=line,
        page=page_of_query(db(), owing(version, actor().organisations, today())),
        overdue=count(db(), overdue(version, organisations, today())) if missed else 0,
        issuer=bool(organisations),
        examiner=Role.EXAMINER in actor().roles,
        sitting=sitting,
        sitting_address=site().settings.public_url(sitting),
    )
