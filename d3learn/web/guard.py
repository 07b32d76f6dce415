"""Before every view: who is asking, and whether the permission table admits them."""

from flask import Flask, abort, g, request
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, current_user

from d3learn.exams.running import exams_being_sat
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
    return login if login and (now() < login.expires_at or _asks_for_its_exam(login)) else None


def _asks_for_its_exam(expired: ActiveLogin) -> bool:
    """A login that ran out during an exam still opens that exam's pages, and no others."""
    if (request.endpoint or "").partition(".")[0] not in ("exams", "exam_drills"):
        return False
    asked = request.view_args or {}
    return any(
        asked.get("attempt_id") == exam.attempt_id
        or asked.get("exam_run_id") in exam.run_ids
        or request.endpoint == "exams.paper.worker"
        for exam in exams_being_sat(db(), expired.actor.id, now(), begun_by=expired.expires_at)
    )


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
    if access.closed_in_exam or access.quiet_in_exam:
        g.in_exam = bool(exams_being_sat(db(), actor().id, now()))
        if g.in_exam and access.closed_in_exam:
            abort(423)
    return_unsent_form()
    return None
