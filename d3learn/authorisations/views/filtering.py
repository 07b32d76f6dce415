"""What a request asks of the register."""

from dataclasses import replace

from flask import request
from sqlmodel import col, select

from d3learn.authorisations.forms import LACKING, FilterForm, choices
from d3learn.authorisations.register import Selection
from d3learn.authorisations.status import Status
from d3learn.czech import sort_key
from d3learn.lines.models import StoredLine
from d3learn.lines.staffing import staff_jobs
from d3learn.pages.context import actor, db, today
from d3learn.people.models import Organisation
from d3learn.storage.tables import MAX_ID

MOST_IDS = 1000


def asked_ids(name: str) -> list[int]:
    """A number that can be no id matches nothing."""
    numbers = request.values.getlist(name, type=int)[:MOST_IDS]
    return [number if 0 < number <= MAX_ID else 0 for number in numbers]


def asked_selection(
    lines: list[StoredLine], *, of_people: bool = False
) -> tuple[FilterForm, Selection]:
    served = select(Organisation).where(col(Organisation.id).in_(actor().organisations))
    organisations = sorted(db().exec(served), key=lambda one: sort_key(one.name))
    jobs = staff_jobs(db(), actor())
    states: dict[str, str] = {status: status.label for status in Status}
    if of_people:
        del states[Status.REPLACED]
        states[LACKING] = "na trati bez platného Zmocnění"
    form = FilterForm(request.args)
    form["organizace"].choices = choices({one.id: one.name for one in organisations}, "Všechny")
    form["funkce"].choices = choices({job.id: job.name for job in jobs}, "Všechny")
    form["trat"].choices = choices({line.id: line.name for line in lines}, "Všechny")
    form["stav"].choices = choices(states, "Všechny")
    sitting_id, card_ids = next(iter(asked_ids("termin")), None), asked_ids("karta")
    return form, replace(form.selection(today()), sitting_id=sitting_id, card_ids=card_ids)
