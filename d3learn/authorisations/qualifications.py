"""Who is eligible, whose card is flagged and who owes a re-exam. It is decided here alone.

A qualification is a signed pass: one person, one job, one line, the moment really sat and the
PND3 version examined. Each job on a card rests on its own `Ground`, and only that job's exams
bear on it. The rules are SQL over those facts, so that a national register can be counted and
paged; nothing that they conclude is stored. What is cached here is SQL, which is slow to build.
"""

from collections.abc import Collection
from datetime import date
from enum import StrEnum
from functools import cache

from sqlalchemy import ColumnElement, and_, func, or_, tuple_
from sqlalchemy.orm import Mapped, aliased
from sqlmodel import col, select
from sqlmodel.sql.expression import Select

from d3learn.authorisations.counting import within
from d3learn.authorisations.models import ANY_JOB, Card, Ground
from d3learn.authorisations.status import employed
from d3learn.exams.models import Result
from d3learn.lines.models import REEXAM_ORDERED, Pnd3Version
from d3learn.people.models import Person, PersonJob

Condition = ColumnElement[bool]
PassRows = Select[Result, Person]

# A second result, in the subqueries that compare two. Making an alias costs a millisecond.
_Other = aliased(Result)


class Flaw(StrEnum):
    """What can be wrong with a job on a card. None of them ends the card: an officer decides."""

    OVERTURNED = "overturned"
    FAILED = "failed"
    REEXAM = "reexam"

    @property
    def label(self) -> str:
        return {
            "overturned": "zkouška byla zneplatněna nebo po přehodnocení neplatí",
            "failed": "držitel u pozdější zkoušky neprospěl",
            "reexam": "po změně PND3 musí držitel složit novou zkoušku",
        }[self]


def eligible(organisations: Collection[int], today: date) -> PassRows:
    """For each person, line and job: the latest qualification, if a card can be issued on it."""
    better = _passes().where(_after(_Other, Result), ~_outdated(_Other))
    theirs = _unused().where(within(organisations), employed(today))
    return theirs.where(~_outdated(Result), ~better.exists())


def held_back(organisations: Collection[int], today: date) -> PassRows:
    """Those who would be eligible, had they been examined on the last change of PND3."""
    better = _passes().where(or_(_after(_Other, Result), ~_outdated(_Other)))
    changed = col(Result.line_id).in_(select(Pnd3Version.line_id).where(REEXAM_ORDERED))
    # `changed` is implied by the next, but it lets the search start from those few lines.
    theirs = _unused().where(within(organisations), employed(today))
    return theirs.where(changed, _outdated(Result), ~better.exists())


@cache
def flawed(flaw: Flaw) -> Select[Card, Ground]:
    """Cards of any status, each with the grounds that have this flaw."""
    rows = select(Card, Ground).select_from(Card).join(Ground).where(_matters())
    if flaw is Flaw.OVERTURNED:
        fallen = select(Result.attempt_id).where(col(Result.current), ~col(Result.passed))
        return rows.where(col(Ground.attempt_id).in_(fallen))
    if flaw is Flaw.FAILED:
        mended = _passes().where(_after(_Other, Result))
        # Implied by the rest, but it lets the search start from the few who have failed.
        rows = rows.where(col(Card.person_id).in_(select(_Other.person_id).where(_failed(_Other))))
        since = Result.examined_at >= Ground.examined_at, _is_not_the_ground(Result)
        return rows.join(Result, _bears_on_ground(Result)).where(
            _failed(Result), *since, ~mended.exists()
        )
    return rows.join(Pnd3Version, col(Pnd3Version.line_id) == Card.line_id).where(_owed())


def has_flaw(flaw: Flaw) -> Condition:
    """For a query of cards. Without DISTINCT, PostgreSQL would search anew for each of them."""
    flagged = flawed(flaw).with_only_columns(col(Card.id)).distinct()
    return col(Card.id).in_(flagged.correlate(None))


