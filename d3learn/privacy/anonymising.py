"""Anonymise those who left long enough ago. Results and cards stay, under an alias."""

import secrets
from calendar import monthrange
from datetime import date, datetime

from sqlalchemy import JSON, delete, update
from sqlmodel import Session, col, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.audit.erasing import erase_person
from d3learn.people.details import Details
from d3learn.people.models import PeopleUpload, Person
from d3learn.people.uploads import KEPT_FOR
from d3learn.privacy.frozen import clear_exams, void_cards
from d3learn.privacy.holdings import HOLDINGS
from d3learn.privacy.models import Anonymisation
from d3learn.privacy.traces import Traces, traces_of


def months_before(on: date, months: int) -> date:
    year, month = divmod(on.year * 12 + on.month - 1 - months, 12)
    return date(year, month + 1, min(on.day, monthrange(year, month + 1)[1]))


def leavers(left_by: date) -> SelectOfScalar[Person]:
    done = select(Anonymisation).where(
        Anonymisation.person_id == Person.id, Anonymisation.left_on == Person.left_on
    )
    return select(Person).where(col(Person.left_on) <= left_by, ~done.exists()).order_by("id")


def anonymise(db: Session, person_id: int, left_by: date, now: datetime) -> Traces | None:
    """None if they have been taken back meanwhile, or another run was first."""
    person = db.get_one(Person, person_id, with_for_update=True, populate_existing=True)
    if not person.left_on or not db.exec(leavers(left_by).where(Person.id == person_id)).first():
        return None
    traces = traces_of(db, person)
    void_cards(db, traces)
    clear_exams(db, traces)
    _rename(person, traces)
    db.merge(Anonymisation(person_id=person_id, left_on=person.left_on, at=now))
    db.flush()
    for holding in reversed(HOLDINGS.values()):
        if not holding.kept:
            db.execute(delete(holding.table).where(holding.of(person_id)))
        elif holding.blanked:
            blanks = {
                name: [] if isinstance(holding.table.c[name].type, JSON) else ""
                for name in holding.blanked
            }
            db.execute(update(holding.table).where(holding.of(person_id)).values(blanks))
    # A personnel file that was previewed and never imported may still list them.
    db.execute(delete(PeopleUpload).where(col(PeopleUpload.uploaded_at) <= now - KEPT_FOR))
    erase_person(db, None, person_id, person.organisation_id, now)
    return traces


def _rename(person: Person, traces: Traces) -> None:
    """The card number and the login must stay unique, and become free for someone else."""
    first_name, _, last_name = traces.alias.partition(" ")
    unique = f"x-{secrets.token_hex(5)}"
    person.sqlmodel_update(Details(first_name, last_name, unique).columns())
    person.username, person.password_hash, person.previous_jobs = unique, None, []
