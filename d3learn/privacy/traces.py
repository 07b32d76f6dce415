"""The words by which a person can be recognised in a text."""

import re
from dataclasses import dataclass
from functools import cached_property

from sqlmodel import Session, select

from d3learn.audit.models import AuditEntry
from d3learn.people.models import Person

# A shorter card number could as well be an article's or a train's.
TELLING_DIGITS = 6


@dataclass(frozen=True)
class Traces:
    person_id: int
    names: frozenset[str]
    identifiers: frozenset[str]
    label: str

    @property
    def alias(self) -> str:
        return f"Bývalý zaměstnanec {self.person_id}"

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        words = sorted(self.names | self.identifiers, key=len, reverse=True)
        return re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, words))})(?!\w)", re.IGNORECASE)

    def without(self, text: str) -> str:
        return self.pattern.sub(self.alias, text)


def traces_of(db: Session, person: Person) -> Traces:
    """The audit log knows every name under which they have acted."""
    earlier = db.exec(select(AuditEntry.actor_name).filter_by(actor_id=person.id).distinct())
    names = {person.name, f"{person.last_name} {person.first_name}", *earlier}
    card_number = person.card_number if len(person.card_number) >= TELLING_DIGITS else ""
    identifiers = {person.email, card_number}
    return Traces(person.id, frozenset(names - {""}), frozenset(identifiers - {""}), person.label)
