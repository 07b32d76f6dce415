from flask import Blueprint, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from flask_login import current_user, login_user

from d3learn.pages.context import actor, db, now
from d3learn.pages.responses import local_path
from d3learn.people.forms import LoginForm
from d3learn.people.logins import check_password, end_login, start_login

login = Blueprint("login", __name__)


@login.route("/prihlaseni", methods=["GET", "POST"])
def sign_in() -> ResponseReturnValue:
    form = LoginForm()
    if form.validate_on_submit():
        with form.refusals():
            address = request.remote_addr or ""
            person = check_password(
                db(), form["username"].data, form["password"].data, address, now()
            )
            session.clear()
            session.permanent = True
            login_user(start_login(db(), person.id, now()))
            return redirect(local_path(request.args.get("next")))
    return render_template("people/login.html", form=form)


@login.post("/odhlaseni")
def sign_out() -> ResponseReturnValue:
    if current_user.is_authenticated:
        end_login(db(), actor().login_id)
    session.clear()
    response = redirect(url_for(".sign_in"))
    # Lessons and cards kept for reading offline go with the login.
    response.headers["Clear-Site-Data"] = '"storage"'
    return response
