"""What a person remembers today, by FSRS."""

from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import cached_property

import fsrs
from sqlmodel import Session, select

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


@dataclass(frozen=True)
class Memory:
    recalls: dict[str, Recall]  # by the card's code
    breaches: dict[str, datetime]  # by topic
    now: datetime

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
        recall = self.recalls.get(card.code)
        if recall is None or not recall.right or recall.version != card.version:
            return 0.0
        chance = _SCHEDULER.get_card_retrievability(_scheduled(recall), self.now)
        just_shown = recall.missed_at and (
            local_date(recall.missed_at) == local_date(recall.answered_at)
        )
        return chance * (UNCONFIRMED if just_shown or self.is_breached(card) else 1)


def load_memory(db: Session, person_id: int, now: datetime) -> Memory:
    own = {"person_id": person_id, "edition": current_edition().id}
    return Memory(
        {recall.code: recall for recall in db.exec(select(Recall).filter_by(**own))},
        last_breaches(db, person_id),
        now,
    )


def reschedule(recall: Recall, right: bool, now: datetime) -> None:
    rating = fsrs.Rating.Good if right else fsrs.Rating.Again
    after, _ = _SCHEDULER.review_card(_scheduled(recall), rating, now.astimezone(UTC))
    recall.stability, recall.difficulty = after.stability, after.difficulty
    recall.right, recall.answered_at, recall.due_at = right, now, after.due
    if not right:
        recall.missed_at = now


def _scheduled(recall: Recall) -> fsrs.Card:
    return fsrs.Card(
        card_id=0,  # without one, the library reads the clock and sleeps
        state=fsrs.State.Learning if recall.stability is None else fsrs.State.Review,
        stability=recall.stability,
        difficulty=recall.difficulty,
        due=recall.due_at,
        last_review=recall.answered_at,
    )
