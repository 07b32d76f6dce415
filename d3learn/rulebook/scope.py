"""What a job must know.

A *topic* is whatever has a lesson section: an article ("263"), an annex ("p1") or a supplement
(its file's name). Questions, progress and notices all refer to topics.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from d3learn.refusal import Refusal


class Level(StrEnum):
    FULL = "full"
    INFORMATIVE = "informative"

    @property
    def label(self) -> str:
        return "úplná znalost" if self is Level.FULL else "informativní znalost"


@dataclass(frozen=True)
class Scope:
    full: frozenset[int] = frozenset()
    informative: frozenset[int] = frozenset()
    annexes: frozenset[int] = frozenset()

    @staticmethod
    def union(scopes: Iterable["Scope"]) -> "Scope":
        """Full knowledge in any of the scopes wins over informative."""
        listed = list(scopes)
        if len(listed) == 1:
            return listed[0]
        none = frozenset[int]()
        full = none.union(*(scope.full for scope in listed))
        informative = none.union(*(scope.informative for scope in listed))
        return Scope(full, informative - full, none.union(*(scope.annexes for scope in listed)))

    @cached_property
    def topics(self) -> dict[str, Level]:
        """Every topic in the regulation's order. The table asks annexes only in full."""
        articles = {
            str(article): Level.FULL if article in self.full else Level.INFORMATIVE
            for article in sorted(self.full | self.informative)
        }
        return articles | {annex_topic(annex): Level.FULL for annex in sorted(self.annexes)}

    def level(self, topics: Iterable[str]) -> Level | None:
        """The weakest level among the topics; None if any is outside, or there is none."""
        levels = {self.topics.get(topic) for topic in topics}
        if not levels or None in levels:
            return None
        return Level.INFORMATIVE if Level.INFORMATIVE in levels else Level.FULL

    def beyond(self, other: "Scope") -> "Scope":
        """What this scope adds to the other: new topics, and those raised to full."""
        return Scope(
            self.full - other.full,
            self.informative - other.informative - other.full,
            self.annexes - other.annexes,
        )


def annex_topic(annex: int) -> str:
    return f"p{annex}"


def topic_label(topic: str) -> str:
    if topic.isdigit():
        return f"čl.\u00a0{topic}"
    return f"příloha\u00a0{topic[1:]}" if re.fullmatch(r"p\d+", topic) else "doplněk"


def read_ranges(text: str, where: str = "") -> frozenset[int]:
    """Numbers from a list such as "1-25, 43"."""
    numbers: set[int] = set()
    for part in filter(None, map(str.strip, re.split("[,;]", text))):
        match = re.fullmatch(r"([0-9]{1,4})(?:\s*[-–]\s*([0-9]{1,4}))?", part)
        if not match or int(match[1]) > int(match[2] or match[1]):
            raise Refusal(f"„{part}“ není číslo ani rozsah jako 260-272.", where)
        numbers.update(range(int(match[1]), int(match[2] or match[1]) + 1))
    return frozenset(numbers)


def ranges_text(numbers: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)
