from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any

from flask import Blueprint, Response, render_template, request
from sqlalchemy.orm import Mapped
from sqlmodel import col

from d3learn.authorisations.counting import count
from d3learn.authorisations.documents import MOST_PRINTED, cards_pdf
from d3learn.authorisations.forms import LACKING
from d3learn.authorisations.matrix import matrix_cells, matrix_people, matrix_rows
from d3learn.authorisations.models import Card
from d3learn.authorisations.register import line_names, selected_cards
from d3learn.authorisations.status import CardRows, Status, status_on
from d3learn.authorisations.views.filtering import asked_selection
from d3learn.lines.working import visible_lines
from d3learn.pages.context import actor, db, today
from d3learn.pages.paging import Page, page_of_list, page_of_query
from d3learn.pages.responses import download
from d3learn.people.models import Organisation, Person
from d3learn.refusal import Refusal
from d3learn.writing.tables import Cell, write_csv, write_xlsx

lists = Blueprint("lists", __name__)

_MANY = 8000
_WRITERS = {"csv": write_csv, "xlsx": write_xlsx}
_COLUMNS = {
    "Příjmení": Person.last_name,
    "Jméno": Person.first_name,
    "Číslo průkazu": Person.card_number,
    "Organizace": Organisation.name,
    "Vystaveno dne": Card.issued_on,
    "Platí do": Card.valid_until,
    "Hlavní klíče": Card.keys,
    "Papírové": Card.paper,
}


@lists.get("/zmocneni")
def cards() -> str | Response:
    form, selection = asked_selection(visible_lines(db(), actor()))
    rows = selected_cards(actor(), selection)
    if request.args.get("format") in _WRITERS and not form.errors:
        return _spreadsheet(_card_rows(rows, selection.on), f"zmocneni-{selection.on}")
    page = _page(partial(selected_cards, actor(), selection), col(Card.id))
    return render_template(
        "authorisations/cards.html", form=form, on=selection.on, page=page, lines=line_names(db())
    )


@lists.get("/tisk")
def batch() -> Response:
    _, selection = asked_selection(visible_lines(db(), actor()))
    if "oznacena" in request.args and not selection.card_ids:
        raise Refusal("Označte alespoň jedno Zmocnění.")
    rows = selected_cards(actor(), replace(selection, on=today()))
    printable = rows.where(status_on(today()) == Status.VALID, ~col(Card.paper))
    ids = db().scalars(printable.with_only_columns(col(Card.id)).limit(MOST_PRINTED + 1)).all()
    return download(cards_pdf(db(), ids), "zmocneni.pdf")


@lists.get("/matice")
def matrix() -> str | Response:
    lines = visible_lines(db(), actor())
    form, selection = asked_selection(lines, of_people=True)
    lines = [line for line in lines if selection.line_id in (None, line.id)]
    lacking = form["stav"].data == LACKING
    people = partial(matrix_people, actor(), selection, lacking=lacking)
    if request.args.get("format") in _WRITERS and not form.errors:
        rows = matrix_rows(db(), people(), lines, selection.on)
        return _spreadsheet(rows, f"matice-{selection.on}")
    page = _page(people, col(Person.id), costly=lacking)
    cells = matrix_cells(db(), [person.id for person in page.rows], selection.on)
    return render_template(
        "authorisations/matrix.html",
        form=form,
        on=selection.on,
        page=page,
        lines=lines,
        cells=cells,
    )


def _page(query: Callable[..., Any], key: Mapped[int], *, costly: bool = False) -> Page[Any]:
    """Only ids are paged through. Walking people by name pays only where many of them match, and
    a `costly` filter is run once, for the count and the page together."""
    if not costly and (total := count(db(), query())) > _MANY:
        page = page_of_query(db(), query(by_name=True).with_only_columns(key), total=total)
        found = [row if isinstance(row, int) else row[0] for row in page.rows]
    else:
        page = page_of_list(db().scalars(query().with_only_columns(key)).all())
        found = list(page.rows)
    return replace(page, rows=db().exec(query().where(key.in_(found))).all())


def _card_rows(rows: CardRows, on: date) -> Iterator[list[Cell]]:
    yield [*_COLUMNS, "Trať", "Stav", "Stav ke dni"]
    lines, columns = line_names(db()), map(col, (*_COLUMNS.values(), Card.line_id))
    employers = rows.join(Organisation, col(Organisation.id) == Person.organisation_id)
    for *facts, line_id, status in db().execute(
        employers.with_only_columns(*columns, status_on(on))
    ):
        yield [*facts, lines[line_id], status.label, on]


def _spreadsheet(table: Iterable[list[Cell]], name: str) -> Response:
    kind, (header, *rows) = request.args["format"], table
    return download(_WRITERS[kind](list(map(str, header)), rows), f"{name}.{kind}")
