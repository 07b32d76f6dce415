"""The play page, for practice and for an exam alike: take what was sent, or show the seat."""

from collections.abc import Mapping
from typing import NamedTuple

from flask import flash, redirect, render_template, request
from flask.typing import ResponseReturnValue

from d3learn.drills.choosing import Choice
from d3learn.drills.models import Mode, Run
from d3learn.drills.running import drill_of, end, make_move, undo
from d3learn.drills.views.screen import Screen
from d3learn.engine.play import Drill, hint, offers
from d3learn.pages.context import db, now
from d3learn.pages.returning import returned_form, typed
from d3learn.refusal import Refusal
from d3learn.storage.tables import locked


class Frame(NamedTuple):
    here: str
    back: str
    seconds_left: float | None = None  # in an exam


def show_seat(
    run: Run, frame: Frame, choice: Choice | None = None, refusal: Refusal | None = None
) -> str:
    unsent = _unsent_choice(run)
    screen = Screen(run, typed() if unsent else request.form, choice or unsent)
    return render_template("drills/play.html", screen=screen, refusal=refusal, **frame._asdict())


def take_turn(run: Run, frame: Frame) -> ResponseReturnValue:
    sent = request.form
    if locked(db(), run).finished_at:
        return redirect(frame.here)
    if sent.get("turn") != str(run.turn):
        flash("Cvičení mezitím pokročilo. Tady je jeho současný stav.", "warning")
    elif "undo" in sent:
        undo(db(), run, now())
    elif "end" in sent:
        end(db(), run, now())
    elif "follow" in sent:
        _follow_hint(run)
    elif page := _choose(run, frame):
        return page
    return redirect(frame.here)


def _unsent_choice(run: Run) -> Choice | None:
    """The step that was being worded when the login ended, unless the drill has moved on."""
    returned = returned_form()
    if (
        not returned
        or returned.fields.get("turn") != str(run.turn)
        or "choice" not in returned.fields
    ):
        return None
    choice = _picked(drill_of(run), returned.fields)
    return choice if choice.needs_input else None


def _follow_hint(run: Run) -> None:
    if run.mode is not Mode.GUIDED:
        raise Refusal("Naostro se hraje bez nápovědy.")
    if advice := hint(drill := drill_of(run)):
        make_move(db(), run, drill, advice.move, now())


def _choose(run: Run, frame: Frame) -> str | None:
    """Makes the move, or gives the page on which it is still to be worded or mended."""
    drill, sent = drill_of(run), request.form
    choice = _picked(drill, sent)
    try:
        choice = choice.on_terms(drill, sent)
        if choice.needs_input and "send" not in sent:
            return show_seat(run, frame, choice)
        make_move(db(), run, drill, choice.move(sent), now())
    except Refusal as refusal:
        return show_seat(run, frame, choice if choice.needs_input else None, refusal)
    return None


def _picked(drill: Drill, sent: Mapping[str, str]) -> Choice:
    for number, offer in enumerate(offers(drill)):
        if sent.get("choice") == str(number):
            return Choice(number, offer)
    raise Refusal("Takový krok v nabídce není.")
