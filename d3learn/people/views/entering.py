"""From a proven first factor to a login. What is half done waits in the signed cookie."""

from dataclasses import asdict
from datetime import timedelta
from typing import Any

from flask import redirect, request, session, url_for
from flask_login import login_user
from werkzeug import Response

from d3learn.pages.context import db, now
from d3learn.people.devices import device_name
from d3learn.people.forms import LoginForm
from d3learn.people.login_log import log_login
from d3learn.people.logins import end_login, find_login, start_login, token_digest
from d3learn.people.models import Person
from d3learn.people.password_checks import checked_password
from d3learn.people.second_factor import has_second_factor, needs_second_factor, offer_second_factor
from d3learn.people.single_sign_on import Identity, link_identity
from d3learn.people.unsent_forms import forget_old_forms

PATIENCE = timedelta(minutes=10)


def enter_with_password(form: LoginForm, target: str, identity: Identity | None = None) -> Response:
    name, password = form["username"].data, form["password"].data
    with checked_password(db(), name, password, request.remote_addr or "", now()) as person:
        session["visit_only"] = form["visit_only"].data
        if needs_second_factor(db(), person.id) and not has_second_factor(db(), person.id):
            offer_second_factor(db(), person)
            return ask_for_code(person, target, identity)
        return pass_first_factor(person, target, identity)


def pass_first_factor(person: Person, target: str, identity: Identity | None) -> Response:
    if has_second_factor(db(), person.id):
        return ask_for_code(person, target, identity)
    return enter(person, target, identity)


def ask_for_code(person: Person, target: str, identity: Identity | None = None) -> Response:
    claims = identity and asdict(identity)
    put_aside("entrant", person=person.id, stamp=_stamp(person), target=target, identity=claims)
    return redirect(url_for("login.second_step"))


def entrant() -> tuple[Person, str, Identity | None] | None:
    """Who still owes a code, unless they were disabled or their password changed meanwhile."""
    waiting = set_aside("entrant")
    person = db().get(Person, waiting["person"]) if waiting else None
    if not waiting or not person or person.disabled or _stamp(person) != waiting["stamp"]:
        return None
    return person, waiting["target"], waiting["identity"] and Identity(**waiting["identity"])


def enter(person: Person, target: str, identity: Identity | None = None) -> Response:
    if identity:
        link_identity(db(), person, identity, now())
    if earlier := find_login(db(), session.get("_user_id", "")):
        end_login(db(), earlier.actor.login_id)
    forget_old_forms(db(), now())
    visit_only, device = session.get("visit_only", False), device_name(request.user_agent.string)
    session.clear()
    session.permanent = not visit_only
    login_user(start_login(db(), person.id, now(), device, visit_only=visit_only))
    log_login("logged in", person.id, request.remote_addr)
    return redirect(target)


def put_aside(name: str, **values: Any) -> None:
    session[name] = values | {"until": (now() + PATIENCE).timestamp()}


def set_aside(name: str) -> dict[str, Any] | None:
    values = session.get(name)
    return values if values and now().timestamp() < values["until"] else None


def _stamp(person: Person) -> str:
    return token_digest(person.password_hash or "")
