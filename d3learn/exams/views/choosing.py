"""The parts of a form that choose the candidates and the commission."""

from collections import Counter
from collections.abc import Collection

from sqlmodel import col, select
from wtforms import SelectChoice

from d3learn.czech import listing
from d3learn.exams.enrolling import MAX_AT_ONCE, examinable_people, holders_of
from d3learn.exams.forms import ArrangementForm, PeopleForm
from d3learn.exams.models import Planned
from d3learn.exams.sittings import examiners
from d3learn.lines.models import LineWorker
from d3learn.pages.context import actor, db
from d3learn.people.models import Person
from d3learn.refusal import Refusal
from d3learn.storage.tables import MAX_ID

LISTED = 200


def ids_in(text: str) -> list[int]:
    numbers = [part for part in text.split(",") if part.isascii() and part.isdigit()]
    return [int(n) for n in numbers[:MAX_AT_ONCE] if len(n) <= 10 and int(n) <= MAX_ID]


def offer_people(form: PeopleForm, exam: Planned, taken: Collection[int] = ()) -> None:
    """Those already ticked, then holders of the job, the line's own people first."""
    holders = holders_of(actor(), exam.job_id).where(Person.id != actor().id)
    holders = holders.where(col(Person.id).not_in(taken)).order_by(Person.sort_name)
    ticked = [n for n in (form.people.data or [])[:MAX_AT_ONCE] if 0 < n <= MAX_ID]
    on_line = select(LineWorker.person_id).where(LineWorker.line_id == exam.line_id)
    people = [
        *db().exec(holders.where(col(Person.id).in_(ticked))),
        *db().exec(holders.where(col(Person.id).in_(on_line)).limit(LISTED)),
    ]
    people += db().exec(holders.limit(max(LISTED - len(people), 0)))
    labels = {p.id: p.listed_label for p in people}
    form.people.choices = [SelectChoice(str(key), label) for key, label in labels.items()]


def offer_examiners(form: ArrangementForm) -> None:
    form.commission.choices = [
        SelectChoice(str(e.id), e.label) for e in examiners(db(), actor().organisation_id)
    ]


def chosen_people(form: PeopleForm) -> set[int]:
    numbers = set((form.card_numbers.data or "").replace(",", " ").replace(";", " ").split())
    if len(numbers) > MAX_AT_ONCE:
        raise Refusal(f"Najednou lze přihlásit nejvýše {MAX_AT_ONCE} lidí.", "card_numbers")
    found = db().exec(examinable_people(actor()).where(col(Person.card_number).in_(numbers))).all()
    holders = Counter(person.card_number for person in found)
    if unclear := sorted(number for number in numbers if holders[number] != 1):
        message = f"Tato čísla nepatří právě jednomu z vašich lidí: {listing(unclear[:20])}."
        raise Refusal(message, "card_numbers")
    return {n for n in form.people.data or () if 0 < n <= MAX_ID} | {p.id for p in found}
