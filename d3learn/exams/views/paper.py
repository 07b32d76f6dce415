"""The exam page. It is mounted twice: for real exams, and for mock exams."""

from datetime import timedelta
from typing import Any

from flask import Blueprint, Response, abort, flash, jsonify, redirect, render_template, request
from flask.typing import ResponseReturnValue

from d3learn.exams.answering import (
    MAX_SEQUENCE,
    Clock,
    Desk,
    asked_questions,
    attempt_head,
    clock_of,
    closing_spread,
    note_presence,
    room_size,
    save_answer,
)
from d3learn.exams.attempts import own_attempt, submit_attempt
from d3learn.exams.models import State
from d3learn.pages.context import actor, db, now
from d3learn.pages.responses import wants_json
from d3learn.refusal import NotFound
from d3learn.shipped import STATIC
from d3learn.storage.transactions import transaction

paper = Blueprint("paper", __name__)


@paper.get("/<int:attempt_id>/otazka/<int:position>")
def question(attempt_id: int, position: int) -> ResponseReturnValue:
    return _page(attempt_id, f"otazka/{position}", position)


@paper.get("/<int:attempt_id>/prehled")
def overview(attempt_id: int) -> ResponseReturnValue:
    return _page(attempt_id, "prehled")


@paper.get("/<int:attempt_id>/arch")
def whole(attempt_id: int) -> ResponseReturnValue:
    """Every question at once, which the page's script keeps for when the connection drops."""
    return _page(attempt_id, "arch")


@paper.post("/<int:attempt_id>/otazka/<int:position>")
def save(attempt_id: int, position: int) -> ResponseReturnValue:
    form, desk = request.form, _desk(attempt_id)
    sequence = form.get("sequence", 0, type=int)
    if not 0 <= sequence <= MAX_SEQUENCE:
        abort(400)
    saved = save_answer(db(), desk, position, form.getlist, sequence, "flagged" in form)
    if wants_json():
        remark = {"remark": saved.remark} if saved.remark else {}
        return jsonify(_timing(saved.clock) | {"stored": saved.stored} | remark)
    if saved.stored:
        # The question comes back with its remark once. Sent again as it is, it is left so.
        is_new = form.get("answer", "").strip() != form.get("remarked")
        target = position if saved.remark and is_new else form.get("go", type=int)
        return redirect(f"{_base(desk)}/{f'otazka/{target}' if target else 'prehled'}")
    if saved.clock.state is State.OPEN:
        flash("U této otázky už je z jiného okna novější odpověď. Zkontrolujte ji.", "warning")
        return redirect(f"{_base(desk)}/otazka/{position}")
    flash(f"Poslední odpověď se neuložila: {saved.clock.state.label}.", "warning")
    return redirect(_base(desk))


@paper.post("/<int:attempt_id>/stav")
def presence(attempt_id: int) -> ResponseReturnValue:
    return jsonify(_timing(note_presence(db(), _desk(attempt_id))))


@paper.post("/<int:attempt_id>/odevzdat")
def submit(attempt_id: int) -> ResponseReturnValue:
    desk = _desk(attempt_id)
    attempt = own_attempt(db(), actor(), attempt_id, mock=desk.mock)
    submit_attempt(db(), attempt, now())
    return jsonify(_timing(clock_of(attempt, now()))) if wants_json() else redirect(_base(desk))


@paper.get("/worker.js")
def worker() -> Response:
    """A service worker reaches only the addresses beside and below its own."""
    return Response((STATIC / "js/exam-worker.js").read_bytes(), mimetype="text/javascript")


def _page(attempt_id: int, view: str, position: int | None = None) -> ResponseReturnValue:
    desk = _desk(attempt_id)
    head = attempt_head(db(), desk)
    clock = head.times.clock(now())
    if clock.state is not State.OPEN:
        return redirect(_base(desk))
    if head.login_id != actor().login_id:
        with transaction(db()):
            clock = note_presence(db(), desk)
    if not (questions := asked_questions(db(), desk, position)):
        raise NotFound
    return render_template(
        "exams/paper.html",
        head=head,
        base=_base(desk),
        mock=desk.mock,
        view=view,
        questions=questions,
        timing=_timing(clock),
        spread=closing_spread(room_size(db(), desk)) if view == "arch" else None,
    )


def _desk(attempt_id: int) -> Desk:
    return Desk(actor(), attempt_id, now(), mock=request.blueprint == "mock_exams.paper")


def _base(desk: Desk) -> str:
    return f"/{'zkouska-nanecisto' if desk.mock else 'zkousky'}/{desk.attempt_id}"


def _timing(clock: Clock) -> dict[str, Any]:
    """In milliseconds. The device's own clock is never asked."""
    return {
        "state": clock.state,
        "left": clock.left // timedelta(milliseconds=1),
        "now": int(now().timestamp() * 1000),
        "devices": clock.device_changes,
    }
