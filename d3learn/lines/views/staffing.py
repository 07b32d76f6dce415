from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlmodel import col, select
from wtforms import SelectChoice

from d3learn.czech import plural, sort_key
from d3learn.lines.forms import SharingForm
from d3learn.lines.keeping import kept_line, organisations_on, share_line
from d3learn.lines.staffing import add_workers, remove_workers, staff, staff_jobs
from d3learn.lines.working import visible_line
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.pages.forms import Form
from d3learn.pages.paging import page_of_query
from d3learn.people.jobs import jobs_held
from d3learn.people.models import Organisation, Person
from d3learn.storage.tables import MAX_ID

staffing = Blueprint("staffing", __name__)


@staffing.route("/<int:line_id>/organizace", methods=["GET", "POST"])
@editing
def organisations(line_id: int) -> ResponseReturnValue:
    line = kept_line(db(), actor(), line_id)
    sharing = {one.id for one in organisations_on(db(), line)} - {line.organisation_id}
    form = SharingForm(data={"organisations": sharing})
    others = db().exec(select(Organisation).where(Organisation.id != line.organisation_id))
    choices = [SelectChoice(str(other.id), other.name) for other in others]
    form["organisations"].choices = sorted(choices, key=lambda choice: sort_key(choice.label))
    if request.method == "POST":
        form["organisations"].process(request.form)  # nothing ticked means nobody
    form.edits({"organisations": sharing})
    if form.validate_on_submit():
        share_line(db(), actor(), line, form["organisations"].data, now())
        flash("Organizace na trati jsou uloženy.")
        return redirect(url_for("lines.show", line_id=line.id))
    return render_template("lines/organisations.html", form=form, line=line)


@staffing.route("/<int:line_id>/lide", methods=["GET", "POST"], defaults={"working": True})
@staffing.route("/<int:line_id>/lide/pridat", methods=["GET", "POST"], defaults={"working": False})
def workers(line_id: int, working: bool) -> ResponseReturnValue:
    line, form = visible_line(db(), actor(), line_id), Form()
    text, job_id = request.args.get("hledat", ""), request.args.get("funkce", "")
    found = staff(actor(), line, working=working, text=text, job_id=job_id)
    if request.method == "POST":
        ticked = [n for n in request.form.getlist("person", type=int) if 0 < n <= MAX_ID]
        chosen = found if "all" in request.form else found.where(col(Person.id).in_(ticked))
        with form.refusals():
            verb, done = (remove_workers, "Vyřazeno") if working else (add_workers, "Přiřazeno")
            count = verb(db(), actor(), line, chosen, now())
            flash(f"{done}: {plural(count, 'osoba', 'osoby', 'osob')}.")
            return redirect(url_for(".workers", line_id=line.id, working=True))
    page = page_of_query(db(), found)
    return render_template(
        "lines/workers.html",
        form=form,
        line=line,
        working=working,
        page=page,
        jobs=staff_jobs(db(), actor()),
        held=jobs_held(db(), [person.id for person in page.rows]),
    )
