"""Setting a password with a one-time code, and asking for such a code."""

from flask import Blueprint, flash, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from d3learn.mailing.sending import can_mail
from d3learn.pages.context import db, in_steps, now, site
from d3learn.people.code_letters import queue_letters
from d3learn.people.codes import PAGE, redeem_code, request_codes
from d3learn.people.forms import ActivationForm, ForgottenForm
from d3learn.people.views.courier import wake_courier
from d3learn.storage.transactions import transaction

activation = Blueprint("activation", __name__)


@activation.route(PAGE, methods=["GET", "POST"])
def redeem() -> ResponseReturnValue:
    form = ActivationForm()
    if form.validate_on_submit():
        with form.refusals():
            code, password = form["code"].data, form["password"].data
            person = redeem_code(db(), code, password, request.remote_addr or "", now())
            session["username"] = person.username
            flash(f"Heslo je nastaveno. Přihlašujete se jménem {person.username}.")
            return redirect(url_for("login.sign_in"))
    return render_template("people/activation.html", form=form)


@activation.route("/zapomenute-heslo", methods=["GET", "POST"])
@in_steps
def forgotten() -> ResponseReturnValue:
    settings = site().settings
    form = ForgottenForm() if can_mail(settings) else None
    if form is None or not form.validate_on_submit():
        return render_template("people/forgotten.html", form=form)
    flash("Pokud takový účet existuje a má e-mail, posíláme na něj kód. Platí hodinu.")
    with transaction(db()):
        queue_letters(db(), settings, request_codes(db(), form["name"].data, now()), now())
    wake_courier()
    return redirect(url_for(".redeem"))
