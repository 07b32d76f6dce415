"""Load the notices that someone may read."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from sqlalchemy import bindparam
from sqlalchemy import select as select_columns
from sqlmodel import Session, col, or_, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Actor
from d3learn.czech import sort_key
from d3learn.lines.models import StoredLine
from d3learn.notices.audience import (
    MISSING,
    acknowledged_by,
    not_ended,
    readable_in,
    readable_in_any,
)
from d3learn.notices.models import Notice, NoticeJob, NoticeLine
from d3learn.people.editions import related_edition
from d3learn.people.jobs import find_jobs
from d3learn.people.models import Person
from d3learn.refusal import NotFound
from d3learn.rulebook.citing import topics_in
from d3learn.rulebook.edition import current_edition

# Built once: every lesson runs the first, and every home page the second.
_ON_LESSONS = (
    select_columns(col(Notice.id), col(Notice.title), col(Notice.topics), col(Notice.every_line))
    .add_columns(col(Notice.edition))
    .where(
        col(Notice.edition).is_not(None),
        col(Notice.starts_on) <= bindparam("on"),
        not_ended(bindparam("on")),
        readable_in(bindparam("organisation")),
    )
    .order_by(col(Notice.id))
)
_OWED = (
    select(Notice, Person.created_at)
    .join_from(Person, Notice, MISSING)
    .where(Person.id == bindparam("person"), not_ended(bindparam("on")))
    .order_by(col(Notice.id))
)


@dataclass(frozen=True)
class Audience:
    """No job stands for every job, and no line for all of the publisher's people."""

    job_ids: Collection[str] = ()
    line_ids: Collection[int] = ()


def visible_notices(actor: Actor) -> SelectOfScalar[Notice]:
    """The latest first."""
    readable = readable_in_any(actor.organisations | {actor.organisation_id})
    query = select(Notice).where(or_(readable, acknowledged_by(actor.id)))
    return query.order_by(col(Notice.published_at).desc(), col(Notice.id).desc())


def visible_notice(db: Session, actor: Actor, notice_id: int) -> Notice:
    if (notice := db.exec(visible_notices(actor).where(Notice.id == notice_id)).first()) is None:
        raise NotFound
    return notice


def own_notice(db: Session, actor: Actor, notice_id: int) -> Notice:
    """Only its publisher corrects, amends, postpones or repeals a notice."""
    notice = db.get(Notice, notice_id)
    if notice is None or notice.organisation_id != actor.organisation_id:
        raise NotFound
    return notice


def owed_by(db: Session, person_id: int, on: date) -> list[tuple[Notice, date]]:
    """With the person's deadline, in the order of publishing: an original before its changes."""
    rows = db.exec(_OWED, params={"person": person_id, "on": on})
    return [(notice, notice.due_for(joined_at)) for notice, joined_at in rows]


def touching(db: Session, organisation_id: int, topics: Collection[str], on: date) -> list[Any]:
    """The id, title and topics of each notice in force that touches any of these, whichever
    edition it was published under."""
    asked = {"on": on, "organisation": organisation_id}
    found = []
    for row in db.connection().execute(_ON_LESSONS, asked).all():
        source = related_edition(db, row.edition)
        touched = topics_in(current_edition(), row.topics, source) if source else []
        if any(topic in topics for topic in touched):
            found.append(row._asdict() | {"topics": touched})
    return found


def followers_of(db: Session, notice: Notice) -> Sequence[Notice]:
    return db.exec(select(Notice).filter_by(follows_id=notice.id).order_by("id")).all()


def audience_of(db: Session, notice: Notice) -> Audience:
    return Audience(
        db.exec(select(NoticeJob.job_id).filter_by(notice_id=notice.id)).all(),
        db.exec(select(NoticeLine.line_id).filter_by(notice_id=notice.id)).all(),
    )


def audience_names(db: Session, notice: Notice) -> tuple[list[str], list[str]]:
    """Its jobs and its lines."""
    audience = audience_of(db, notice)
    jobs = [job.name for job in find_jobs(db, audience.job_ids).values()]
    lines = db.exec(select(StoredLine.name).where(col(StoredLine.id).in_(audience.line_ids)))
    return sorted(jobs, key=sort_key), sorted(lines, key=sort_key)
