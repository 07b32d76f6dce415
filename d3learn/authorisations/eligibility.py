"""Who has passed an exam that no Zmocnění rests on yet."""

from collections.abc import Collection
from datetime import date
from typing import Any

from sqlalchemy import Select, and_, or_, select
from sqlalchemy.orm import aliased
from sqlmodel import col

from d3learn.authorisations.counting import within
from d3learn.authorisations.models import Card
from d3learn.authorisations.passes import PASSES, verdicts
from d3learn.authorisations.status import employed
from d3learn.lines.models import REEXAM_ORDERED, Pnd3Version
from d3learn.people.models import Person


def eligible(organisations: Collection[int], today: date) -> Select[*tuple[Any, ...]]:
    """Rows of `PASSES` with the `Person`, and the `Card` that a new one would replace.

    Only a person's latest pass for a line counts. It must come after their last card's exam or
    withdrawal, any failed exam for that job, and any change of PND3 that called for a new exam.
    """
    own = PASSES.c
    later = verdicts().c
    later_exam = select(later.result_id).where(
        later.person_id == own.person_id,
        later.line_id == own.line_id,
        or_(later.passed, later.job_id == own.job_id),
        or_(
            later.examined_at > own.examined_at,
            and_(later.examined_at == own.examined_at, later.result_id > own.result_id),
        ),
    )
    outdated = select(col(Pnd3Version.id)).where(
        col(Pnd3Version.line_id) == own.line_id,
        REEXAM_ORDERED,
        col(Pnd3Version.published_at) >= own.examined_at,
    )
    earlier = aliased(Card)
    used = select(col(earlier.id)).where(col(earlier.result_id) == own.result_id)
    last_card = and_(
        col(Card.person_id) == own.person_id,
        col(Card.line_id) == own.line_id,
        col(Card.replaced_on).is_(None),
    )
    return (
        select(PASSES, Person, Card)
        .select_from(PASSES)
        .join(Person, col(Person.id) == own.person_id)
        .outerjoin(Card, last_card)
        .where(
            ~used.exists(),  # implied by the next, but it discards most results sooner
            or_(col(Card.id).is_(None), col(Card.exams_count_after) < own.examined_at),
            within(organisations),
            employed(today),
            ~outdated.exists(),
            ~later_exam.exists(),
        )
        .order_by(col(Person.sort_name), own.result_id)
    )
