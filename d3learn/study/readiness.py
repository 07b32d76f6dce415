"""How well each topic of a scope is known, and whether that would pass an exam today."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from statistics import fmean

from d3learn.rulebook.scope import Level, Scope
from d3learn.study.deck import Card
from d3learn.study.learner import Learner
from d3learn.study.memory import Memory

PASS_MARK = 0.8
# Someone who knows 87 % reaches 40 of 50 about 19 times in 20; with 75 %, one time in four.
SAFE, HOPEFUL = 0.87, 0.75
INFORMATIVE_SHARE = 0.1  # the most that an exam takes by default
_BENEFIT_OF_DOUBT = 0.1  # so that a card missed many times can still be learnt


class Grasp(StrEnum):
    UNTRIED = "untried"
    WEAK = "weak"
    PARTIAL = "partial"
    FIRM = "firm"

    @property
    def label(self) -> str:
        labels = {"untried": "neprocvičeno", "weak": "slabé", "partial": "zčásti", "firm": "umíte"}
        return labels[self]


@dataclass(frozen=True)
class Mastery:
    share: float
    met: bool  # in practice or in a drill
    cards: int

    @property
    def grasp(self) -> Grasp:
        if not self.met:
            return Grasp.UNTRIED
        if self.share >= PASS_MARK:
            return Grasp.FIRM
        return Grasp.PARTIAL if self.share >= PASS_MARK / 2 else Grasp.WEAK


@dataclass(frozen=True)
class Readiness:
    scope: Scope
    topics: dict[str, Mastery]

    def share(self, topics: Iterable[str]) -> float:
        return fmean([self.topics[topic].share for topic in topics] or [0])

    def having(self, grasp: Grasp) -> list[str]:
        return [topic for topic, mastery in self.topics.items() if mastery.grasp is grasp]

    def untried(self, topics: Iterable[str]) -> list[str]:
        """Those not met yet that have a question to meet them by."""
        return [t for t in topics if self.topics[t].cards and not self.topics[t].met]

    @property
    def expected(self) -> float:
        """The mark on a paper spread evenly over the scope, with nothing gained by guessing."""
        full, informative = (
            [topic for topic, asked in self.scope.topics.items() if asked is level]
            for level in (Level.FULL, Level.INFORMATIVE)
        )
        weight = min(INFORMATIVE_SHARE, len(informative) / len(self.topics)) if full else 1
        return (1 - weight) * self.share(full) + weight * self.share(informative)

    @property
    def outlook(self) -> str:
        expected = self.expected
        return "pass" if expected >= SAFE else "borderline" if expected >= HOPEFUL else "fail"

    @property
    def met(self) -> int:
        return sum(mastery.met for mastery in self.topics.values())

    @property
    def mostly_untried(self) -> bool:
        """The expected mark then tells how little was practised, not how little is known."""
        return 2 * self.met < len(self.topics)

    @property
    def weakest(self) -> list[str]:
        shaky = self.having(Grasp.WEAK) + self.having(Grasp.PARTIAL)
        return sorted(shaky, key=lambda topic: self.topics[topic].share)


def readiness_of(learner: Learner) -> Readiness:
    by_topic: dict[str, list[Card]] = {topic: [] for topic in learner.scope.topics}
    for card in learner.cards:
        for topic in card.topics:
            by_topic[topic].append(card)
    memory, skill = learner.memory, _skill(learner.cards, learner.memory)
    topics = {topic: _mastery(topic, cards, memory, skill) for topic, cards in by_topic.items()}
    return Readiness(learner.scope, topics)


def _skill(cards: Iterable[Card], memory: Memory) -> float:
    """The share of all the answers to these cards that guessing does not explain: 0 for someone
    who only guesses, however often they try."""
    recalls = [(card, memory.recalls[card.code]) for card in cards if memory.turn(card)]
    guessers_misses = sum(recall.answers * (1 - card.chance) for card, recall in recalls)
    misses = sum(recall.misses for _, recall in recalls)
    return max(1 - misses / guessers_misses, 0) if recalls else 0


def _known(card: Card, memory: Memory, skill: float) -> float:
    """The card's strength, times the chance that its last run of right answers was no luck. That
    starts from the person's skill, or from their record on this card if it is worse."""
    if not (strength := memory.strength(card)) or not card.chance:
        return strength
    prior = min(skill, _skill([card], memory) + skill * _BENEFIT_OF_DOUBT)
    luck = (1 - prior) * card.chance ** memory.recalls[card.code].streak
    return strength * prior / (prior + luck) if prior else 0


def _mastery(topic: str, cards: list[Card], memory: Memory, skill: float) -> Mastery:
    """Cards not seen yet are judged by first tries at the others, with one miss added for caution:
    a question learnt by repeating says nothing of its neighbours. A family weighs as its cases."""
    seen = [
        (card, card.weight * _known(card, memory, skill)) for card in cards if memory.turn(card)
    ]
    if not seen:
        return Mastery(0, topic in memory.breaches, len(cards))
    total, met = sum(card.weight for card in cards), sum(card.weight for card, _ in seen)
    first_tries = sum(held for card, held in seen if memory.recalls[card.code].first_right)
    unseen = (total - met) * first_tries / (met + met / len(seen))
    return Mastery((sum(held for _, held in seen) + unseen) / total, True, len(cards))
