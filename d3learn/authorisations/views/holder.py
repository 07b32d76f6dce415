from flask import Blueprint, Response, render_template

from d3learn.authorisations.documents import cards_pdf
from d3learn.authorisations.models import CardDocument
from d3learn.authorisations.register import cards_of, line_names, open_suspension, own_card
from d3learn.authorisations.status import Status
from d3learn.pages.context import actor, db, now, today
from d3learn.pages.responses import download
from d3learn.printing.qr import code_svg
from d3learn.refusal import Refusal

cards = Blueprint("cards", __name__, url_prefix="/zmocneni")
cards.add_app_template_global(code_svg)


@cards.get("")
def index() -> str:
    own = cards_of(db(), actor().id, today())
    return render_template("authorisations/own.html", cards=own, lines=line_names(db()), now=now())


@cards.get("/<int:own_card_id>")
def show(own_card_id: int) -> str:
    card, _, status = own_card(db(), actor(), own_card_id, today())
    return render_template(
        "authorisations/own_card.html",
        card=card,
        status=status,
        document=db().get(CardDocument, card.id),
        suspension=open_suspension(db(), card),
        lines=line_names(db()),
        now=now(),
    )


@cards.get("/<int:own_card_id>/pdf")
def pdf(own_card_id: int) -> Response:
    card, _, status = own_card(db(), actor(), own_card_id, today())
    if status is not Status.VALID:
        raise Refusal(f"Zmocnění je {status.label}, a proto je nelze stáhnout.")
    return download(cards_pdf(db(), [card.id]), "zmocneni.pdf")
