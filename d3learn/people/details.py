"""What staff enter about a person, and how two such entries differ."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqlmodel import Session, select

from d3learn.czech import fold, listing, sort_key
from d3learn.people.jobs import jobs_open_to
from d3learn.people.models import Organisation, Person, PersonJob
from d3learn.reading.people_file import fault_in
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Job

_TEXTS = {
    "first_name": "jméno",
    "last_name": "příjmení",
    "card_number": "číslo průkazu",
    "email": "e-mail",
}


@dataclass(frozen=True, slots=True)
class Details:
    first_name: str
    last_name: str
    card_number: str
    email: str = ""
    jobs: frozenset[str] = frozenset()
    supervised: frozenset[str] = frozenset()

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}"

    @property
    def all_jobs(self) -> list[str]:
        return sorted(self.jobs | self.supervised)

    def columns(self) -> dict[str, Any]:
        """The person's row."""
        return {key: getattr(self, key) for key in _TEXTS} | {
            "sort_name": sort_key(f"{self.last_name} {self.first_name}"),
            "search_name": fold(f"{self.name} {self.card_number}"),
        }

    def job_rows(self, person_id: int) -> list[dict[str, Any]]:
        return [
            {"person_id": person_id, "job_id": job, "supervised": job not in self.jobs}
            for job in self.all_jobs
        ]


def details_of(db: Session, person: Person) -> Details:
    rows = db.exec(select(PersonJob).where(PersonJob.person_id == person.id)).all()
    return Details(
        **{key: getattr(person, key) for key in _TEXTS},
        jobs=frozenset(row.job_id for row in rows if not row.supervised),
        supervised=frozenset(row.job_id for row in rows if row.supervised),
    )


def checked_details(
    db: Session, organisation: Organisation, typed: Details, person_id: int | None = None
) -> Details:
    texts = {
        key: " ".join(unicodedata.normalize("NFC", getattr(typed, key)).split()) for key in _TEXTS
    }
    problems = [Problem(fault, key) for key in texts if (fault := fault_in(key, texts[key]))]
    if problems:
        raise Refusal.of(problems)
    card = {"organisation_id": organisation.id, "card_number": texts["card_number"]}
    holder = db.exec(select(Person).filter_by(**card)).first()
    if holder and holder.id != person_id:
        raise Refusal(f"Tento průkaz už má {holder.name}.", "card_number")
    _check_jobs(typed, jobs_open_to(db, organisation))
    return Details(**texts, jobs=typed.jobs, supervised=typed.supervised - typed.jobs)


def _check_jobs(typed: Details, jobs: Mapping[str, Job]) -> None:
    if not jobs.keys() >= typed.jobs | typed.supervised:
        raise Refusal("Takovou funkci tato organizace nemá.", "jobs")
    supervises = any(jobs[job].derived for job in typed.jobs)
    if typed.supervised and not supervises:
        raise Refusal("Podřízené funkce má jen vedoucí, kontrolor nebo školitel.", "supervised")
    if supervises and all(jobs[job].derived for job in typed.all_jobs):
        raise Refusal("Vyberte funkce, které vedoucí řídí, kontroluje nebo školí.", "supervised")


def job_names(job_ids: frozenset[str], jobs: Mapping[str, Job]) -> str:
    return listing(jobs[job].name if job in jobs else job for job in sorted(job_ids))


def differences(old: Details, new: Details, jobs: Mapping[str, Job]) -> list[str]:
    pairs = {label: (getattr(old, key), getattr(new, key)) for key, label in _TEXTS.items()}
    pairs["funkce"] = job_names(old.jobs, jobs), job_names(new.jobs, jobs)
    pairs["podřízené funkce"] = job_names(old.supervised, jobs), job_names(new.supervised, jobs)
    return [
        f"{label} „{after}“ místo „{before}“"
        if before and after
        else f"nově {label} „{after}“"
        if after
        else f"už ne {label} „{before}“"
        for label, (before, after) in pairs.items()
        if before != after
    ]
