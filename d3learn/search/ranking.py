"""Rank Czech texts for a query, by BM25 over stems and over four-letter pieces of words.

The pieces carry what a stemmer cannot: missing diacritics, typos and changing roots.
"""

import math
import re
from array import array
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache

import snowballstemmer

from d3learn.czech import fold

_SATURATION = 5.0  # BM25's k1
_LENGTH_PULL = 0.8  # BM25's b
_PIECE = 4
_PIECE_WEIGHT = 0.5
# A word counts when some text holds its stem, or this share of its pieces; gibberish does not.
_RECOGNISED = 0.4

WORD = re.compile(r"[^\W_]+")


def words(text: str) -> list[str]:
    return WORD.findall(text.lower())


@lru_cache(maxsize=20_000)
def features(word: str) -> tuple[str, ...]:
    """The stem first, then the pieces."""
    stem = fold(snowballstemmer.stemmer("czech").stemWord(word))  # a stemmer is not thread-safe
    marked = "^" + fold(word)
    pieces = [marked[start : start + _PIECE] for start in range(max(1, len(marked) - _PIECE + 1))]
    return ("=" + stem, *pieces)


class Ranking:
    """Each document is a row of fields, and each field has its weight."""

    def __init__(self, documents: Sequence[Sequence[str]], weights: Sequence[float]) -> None:
        counted = [[Counter(words(field)) for field in fields] for fields in documents]
        usual = [
            sum(field.total() for field in column) / len(column) or 1
            for column in zip(*counted, strict=True)
        ]
        self._size = len(documents)
        self._postings: dict[str, tuple[array[int], array[float]]] = {}
        for number, fields in enumerate(counted):
            frequencies: dict[str, float] = defaultdict(float)
            for field, weight, length in zip(fields, weights, usual, strict=True):
                each = weight / (1 - _LENGTH_PULL + _LENGTH_PULL * field.total() / length)
                for word, count in field.items():
                    for feature in features(word):
                        frequencies[feature] += count * each
            self._add(number, frequencies)

    def scores(self, query: dict[str, float]) -> dict[int, float]:
        """By document number, for the query's words with their weights."""
        found: dict[int, float] = defaultdict(float)
        wanted: dict[str, float] = defaultdict(float)
        for word, weight in query.items():
            stem, *pieces = features(word)
            if self._recognises(stem, pieces):
                wanted[stem] = max(wanted[stem], weight)
                for piece in pieces:
                    wanted[piece] = max(wanted[piece], weight * _PIECE_WEIGHT)
        for feature, weight in wanted.items():
            numbers, strengths = self._postings.get(feature, ((), ()))
            rarity = math.log(1 + (self._size - len(numbers) + 0.5) / (len(numbers) + 0.5))
            for number, strength in zip(numbers, strengths, strict=True):
                found[number] += weight * rarity * strength
        return found

    def _recognises(self, stem: str, pieces: list[str]) -> bool:
        known = sum(piece in self._postings for piece in pieces)
        return stem in self._postings or known >= _RECOGNISED * len(pieces)

    def _add(self, number: int, frequencies: dict[str, float]) -> None:
        for feature, frequency in frequencies.items():
            if feature not in self._postings:
                self._postings[feature] = (array("I"), array("f"))
            numbers, strengths = self._postings[feature]
            numbers.append(number)
            strengths.append(frequency / (frequency + _SATURATION))
