"""Jobs by id: the rows of the scope table, and carriers' own jobs ("own-7")."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from sqlmodel import Session, col, select

from d3learn.people.editions import related_edition
from d3learn.people.models import CarrierJob, Organisation, OrganisationKind, PersonJob
from d3learn.rulebook.citing import scope_in
from d3learn.rulebook.edition import Edition, Job, current_edition, job_of
from d3learn.rulebook.scope import Scope, ranges_text, read_ranges
from d3learn.rulebook.seats import Seat

CARRIER_ROW = "dopravce"
OWN = "own-"


def find_jobs(db: Session, job_ids: Iterable[str]) -> dict[str, Job]:
    """Ids that this edition does not know are left out."""
    edition, wanted = current_edition(), list(job_ids)
    jobs = {job_id: edition.jobs[job_id] for job_id in wanted if job_id in edition.jobs}
    if own := [int(job_id.removeprefix(OWN)) for job_id in wanted if job_id.startswith(OWN)]:
        jobs |= _own_jobs(
            db, db.exec(select(CarrierJob).where(col(CarrierJob.id).in_(own))), edition
        )
    return jobs


def scope_of(db: Session, job_ids: Iterable[str]) -> Scope:
    return Scope.union(job.scope for job in find_jobs(db, job_ids).values())


def seats_of(job_ids: Iterable[str]) -> frozenset[Seat]:
    """A carrier's own jobs are not in the table; they derive from its row."""
    jobs = current_edition().jobs
    found = (jobs.get(CARRIER_ROW if key.startswith(OWN) else key) for key in job_ids)
    return frozenset(seat for job in found if job for seat in job.row.seats)


def jobs_open_to(db: Session, organisation: Organisation) -> dict[str, Job]:
    """A carrier's people start from the row "dopravci", never from the manager's own jobs."""
    edition = current_edition()
    if organisation.kind is not OrganisationKind.CARRIER:
        return {job.id: job for job in edition.jobs.values() if job.id != CARRIER_ROW}
    own = db.exec(
        select(CarrierJob).filter_by(organisation_id=organisation.id, retired=False).order_by("id")
    )
    rows = {job.id: job for job in edition.jobs.values() if job.id == CARRIER_ROW or job.derived}
    return _own_jobs(db, own, edition) | rows


def jobs_held(db: Session, person_ids: Collection[int]) -> dict[int, list[Job]]:
    """For a page of people, in two queries at most."""
    rows = db.exec(
        select(PersonJob).where(
            col(PersonJob.person_id).in_(person_ids), ~col(PersonJob.supervised)
        )
    ).all()
    jobs = find_jobs(db, {row.job_id for row in rows})
    held: dict[int, list[Job]] = defaultdict(list)
    for row in rows:
        if row.job_id in jobs:
            held[row.person_id].append(jobs[row.job_id])
    return held


def own_job_id(job: CarrierJob) -> str:
    return f"{OWN}{job.id}"


def ranges_in_force(db: Session, job: CarrierJob) -> dict[str, str]:
    """A job that was defined under another edition has the row's level in articles new to it."""
    ranges = {name: getattr(job, name) for name in ("full", "informative", "annexes")}
    edition, source = current_edition(), related_edition(db, job.edition)
    if source is None or source.id == edition.id:
        return ranges
    defined = Scope(*(read_ranges(text) for text in ranges.values()))
    scope = scope_in(edition, defined, source, edition.job(CARRIER_ROW).scope)
    return {name: ranges_text(getattr(scope, name)) for name in ranges}


def _own_jobs(db: Session, rows: Iterable[CarrierJob], edition: Edition) -> dict[str, Job]:
    jobs = {}
    for own in list(rows):
        changes = ranges_in_force(db, own) | {"name": own.name}
        row = edition.job(CARRIER_ROW).row.model_copy(update=changes | {"id": own_job_id(own)})
        jobs[row.id] = job_of(row, edition.whole, own.name)
    return jobs
