"""Drills and generators follow the rules of one edition. Where a later one has changed an article
that they rest on, they count in no exam until an examiner has confirmed them."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.holding import hold_bank
from d3learn.bank.models import RuleConfirmation
from d3learn.people.models import Organisation
from d3learn.rulebook.citing import from_rules
from d3learn.rulebook.edition import current_edition


@dataclass(frozen=True)
class Confirmations:
    keys: frozenset[str] = frozenset()

    def lack(self, key: str, articles: Iterable[int]) -> bool:
        """`articles` are numbered as the rules cite them."""
        return key not in self.keys and from_rules().touches(articles)


def confirmations(db: Session, organisation_id: int) -> Confirmations:
    """The organisation's own, and those of the OSŘP that examines its people."""
    if not from_rules().changed:
        return Confirmations()
    owners = [organisation_id, db.get_one(Organisation, organisation_id).issuer_id or 0]
    keys = select(RuleConfirmation.key).filter_by(edition=current_edition().id)
    own = keys.where(col(RuleConfirmation.organisation_id).in_(owners))
    return Confirmations(frozenset(db.exec(own)))


def set_confirmed(
    db: Session, actor: Actor, key: str, title: str, confirmed: bool, now: datetime
) -> None:
    hold_bank(db, actor.organisation_id)
    edition = current_edition()
    place = {"organisation_id": actor.organisation_id, "edition": edition.id, "key": key}
    row = db.get(RuleConfirmation, place)
    if confirmed and row is None:
        db.add(RuleConfirmation.model_validate(place))
        record(db, actor, "edition.confirmed", f"„{title}“ odpovídá vydání {edition.name}.", now)
    elif row and not confirmed:
        db.delete(row)
        record(db, actor, "edition.unconfirmed", f"Odvoláno potvrzení „{title}“.", now)