def owes_reexam(*, printed_only: bool = False) -> Condition:
    """For a query that joins a card and a version of its line's PND3."""
    grounds = select(Ground.card_id).where(Ground.card_id == Card.id, _owed())
    grounds = grounds.where(col(Ground.printed) if printed_only else _matters())
    return and_(REEXAM_ORDERED, grounds.correlate_except(Ground).exists())


@cache
def _unused() -> PassRows:
    """Passes that came after that job's last card and last failure, and after any withdrawal."""
    used = select(Ground.attempt_id).where(Ground.attempt_id == Result.attempt_id)
    theirs = select(Card.id).where(
        Card.person_id == Result.person_id, Card.line_id == Result.line_id
    )
    overtaken = theirs.join(Ground).where(
        Ground.job_id == Result.job_id, Ground.examined_at > Result.examined_at
    )
    withdrawn = theirs.where(
        col(Card.withdrawn_on).is_not(None), Card.exams_count_after >= Result.examined_at
    )
    failed = select(_Other.id).where(
        _same_job(_Other, Result), _failed(_Other), _after(_Other, Result)
    )
    return (
        select(Result, Person)
        .join(Person, col(Person.id) == Result.person_id)
        .where(col(Result.current), col(Result.passed), ~used.exists())
        .where(~overtaken.exists(), ~withdrawn.exists(), ~failed.exists())
        .order_by(col(Person.sort_name), col(Person.id), col(Result.id))
    )


@cache
def _owed() -> Condition:
    since = select(_Other.id).where(
        _bears_on_ground(_Other),
        col(_Other.current),
        col(_Other.passed),
        col(_Other.pnd3_id) >= Pnd3Version.id,
    )
    return and_(_ordered_after(col(Ground.pnd3_id)), ~since.correlate_except(_Other).exists())


@cache
def _outdated(result: type[Result]) -> Condition:
    changes = select(Pnd3Version.id).where(
        Pnd3Version.line_id == result.line_id, _ordered_after(col(result.pnd3_id))
    )
    return changes.correlate_except(Pnd3Version).exists()


def _ordered_after(examined_id: Mapped[int | None]) -> Condition:
    return and_(REEXAM_ORDERED, col(Pnd3Version.id) > func.coalesce(examined_id, 0))


def _matters() -> Condition:
    """A job that was left off a card goes on warning for as long as the holder has it."""
    held = select(PersonJob.job_id).where(
        PersonJob.person_id == Card.person_id,
        PersonJob.job_id == Ground.job_id,
        ~col(PersonJob.supervised),
    )
    return or_(col(Ground.printed), held.correlate_except(PersonJob).exists())


@cache
def _passes() -> Select[int, int]:
    """In the same job as the result of the enclosing query."""
    passes = select(_Other.id, _Other.attempt_id).where(col(_Other.current), col(_Other.passed))
    return passes.where(_same_job(_Other, Result)).correlate_except(_Other)


def _failed(result: type[Result]) -> Condition:
    """A voided attempt counts as not sat."""
    return and_(col(result.current), ~col(result.passed), ~col(result.voided))


def _same_job(one: type[Result], other: type[Result]) -> Condition:
    return and_(
        col(one.person_id) == other.person_id,
        col(one.line_id) == other.line_id,
        col(one.job_id) == other.job_id,
    )


def _bears_on_ground(result: type[Result]) -> Condition:
    return and_(
        col(result.person_id) == Card.person_id,
        col(result.line_id) == Card.line_id,
        or_(col(Ground.job_id) == result.job_id, col(Ground.job_id) == ANY_JOB),
    )


def _is_not_the_ground(result: type[Result]) -> Condition:
    return col(Ground.attempt_id).is_distinct_from(result.attempt_id)


def _after(one: type[Result], other: type[Result]) -> Condition:
    """The attempt breaks a tie, since a correction gives the result a new id."""
    return tuple_(col(one.examined_at), col(one.attempt_id)) > tuple_(
        col(other.examined_at), col(other.attempt_id)
    )
