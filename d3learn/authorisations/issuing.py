"""Issue cards on passed exams, replace a lost one, and renew one."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.authorisations.authority import agreement_for, check_not_own, hold_holders
from d3learn.authorisations.documents import MOST_PRINTED, freeze_document
from d3learn.authorisations.grounds import assess_cards, copy_of, printed_ids, under_real_jobs
from d3learn.authorisations.models import ANY_JOB, Card, Ground
from d3learn.authorisations.offers import Offer, offers_for
from d3learn.authorisations.qualifications import Flaw, eligible
from d3learn.authorisations.register import open_suspension
from d3learn.authorisations.standing import end_suspension, hold_card, record_decision
from d3learn.czech import day, local_date
from d3learn.exams.models import Result
from d3learn.lines.staffing import put_on_line
from d3learn.people.jobs import jobs_held
from d3learn.people.models import Organisation, Person
from d3learn.refusal import Problem, Refusal
from d3learn.storage.tables import saved


@dataclass(frozen=True)
class Issuing:
    """Who issues and when, and the installation's address, which goes into the QR code."""

    actor: Actor
    base_url: str
    now: datetime

    @property
    def today(self) -> date:
        return local_date(self.now)


@dataclass(frozen=True)
class Draft:
    """A card as the officer wants it."""

    offer: Offer
    keys: bool
    valid_until: date | None

    @property
    def departures(self) -> list[str]:
        return self.offer.departures(self.keys, self.valid_until)


def draft_cards(
    db: Session,
    issuing: Issuing,
    keys_by_result: Mapping[int, bool],
    valid_until: date | None,
    *,
    unlimited: bool = False,
) -> list[Draft]:
    """Locks the holders. With no `valid_until`, a card ends when its forerunner would have."""
    if not 0 < len(keys_by_result) <= MOST_PRINTED:
        raise Refusal(f"Označte alespoň jednu osobu, nejvýše však {MOST_PRINTED}.")
    if valid_until and unlimited:
        raise Refusal("Zadejte buď datum, nebo platnost do odvolání.", "valid_until")
    _check_expiry(valid_until, issuing.today)
    organisations = issuing.actor.organisations
    chosen = eligible(organisations, issuing.today).where(col(Result.id).in_(keys_by_result))
    results = [result for result, _ in db.exec(chosen)]
    hold_holders(db, issuing.actor, {result.person_id for result in results})
    offers = offers_for(db, organisations, results, issuing.today)
    if keys_by_result.keys() - {result.id for offer in offers for result in offer.results}:
        raise Refusal(
            "Na některou z označených zkoušek už Zmocnění vydáno bylo, nebo je na ni vydat nelze. "
            "Seznam níže je aktuální."
        )
    for offer in offers:
        check_not_own(issuing.actor, offer.person, offer.person.name)
        suspension = offer.previous and open_suspension(db, offer.previous)
        if suspension and not suspension.for_reexam:
            advice = "Dosavadní Zmocnění je pozastavené. Zrušte pozastavení, nebo je odeberte."
            raise Refusal(advice, offer.person.name)
    return [
        Draft(
            offer,
            any(keys_by_result.get(result.id) for result in offer.results),
            None if unlimited else valid_until or offer.valid_until,
        )
        for offer in offers
    ]


def issue_cards(
    db: Session,
    issuing: Issuing,
    keys_by_result: Mapping[int, bool],
    valid_until: date | None,
    *,
    unlimited: bool = False,
) -> list[Card]:
    """One card for each person and line, or none at all. A holder's earlier card is replaced."""
    cards = []
    for draft in draft_cards(db, issuing, keys_by_result, valid_until, unlimited=unlimited):
        try:
            cards.append(_issue(db, issuing, draft))
        except Refusal as refusal:
            name = draft.offer.person.name
            raise Refusal.of(Problem(p.message, name) for p in refusal.problems) from None
    return cards


def replace_card(db: Session, issuing: Issuing, card: Card, reason: str) -> Card:
    """The same rights, and the same flaws, on a new document. The old one stops being valid."""
    check_not_own(issuing.actor, hold_card(db, issuing.actor, card, "replace", issuing.now))
    grounds = _taken_over(db, card, renewing=False)
    return _reissue(db, issuing, card, grounds, card.keys, card.valid_until, reason)


