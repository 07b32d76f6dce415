from flask import Blueprint, Response, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.authorisations.codes import PUBLIC_PATH, typed_token
from d3learn.authorisations.documents import look_up
from d3learn.authorisations.forms import CodeForm
from d3learn.authorisations.signing import published_keys
from d3learn.pages.context import db, now, today
from d3learn.refusal import NotFound

verify = Blueprint("verify", __name__, url_prefix=PUBLIC_PATH.rstrip("/"))


@verify.after_request
def _keep_out_of_search_engines(response: Response) -> Response:
    response.headers["X-Robots-Tag"] = "noindex"
    return response


@verify.get("")
def ask() -> ResponseReturnValue:
    form = CodeForm(request.args)
    if typed := form["kod"].data:
        if token := typed_token(typed):
            return redirect(url_for(".show", card_token=token))
        form["kod"].errors = ["Kód má dvacet písmen a číslic. Zkontrolujte jej."]
    return render_template("authorisations/ask.html", form=form, unknown=False)


@verify.get("/klice.json")
def keys() -> Response:
    return jsonify(published_keys(db()))


@verify.get("/<card_token>")
def show(card_token: str) -> ResponseReturnValue:
    try:
        facts, status = look_up(db(), typed_token(card_token), today())
    except NotFound:
        form = CodeForm(data={"kod": card_token[:40]})
        return render_template("authorisations/ask.html", form=form, unknown=True), 404
    return render_template("authorisations/verdict.html", facts=facts, status=status, now=now())
