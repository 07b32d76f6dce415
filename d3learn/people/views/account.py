"""A person's own account: password, second factor and logins."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.pages.context import actor, db, in_steps, now
from d3learn.people.credentials import change_password, confirmed_password
from d3learn.people.forms import ConfirmationForm, PasswordChangeForm
from d3learn.people.logins import end_all_logins, end_login, logins_of
from d3learn.people.models import Person
from d3learn.people.second_factor import (
    give_up_second_factor,
    has_second_factor,
    offer_second_factor,
)
from d3learn.people.views.entering import ask_for_code, enter
from d3learn.people.views.facts import facts_about

account = Blueprint("account", __name__, url_prefix="/ucet")


def _me() -> Person:
    return db().get_one(Person, actor().id)


@account.get("")
def show() -> ResponseReturnValue:
    logins = logins_of(db(), actor().id, now())
    return render_template("people/account.html", logins=logins, **facts_about(_me()))


@account.route("/heslo", methods=["GET", "POST"])
@in_steps
def password() -> ResponseReturnValue:
    form = PasswordChangeForm()
    if form.validate_on_submit():
        with form.refusals(), confirmed_password(db(), _me(), form["current"].data, now()):
            change_password(db(), actor(), form["password"].data, now())
            response = enter(_me(), url_for(".show"))
            flash("Heslo je změněno. Na ostatních zařízeních jste odhlášeni.")
            return response
    return render_template("people/password.html", form=form)


@account.route("/overeni", methods=["GET", "POST"])
@in_steps
def second_factor() -> ResponseReturnValue:
    form, is_on = ConfirmationForm(), has_second_factor(db(), actor().id)
    if form.validate_on_submit():
        with form.refusals(), confirmed_password(db(), _me(), form["current"].data, now()):
            if request.form.get("switch") != "off":
                offer_second_factor(db(), _me())
                return ask_for_code(_me(), url_for(".show"))
            give_up_second_factor(db(), actor(), now())
            flash("Ověření ve dvou krocích je vypnuto.")
            return redirect(url_for(".show"))
    return render_template("people/second_factor.html", form=form, is_on=is_on)


@account.post("/odhlasit-zarizeni")
def end_one() -> ResponseReturnValue:
    for login in logins_of(db(), actor().id, now()):
        if str(login.id) == request.form.get("login"):
            end_login(db(), login.id)
            flash("Zařízení je odhlášeno.")
    return redirect(url_for(".show"))


@account.post("/odhlasit-ostatni")
def end_others() -> ResponseReturnValue:
    end_all_logins(db(), actor().id, but=actor().login_id)
    flash("Všechna ostatní zařízení jsou odhlášena.")
    return redirect(url_for(".show"))
