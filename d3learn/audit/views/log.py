from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from d3learn.audit.forms import SearchForm
from d3learn.audit.searching import (
    Search,
    card_numbers,
    entries_query,
    people_concerned,
    readable_organisations,
)
from d3learn.pages.context import actor, db
from d3learn.pages.paging import page_of_query

audit = Blueprint("audit", __name__)


@audit.get("/audit")
def index() -> ResponseReturnValue:
    form, organisations = SearchForm(request.args), readable_organisations(db(), actor())
    form["organizace"].choices = {0: "Všechny"} | organisations
    page = None
    if form.validate():
        search = Search(
            *(form[name].data for name in ("hledat", "organizace", "osoba", "od", "do"))
        )
        page = page_of_query(db(), entries_query(actor(), search))
    names = people_concerned(db(), page.rows) if page else {}
    cards = card_numbers(db(), page.rows) if page else {}
    return render_template(
        "audit/log.html",
        form=form,
        page=page,
        names=names,
        cards=cards,
        organisations=organisations,
    )
