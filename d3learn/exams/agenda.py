"""A group's weakest articles: the agenda for its next training."""

from collections import Counter
from dataclasses import dataclass

from d3learn.exams.analysis import Analysis

LENGTH = 12


@dataclass(frozen=True)
class WeakTopic:
    topic: str
    wrong: int
    asked: int
    breaches: int


def weakest_topics(analysis: Analysis, breaches: Counter[str]) -> list[WeakTopic]:
    """A breach in a drill counts as one more wrong answer. Three right answers are added to
    every topic, so that one slip on a question asked once does not head the list."""
    wrong, asked = Counter[str](), Counter[str]()
    for item in analysis.items:
        for topic in item.question.topics:
            wrong[topic] += item.wrong.count
            asked[topic] += item.count
    weak = [
        WeakTopic(topic, wrong[topic], asked[topic], breaches[topic]) for topic in wrong + breaches
    ]
    weak.sort(key=lambda t: (-(t.wrong + t.breaches) / (t.asked + t.breaches + 3), t.topic))
    return weak[:LENGTH]
