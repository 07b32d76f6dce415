"""A candidate's exams: before, between the parts, and after."""

from datetime import timedelta

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from d3learn.drills.exam_runs import exam_run_url
from d3learn.exams.attempts import (
    close_expired,
    deadline_if_started,
    finish_practical,
    is_score_shown,
    own_attempt,
    own_places,
    start_attempt,
)
from d3learn.exams.calendar_entry import calendar_entry
from d3learn.exams.forms import StartForm
from d3learn.exams.marking import drill_records, marks_of, topics_to_revisit
from d3learn.exams.models import Attempt, Sitting, State
from d3learn.exams.papers import written_items
from d3learn.exams.plan import Part
from d3learn.exams.practical import start_practical
from d3learn.exams.protocolling import signed_protocol
from d3learn.exams.results import current_result
from d3learn.exams.retaking import last_retake_day
from d3learn.pages.context import actor, db, now, site
from d3learn.pages.paging import page_of_query
from d3learn.pages.responses import download

candidate = Blueprint("candidate", __name__)


@candidate.get("")
def index() -> str:
    return render_template(
        "exams/mine.html", page=page_of_query(db(), own_places(actor())), now=now()
    )


@candidate.get("/<int:attempt_id>")
def attempt(attempt_id: int) -> str:
    return attempt_page(own_attempt(db(), actor(), attempt_id), StartForm())


@candidate.post("/<int:attempt_id>")
def start(attempt_id: int) -> ResponseReturnValue:
    form, own = StartForm(), own_attempt(db(), actor(), attempt_id)
    if form.validate():
        with form.refusals():
            start_attempt(db(), actor(), own, form.room_code.data or "", now())
            return redirect(url_for("exams.paper.question", attempt_id=attempt_id, position=1))
    return attempt_page(own, form)


@candidate.post("/<int:attempt_id>/uzavrit")
def close(attempt_id: int) -> ResponseReturnValue:
    close_expired(own_attempt(db(), actor(), attempt_id), now())
    return redirect(url_for(".attempt", attempt_id=attempt_id))


@candidate.post("/<int:attempt_id>/prakticka")
def practical(attempt_id: int) -> ResponseReturnValue:
    form, own = StartForm(), own_attempt(db(), actor(), attempt_id)
    if form.validate():
        with form.refusals():
            start_practical(db(), own, form.room_code.data or "", now())
            return redirect(url_for(".attempt", attempt_id=attempt_id))
    return attempt_page(own, form)


@candidate.post("/<int:attempt_id>/prakticka/konec")
def end_practical(attempt_id: int) -> ResponseReturnValue:
    finish_practical(db(), own_attempt(db(), actor(), attempt_id), now())
    return redirect(url_for(".attempt", attempt_id=attempt_id))


@candidate.get("/<int:attempt_id>/kalendar.ics")
def calendar(attempt_id: int) -> ResponseReturnValue:
    own = own_attempt(db(), actor(), attempt_id)
    sitting = db().get_one(Sitting, own.sitting_id)
    url = site().settings.public_url(url_for(".attempt", attempt_id=attempt_id))
    return download(
        calendar_entry(sitting, url, now(), void=own.state is State.VOID), "zkouska.ics"
    )


def attempt_page(own: Attempt, form: StartForm) -> str:
    sitting, result = db().get_one(Sitting, own.sitting_id), current_result(db(), own.id)
    plan, scored = sitting.plan, is_score_shown(own, now())
    start = max(now(), sitting.opens_at)

    def available(minutes: int) -> int:
        left = deadline_if_started(own, sitting, minutes, start) - start
        return left // timedelta(minutes=1) if start < sitting.closes_at else minutes

    return render_template(
        "exams/attempt.html",
        attempt=own,
        sitting=sitting,
        plan=plan,
        form=form,
        now=now(),
        state=own.state_at(now()),
        minutes=available(plan.minutes),
        practical_minutes=available(plan.practical_minutes),
        written=marks_of(db(), [own], plan, now())[own.id].get(Part.WRITTEN) if scored else None,
        topics=topics_to_revisit(db(), written_items(db(), own.id)) if scored else [],
        drills=drill_records(db(), own),
        exam_run_url=exam_run_url,
        result=result,
        protocol=result and signed_protocol(db(), result),
        retake_by=result and last_retake_day(own, result, plan),
    )
