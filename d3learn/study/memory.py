"""What a person remembers today, by FSRS."""

from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time
from functools import cached_property
from typing import NamedTuple

import fsrs
from sqlalchemy import select
from sqlmodel import Session

from d3learn.czech import local_date
from d3learn.drills.grading import last_breaches
from d3learn.rulebook.edition import current_edition
from d3learn.study.deck import Card
from d3learn.study.models import Recall

# No learning steps: a missed card stays in the day's queue until it is answered rightly.
_SCHEDULER = fsrs.Scheduler(
    learning_steps=(), relearning_steps=(), maximum_interval=365, enable_fuzzing=False
)
# An answer repeated on the day its key was shown, or belied by a drill, proves only so much.
UNCONFIRMED = 0.5


class Trace(NamedTuple):
    """A `Recall` for reading only. A thousand of these load and read far faster than models."""

    code: str
    started_at: datetime
    first_right: bool
    answers: int
    misses: int
    streak: int
    version: int
    right: bool
    answered_at: datetime
    missed_at: datetime | None
    stability: float | None
    difficulty: float | None
    due_at: datetime


@dataclass(frozen=True)
class Memory:
    recalls: dict[str, Trace]  # by the card's code
    breaches: dict[str, datetime]  # by topic
    now: datetime
    _strengths: dict[str, float] = field(default_factory=dict, init=False)

    @cached_property
    def today(self) -> date:
        return local_date(self.now)

    def is_today(self, moment: datetime) -> bool:
        return local_date(moment) == self.today

    def turn(self, card: Card) -> int:
        """How many times the card has been answered."""
        return recall.answers if (recall := self.recalls.get(card.code)) else 0

    def is_missed(self, card: Card) -> bool:
        return card.code in self.recalls and not self.recalls[card.code].right

    def is_breached(self, card: Card) -> bool:
        """One of its articles was broken in a drill since the card was last answered."""
        if self.breaches.keys().isdisjoint(card.topics):
            return False
        recall = self.recalls.get(card.code)
        broken = (self.breaches[topic] for topic in card.topics if topic in self.breaches)
        return any(recall is None or at > recall.answered_at for at in broken)

    def is_due(self, card: Card) -> bool:
        if self.is_breached(card):
            return True
        if (recall := self.recalls.get(card.code)) is None:
            return False
        stale = not recall.right or recall.version != card.version
        return stale or local_date(recall.due_at) <= self.today

    def is_answered_today(self, card: Card) -> bool:
        return card.code in self.recalls and self.is_today(self.recalls[card.code].answered_at)

    def strength(self, card: Card) -> float:
        """The chance, from 0 to 1, that the card would be answered rightly now."""
        if card.code not in self._strengths:
            self._strengths[card.code] = self._chance(card)
        return self._strengths[card.code]

    def _chance(self, card: Card) -> float:
        recall = self.recalls.get(card.code)
        if recall is None or not recall.right or recall.version != card.version:
            return 0.0
        chance = _SCHEDULER.get_card_retrievability(_scheduled(recall), _day(self.now))
        just_shown = recall.missed_at and (
            local_date(recall.missed_at) == local_date(recall.answered_at)
        )
        return chance * (UNCONFIRMED if just_shown or self.is_breached(card) else 1)


def load_memory(db: Session, person_id: int, now: datetime) -> Memory:
    columns = select(*(getattr(Recall, name) for name in Trace._fields))
    rows = db.execute(columns.filter_by(person_id=person_id, edition=current_edition().id))
    traces = {trace.code: trace for trace in map(Trace._make, rows)}
    return Memory(traces, last_breaches(db, person_id), now)


def reschedule(recall: Recall, right: bool, now: datetime) -> None:
    rating = fsrs.Rating.Good if right else fsrs.Rating.Again
    after, _ = _SCHEDULER.review_card(_scheduled(recall), rating, _day(now))
    recall.stability, recall.difficulty = after.stability, after.difficulty
    recall.right, recall.answered_at, recall.due_at = right, now, after.due
    is_retry = recall.missed_at and local_date(recall.missed_at) == local_date(now)
    recall.streak = recall.streak + 1 if right and not is_retry else 0
    if not right:
        recall.misses += 1
        recall.missed_at = now


def _scheduled(recall: Recall | Trace) -> fsrs.Card:
    return fsrs.Card(
        card_id=0,  # without one, the library reads the clock and sleeps
        state=fsrs.State.Learning if recall.stability is None else fsrs.State.Review,
        stability=recall.stability,
        difficulty=recall.difficulty,
        due=recall.due_at,
        last_review=_day(recall.answered_at),
    )


def _day(moment: datetime) -> datetime:
    """The library counts whole 24 hours, but a night's sleep makes a new day."""
    return datetime.combine(local_date(moment), time(), UTC)
