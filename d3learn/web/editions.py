"""The edition in force for a request: that of the record that it is about, else the person's."""

from contextlib import ExitStack
from typing import Any

from flask import Flask, g, request
from flask_login import current_user
from sqlmodel import select

from d3learn.bank.models import QuestionVersion
from d3learn.drills.models import Run
from d3learn.exams.models import Attempt, Result, Sitting
from d3learn.notices.models import Notice
from d3learn.pages.context import db
from d3learn.people.editions import edition_named, related_edition
from d3learn.rulebook.edition import in_force, installed_edition
from d3learn.web.permissions import access_to

_RUN = select(Run.edition), Run.id
# By the route's argument: the query for the record's edition, and the column that it names.
_RECORDS: dict[str, tuple[Any, Any]] = {
    "sitting_id": (select(Sitting.edition), Sitting.id),
    "attempt_id": (select(Sitting.edition).join_from(Sitting, Attempt), Attempt.id),
    "result_id": (select(Result.edition), Result.id),
    "drill_run_id": _RUN,
    "exam_run_id": _RUN,
    "watched_run_id": _RUN,
    "asked": (select(QuestionVersion.edition), QuestionVersion.id),
    "notice_id": (select(Notice.edition), Notice.id),
}


def install_editions(app: Flask) -> None:
    """After the guard, which has loaded the login."""
    app.before_request(_enter)
    app.teardown_request(_leave)


def _enter() -> None:
    if request.endpoint is None or access_to(request.endpoint).public:
        return
    if current_user.anyone_has_moved or installed_edition().follows:
        g.own_edition = edition_named(db(), current_user.edition)
        named = _recorded_edition()
        recorded = related_edition(db(), named) if named else None
        g.edition_in_force = ExitStack()
        g.edition_in_force.enter_context(in_force(recorded or g.own_edition))


def _recorded_edition() -> str | None:
    for name, value in (request.view_args or {}).items():
        # An officer who amends a notice writes a new one, under their own edition.
        if name in _RECORDS and request.blueprints[-1] != "notice_office":
            query, key = _RECORDS[name]
            found: str | None = db().exec(query.where(key == value)).first()
            return found
    return None


def _leave(_error: BaseException | None) -> None:
    if entered := g.pop("edition_in_force", None):
        entered.close()
