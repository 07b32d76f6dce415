"""Who of an officer's people has acknowledged a notice, and who has not."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlmodel import Session, col, func, select
from sqlmodel.sql.expression import Select, SelectOfScalar

from d3learn.actor import Actor
from d3learn.notices.audience import MISSING, Condition
from d3learn.notices.models import Acknowledgement, Notice
from d3learn.people.listing import named
from d3learn.people.models import Person, PersonJob

# Counting tries every person against every notice, so a list counts only this many pairs.
MOST_PAIRS = 40_000

_BY_NAME = col(Person.sort_name), col(Person.id)


@dataclass(frozen=True)
class Search:
    text: str = ""
    job_id: str = ""

    def people(self, actor: Actor) -> list[Condition]:
        conditions = [col(Person.organisation_id).in_(actor.organisations), *named(self.text)]
        if self.job_id:
            job = {"person_id": Person.id, "job_id": self.job_id, "supervised": False}
            conditions.append(select(PersonJob).filter_by(**job).exists())
        return conditions


EVERYONE = Search()


def missing_people(
    actor: Actor, notice: Notice, search: Search = EVERYONE
) -> SelectOfScalar[Person]:
    people = select(Person).join(Notice, col(Notice.id) == notice.id)
    return people.where(*search.people(actor), MISSING).order_by(*_BY_NAME)


def acquainted_people(
    actor: Actor, notice: Notice, search: Search = EVERYONE
) -> Select[Person, Acknowledgement]:
    """Also those who have since left, or changed their job: the proof keeps them."""
    return (
        select(Person, Acknowledgement)
        .join(Acknowledgement, col(Acknowledgement.person_id) == Person.id)
        .where(Acknowledgement.notice_id == notice.id, *search.people(actor))
        .order_by(*_BY_NAME)
    )


def missing_counts(db: Session, actor: Actor, notices: Sequence[Notice]) -> dict[int, int]:
    """For as many of the first notices as `MOST_PAIRS` allows."""
    everyone = select(func.count()).select_from(Person).where(*EVERYONE.people(actor))
    counted = [notice.id for notice in notices[: MOST_PAIRS // db.exec(everyone).one()]]
    counts = select(Notice.id, everyone.where(MISSING).scalar_subquery())
    return dict(db.exec(counts.where(col(Notice.id).in_(counted))).all())
