"""Which question comes next: in the daily queue, among the mistakes, or in part of the course."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

from d3learn.study.course import course, find_chapter, find_section
from d3learn.study.deck import Card
from d3learn.study.learner import Learner
from d3learn.study.memory import Memory

# Together about ten minutes at a terminus.
REVIEWS_A_DAY, NEW_A_DAY = 20, 10
CARDS_A_BREACH = 2  # a day, of each article broken in a drill
DAILY, OVERDUE, MISTAKES, GAINED = "dnes", "navic", "oprava", "nove"
PND3 = "pnd3-"  # and the line's id
_TITLES = {
    DAILY: "Dnešní opakování",
    OVERDUE: "Opakování navíc",
    MISTAKES: "Oprava chyb",
    GAINED: "Co přibylo s novou funkcí",
}


@dataclass(frozen=True)
class Queue:
    waiting: list[Card]
    done: int  # cards settled today
    due: int = 0  # how many of the waiting ones are being forgotten or were missed

    @property
    def total(self) -> int:
        return self.done + len(self.waiting)


def queue_title(name: str) -> str:
    """A queue is one of the named ones above, a chapter's slug, a section's anchor, or a line's
    PND3."""
    if name.startswith(PND3):
        return "Procvičování: PND3"
    if name.startswith("cl-"):
        # Not its title, which often is the answer.
        return f"Procvičování: {find_section(name.removeprefix('cl-')).label}"
    return _TITLES.get(name) or find_chapter(name).title


def queue_named(learner: Learner, name: str) -> Queue:
    if name == DAILY:
        return daily_queue(learner)
    if name == OVERDUE:
        return _queue(learner.cards, [], learner.memory)
    if name == MISTAKES:
        return Queue(_by_urgency(mistakes(learner), learner.memory), 0)
    if name == GAINED:
        return _topic_queue(learner, learner.gained.topics)
    if name.startswith(PND3):
        cards = [card for card in learner.cards if name in (f"{PND3}{n}" for n in card.lines)]
        return _each_once(cards, learner.memory)
    is_section = name.startswith("cl-")
    topics = [name.removeprefix("cl-")] if is_section else find_chapter(name).topics
    return _topic_queue(learner, topics)


def daily_queue(learner: Learner) -> Queue:
    """The day's portion: of articles broken in drills, of the most forgotten cards, of new ones."""
    memory, cards = learner.memory, learner.cards
    answered = [card for card in cards if memory.is_answered_today(card)]
    urgent = _after_breaches(cards, answered, memory)
    # What a breach brings takes its room from the rest, before it is answered as after.
    taken = {card.code: card for card in answered + urgent}
    started = sum(
        code not in memory.recalls or memory.is_today(memory.recalls[code].started_at)
        for code in taken
    )
    forgotten = [
        card
        for card in cards
        if memory.is_due(card) and card.code not in taken and not memory.is_breached(card)
    ]
    reviews = _by_urgency(forgotten, memory)[: max(0, REVIEWS_A_DAY - (len(taken) - started))]
    new = _unseen(cards, memory)[: max(0, NEW_A_DAY - started)]
    return _queue([*taken.values(), *reviews], new, memory)


def overdue(learner: Learner) -> int:
    return sum(map(learner.memory.is_due, learner.cards))


def mistakes(learner: Learner) -> list[Card]:
    return [card for card in learner.deck if learner.memory.is_missed(card)]


def _after_breaches(cards: list[Card], answered: list[Card], memory: Memory) -> list[Card]:
    had = Counter(topic for card in answered for topic in card.topics)
    chosen = []
    for card in _by_urgency(list(filter(memory.is_breached, cards)), memory):
        broken = (topic for topic in card.topics if topic in memory.breaches)
        if not memory.is_answered_today(card) and any(had[t] < CARDS_A_BREACH for t in broken):
            chosen.append(card)
            had.update(card.topics)
    return chosen


def _topic_queue(learner: Learner, topics: Collection[str]) -> Queue:
    """Topics outside the scope may be practised too."""
    wanted = set(topics)
    in_scope = [card for card in learner.cards if wanted.intersection(card.topics)]
    cards = in_scope or [card for card in learner.deck if wanted.intersection(card.topics)]
    return _each_once(cards, learner.memory)


def _each_once(cards: list[Card], memory: Memory) -> Queue:
    """Each card once a day, due or not."""
    early = [
        card
        for card in cards
        if memory.turn(card) and not memory.is_due(card) and not memory.is_answered_today(card)
    ]
    return _queue(cards, _unseen(cards, memory) + sorted(early, key=memory.strength), memory)


def _queue(cards: list[Card], further: list[Card], memory: Memory) -> Queue:
    """What was missed today returns last, so that its key is no longer before the eyes."""
    due = _by_urgency([card for card in cards if memory.is_due(card)], memory)
    first = [card for card in due if not memory.is_answered_today(card)]
    again = [card for card in due if memory.is_answered_today(card)]
    done = sum(map(memory.is_answered_today, cards)) - len(again)
    return Queue(first + further + again, done, len(due))


def _by_urgency(cards: list[Card], memory: Memory) -> list[Card]:
    def urgency(card: Card) -> tuple[float, int]:
        recall = memory.recalls.get(card.code)
        return memory.strength(card), int(recall.answered_at.timestamp()) if recall else 0

    return sorted(cards, key=urgency)


def _unseen(cards: list[Card], memory: Memory) -> list[Card]:
    """In the course's order, one card of every topic before any topic's second."""
    places = {topic: place for place, topic in enumerate(course().sections)}
    met = Counter(topic for card in cards if memory.turn(card) for topic in card.topics)
    ranked: list[tuple[int, int, int, Card]] = []
    for card in cards:
        if not memory.turn(card) and not memory.is_due(card):
            # A card belongs to the last of its topics: by then the others have been taught.
            topic = max(card.topics, key=lambda t: places.get(t, 0), default="")
            ranked.append((met[topic], places.get(topic, len(places)), len(ranked), card))
            met[topic] += 1
    return [card for *_, card in sorted(ranked)]
