import secrets

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.bank.catalogue import kept_for_exams
from d3learn.exams.attempts import own_attempt
from d3learn.exams.marking import topics_to_revisit, written_marks
from d3learn.exams.mocks import DEFAULT_NAME, latest_mocks, mock_blueprints, start_mock
from d3learn.exams.models import State
from d3learn.exams.papers import as_shown, written_items
from d3learn.pages.context import actor, db, now
from d3learn.refusal import NotFound

mocks = Blueprint("mocks", __name__)


@mocks.get("")
def index() -> str:
    attempts = latest_mocks(db(), actor())
    return render_template(
        "exams/mocks.html",
        blueprints=mock_blueprints(db(), actor()),
        default_name=DEFAULT_NAME,
        attempts=attempts,
        marks=written_marks(db(), attempts, now()),
    )


@mocks.post("")
def start() -> ResponseReturnValue:
    offered = {str(blueprint.id): blueprint for blueprint in mock_blueprints(db(), actor())}
    if (chosen := request.form.get("predloha", "")) and chosen not in offered:
        raise NotFound
    attempt = start_mock(db(), actor(), offered.get(chosen), secrets.token_hex(16), now())
    return redirect(url_for(".review", attempt_id=attempt.id))


@mocks.get("/<int:attempt_id>")
def review(attempt_id: int) -> ResponseReturnValue:
    attempt = own_attempt(db(), actor(), attempt_id, mock=True)
    if attempt.state_at(now()) is State.OPEN:
        return redirect(url_for("mock_exams.paper.question", attempt_id=attempt_id, position=1))
    items = written_items(db(), attempt_id)
    return render_template(
        "exams/mock_review.html",
        attempt=attempt,
        written=written_marks(db(), [attempt], now())[attempt_id],
        topics=topics_to_revisit(db(), items),
        items=items,
        secret=kept_for_exams(db(), actor().organisation_id),
        paper=as_shown(db(), items),
    )
