from flask import Blueprint, Response, render_template

from d3learn.pages.context import actor, db, now, today
from d3learn.pages.responses import download
from d3learn.pages.slots import fills
from d3learn.privacy.exporting import own_data

privacy = Blueprint("privacy", __name__)


@privacy.get("/moje-udaje")
def export() -> Response:
    return download(own_data(db(), actor().id, now()), f"moje-udaje-{today()}.json")


@fills("account", order=80)
def _offer() -> str:
    return render_template("privacy/account.html")


blueprints = [privacy]
