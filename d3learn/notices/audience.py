"""Who may read a notice and who must, as conditions over `Notice` and `Person`.

Nobody is enrolled in a notice. Its audience is worked out when asked, so that whoever joins an
organisation, a job or a line later gets it too.
"""

from datetime import date
from typing import Any

from sqlalchemy import ColumnElement, exists
from sqlalchemy.orm import aliased
from sqlmodel import and_, col, or_

from d3learn.authorisations.models import Card
from d3learn.lines.models import LineUse, LineWorker
from d3learn.notices.models import Acknowledgement, Notice, NoticeJob, NoticeLine
from d3learn.people.jobs import CARRIER_ROW, OWN
from d3learn.people.models import Organisation, Person, PersonJob

Condition = ColumnElement[bool]


def _some(table: Any, *conditions: Any) -> Condition:
    return exists().select_from(table).where(*conditions).correlate_except(table)


def _from_above(organisation_id: Any) -> Condition:
    """Published by the organisation itself, or by the OSŘP that issues for it."""
    served = Organisation.id == organisation_id, Organisation.issuer_id == Notice.organisation_id
    return or_(Notice.organisation_id == organisation_id, _some(Organisation, *served))


def _shared_with(organisation_id: Any) -> Condition:
    used = LineUse.line_id == NoticeLine.line_id, LineUse.organisation_id == organisation_id
    return and_(col(NoticeLine.shared), _some(LineUse, *used))


def readable_in(organisation_id: Any) -> Condition:
    shared = _some(NoticeLine, NoticeLine.notice_id == Notice.id, _shared_with(organisation_id))
    return or_(_from_above(organisation_id), shared)


def readable_in_any(organisation_ids: frozenset[int]) -> Condition:
    reader = aliased(Organisation)
    return _some(reader, col(reader.id).in_(organisation_ids), readable_in(reader.id))


def acknowledged_by(person_id: Any) -> Condition:
    own = Acknowledgement.notice_id == Notice.id, Acknowledgement.person_id == person_id
    return _some(Acknowledgement, *own)


def not_ended(on: Any) -> Condition:
    return or_(col(Notice.ends_on).is_(None), col(Notice.ends_on) > on)


# A supervisor's rows include the jobs supervised. A carrier's own jobs derive from its row.
_HOLDS_THE_JOB = _some(
    PersonJob,
    PersonJob.person_id == Person.id,
    _some(
        NoticeJob,
        NoticeJob.notice_id == Notice.id,
        or_(
            NoticeJob.job_id == PersonJob.job_id,
            and_(NoticeJob.job_id == CARRIER_ROW, col(PersonJob.job_id).startswith(OWN)),
        ),
    ),
)

# A Zmocnění lets its holder serve on the line even when nobody has assigned them to it.
_WORKS_THE_LINE = _some(
    NoticeLine,
    NoticeLine.notice_id == Notice.id,
    or_(_from_above(Person.organisation_id), _shared_with(Person.organisation_id)),
    or_(
        _some(
            LineWorker, LineWorker.line_id == NoticeLine.line_id, LineWorker.person_id == Person.id
        ),
        _some(
            Card,
            Card.line_id == NoticeLine.line_id,
            Card.person_id == Person.id,
            col(Card.replaced_on).is_(None),
            col(Card.withdrawn_on).is_(None),
        ),
    ),
)

ADDRESSED = and_(
    col(Person.left_on).is_(None),
    or_(col(Notice.closed_at).is_(None), col(Person.created_at) <= col(Notice.closed_at)),
    or_(col(Notice.every_job), _HOLDS_THE_JOB),
    or_(and_(col(Notice.every_line), _from_above(Person.organisation_id)), _WORKS_THE_LINE),
)
MISSING = and_(~acknowledged_by(Person.id), ADDRESSED)


def owed(on: date) -> Condition:
    """A repealed notice is owed by nobody, though its proof still says who missed it."""
    return and_(not_ended(on), MISSING)
