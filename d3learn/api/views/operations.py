"""Each function's docstring is its summary in the description."""

from datetime import date
from typing import Any

from sqlmodel import col, select

from d3learn.actor import Actor
from d3learn.api import shapes
from d3learn.api.description import describe
from d3learn.api.models import Scope
from d3learn.api.routing import OPERATIONS, api, one_page, operation
from d3learn.authorisations.models import Card
from d3learn.authorisations.register import authorised_for
from d3learn.authorisations.status import CardRows, cards_on, of_record
from d3learn.lines.models import StoredLine
from d3learn.lines.working import visible_line, visible_lines
from d3learn.notices.audience import not_ended
from d3learn.notices.finding import visible_notice, visible_notices
from d3learn.notices.models import Notice
from d3learn.notices.roll import missing_people
from d3learn.pages.context import db, site, today
from d3learn.people.actors import visible_person
from d3learn.people.jobs import jobs_held
from d3learn.people.models import Organisation, Person

__all__ = ["api"]


@api.get("/openapi.json")
def description() -> dict[str, Any]:
    return describe(OPERATIONS, site().settings.base_url)


@operation("/lines", Scope.LINES)
def list_lines(actor: Actor, query: shapes.Paging) -> shapes.Lines:
    """The lines that the token's organisations work."""
    worked = col(StoredLine.id).in_([line.id for line in visible_lines(db(), actor)])
    rows, following = one_page(select(StoredLine).where(worked), StoredLine.id, query)
    return shapes.Lines(items=[line for line, _ in rows], next=following)


@operation("/lines/<int:line_id>/authorised", Scope.AUTHORISATIONS)
def list_authorised(actor: Actor, query: shapes.OnLine, line_id: int) -> shapes.Authorisations:
    """Who holds a valid Zmocnění for the line on a day."""
    on = query.on or today()
    cards = authorised_for(visible_line(db(), actor, line_id).id, on, actor.organisations)
    if query.keys is not None:
        cards = cards.where(Card.keys == query.keys)
    if query.card_number is not None:
        cards = cards.where(Person.card_number == query.card_number)
    return _authorisations(cards, on, query)


@operation("/people", Scope.PEOPLE)
def list_people(actor: Actor, query: shapes.PeopleSearch) -> shapes.People:
    """People and the jobs that they hold, leavers included."""
    people = select(Person, Organisation.name).join(Organisation)
    people = people.where(col(Person.organisation_id).in_(actor.organisations))
    if query.card_number is not None:
        people = people.where(Person.card_number == query.card_number)
    rows, following = one_page(people, Person.id, query)
    held = jobs_held(db(), [row.cursor for row in rows])
    items = [
        shapes.Employee(
            **shapes.Person.model_validate(person).model_dump(),
            organisation=organisation,
            jobs=sorted(job.id for job in held[person.id]),
            left_on=person.left_on,
        )
        for person, organisation, _ in rows
    ]
    return shapes.People(items=items, next=following)


@operation("/people/<int:person_id>/authorisations", Scope.AUTHORISATIONS)
def list_cards(actor: Actor, query: shapes.OnDay, person_id: int) -> shapes.Authorisations:
    """A person's Zmocnění for each line on a day, whatever its status."""
    on, person = query.on or today(), visible_person(db(), actor, person_id)
    return _authorisations(cards_on(on).where(Person.id == person.id, of_record(on)), on, query)


@operation("/notices", Scope.NOTICES)
def list_notices(actor: Actor, query: shapes.Paging) -> shapes.Notices:
    """The notices published to the token's organisations."""
    rows, following = one_page(visible_notices(actor), Notice.id, query)
    fields = set(shapes.Notice.model_fields)
    items = [
        shapes.Notice(**notice.model_dump(include=fields) | {"kind": notice.kind.name.lower()})
        for notice, _ in rows
    ]
    return shapes.Notices(items=items, next=following)


@operation("/notices/<int:notice_id>/missing", Scope.NOTICES)
def list_missing(actor: Actor, query: shapes.Paging, notice_id: int) -> shapes.Absentees:
    """Who has yet to acknowledge the notice. Nobody, once it has been repealed."""
    notice = visible_notice(db(), actor, notice_id)
    missing = missing_people(actor, notice).where(not_ended(today()))
    rows, following = one_page(missing, Person.id, query)
    items = [shapes.Absentee(person=one, due_on=notice.due_for(one.created_at)) for one, _ in rows]
    return shapes.Absentees(items=items, next=following)


def _authorisations(cards: CardRows, on: date, query: shapes.Paging) -> shapes.Authorisations:
    rows, following = one_page(cards, Card.id, query)
    facts = {"id", "line_id", "keys", "issued_on", "valid_until"}
    items = [
        shapes.Authorisation(
            **card.model_dump(include=facts), person=holder, status=status, jobs=card.job_ids
        )
        for card, holder, status, _ in rows
    ]
    return shapes.Authorisations(on=on, items=items, next=following)