def renew_card(
    db: Session, issuing: Issuing, card: Card, keys: bool, valid_until: date | None, reason: str
) -> Card:
    """New terms on the same exams. D3 sets no expiry, so the issuer may move the one it set."""
    check_not_own(issuing.actor, hold_card(db, issuing.actor, card, "renew", issuing.now))
    _check_expiry(valid_until, issuing.today)
    if open_suspension(db, card):  # an ended card does not show it in its status
        raise Refusal("Zmocnění bylo před odchodem pozastaveno. Odeberte je a vydejte po zkoušce.")
    grounds = _taken_over(db, card, renewing=True)
    return _reissue(db, issuing, card, grounds, keys, valid_until, reason)


def _issue(db: Session, issuing: Issuing, draft: Draft) -> Card:
    offer, result = draft.offer, draft.offer.result
    basis = result.model_dump(include={"person_id", "line_id", "examined_at"})
    card = Card(result_id=result.id, keys=draft.keys, valid_until=draft.valid_until, **basis)
    put_on_line(db, card.line_id, select(Person).where(Person.id == card.person_id))
    why = " ".join([f"na základě zkoušky ze dne {day(result.examined_on)}.", *draft.departures])
    return _enter(db, issuing, card, offer.grounds, offer.previous, why)


def _taken_over(db: Session, card: Card, *, renewing: bool) -> list[Ground]:
    """A renewal leaves out the jobs that the holder no longer has, and takes no flawed one."""
    held = jobs_held(db, [card.person_id])[card.person_id]
    wanted, grounds = {ANY_JOB, *(job.id for job in held)}, {}
    for one in assess_cards(db, [card.id])[card.id]:
        sound = one.ground.printed and not one.flaws
        real = under_real_jobs(db, card, one.ground, held)
        if renewing and not (real := [ground for ground in real if ground.job_id in wanted]):
            continue
        if one.ground.printed and one.flaws and (renewing or Flaw.OVERTURNED in one.flaws):
            raise Refusal(f"Bez nové zkoušky to nejde: {one.flaws[0].label}.")
        for ground in real if sound else [copy_of(one.ground)]:
            grounds[ground.job_id] = ground
    if not any(ground.printed for ground in grounds.values()):
        raise Refusal("Držitel už nezastává žádnou z funkcí, pro které bylo Zmocnění vydáno.")
    return [*grounds.values()]


def _reissue(
    db: Session,
    issuing: Issuing,
    old: Card,
    grounds: list[Ground],
    keys: bool,
    valid_until: date | None,
    reason: str,
) -> Card:
    basis = old.model_dump(include={"person_id", "line_id", "result_id", "examined_at"})
    card = Card(keys=keys, valid_until=valid_until, **basis)
    return _enter(db, issuing, card, grounds, old, f"bez nové zkoušky. Důvod: {reason}")


def _enter(
    db: Session,
    issuing: Issuing,
    card: Card,
    grounds: list[Ground],
    previous: Card | None,
    why: str,
) -> Card:
    actor, now = issuing.actor, issuing.now
    if previous:
        previous.replaced_on = issuing.today
        end_suspension(db, previous, now)
        if not previous.withdrawn_on:
            record_decision(db, actor, previous, "replaced", "nahrazeno novým.", now)
        db.flush()
    employer = db.get_one(Organisation, db.get_one(Person, card.person_id).organisation_id)
    card.issuer_id, card.agreement = actor.organisation_id, agreement_for(actor, employer)
    card.issued_on, card.entered_at, card.exams_count_after = issuing.today, now, card.examined_at
    card.job_ids = printed_ids(grounds)
    freeze_document(db, saved(db, card), grounds, issuing.base_url, now)
    db.add_all(copy_of(ground, card_id=card.id) for ground in grounds)
    right = "s oprávněním" if card.keys else "bez oprávnění"
    record_decision(db, actor, card, "issued", f"vydáno {right} k hlavním klíčům, {why}", now)
    return card


def _check_expiry(valid_until: date | None, today: date) -> None:
    if valid_until and valid_until < today:
        raise Refusal("Konec platnosti nemůže být v minulosti.", "valid_until")
