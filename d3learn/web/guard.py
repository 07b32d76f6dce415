"""Before every view: who is asking, and whether the permission table admits them."""

from flask import Flask, abort, request
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, current_user

from d3learn.exams.running import is_sitting_exam, ran_out_in_exam
from d3learn.pages.context import actor, db, now
from d3learn.pages.responses import wants_json
from d3learn.people.logins import ActiveLogin, find_login
from d3learn.web.permissions import access_to
from d3learn.web.unsent import keep_unsent_form, return_unsent_form, to_login


def install_guard(app: Flask) -> None:
    manager = LoginManager(app, add_context_processor=False)
    # A phone changes its address during an exam; logins are revoked in the database instead.
    manager.session_protection = None
    manager.user_loader(_load_login)
    app.before_request(_admit)


def _load_login(token: str) -> ActiveLogin | None:
    login = find_login(db(), token)
    if login and (
        now() < login.expires_at or ran_out_in_exam(db(), login.actor.id, login.expires_at, now())
    ):
        return login
    return None


def _admit() -> ResponseReturnValue | None:
    if request.endpoint is None:
        return None  # no such route: Flask answers 404 or 405
    access = access_to(request.endpoint)
    if access.public:
        return None
    if not current_user.is_authenticated:
        if wants_json():
            abort(401)
        if request.method == "GET":
            return to_login(request.full_path.rstrip("?"))
        return keep_unsent_form() or to_login("/")
    if not access.admits(actor()):
        abort(403)
    if access.closed_in_exam and is_sitting_exam(db(), actor().id, now()):
        abort(423)
    return_unsent_form()
    return None
