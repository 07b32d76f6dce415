from flask import Blueprint, render_template, request

from d3learn.actor import Role
from d3learn.bank.catalogue import catalogue, made_from_bank
from d3learn.bank.shelves import STATES, matching, narrowed, overview, shelf_titles
from d3learn.pages.context import actor, db
from d3learn.pages.paging import page_of_list
from d3learn.pages.slots import fills
from d3learn.questions.question import Kind

browsing = Blueprint("browsing", __name__)


@browsing.get("/otazky")
def chapters() -> str:
    shelves, counts = made_from_bank(db(), actor().organisation_id, overview)
    return render_template("bank/chapters.html", shelves=shelves, counts=counts)


@browsing.get("/otazky/seznam")
def listing() -> str:
    asked = {name: request.args.get(name, "") for name in ("q", "stav", "kapitola", "typ")}
    bank = catalogue(db(), actor().organisation_id)
    entries = narrowed(bank, asked["stav"], asked["kapitola"], asked["typ"])
    return render_template(
        "bank/list.html",
        page=page_of_list(matching(db(), entries, asked["q"])),
        asked=asked,
        states={name: label for name, (label, _) in STATES.items()},
        shelves=shelf_titles(),
        kinds={kind.value: kind.label for kind in Kind},
    )


@fills("home", order=35)
def _waiting_for_the_examiner() -> str:
    if Role.EXAMINER not in actor().roles:
        return ""
    _, counts = made_from_bank(db(), actor().organisation_id, overview)
    return render_template("bank/home.html", counts=counts)
