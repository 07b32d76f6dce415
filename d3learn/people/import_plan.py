"""What importing a personnel file would change. People are matched on their card number."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from sqlalchemy import select as select_columns
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.czech import fold
from d3learn.people.details import Details, differences
from d3learn.people.import_doubts import NO_ANSWERS, Answers, Doubt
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
    doubts: list[Doubt] = field(default_factory=list)  # still to be answered
    left_out: int = 0

    @property
    def unchanged(self) -> int:
        others = len(self.added) + len(self.changed) + len(self.doubts) + self.left_out
        return len(self.people) - others


def plan_import(
    db: Session,
    actor: Actor | None,
    organisation: Organisation,
    rows: Sequence[PersonRow],
    answers: Answers = NO_ANSWERS,
) -> Plan:
    plan, problems = Plan(jobs_open_to(db, organisation)), []
    by_card = {one.details.card_number: one for one in _enrolled(db, organisation)}
    by_likeness = {_likeness(one.details): one for one in by_card.values()}
    staff = set() if is_administrator(actor) else set(db.exec(select(PersonRole.person_id)))
    matched = [
        (where, listed, by_card.get(listed.card_number) or by_likeness.get(_likeness(listed)))
        for where, listed in resolve_jobs(rows, plan.jobs)
    ]
    absent = _absent_by_name(by_card.values(), {known.id for *_, known in matched if known})
    seen: dict[tuple[str, ...], str] = {}
    for where, listed, known in matched:
        plan.people.append(listed)
        if known and _is_someone_else(known.details, listed):
            message = f"Průkaz {listed.card_number} má v evidenci {known.details.name}."
            problems.append(Problem(message, where))
            continue
        card = known.details.card_number if known else listed.card_number
        if doubt := _doubt(where, listed, known, absent):
            if same := answers.same_person(doubt):
                known = by_card[same.card_number]
            elif not answers.says_different(doubt):
                plan.doubts.append(doubt)
                continue
            elif known:
                plan.left_out += 1
                note = f"{listed.name}: řádek se vynechá, průkaz {card} má {known.details.name}."
                plan.notes.append(Problem(note, where))
                continue
        keys = [_likeness(listed), *([(known.details.card_number,)] if known else [])]
        if twin := next((seen[key] for key in keys if key in seen), None):
            problems.append(Problem(f"Táž osoba je jinde s jinak psaným průkazem ({twin}).", where))
        else:
            _plan_person(plan, where, listed, known, card, staff)
        seen |= dict.fromkeys(keys, where)
    if problems:
        raise Refusal.of(problems)
    return plan


def _absent_by_name(everyone: Iterable[Enrolled], in_file: set[int]) -> dict[str, list[Details]]:
    """Whoever is in the file with their own card cannot also be the holder of a new one."""
    absent = defaultdict(list)
    for one in everyone:
        if one.id not in in_file:
            absent[fold(one.details.name)].append(one.details)
    return absent


def _doubt(
    where: str, listed: Details, known: Enrolled | None, absent: Mapping[str, list[Details]]
) -> Doubt | None:
    """A new surname raises none: people marry."""
    if known:
        was, now = known.details.first_name, listed.first_name
        renamed = was != now and fold(was) != fold(now)
        return Doubt(where, listed, (known.details,)) if renamed else None
    namesakes = absent.get(fold(listed.name)) if absent else None
    return Doubt(where, listed, tuple(namesakes)) if namesakes else None


def _plan_person(
    plan: Plan, where: str, listed: Details, known: Enrolled | None, card: str, staff: set[int]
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
    new = replace(listed, card_number=card, email=email, supervised=supervised)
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
    rows = db.execute(
        select_columns(*(getattr(Person, name) for name in names))
        .where(ours)
        .order_by(col(Person.id))
    )
    return [
        Enrolled(
            key, Details(first, last, card, email, jobs[key, False], jobs[key, True]), disabled
        )
        for key, disabled, first, last, card, email in rows
    ]
