"""Pair the articles of two copies of the regulation by their text, whatever their numbers.

An old article may have become some of the numbered paragraphs of a new one, so the new copy is cut
into those. Equal wordings are paired first, then similar ones, the most alike first.
"""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import log

from d3learn.czech import fold
from d3learn.refusal import Refusal
from d3learn.rulebook.official_text import Article, wording
from d3learn.rulebook.references import REFERENCE, Renumbering

MAX_PARAGRAPHS = 10_000
_LONGEST_RUN = 12  # of paragraphs that are sought as one old article, short of a whole new one
_COMMON = 40  # a term in more paragraphs than this finds no candidates
_CANDIDATES = 5
_ALIKE = 0.45
_ALIKE_IN_PLACE = 0.2  # enough between the partners of the article's neighbours


@dataclass(frozen=True)
class Pair:
    old: int
    new: int
    changed: bool


@dataclass(frozen=True)
class Comparison:
    pairs: tuple[Pair, ...]
    removed: tuple[int, ...]
    added: tuple[int, ...]

    @property
    def is_renumbered(self) -> bool:
        """An amendment may move an article or two; a new edition moves more."""
        return 20 * sum(pair.old != pair.new for pair in self.pairs) > len(self.pairs)

    @property
    def renumbering(self) -> Renumbering:
        numbers = {pair.old: pair.new for pair in self.pairs} | dict.fromkeys(self.removed)
        changed = [pair.old for pair in self.pairs if pair.changed]
        return Renumbering(numbers, frozenset([*changed, *self.removed]))


def compare(old: Sequence[Article], new: Sequence[Article]) -> Comparison:
    pairing = _Pairing(old, new)
    pairing.pair_equal()
    pairing.pair_alike(_ALIKE)
    pairing.pair_alike(_ALIKE_IN_PLACE, in_place=True)
    return pairing.comparison()


