"""The card that a person's qualifications would earn, its usual terms, and departures from them."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from ipaddress import ip_address
from urllib.parse import urlsplit

from sqlalchemy import tuple_
from sqlmodel import Session, col, select

from d3learn.authorisations.grounds import (
    Assessed,
    assess_cards,
    copy_of,
    ground_of,
    printed_ids,
    printed_jobs,
    printed_name,
    takes_keys,
    under_real_jobs,
)
from d3learn.authorisations.models import Card, Ground
from d3learn.authorisations.qualifications import eligible
from d3learn.authorisations.status import Status, status_on
from d3learn.czech import day, listing
from d3learn.exams.models import Result
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.people.jobs import find_jobs, jobs_held
from d3learn.people.models import Person
from d3learn.rulebook.citing import recited
from d3learn.rulebook.edition import Job


@dataclass(frozen=True)
class Offer:
    person: Person
    results: list[Result]  # the latest first
    previous: Card | None
    grounds: list[Ground]
    jobs: str
    named_by_116: bool
    keys: bool
    valid_until: date | None
    notes: list[str]

    @property
    def result(self) -> Result:
        return self.results[0]

    def departures(self, keys: bool, valid_until: date | None) -> list[str]:
        found = []
        if keys and not self.keys:
            why = (
                "dosavadní Zmocnění je nemá"
                if self.named_by_116
                else recited("čl. 116 funkci nejmenuje")
            )
            found.append(f"Dostane oprávnění k hlavním klíčům, ačkoli {why}.")
        if self.keys and not keys:
            why = (
                recited("čl. 116 funkci jmenuje")
                if self.named_by_116
                else "dosavadní Zmocnění je má"
            )
            found.append(f"Nedostane oprávnění k hlavním klíčům, ačkoli {why}.")
        if not valid_until and self.previous and (last := self.previous.valid_until):
            found.append(f"Bude platit do odvolání, dosavadní mělo platnost do {day(last)}.")
        return found


def offers_for(
    db: Session, organisations: Collection[int], results: Sequence[Result], today: date
) -> list[Offer]:
    """One for each person and line among these results, with all their waiting qualifications."""
    places = {(result.person_id, result.line_id) for result in results}
    if not places:
        return []
    waiting: dict[tuple[int, int], list[Result]] = defaultdict(list)
    people = {person_id for person_id, _ in places}
    theirs = eligible(organisations, today).where(col(Result.person_id).in_(people))
    rows = db.exec(theirs.execution_options(populate_existing=True)).all()
    for result, _ in rows:
        if (place := (result.person_id, result.line_id)) in places:
            waiting[place].append(result)
    latest = select(Card, status_on(today)).join(Person).where(col(Card.replaced_on).is_(None))
    latest = latest.where(col(Card.person_id).in_(people))
    latest = latest.where(tuple_(col(Card.person_id), col(Card.line_id)).in_(places))
    cards = db.exec(latest.execution_options(populate_existing=True)).all()
    previous = {(card.person_id, card.line_id): card for card, _ in cards}
    # After a withdrawal or a leaving, every job starts again from its own exam.
    going_on = [card.id for card, status in cards if status not in (Status.WITHDRAWN, Status.ENDED)]
    assessed, held = assess_cards(db, going_on), jobs_held(db, people)
    named = {one.ground.job_id for grounds in assessed.values() for one in grounds}
    jobs = find_jobs(db, named | {result.job_id for result, _ in rows})
    jobs |= {job.id: job for own in held.values() for job in own}
    offers = []
    for place, passes in waiting.items():
        card = previous.get(place)
        earlier = assessed[card.id] if card else []
        offers.append(_offer(db, passes, card, earlier, held[place[0]], jobs, today))
    return offers


def issue_warnings(db: Session, base_url: str, line_ids: Collection[int]) -> list[str]:
    found = []
    if _is_loopback(urlsplit(base_url).hostname or ""):
        found.append(
            f"QR kód povede na adresu {base_url}, která se z jiného zařízení neotevře, a na "
            "vydaném Zmocnění ji už změnit nelze. Požádejte správce o nastavení D3LEARN_BASE_URL."
        )
    bare = select(StoredLine.name).where(col(StoredLine.id).in_(line_ids))
    bare = bare.where(col(StoredLine.id).not_in(select(Pnd3Version.line_id)))
    if names := db.exec(bare.order_by(StoredLine.name)).all():
        found.append(f"V evidenci chybí PND3 ({recited('čl. 41')}): {listing(names)}.")
    return found


def _offer(
    db: Session,
    passes: list[Result],
    previous: Card | None,
    earlier: list[Assessed],
    held: list[Job],
    jobs: Mapping[str, Job],
    today: date,
) -> Offer:
    results = sorted(passes, key=lambda one: (one.examined_at, one.attempt_id), reverse=True)
    held_ids = {job.id for job in held}
    grounds = {
        ground.job_id: ground
        for result in results
        for ground in under_real_jobs(db, result, ground_of(result), held)
    }
    notes = [
        f"Funkci „{jobs[key].name}“ už nezastává."
        for key in jobs
        if key in grounds.keys() - held_ids
    ]
    for one in earlier:
        if one.flaws or not one.ground.printed:
            kept = [copy_of(one.ground, printed=False)]
        else:
            kept = under_real_jobs(db, results[0], one.ground, held)
        for ground in kept:
            if ground.job_id in held_ids:
                grounds.setdefault(ground.job_id, ground)
        if one.flaws and (left := grounds.get(one.ground.job_id)) and not left.printed:
            name = printed_name(jobs[left.job_id])
            notes.append(f"Funkce „{name}“ na novém Zmocnění nebude: {one.flaws[0].label}.")
    named = _named_by_116(grounds.values(), jobs)
    keys, valid_until = named, None
    if previous and earlier and named == _named_by_116([one.ground for one in earlier], jobs):
        keys = previous.keys
    if previous and previous.valid_until and previous.valid_until >= today:
        valid_until = previous.valid_until
    return Offer(
        person=db.get_one(Person, results[0].person_id),
        results=results,
        previous=previous,
        grounds=[*grounds.values()],
        jobs=printed_jobs(printed_ids(grounds.values()), jobs),
        named_by_116=named,
        keys=keys,
        valid_until=valid_until,
        notes=notes,
    )


def _named_by_116(grounds: Collection[Ground], jobs: Mapping[str, Job]) -> bool:
    return any(takes_keys(jobs[key]) for key in printed_ids(grounds) if key in jobs)


def _is_loopback(host: str) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")
    return address.is_loopback or address.is_unspecified
