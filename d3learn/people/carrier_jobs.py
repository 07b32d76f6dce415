"""A carrier's own jobs. The scope table leaves it to each carrier to derive them from its row."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.people.jobs import CARRIER_ROW, jobs_open_to, own_job_id
from d3learn.people.models import CarrierJob, Organisation, OrganisationKind, Person, PersonJob
from d3learn.reading.tables import plain_name
from d3learn.refusal import NotFound, Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import Scope, ranges_text, read_ranges
from d3learn.storage.tables import locked, saved


@dataclass(frozen=True)
class JobDraft:
    name: str
    full: str
    informative: str
    annexes: str


def visible_job(db: Session, actor: Actor, job_id: int) -> CarrierJob:
    job = db.get(CarrierJob, job_id)
    if job is None or job.retired or job.organisation_id not in actor.organisations:
        raise NotFound
    return job


def departures(scope: Scope) -> dict[str, frozenset[int]]:
    """How a scope differs from the row "dopravci"; kinds of difference with no case left out."""
    row = current_edition().job(CARRIER_ROW).scope
    asked, in_row = scope.full | scope.informative, row.full | row.informative
    found = {
        "Vynechané články": in_row - asked,
        "Jen informativně místo úplně": row.full & scope.informative,
        "Úplně místo informativně": row.informative & scope.full,
        "Navíc úplně": scope.full - in_row,
        "Navíc informativně": scope.informative - in_row,
        "Vynechané přílohy": row.annexes - scope.annexes,
        "Přílohy navíc": scope.annexes - row.annexes,
    }
    return {label: numbers for label, numbers in found.items() if numbers}


def define_job(
    db: Session,
    actor: Actor,
    carrier: Organisation,
    draft: JobDraft,
    now: datetime,
    job: CarrierJob | None = None,
) -> CarrierJob:
    """A new job, or a change to `job`. A retired job comes back when its name is used again."""
    if locked(db, carrier).kind is not OrganisationKind.CARRIER:
        raise Refusal("Vlastní funkce si určuje jen dopravce.")
    name, ranges = _free_name(db, carrier, draft.name, job), _checked_ranges(draft)
    namesakes = select(CarrierJob).filter_by(organisation_id=carrier.id, name=name)
    retired = db.exec(namesakes.filter_by(retired=True)).first()
    if job and retired:
        raise Refusal("Tento název patří zrušené funkci. Zvolte jiný.", "name")
    job = job or retired or CarrierJob(organisation_id=carrier.id, name=name, **ranges)
    job.sqlmodel_update(ranges | {"name": name, "retired": False, "edition": current_edition().id})
    saved(db, job)
    summary = (
        f"Funkce „{job.name}“: úplně {job.full or 'nic'}; informativně {job.informative or 'nic'}; "
        f"přílohy {job.annexes or 'žádné'}."
    )
    _record(db, actor, job, "job.defined", summary, now)
    return job


def retire_job(db: Session, actor: Actor, job: CarrierJob, now: datetime) -> None:
    locked(db, db.get_one(Organisation, job.organisation_id))
    holders = select(Person.id).join(PersonJob).where(col(Person.left_on).is_(None))
    if db.exec(holders.where(PersonJob.job_id == own_job_id(job)).limit(1)).first():
        raise Refusal("Funkci ještě někdo zastává nebo řídí. Nejprve těmto lidem určete jinou.")
    job.retired = True
    _record(db, actor, job, "job.retired", f"Funkce „{job.name}“ byla zrušena.", now)


def _free_name(db: Session, carrier: Organisation, typed: str, job: CarrierJob | None) -> str:
    name, own = " ".join(typed.split()), job and own_job_id(job)
    if not plain_name(name) or not name.isprintable():
        raise Refusal("Název musí být složen z běžných znaků.", "name")
    others = (other for other in jobs_open_to(db, carrier).values() if other.id != own)
    if any(plain_name(other.name) == plain_name(name) for other in others):
        raise Refusal("Funkce s tímto názvem už existuje.", "name")
    return name


def _checked_ranges(draft: JobDraft) -> dict[str, Any]:
    whole, lists = current_edition().whole, {}
    for key, known in (
        ("full", whole.full),
        ("informative", whole.full),
        ("annexes", whole.annexes),
    ):
        lists[key] = read_ranges(getattr(draft, key), key)
        if beyond := [number for number in lists[key] if not 1 <= number <= max(known)]:
            raise Refusal(f"Číslo {min(beyond)} v předpisu není; poslední je {max(known)}.", key)
    if both := lists["full"] & lists["informative"] & whole.full:
        message = f"V úplné i v informativní znalosti je: {ranges_text(both)}. Nechte jen v jedné."
        raise Refusal(message, "informative")
    if not (lists["full"] | lists["informative"]) & whole.full:
        raise Refusal("Rozsah musí obsahovat aspoň jeden obsazený článek.", "full")
    return {key: ranges_text(numbers) for key, numbers in lists.items()}


def _record(
    db: Session, actor: Actor, job: CarrierJob, action: str, summary: str, now: datetime
) -> None:
    subject = f"job:{own_job_id(job)}"
    record(db, actor, action, summary, now, subject=subject, organisation_id=job.organisation_id)
