"""A person with their scope, cards and memory: all that queues and readiness are made from."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.people.jobs import scope_of, seats_of
from d3learn.rulebook.scope import Scope
from d3learn.rulebook.seats import Seat
from d3learn.study.course import gained_scope, studied_scope
from d3learn.study.deck import Card, load_deck
from d3learn.study.memory import Memory, load_memory


@dataclass(frozen=True)
class Learner:
    required: Scope
    gained: Scope
    deck: list[Card]
    memory: Memory
    seats: frozenset[Seat] = frozenset()

    @property
    def scope(self) -> Scope:
        return studied_scope(self.required)

    @cached_property
    def cards(self) -> list[Card]:
        """Those wholly inside the scope, and asked from the person's own seat. A question on a
        line's PND3 may cite no article."""
        known, seats = set(self.scope.topics), self.seats if self.required.topics else set(Seat)
        return [
            card
            for card in self.deck
            if known.issuperset(card.topics + card.assumes)
            and not (card.seats and seats.isdisjoint(card.seats))
        ]


def load_learner(db: Session, actor: Actor, now: datetime) -> Learner:
    return Learner(
        scope_of(db, actor.jobs),
        gained_scope(db, actor),
        load_deck(db, actor),
        load_memory(db, actor.id, now),
        seats_of(actor.jobs),
    )
