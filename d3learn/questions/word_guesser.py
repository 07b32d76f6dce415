"""A guesser who knows no D3, but has learnt which words tend to stand in a right option.

It is naive Bayes over the options' words. Each question is answered with all that was learnt from
the questions on its main topic left out, so only habits of writing can help it.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from d3learn.czech import fold
from d3learn.questions.question import Kind, Question

STEM = 6  # letters; enough to join most Czech forms of a word
MIN_TELLING = 4  # options; a word in fewer is not named as a cue


@lru_cache(maxsize=50_000)
def _stems(text: str) -> frozenset[str]:
    return frozenset(word[:STEM] for word in re.findall(r"\w+", fold(text)))


@dataclass
class _Tally:
    """For each stem: how often its option was right, and how often it would be by chance."""

    right: Counter[str] = field(default_factory=Counter)
    by_chance: defaultdict[str, float] = field(default_factory=lambda: defaultdict(float))

    def add(self, question: Question) -> None:
        for option in question.options:
            for stem in _stems(option.text):
                self.right[stem] += option.correct
                self.by_chance[stem] += 1 / len(question.options)


class WordGuesser:
    def __init__(self, seen: Iterable[Question]) -> None:
        self._all, self._by_topic = _Tally(), defaultdict[str, _Tally](_Tally)
        for question in seen:
            # The options of a family are right once each, and would only blur what others teach.
            if question.kind is Kind.SINGLE and not question.family:
                self._all.add(question)
                self._by_topic[_main_topic(question)].add(question)

    def liking(self, question: Question, index: int) -> float:
        own = self._by_topic.get(_main_topic(question), _Tally())
        stems = sorted(_stems(question.options[index].text))
        return sum(self._weight(stem, own) for stem in stems) / math.sqrt(len(stems) or 1)

    def _weight(self, stem: str, left_out: _Tally) -> float:
        right = self._all.right[stem] - left_out.right[stem]
        by_chance = self._all.by_chance.get(stem, 0) - left_out.by_chance.get(stem, 0)
        return math.log((right + 1) / (by_chance + 1))


def telling_words(questions: Iterable[Question], count: int = 5) -> tuple[list[str], list[str]]:
    """The words that most surely mark a right option here, and those that mark a wrong one."""
    tally, spelt = _Tally(), dict[str, str]()
    for question in questions:
        if question.kind is Kind.SINGLE:
            tally.add(question)
            for word in re.findall(r"\w+", " ".join(question.choices).lower()):
                spelt.setdefault(fold(word)[:STEM], word)
    surprise = {
        spelt[stem]: (tally.right[stem] - by_chance) / math.sqrt(by_chance)
        for stem, by_chance in tally.by_chance.items()
        if by_chance * 3 >= MIN_TELLING and stem in spelt
    }
    ranked = sorted(surprise, key=lambda word: (surprise[word], word))
    return (
        [word for word in reversed(ranked[-count:]) if surprise[word] > 1.3],
        [word for word in ranked[:count] if surprise[word] < -1.3],
    )


def _main_topic(question: Question) -> str:
    return question.topics[0] if question.topics else question.id
