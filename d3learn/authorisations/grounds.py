"""What each job on a card rests on, and which of the jobs its successor takes over."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, select

from d3learn.authorisations.models import ANY_JOB, Card, Ground
from d3learn.authorisations.qualifications import Flaw, flawed
from d3learn.czech import fold
from d3learn.exams.models import Attempt, Result
from d3learn.people.jobs import CARRIER_ROW, OWN
from d3learn.rulebook.edition import Job, current_edition


@dataclass(frozen=True)
class Assessed:
    ground: Ground
    flaws: list[Flaw] = field(default_factory=list)


def assess_cards(db: Session, card_ids: Collection[int]) -> dict[int, list[Assessed]]:
    if not card_ids:
        return defaultdict(list)
    chosen, flaws = col(Ground.card_id).in_(card_ids), {}
    for flaw in Flaw:
        flaws[flaw] = {ground.id for _, ground in db.exec(flawed(flaw).where(chosen))}
    cards: dict[int, list[Assessed]] = defaultdict(list)
    for ground in db.exec(select(Ground).where(chosen).order_by(col(Ground.id))):
        cards[ground.card_id].append(Assessed(ground, [f for f in Flaw if ground.id in flaws[f]]))
    return cards


def ground_of(result: Result) -> Ground:
    return Ground(**result.model_dump(include={"job_id", "attempt_id", "examined_at", "pnd3_id"}))


def copy_of(ground: Ground, **changes: object) -> Ground:
    return Ground(**ground.model_dump(exclude={"id", "card_id"})).sqlmodel_update(changes)


def under_real_jobs(
    db: Session, whose: Card | Result, ground: Ground, held: Sequence[Job]
) -> list[Ground]:
    """A carrier's person who was examined on the general row, and has since been given the
    carrier's own jobs instead, keeps the ground for those that ask nothing more than the row.
    A job in which they have been examined goes by its own exams."""
    if ground.job_id != CARRIER_ROW or CARRIER_ROW in {job.id for job in held}:
        return [copy_of(ground)]
    theirs = select(Result.job_id).filter_by(person_id=whose.person_id, line_id=whose.line_id)
    examined = set(db.exec(theirs.filter_by(current=True, voided=False)))
    real = [job for job in held if job.id not in examined and _within_the_carriers_row(job)]
    return [copy_of(ground, job_id=job.id) for job in real] or [copy_of(ground)]


def printed_ids(grounds: Iterable[Ground]) -> list[str]:
    return [one.job_id for one in grounds if one.printed and one.job_id != ANY_JOB]


def printed_jobs(job_ids: Iterable[str], jobs: Mapping[str, Job]) -> str:
    return ", ".join(dict.fromkeys(printed_name(jobs[key]) for key in job_ids if key in jobs))


def printed_name(job: Job) -> str:
    """The scope table's row "dopravci" names no job. Its exam is asked from the driver's seat."""
    return "Strojvedoucí" if job.id == CARRIER_ROW else job.name


def takes_keys(job: Job) -> bool:
    """Whether article 116 names the job. Of a carrier's own, only the name tells a driver."""
    return "strojved" in fold(job.name) if job.id.startswith(OWN) else job.row.takes_keys


def from_sitting(sitting_id: int) -> ColumnElement[bool]:
    sat = select(Ground.card_id).join(Attempt).where(Attempt.sitting_id == sitting_id)
    return col(Card.id).in_(sat.where(col(Ground.printed)))


def resting_on(result_ids: Collection[int]) -> ColumnElement[bool]:
    """On these results, or on earlier ones that they corrected."""
    attempts = select(Result.attempt_id).where(col(Result.id).in_(result_ids))
    grounds = select(Ground.card_id).where(col(Ground.attempt_id).in_(attempts))
    return col(Card.id).in_(grounds.where(col(Ground.printed)))


def _within_the_carriers_row(job: Job) -> bool:
    own, row = job.scope, current_edition().job(CARRIER_ROW).scope
    return (
        job.id.startswith(OWN)
        and own.full <= row.full
        and own.informative <= row.full | row.informative
        and own.annexes <= row.annexes
    )
