"""Who of an officer's people has acknowledged a notice, and who has not."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlmodel import Session, col, func, select
from sqlmodel.sql.expression import Select, SelectOfScalar

from d3learn.actor import Actor
from d3learn.notices.audience import MISSING
from d3learn.notices.models import Acknowledgement, Notice
from d3learn.people.listing import people_query
from d3learn.people.models import Person


@dataclass(frozen=True)
class Search:
    text: str = ""
    job_id: str = ""


EVERYONE = Search()


def missing_people(
    actor: Actor, notice: Notice, search: Search = EVERYONE
) -> SelectOfScalar[Person]:
    people = people_query(actor.organisations, search.text, search.job_id, "")
    return people.join(Notice, col(Notice.id) == notice.id).where(MISSING)


def acquainted_people(
    actor: Actor, notice: Notice, search: Search = EVERYONE
) -> Select[Person, Acknowledgement]:
    """Also those who have since left, or changed their job: the proof keeps them."""
    query = (
        select(Person, Acknowledgement)
        .join(Acknowledgement, col(Acknowledgement.person_id) == Person.id)
        .where(Acknowledgement.notice_id == notice.id)
        .where(col(Person.organisation_id).in_(actor.organisations))
        .order_by(col(Person.sort_name), col(Person.id))
    )
    if search == EVERYONE:
        return query
    present, left = (
        people_query(actor.organisations, search.text, search.job_id, state)
        .with_only_columns(col(Person.id))
        .order_by(None)
        .correlate(None)
        for state in ("", "odesli")
    )
    return query.where(col(Person.id).in_(present.union_all(left)))


def missing_counts(db: Session, actor: Actor, notices: Sequence[Notice]) -> dict[int, int]:
    ours = col(Person.organisation_id).in_(actor.organisations)
    count = select(func.count()).select_from(Person).where(ours, MISSING).scalar_subquery()
    wanted = col(Notice.id).in_([notice.id for notice in notices])
    return dict(db.exec(select(Notice.id, count).where(wanted)).all())
