"""What importing a personnel file would change. People are matched on their card number."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.czech import fold
from d3learn.people.details import Details, differences
from d3learn.people.job_names import resolve_jobs
from d3learn.people.jobs import jobs_open_to
from d3learn.people.keeping import is_administrator
from d3learn.people.models import Organisation, Person, PersonJob, PersonRole
from d3learn.reading.people_file import PersonRow
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Job


@dataclass(frozen=True, slots=True)
class Enrolled:
    id: int
    details: Details
    disabled: bool


@dataclass(frozen=True)
class Change:
    person_id: int
    old: Details
    new: Details
    summary: str


@dataclass
class Plan:
    jobs: Mapping[str, Job]
    people: list[Details] = field(default_factory=list)
    added: list[Details] = field(default_factory=list)
    changed: list[Change] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)

    @property
    def unchanged(self) -> int:
        return len(self.people) - len(self.added) - len(self.changed)


def plan_import(
    db: Session, actor: Actor | None, organisation: Organisation, rows: Sequence[PersonRow]
) -> Plan:
    plan, problems = Plan(jobs_open_to(db, organisation)), []
    by_card = {one.details.card_number: one for one in _enrolled(db, organisation)}
    by_likeness = {_likeness(one.details): one for one in by_card.values()}
    staff = set() if is_administrator(actor) else set(db.exec(select(PersonRole.person_id)))
    seen: dict[tuple[str, ...], str] = {}
    for where, listed in resolve_jobs(rows, plan.jobs):
        plan.people.append(listed)
        likeness = _likeness(listed)
        known = by_card.get(listed.card_number) or by_likeness.get(likeness)
        keys = [likeness, (known.details.card_number,)] if known else [likeness]
        if twin := next((seen[key] for key in keys if key in seen), None):
            problems.append(Problem(f"Táž osoba je jinde s jinak psaným průkazem ({twin}).", where))
        elif known and _is_someone_else(known.details, listed):
            message = f"Průkaz {listed.card_number} má v evidenci {known.details.name}."
            problems.append(Problem(message, where))
        else:
            _plan_person(plan, where, listed, known, staff)
        seen |= dict.fromkeys(keys, where)
    if problems:
        raise Refusal.of(problems)
    return plan


def _plan_person(
    plan: Plan, where: str, listed: Details, known: Enrolled | None, staff: set[int]
) -> None:
    def note(message: str) -> None:
        plan.notes.append(Problem(f"{listed.name}: {message}", where))

    supervises = any(plan.jobs[job].derived for job in listed.jobs)
    if supervises and not (known and known.details.supervised):
        note("podřízené funkce vedoucího doplňte po importu na jeho stránce.")
    if known is None:
        plan.added.append(listed)
        return
    old = known.details
    email = old.email if listed.email.lower() in ("", old.email.lower()) else listed.email
    if email != old.email and known.id in staff:
        note("e-mail zůstává beze změny, protože osobě s rolí jej mění jen správce.")
        email = old.email
    if known.disabled:
        note("přístup zůstává zablokovaný. Obnovit jej můžete na stránce osoby.")
    supervised = old.supervised - listed.jobs if supervises else frozenset()
    new = replace(listed, card_number=old.card_number, email=email, supervised=supervised)
    if new != old:
        plan.changed.append(Change(known.id, old, new, "; ".join(differences(old, new, plan.jobs))))


def _likeness(details: Details) -> tuple[str, ...]:
    """Excel drops a card number's leading zeros, which must not make a second person."""
    card = details.card_number.replace(" ", "").upper().lstrip("0")
    return card, details.first_name.casefold(), details.last_name.casefold()


def _is_someone_else(old: Details, new: Details) -> bool:
    """One name may change. Both at once is a mistyped card, and would hand over a Zmocnění."""
    pairs = (old.first_name, new.first_name), (old.last_name, new.last_name)
    return all(was != now and fold(was) != fold(now) for was, now in pairs)


def _enrolled(db: Session, organisation: Organisation) -> list[Enrolled]:
    ours = col(Person.organisation_id) == organisation.id
    jobs: dict[tuple[int, bool], frozenset[str]] = defaultdict(frozenset)
    held = select(PersonJob.person_id, PersonJob.supervised, PersonJob.job_id).join(Person)
    for person_id, supervised, job_id in db.exec(held.where(ours)):
        jobs[person_id, supervised] |= {job_id}
    names = ("id", "disabled", "first_name", "last_name", "card_number", "email")
    rows = db.execute(select_columns(*(getattr(Person, name) for name in names)).where(ours))
    return [
        Enrolled(
            key, Details(first, last, card, email, jobs[key, False], jobs[key, True]), disabled
        )
        for key, disabled, first, last, card, email in rows
    ]
