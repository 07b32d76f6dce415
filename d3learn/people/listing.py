"""Find people, and count them."""

from collections import defaultdict
from collections.abc import Collection

from sqlalchemy import ColumnElement
from sqlmodel import Session, and_, col, func, or_, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Role
from d3learn.czech import fold
from d3learn.people.models import Person, PersonJob, PersonRole
from d3learn.people.roles import ACTIVATED

_PRESENT = col(Person.left_on).is_(None)
_HAS_ROLE = col(Person.id).in_(select(PersonRole.person_id))
_MAX_WORDS = 6

STATES = {
    "": ("Současní", _PRESENT),
    "neaktivni": ("Bez aktivního účtu", and_(~col(Person.disabled), ~ACTIVATED)),
    "role": ("S rolí", _HAS_ROLE),
    "zablokovani": ("Zablokovaní", and_(col(Person.disabled), _PRESENT)),
    "odesli": ("Odešli", ~_PRESENT),
}


def named(text: str) -> list[ColumnElement[bool]]:
    """Conditions on a person whose name and card number hold every word typed."""
    words = fold(text[:200]).split()
    return [col(Person.search_name).contains(word, autoescape=True) for word in words]


def people_query(
    organisation_ids: Collection[int], text: str, job_id: str, state: str
) -> SelectOfScalar[Person]:
    query = select(Person).where(
        col(Person.organisation_id).in_(organisation_ids), STATES.get(state, STATES[""])[1]
    )
    for word in fold(text[:200]).split()[:_MAX_WORDS]:
        columns = (col(Person.search_name), col(Person.username))
        query = query.where(or_(*(one.contains(word, autoescape=True) for one in columns)))
    if job_id:
        holders = select(PersonJob.person_id).filter_by(job_id=job_id, supervised=False)
        query = query.where(col(Person.id).in_(holders))
    return query.order_by(col(Person.sort_name), col(Person.id))


def roles_held(db: Session, person_ids: Collection[int]) -> dict[int, list[Role]]:
    held = defaultdict(list)
    for row in db.exec(select(PersonRole).where(col(PersonRole.person_id).in_(person_ids))):
        held[row.person_id].append(row.role)
    return held


def activated_among(db: Session, person_ids: Collection[int]) -> set[int]:
    return set(db.exec(select(Person.id).where(col(Person.id).in_(person_ids), ACTIVATED)))


def headcounts(db: Session) -> dict[int, int]:
    counts = select(Person.organisation_id, func.count()).where(_PRESENT)
    return dict(db.exec(counts.group_by(col(Person.organisation_id))).all())


def holder_counts(db: Session, organisation_id: int) -> dict[str, int]:
    counts = select(PersonJob.job_id, func.count()).join(Person).group_by(col(PersonJob.job_id))
    ours = (col(Person.organisation_id) == organisation_id, _PRESENT, ~col(PersonJob.supervised))
    return dict(db.exec(counts.where(*ours)).all())


def unfilled_roles(db: Session) -> list[Role]:
    filled = set(db.exec(select(PersonRole.role).distinct()))
    return [role for role in (Role.OFFICER, Role.EXAMINER) if role not in filled]


def has_plain_staff(db: Session, organisation_ids: Collection[int]) -> bool:
    """Anyone beyond those who run the installation."""
    plain = select(Person.id).where(col(Person.organisation_id).in_(organisation_ids), ~_HAS_ROLE)
    return db.exec(plain.limit(1)).first() is not None
