"""References to articles in running text, and rewriting them for another edition's numbers."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from d3learn.czech import NBSP
from d3learn.rulebook.scope import ranges_text

_GONE = "zruš."  # leads a reference to an article that a later edition has dropped

_NUMBER = r"\d{1,4}\b(?![.,:]\d|\s(?:m|km|min\w*|hod\w*)\b)"
_RUN = re.compile(rf"{_NUMBER}(?:(?:[-–]|\saž\s){_NUMBER})?")
_JOINT = r"(?:,|\s(?:a|i|ani|nebo|či))\s"
# A reference followed by another regulation's name, as in "čl. 41 předpisu Z2", is not ours.
REFERENCE = re.compile(
    rf"(?<!zruš\.\s)(?<!PND3\s)(?<!PND3,\s)\b([Čč]l\.|[Čč]lán(?:ek|k\w{{1,2}}|cích))(\s?)"
    rf"((?>{_RUN.pattern}(?:{_JOINT}{_RUN.pattern})*))"
    r"(?!\s(?:předpisu\s)?(?:SŽDC\s|SŽ\s)?(?:\(ČD\)\s)?(?:D[127]|Z[12]|PND3))"
)


@dataclass(frozen=True)
class Renumbering:
    """From one edition's articles to another's. Several may have become one, and None stands for
    one that is gone. `changed` are those, by their old number, that do not say the same."""

    numbers: Mapping[int, int | None]
    changed: frozenset[int] = frozenset()

    def articles(self, old: Iterable[int]) -> tuple[int, ...]:
        """In the order given. A number that the old edition does not use is left as it is."""
        found = (self.numbers.get(number, number) for number in old)
        return tuple(dict.fromkeys(number for number in found if number is not None))

    def topics(self, old: Iterable[str]) -> tuple[str, ...]:
        found = (self.articles([int(topic)]) if topic.isdigit() else [topic] for topic in old)
        return tuple(dict.fromkeys(str(topic) for each in found for topic in each))

    def touches(self, old: Iterable[int]) -> bool:
        return not self.changed.isdisjoint(old)

    def text(self, text: str) -> str:
        return REFERENCE.sub(self._reference, text) if self.numbers else text

    def then(self, later: "Renumbering") -> "Renumbering":
        numbers = {
            old: later.numbers.get(new) if new else None for old, new in self.numbers.items()
        }
        since = {old for old, new in self.numbers.items() if new in later.changed}
        return Renumbering(numbers, self.changed | since)

    def _reference(self, found: re.Match[str]) -> str:
        cited = map(_numbers, _RUN.findall(found[3]))
        runs = [[number for number in run if number in self.numbers] for run in cited]
        if not all(runs) or all(self.numbers[n] == n for run in runs for n in run):
            return found[0]
        kept = list(dict.fromkeys(filter(None, (ranges_text(self.articles(r)) for r in runs))))
        gone = [number for run in runs if not self.articles(run) for number in run]
        parts = [f"{_GONE}{NBSP}čl.{NBSP}{ranges_text(gone)}"] if gone else []
        if kept:
            last = re.findall(_JOINT, found[3])[-1] if len(kept) > 1 else ""
            parts.insert(0, f"{found[1]}{found[2]}{', '.join(kept[:-1])}{last}{kept[-1]}")
        return ", ".join(parts)


def _numbers(run: str) -> range:
    ends = [int(number) for number in re.findall(r"\d+", run)]
    return range(ends[0], ends[-1] + 1)
