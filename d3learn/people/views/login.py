import json

from flask import Blueprint, flash, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from d3learn.pages.context import db, in_steps, now, site
from d3learn.pages.responses import local_path
from d3learn.pages.slots import fills
from d3learn.people.forms import LoginForm, SecondFactorForm
from d3learn.people.login_log import log_login
from d3learn.people.logins import end_login, find_login
from d3learn.people.models import Person, SecondFactor
from d3learn.people.second_factor import check_code, secret_of, setup_link
from d3learn.people.views.entering import enter, enter_with_password, entrant
from d3learn.people.views.provider import after_logout
from d3learn.printing.qr import code_svg
from d3learn.storage.models import fact

login = Blueprint("login", __name__)


@login.route("/prihlaseni", methods=["GET", "POST"])
@in_steps
def sign_in() -> ResponseReturnValue:
    form = LoginForm(username=session.pop("username", ""))
    if form.validate_on_submit():
        with form.refusals():
            return enter_with_password(form, local_path(request.args.get("next")))
    has_provider = bool(site().settings.oidc_issuer)
    return render_template("people/login.html", form=form, has_provider=has_provider)


@login.route("/prihlaseni/kod", methods=["GET", "POST"])
def second_step() -> ResponseReturnValue:
    waiting = entrant()
    factor = db().get(SecondFactor, waiting[0].id) if waiting else None
    if not waiting or not factor:
        flash("Přihlášení nebylo dokončeno včas. Začněte prosím znovu.", "warning")
        return redirect(url_for(".sign_in"))
    (person, target, identity), form = waiting, SecondFactorForm()
    setup = {} if factor.confirmed else _setup(factor, person)
    if form.validate_on_submit():
        with form.refusals():
            check_code(db(), person, form["code"].data, now())
            return enter(person, target, identity)
    return render_template("people/second_step.html", form=form, **setup)


@login.post("/odhlaseni")
def sign_out() -> ResponseReturnValue:
    ended = find_login(db(), session.get("_user_id", ""))
    session.clear()
    response = redirect(after_logout())
    if ended:
        end_login(db(), ended.actor.login_id)
        log_login("logged out", ended.actor.id, request.remote_addr)
        # What the browser keeps goes with the login, unless it says that it holds exam answers
        # which it has not been able to send. Its script then clears all but those.
        if "unsent" not in request.form:
            response.headers["Clear-Site-Data"] = '"cache", "storage"'
    return response


@fills("login")
def _demo_logins() -> str:
    listed = site().demo and fact(db(), "demo_logins")
    return render_template("people/demo_logins.html", **json.loads(listed)) if listed else ""


def _setup(factor: SecondFactor, person: Person) -> dict[str, str]:
    picture = code_svg(setup_link(factor, person), left=10, top=10, size=80)
    return {"picture": Markup(picture), "secret": secret_of(factor)}