class _Pairing:
    """Old articles go by their index, and the new copy's paragraphs by theirs."""

    def __init__(self, old: Sequence[Article], new: Sequence[Article]) -> None:
        self.old, self.new = old, new
        cut = [(article, text) for article in new for text in article.paragraphs]
        if max(len(cut), len(old)) > MAX_PARAGRAPHS:
            raise Refusal("Porovnat lze nejvýše 10 000 článků nebo číslovaných odstavců.")
        self.owners, self.texts = [article for article, _ in cut], [text for _, text in cut]
        self.old_texts = ["\n".join(article.paragraphs) for article in old]
        self.whole: dict[int, range] = {}
        for at, owner in enumerate(self.owners):
            self.whole[owner.number] = range(self.whole.get(owner.number, [at])[0], at + 1)
        self.runs: dict[int, range] = {}
        self.taken: set[int] = set()
        self.old_terms, self.terms = [*map(_terms, self.old_texts)], [*map(_terms, self.texts)]
        counts = Counter(term for terms in self.old_terms + self.terms for term in terms)
        self.weights = {term: log(1 + len(cut) / count) for term, count in counts.items()}

    def pair_equal(self) -> None:
        """The longest first, since a short article may be repeated within a long one. Those with
        several equals come last, and take the one nearest to their neighbours."""
        blind = [hash(_blind(text)) for text in self.old_texts]
        wanted, equals = set(blind), defaultdict[int, list[range]](list)
        pieces = [_blind(text) for text in self.texts]
        for run in self._all_runs():
            if (key := hash("".join(pieces[run.start : run.stop]))) in wanted:
                equals[key].append(run)
        repeated = Counter(blind)
        unique = [i for i, key in enumerate(blind) if len(equals[key]) == repeated[key] == 1]
        for index in sorted(unique, key=lambda i: -len(self.old_texts[i])):
            self._take(index, equals[blind[index]][0])
        gaps = self._gaps()
        for is_in_place in (True, False):
            for index, gap in gaps.items():
                if is_in_place or len(equals[blind[index]]) <= _COMMON:
                    for run in _nearest(equals[blind[index]], gap, within=is_in_place):
                        self._take(index, run)

    def pair_alike(self, least: float, *, in_place: bool = False) -> None:
        holders = defaultdict[str, list[int]](list)
        for at, terms in enumerate(self.terms):
            if at not in self.taken:
                for term in terms:
                    holders[term].append(at)
        offers = []
        for index, gap in self._gaps().items():
            shared = defaultdict[int, float](float)
            for term in sorted(self.old_terms[index]):
                if len(holders[term]) <= _COMMON:
                    for at in holders[term]:
                        if at in gap or not in_place:
                            shared[at] += self.weights[term]
            for at in sorted(shared, key=lambda at: -shared[at])[:_CANDIDATES]:
                likeness, run = self._grown(index, at)
                if likeness >= least:
                    offers.append((likeness + 0.1 * (at in gap), index, run))
        for _, index, run in sorted(offers, key=lambda offer: -offer[0]):
            self._take(index, run)

    def comparison(self) -> Comparison:
        numbers = {self.old[i].number: self.owners[run[0]].number for i, run in self.runs.items()}
        renumbering, notes = Renumbering(numbers), defaultdict[int, set[str]](set)
        for index, run in self.runs.items():
            notes[self.owners[run[0]].number] |= _notes(self.old[index], renumbering)
        pairs = []
        for index, run in sorted(self.runs.items()):
            old, new = self.old[index], self.owners[run[0]]
            before, after = self.old_texts[index], "".join(self.texts[run.start : run.stop])
            grew = any(at in self.whole[new.number] and at not in self.taken for at in _beside(run))
            same = wording(after) in (wording(before), wording(renumbering.text(before)))
            new_notes = {wording(note.text) for note in new.footnotes}
            notes_stay = new_notes <= notes[new.number] and all(
                new_notes & {wording(note.text), wording(renumbering.text(note.text))}
                for note in old.footnotes
            )
            pairs.append(Pair(old.number, new.number, grew or not (same and notes_stay)))
        paired = set(numbers.values())
        return Comparison(
            tuple(pairs),
            tuple(article.number for article in self.old if article.number not in numbers),
            tuple(article.number for article in self.new if article.number not in paired),
        )

    def _all_runs(self) -> Iterator[range]:
        for whole in self.whole.values():
            if len(whole) > _LONGEST_RUN:
                yield whole
            for start in whole:
                for stop in range(start + 1, min(start + _LONGEST_RUN, whole.stop) + 1):
                    yield range(start, stop)

    def _take(self, index: int, run: range) -> None:
        if index not in self.runs and self.taken.isdisjoint(run):
            self.runs[index] = run
            self.taken.update(run)

    def _gaps(self) -> dict[int, range]:
        """For each unpaired article, the paragraphs between its nearest neighbours' partners."""
        paired, gaps = sorted(self.runs), {}
        for index in range(len(self.old)):
            if index not in self.runs:
                place = bisect_left(paired, index)
                start = self.runs[paired[place - 1]].stop if place else 0
                stop = self.runs[paired[place]].start if place < len(paired) else len(self.texts)
                gaps[index] = range(start, stop)
        return gaps

    def _grown(self, index: int, seed: int) -> tuple[float, range]:
        """The run of free paragraphs round the seed that is most like the old article."""
        run, whole = range(seed, seed + 1), self.whole[self.owners[seed].number]
        best = self._likeness(index, run)
        for _ in range(_LONGEST_RUN):
            free = [at for at in _beside(run) if at in whole and at not in self.taken]
            longer = [range(min(run.start, at), max(run.stop, at + 1)) for at in free]
            scored = [(self._likeness(index, each), each) for each in longer]
            likeness, grown = max(scored, key=lambda one: one[0], default=(0, run))
            if likeness <= best:
                break
            best, run = likeness, grown
        return best, run

    def _likeness(self, index: int, run: range) -> float:
        """Dice's coefficient, in which a rare term weighs more."""
        old, new = self.old_terms[index], frozenset[str]().union(*self.terms[run.start : run.stop])
        both, each = (sum(map(self.weights.__getitem__, t)) for t in (old & new, [*old, *new]))
        return round(2 * both / each, 9)


def _nearest(runs: list[range], gap: range, *, within: bool) -> Iterator[range]:
    if not within:
        return iter(sorted(runs, key=lambda run: abs(run.start - gap.start)))
    return (run for run in runs if run.start in gap)


def _beside(run: range) -> tuple[int, int]:
    return run.start - 1, run.stop


def _blind(text: str) -> str:
    return wording(REFERENCE.sub("čl.", text))


def _terms(text: str) -> frozenset[str]:
    """The beginnings of words, which outlast a change of case, alone and by twos."""
    stems = [word[:5] for word in re.findall(r"\w+", fold(text))]
    return frozenset([*stems, *map(" ".join, pairwise(stems))])


def _notes(article: Article, renumbering: Renumbering) -> set[str]:
    texts = [note.text for note in article.footnotes]
    return {wording(text) for text in (*texts, *map(renumbering.text, texts))}
