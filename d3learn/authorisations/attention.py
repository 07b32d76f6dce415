"""What an officer should act on: cards that have lapsed or soon will, and open decisions."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from sqlalchemy import func
from sqlalchemy.orm import aliased
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.authorisations.counting import within
from d3learn.authorisations.models import Card, Suspension
from d3learn.authorisations.qualifications import Flaw, has_flaw
from d3learn.authorisations.reexams import reexams_owed
from d3learn.authorisations.register import BY_NAME, expiring
from d3learn.authorisations.status import CardRows, Status, cards_on, status_on
from d3learn.lines.models import LineWorker, Pnd3Version, StoredLine
from d3learn.people.models import Person

WARNING_DAYS = 60

# What an earlier release let an officer do without a word.
DOUBTS = {
    "withdrawal": "Zkouška se konala dříve, než bylo předchozí Zmocnění odebráno.",
    "job": "Místo funkce je na dokladu vytištěno „Dopravce“. Opraví to náhrada nebo obnovení.",
    "keys": "Opravňuje k převzetí hlavních klíčů, ačkoli čl. 116 funkci držitele nejmenuje.",
    "no_keys": "Neopravňuje k převzetí hlavních klíčů, ačkoli držitel je strojvedoucí.",
    "expiry": "Platí do odvolání, ačkoli předchozí Zmocnění mělo platnost omezenou.",
}


@dataclass(frozen=True)
class Concern:
    heading: str
    advice: str
    find: Callable[[date], CardRows]

    def cards(self, actor: Actor, today: date) -> CardRows:
        ours = within(actor.organisations)
        return self.find(today).where(ours).order_by(*BY_NAME)


def _in_state(today: date, *statuses: Status) -> CardRows:
    return cards_on(today).where(status_on(today).in_(statuses))


def _flagged(today: date, flaw: Flaw) -> CardRows:
    return _in_state(today, Status.VALID, Status.SUSPENDED).where(has_flaw(flaw))


def _doubted(today: date) -> CardRows:
    return _in_state(today, Status.VALID, Status.SUSPENDED).where(Card.doubts > "")


def _expired(today: date) -> CardRows:
    still_there = select(LineWorker).filter_by(line_id=Card.line_id, person_id=Card.person_id)
    lapsed = col(Card.valid_until) < today, col(Card.replaced_on).is_(None), still_there.exists()
    return _in_state(today, Status.EXPIRED).where(*lapsed)


def _suspended(today: date) -> CardRows:
    suspended = select(Suspension.card_id).filter_by(lifted_on=None)
    return _in_state(today, Status.SUSPENDED).where(col(Card.id).in_(suspended))


def _left(today: date) -> CardRows:
    return _in_state(today, Status.ENDED).where(col(Person.left_on) <= today)


CONCERNS = {
    "prehodnocena": Concern(
        "Zkouška je zneplatněna nebo po přehodnocení neplatí",
        "Zmocnění samo nezaniká. Rozhodněte, zda je pozastavíte, nebo odeberete.",
        lambda today: _flagged(today, Flaw.OVERTURNED),
    ),
    "neprospeli": Concern(
        "Držitel u pozdější zkoušky neprospěl",
        "Dosavadní Zmocnění dál platí. Rozhodněte, zda je do opravné zkoušky pozastavíte.",
        lambda today: _flagged(today, Flaw.FAILED),
    ),
    "proverit": Concern(
        "Zmocnění ze starší verze programu k prověření",
        "Dál platí. Důvod najdete u každého z nich; ponechte je, obnovte, nebo odeberte.",
        _doubted,
    ),
    "konci": Concern(
        f"Platnost skončí do {WARNING_DAYS} dnů",
        "Zajistěte novou zkoušku, nebo Zmocnění obnovte.",
        lambda today: expiring(today, today + timedelta(WARNING_DAYS)),
    ),
    "prosla": Concern(
        "Platnost skončila", "Zmocnění obnovte, nebo držitele vyřaďte z trati.", _expired
    ),
    "pozastavena": Concern(
        "Pozastavená Zmocnění", "Držitel zatím nesmí na trati konat dopravní službu.", _suspended
    ),
    "odchody": Concern(
        "Držitel odešel", "Zmocnění už neplatí. Vyžádejte si je zpět a odeberte je.", _left
    ),
}


def open_reexams(
    db: Session, organisations: Collection[int], today: date, line_id: int | None = None
) -> list[tuple[Pnd3Version, int]]:
    """Each change of PND3 for which some holders still owe an exam, and how many do."""
    owed = reexams_owed(today).where(within(organisations)).order_by(None)
    if line_id:
        owed = owed.where(Pnd3Version.line_id == line_id)
    counted = owed.with_only_columns(Pnd3Version, func.count()).group_by(col(Pnd3Version.id))
    return [(version, holders) for version, holders in db.execute(counted)]


def undecided_changes(db: Session, actor: Actor) -> Sequence[Pnd3Version]:
    """On the actor's own lines. A line's first version is no change."""
    earlier = aliased(Pnd3Version)
    is_change = select(earlier.id).where(
        earlier.line_id == Pnd3Version.line_id, earlier.effective_on < Pnd3Version.effective_on
    )
    kept = select(Pnd3Version).join(StoredLine).filter_by(organisation_id=actor.organisation_id)
    return db.exec(kept.where(col(Pnd3Version.reexam).is_(None), is_change.exists())).all()
