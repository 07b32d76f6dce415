from flask import Blueprint, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from d3learn.api.forms import TokenForm
from d3learn.api.models import Scope
from d3learn.api.routing import ROOT
from d3learn.api.tokens import issue_token, revoke_token, tokens_of, why_dead
from d3learn.pages.context import actor, db, now, site, today

api_tokens = Blueprint("api_tokens", __name__, url_prefix="/api-klice")


@api_tokens.get("")
def index() -> str:
    rows = [(*row, why_dead(*row, today())) for row in tokens_of(db(), actor().organisation_id)]
    return render_template("api/tokens.html", rows=rows, labels={s: s.label for s in Scope})


@api_tokens.route("/novy", methods=["GET", "POST"])
def issue() -> str:
    form = TokenForm()
    if form.validate_on_submit():
        with form.refusals():
            # Rendered at once, since a redirect would carry the token in the session's cookie.
            secret = issue_token(db(), actor(), form.grant(), now())
            address = site().settings.public_url(ROOT)
            return render_template("api/issued.html", secret=secret, address=address)
    return render_template("api/new.html", form=form)


@api_tokens.post("/<int:token_id>/odvolat")
def revoke(token_id: int) -> ResponseReturnValue:
    revoke_token(db(), actor(), token_id, now())
    flash("Klíč je odvolán.")
    return redirect(url_for(".index"))
