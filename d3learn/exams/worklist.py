"""What an examiner must read before a blueprint can be used: the least that covers its scope."""

import heapq
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from d3learn.bank.catalogue import Entry, units_of, versions_seen
from d3learn.bank.generating import Source
from d3learn.exams.coverage import weighty_chapters
from d3learn.exams.drawing import shares
from d3learn.exams.plan import POOL_DEPTH
from d3learn.exams.supply import Supply
from d3learn.questions.question import Kind
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course

_PLURALS = {
    "Rodina": "Rodiny otázek",
    "Otázka": "Samostatné otázky",
    "Ústní otázka": "Ústní otázky",
    "Generátor": "Generátory",
}


@dataclass(frozen=True)
class Task:
    """One decision: on a family, a single question, or a generator."""

    key: str
    entries: Sequence[Entry] = ()
    source: Source | None = None

    @property
    def approved(self) -> bool:
        return self.source.approved if self.source else all(e.approved for e in self.entries)

    @property
    def read(self) -> bool:
        return self.source.read if self.source else all(entry.read for entry in self.entries)

    @property
    def seen(self) -> str:
        return str(self.source.generator.version) if self.source else versions_seen(self.entries)

    @property
    def rejected(self) -> bool:
        """Only a generator: a rejected question is retired, and found in the bank."""
        return bool(self.source and self.source.rejection)

    @property
    def form_label(self) -> str:
        if self.source:
            return "Generátor"
        question = self.entries[0].question
        return (
            "Rodina"
            if question.family
            else "Ústní otázka"
            if question.kind is Kind.ORAL
            else "Otázka"
        )


@dataclass(frozen=True)
class Worklist:
    tasks: list[Task]  # all that fit the blueprint, in the order of reading
    needed: list[Task]

    @property
    def waiting(self) -> list[Task]:
        return [task for task in self.tasks if not task.approved and not task.rejected]

    @property
    def rejected(self) -> list[Task]:
        return [task for task in self.tasks if task.rejected]

    @property
    def needed_by_form(self) -> dict[str, int]:
        return Counter(_PLURALS[task.form_label] for task in self.needed)

    @property
    def unread(self) -> list[Task]:
        return [task for task in self.tasks if task.approved and not task.read]

    @property
    def further(self) -> list[Task]:
        """Those adopted unread come first, since they are being asked already."""
        return self.unread + self.waiting

    def find(self, key: str) -> Task | None:
        return next((task for task in self.tasks if task.key == key), None)

    def after(self, key: str, queue: Sequence[Task]) -> Task | None:
        """Going round, so that what was put off comes back at the end."""
        places = {task.key: place for place, task in enumerate(self.tasks)}
        later = (task for task in queue if places.get(task.key, -1) > places.get(key, -1))
        return next(later, queue[0] if queue else None)


def worklist_of(supply: Supply) -> Worklist:
    whole, entries = supply.whole, {entry.version_id: entry for entry in supply.entries}
    units = units_of(supply.entries)
    rank = {topic: n for n, topic in enumerate(load_course(current_edition()).sections)}

    def place(first: int) -> int:
        return next((rank[t] for t in entries[first].question.topics if t in rank), len(rank))

    tasks = {
        first: Task(entries[first].unit, units[entries[first].unit])
        for first in (*sorted(whole.written, key=place), *whole.oral)
    }
    chosen = _least(supply, {first for first, task in tasks.items() if task.approved})
    generators = [Task(source.unit, source=source) for source in supply.generators]
    missing = max(supply.plan.generated_count - len(supply.approved_generators), 0)
    needed = [task for first, task in tasks.items() if first in chosen and not task.approved]
    needed += [task for task in generators if not task.approved][:missing]
    rejected = [Task(source.unit, source=source) for source in supply.offered if source.rejection]
    return Worklist([*tasks.values(), *generators, *rejected], needed)


def _least(supply: Supply, approved: set[int]) -> set[int]:
    plan, whole, chosen = supply.plan, supply.whole, set(approved)

    def take(groups: Iterable[Sequence[int]], count: int) -> None:
        groups = list(groups)
        have = sum(first in chosen for group in groups for first in group)
        chosen.update(islice(_evenly(groups, chosen), max(count - have, 0)))

    chosen.update(whole.critical.values())
    take([whole.pnd3], plan.pnd3_count * POOL_DEPTH)
    take([whole.oral], plan.oral_count * POOL_DEPTH)
    for slug, count in plan.supplements.items():
        take([whole.supplements.get(slug, [])], count * POOL_DEPTH)
    for share in shares(whole, plan):
        chapters = [share.chapter] if share.chapter else whole.full.keys() - plan.quotas.keys()
        groups = [ids for chapter, ids in whole.full.items() if chapter in chapters]
        if share.count and not share.chapter:
            for chapter in weighty_chapters(whole, plan):
                take([whole.full[chapter]], 1)
            vital = set(whole.vital)
            take(([first for first in ids if first in vital] for ids in groups), plan.vital_count)
        take(groups, share.count * POOL_DEPTH)
        take([share.full, share.informative], share.count)
    return chosen


def _evenly(groups: Sequence[Sequence[int]], chosen: set[int]) -> Iterator[int]:
    """The others, in an order that keeps the same share of every group chosen."""

    def turns(group: Sequence[int]) -> list[tuple[float, int]]:
        # Steps of the golden ratio scatter any first few over the whole group.
        scattered = sorted(range(len(group)), key=lambda index: index * 0.618034 % 1)
        left = [group[index] for index in scattered if group[index] not in chosen]
        done = len(group) - len(left)
        return [((done + turn + 0.5) / len(group), first) for turn, first in enumerate(left)]

    return (first for _, first in heapq.merge(*map(turns, groups)))
