"""Find entries of the audit log."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from sqlalchemy import ColumnElement, Integer, String, column, table
from sqlmodel import Session, col, or_, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Actor, Role
from d3learn.audit.models import AuditEntry
from d3learn.czech import PRAGUE, fold, sort_key

# People are a layer above the log, which reads just these columns of theirs.
_ORGANISATION = table("organisation", column("id", Integer), column("name", String))
_PERSON = table(
    "person",
    column("id", Integer),
    *(column(name, String) for name in ("first_name", "last_name", "card_number", "search_name")),
)
_MAX_WORDS = 6


@dataclass(frozen=True)
class Search:
    text: str = ""
    organisation_id: int | None = None
    person_id: int | None = None
    since: date | None = None
    until: date | None = None


def readable_organisations(db: Session, actor: Actor) -> dict[int, str]:
    query = select(_ORGANISATION.c.id, _ORGANISATION.c.name)
    if Role.ADMIN not in actor.roles:
        query = query.where(_ORGANISATION.c.id.in_(actor.organisations))
    return dict(sorted(db.exec(query), key=lambda row: sort_key(row[1])))


def people_concerned(db: Session, entries: Sequence[AuditEntry]) -> dict[int, str]:
    names = select(_PERSON.c.id, _PERSON.c.first_name + " " + _PERSON.c.last_name)
    return dict(db.exec(names.where(_PERSON.c.id.in_([one.person_id for one in entries]))).all())


def card_numbers(db: Session, entries: Sequence[AuditEntry]) -> dict[int, str]:
    """Of those who acted and those concerned, since a name may be two people's."""
    ids = {key for one in entries for key in (one.person_id, one.actor_id) if key}
    return dict(
        db.exec(select(_PERSON.c.id, _PERSON.c.card_number).where(_PERSON.c.id.in_(ids))).all()
    )


def entries_query(actor: Actor, search: Search) -> SelectOfScalar[AuditEntry]:
    query = select(AuditEntry).where(*map(_mentions, search.text.split()[:_MAX_WORDS]))
    if Role.ADMIN not in actor.roles:
        query = query.where(col(AuditEntry.organisation_id).in_(actor.organisations))
    if search.organisation_id:
        query = query.filter_by(organisation_id=search.organisation_id)
    if person_id := search.person_id:
        query = query.where(
            or_(AuditEntry.person_id == person_id, AuditEntry.actor_id == person_id)
        )
    if search.since:
        query = query.where(AuditEntry.at >= _midnight(search.since))
    if search.until:
        query = query.where(AuditEntry.at < _midnight(search.until + timedelta(days=1)))
    return query.order_by(col(AuditEntry.number).desc())


def _mentions(word: str) -> ColumnElement[bool]:
    """In the text, or in the name or card number of a person whom the entry concerns."""
    named = select(_PERSON.c.id).where(_PERSON.c.search_name.contains(fold(word), autoescape=True))
    # SQLite ignores case in ASCII only.
    spellings = sorted({word} if word.isascii() else {word, word.lower(), word.capitalize()})
    return or_(
        *(col(AuditEntry.summary).icontains(one, autoescape=True) for one in spellings),
        col(AuditEntry.action).startswith(word, autoescape=True),
        col(AuditEntry.subject) == word,
        col(AuditEntry.person_id).in_(named),
        col(AuditEntry.actor_id).in_(named),
    )


def _midnight(day: date) -> datetime:
    return datetime.combine(day, time(), PRAGUE)
