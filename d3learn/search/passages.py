"""Search texts that come from the database, such as a PND3's articles."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from d3learn.rulebook.markup import plain_text
from d3learn.search.ranking import Ranking, features, words

_SNIPPET = 220


@dataclass(frozen=True)
class Passage:
    title: str
    markdown: str


def ranked(passages: Sequence[Passage], text: str) -> list[int]:
    """The places of those that match at all, the best first."""
    scores = _ranking(tuple(passages)).scores(dict.fromkeys(words(text), 1.0)) if passages else {}
    return sorted(scores, key=lambda place: (-scores[place], place))


def best_passages(passages: Sequence[Passage], text: str, limit: int) -> list[tuple[int, str]]:
    """Each as its place among the passages, and a snippet. The best of a few texts may be a poor
    match, so one must hold half of the words."""
    wanted = [word for word in words(text) if len(word) > 2 or word.isdigit()] or words(text)
    found = []
    for place in ranked(passages, text)[: 2 * limit]:
        passage = passages[place]
        if 2 * _held(wanted, f"{passage.title} {passage.markdown}") >= len(wanted):
            lines = plain_text(passage.markdown).splitlines()
            found.append((place, shortened(max(lines, key=lambda x: _held(wanted, x), default=""))))
    return found[:limit]


def shortened(text: str) -> str:
    return text if len(text) <= _SNIPPET else text[:_SNIPPET].rpartition(" ")[0] + "…"


def _held(wanted: Sequence[str], text: str) -> int:
    present = {feature for word in set(words(text)) for feature in features(word)}
    return sum(
        stem in present or 2 * len(present.intersection(pieces)) > len(pieces)
        for stem, *pieces in map(features, wanted)
    )


@lru_cache(maxsize=16)
def _ranking(passages: tuple[Passage, ...]) -> Ranking:
    return Ranking([(passage.title, passage.markdown) for passage in passages], weights=(4, 1))
