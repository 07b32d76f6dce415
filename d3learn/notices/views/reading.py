from typing import Any

from flask import Blueprint, Response, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from sqlmodel import col, select

from d3learn.actor import Role
from d3learn.notices.acknowledging import acknowledge
from d3learn.notices.finding import (
    audience_names,
    followers_of,
    owed_by,
    visible_notice,
    visible_notices,
)
from d3learn.notices.forms import acknowledgement_form, chosen_answers
from d3learn.notices.models import Acknowledgement, Notice
from d3learn.pages.context import actor, db, now, today
from d3learn.pages.paging import page_of_query
from d3learn.pages.responses import download
from d3learn.people.models import Organisation
from d3learn.refusal import NotFound
from d3learn.storage.models import StoredFile

notices = Blueprint("notices", __name__, url_prefix="/oznameni")


@notices.get("")
def index() -> str:
    owed = owed_by(db(), actor().id, today())
    others = col(Notice.id).not_in([notice.id for notice, _ in owed])
    page = page_of_query(db(), visible_notices(actor()).where(others))
    own = db().exec(select(Acknowledgement).filter_by(person_id=actor().id))
    confirmed = {one.notice_id: one for one in own}
    return render_template("notices/index.html", owed=owed, page=page, confirmed=confirmed)


@notices.route("/<int:notice_id>", methods=["GET", "POST"])
def show(notice_id: int) -> ResponseReturnValue:
    notice = visible_notice(db(), actor(), notice_id)
    form = acknowledgement_form(notice)
    if form.validate_on_submit():
        with form.refusals():
            acknowledge(db(), actor(), notice, chosen_answers(form, notice), now())
            flash(f"Seznámení s oznámením „{notice.title}“ je potvrzeno.")
            return redirect(url_for(".index"))
    deadlines = {one.id: due_on for one, due_on in owed_by(db(), actor().id, today())}
    return render_template(
        "notices/notice.html",
        form=form,
        due_on=deadlines.get(notice.id),
        confirmed=db().get(Acknowledgement, (notice.id, actor().id)),
        officer=Role.OFFICER in actor().roles,
        **_about(notice),
    )


@notices.get("/<int:notice_id>/dokument")
def document(notice_id: int) -> Response:
    if (file_id := visible_notice(db(), actor(), notice_id).file_id) is None:
        raise NotFound
    file = db().get_one(StoredFile, file_id)
    return download(file.data, file.name)


def _about(notice: Notice) -> dict[str, Any]:
    jobs, lines = audience_names(db(), notice)
    return {
        "notice": notice,
        "publisher": db().get_one(Organisation, notice.organisation_id),
        "follows": notice.follows_id and db().get_one(Notice, notice.follows_id),
        "followers": followers_of(db(), notice),
        "jobs": jobs,
        "lines": lines,
        "file_name": db().scalar(select(StoredFile.name).where(StoredFile.id == notice.file_id)),
    }
