from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import func
from sqlmodel import select

from d3learn.actor import Role
from d3learn.pages.context import actor, db, in_exam, now
from d3learn.pages.paging import page_of_query
from d3learn.pages.slots import fills
from d3learn.people.models import Person
from d3learn.study.doubts import settle_doubt, visible_doubt, visible_doubts
from d3learn.study.forms import ReplyForm

doubt_office = Blueprint("doubts", __name__)


@doubt_office.get("")
def listed() -> str:
    settled = "vyrizene" in request.args
    page = page_of_query(db(), visible_doubts(actor(), settled=settled))
    return render_template("study/office_doubts.html", page=page, settled=settled)


@doubt_office.route("/<int:doubt_id>", methods=["GET", "POST"])
def settle(doubt_id: int) -> ResponseReturnValue:
    doubt, form = visible_doubt(db(), actor(), doubt_id), ReplyForm()
    if form.validate_on_submit():
        with form.refusals():
            settle_doubt(db(), actor(), doubt, form["reply"].data, now())
            flash("Podnět je vyřízen.")
            return redirect(url_for(".listed"))
    person = db().get_one(Person, doubt.person_id)
    return render_template("study/office_doubt.html", doubt=doubt, person=person, form=form)


@fills("home", order=80)
def waiting_doubts() -> str:
    if Role.EXAMINER not in actor().roles or in_exam():
        return ""
    waiting = visible_doubts(actor(), settled=False).order_by(None).subquery()
    count = db().exec(select(func.count()).select_from(waiting)).one()
    return render_template("study/office_task.html", count=count) if count else ""
