"""The new exam after a change of PND3.

Article 42 only has the approver decide on it. The deadline and the suspension are our policy.
"""

from collections.abc import Collection
from datetime import date, datetime

from sqlalchemy import and_
from sqlmodel import Session, col
from sqlmodel.sql.expression import Select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.authorisations.authority import hold_holders, issuing_for
from d3learn.authorisations.counting import within
from d3learn.authorisations.models import Card, ReexamDeadline
from d3learn.authorisations.qualifications import held_back, owes_reexam
from d3learn.authorisations.register import BY_NAME
from d3learn.authorisations.standing import suspend_card
from d3learn.authorisations.status import Status, status_on
from d3learn.czech import day, local_date
from d3learn.exams.models import Result
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.people.models import Person
from d3learn.refusal import Refusal

MOST_INVITED = 200  # so many ids fit in an address

OwedRows = Select[Card, Person, Status, Pnd3Version, date | None]


def reexams_owed(today: date) -> OwedRows:
    """Of every organisation: (card, holder, status, version, deadline or None) for each holder
    who still owes that version's exam in some job."""
    deadline = and_(
        col(ReexamDeadline.version_id) == Pnd3Version.id,
        col(ReexamDeadline.organisation_id) == Person.organisation_id,
    )
    status = status_on(today)
    rows: OwedRows = Select(
        Card, Person, status.label("status"), Pnd3Version, col(ReexamDeadline.due_on)
    )
    return (
        rows.select_from(Pnd3Version)
        .join(Card, col(Card.line_id) == Pnd3Version.line_id)
        .join(Person, col(Person.id) == Card.person_id)
        .outerjoin(ReexamDeadline, deadline)
        .where(status.in_([Status.VALID, Status.SUSPENDED]), owes_reexam())
        .order_by(*BY_NAME)
    )


def reexams_due(today: date, by: date) -> OwedRows:
    """Those whose deadline is `by` or sooner, missed ones included."""
    return reexams_owed(today).where(ReexamDeadline.due_on <= by)


def owing(version: Pnd3Version, organisations: Collection[int], today: date) -> OwedRows:
    theirs = within(organisations)
    return reexams_owed(today).where(Pnd3Version.id == version.id, theirs)


def overdue(version: Pnd3Version, organisations: Collection[int], today: date) -> OwedRows:
    missed = ReexamDeadline.due_on < today, status_on(today) == Status.VALID
    return owing(version, organisations, today).where(*missed, owes_reexam(printed_only=True))


def sitting_url(db: Session, actor: Actor, version: Pnd3Version, today: date) -> str:
    """Opens a new sitting with the holders, and those who wait for a card, filled in. Nobody
    examines themselves."""
    waiting = held_back(actor.organisations, today).where(Result.line_id == version.line_id)
    found: list[int] = []
    for people in (owing(version, actor.organisations, today), waiting):
        others = people.where(Person.id != actor.id).with_only_columns(col(Person.id))
        found += db.scalars(others.limit(MOST_INVITED))
    ids = [*dict.fromkeys(found)][:MOST_INVITED]
    return f"/terminy/novy?trat={version.line_id}&lide={','.join(map(str, ids))}"


def set_deadline(
    db: Session, actor: Actor, version: Pnd3Version, due_on: date | None, now: datetime
) -> None:
    """For all whom the actor issues for. None takes the deadline away."""
    if not (organisations := issuing_for(db, actor)):
        raise Refusal("Lhůtu stanoví ten, kdo Zmocnění vydává.")
    if due_on and due_on < local_date(now):
        raise Refusal("Lhůta nemůže končit v minulosti.", "due_on")
    for organisation_id in organisations:
        key = {"version_id": version.id, "organisation_id": organisation_id}
        if due_on:
            db.merge(ReexamDeadline(due_on=due_on, **key))
        elif deadline := db.get(ReexamDeadline, key):
            db.delete(deadline)
    line = db.get_one(StoredLine, version.line_id)
    outcome = f"končí {day(due_on)}" if due_on else "je zrušena"
    summary = f"Lhůta pro novou zkoušku z PND3 trati {line.name} ({version.label}) {outcome}."
    record(db, actor, "reexam.deadline_set", summary, now, subject=f"pnd3:{version.id}")


def suspend_overdue(db: Session, actor: Actor, version: Pnd3Version, now: datetime) -> int:
    """At most `MOST_INVITED` at a time, since other writers wait meanwhile."""
    late = overdue(version, issuing_for(db, actor).keys(), local_date(now)).limit(MOST_INVITED)
    holders = hold_holders(db, actor, [row[1].id for row in db.exec(late)])
    if not (rows := db.exec(late.where(col(Person.id).in_(holders))).all()):
        raise Refusal("Nikdo s platným Zmocněním není po lhůtě.")
    for card, *_ in rows:
        reason = f"Nová zkouška z PND3 ({version.label}) nebyla složena ve lhůtě."
        suspend_card(db, actor, card, reason, now, for_reexam=True)
    return len(rows)
