from flask import abort, redirect, request, url_for

from d3learn.editions.moves import Move, find_move
from d3learn.editions.steps import Step, steps_of
from d3learn.pages.context import actor, db


def open_move(*, writing: bool = True) -> Move:
    """A page of a move that is over leads to the overview."""
    writes = writing and request.method == "POST"
    move = find_move(db(), actor().organisation_id, writing=writes)
    return move or abort(redirect(url_for("editions.overview.show")))


def step_named(move: Move, key: str) -> Step:
    return next((step for step in steps_of(db(), move) if step.key == key), None) or abort(404)
