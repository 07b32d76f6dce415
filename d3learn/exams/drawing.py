"""Draw a paper from a pool. The same seed always draws the same paper."""

import math
import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from d3learn.exams.plan import Plan
from d3learn.exams.pool import Pool

INFORMATIVE_ONE_IN = 10


@dataclass(frozen=True)
class Share:
    """A part of a paper: one chapter with a quota, or all the others together."""

    chapter: str | None
    count: int
    full: Sequence[int]
    informative: Sequence[int]

    @property
    def needs_informative(self) -> int:
        return min(max(self.count - len(self.full), 0), len(self.informative))


def shares(pool: Pool, plan: Plan) -> list[Share]:
    def others(by_chapter: dict[str, list[int]]) -> list[int]:
        return [v for chapter, ids in by_chapter.items() if chapter not in plan.quotas for v in ids]

    rest = plan.question_count - plan.fixed_count
    return [
        *(
            Share(chapter, count, pool.full.get(chapter, []), pool.informative.get(chapter, []))
            for chapter, count in plan.quotas.items()
        ),
        Share(None, rest, others(pool.full), others(pool.informative)),
    ]


def informative_allowance(pool: Pool, plan: Plan) -> int:
    return plan.question_count // INFORMATIVE_ONE_IN - pool.informative_critical


def draw_questions(pool: Pool, plan: Plan, chance: random.Random) -> list[int]:
    """A pool with a shortfall gives a shorter paper."""
    drawn = [*pool.critical.values(), *spread(pool.pnd3, plan.pnd3_count, chance)]
    if plan.generated_count:
        drawn += spread(pool.generated, plan.generated_count, chance)
    for slug, count in plan.supplements.items():
        drawn += spread(pool.supplements.get(slug, []), count, chance)
    parts, allowed = shares(pool, plan), max(informative_allowance(pool, plan), 0)
    spare = max(allowed - sum(share.needs_informative for share in parts), 0)
    for share in parts:
        supply = len(share.full) + len(share.informative)
        fair = int(
            min(share.count, supply) * len(share.informative) / (supply or 1) + chance.random()
        )
        extra = min(max(fair - share.needs_informative, 0), spare)
        informative = min(share.needs_informative + extra, allowed)
        spare, allowed = spare - extra, allowed - informative
        drawn += spread(share.informative, informative, chance)
        if plan.vital_count and not share.chapter:
            owed = plan.vital_count - len(set(drawn).intersection(pool.vital))
            drawn += _weighted(share.full, share.count - informative, pool.vital, owed, chance)
        else:
            drawn += spread(share.full, share.count - informative, chance)
    chance.shuffle(drawn)
    return [chance.choice(pool.twins[first]) if first in pool.twins else first for first in drawn]


def draw_prompts(pool: Pool, plan: Plan, chance: random.Random) -> list[int]:
    if not plan.vital_percent:
        return spread(pool.oral, plan.oral_count, chance)
    owed = math.ceil(plan.oral_count * plan.vital_percent / 100)
    return _weighted(pool.oral, plan.oral_count, pool.vital, owed, chance)


def _weighted(
    version_ids: Sequence[int], count: int, vital: Iterable[int], owed: int, chance: random.Random
) -> list[int]:
    """The vital questions get their share of the list, or what the paper is `owed` if more."""
    marked = set(vital)
    heavy = [each for each in version_ids if each in marked]
    light = [each for each in version_ids if each not in marked]
    fair = int(count * len(heavy) / (len(version_ids) or 1) + chance.random())
    taken = min(max(fair, owed, count - len(light)), len(heavy), count)
    return spread(heavy, taken, chance) + spread(light, count - taken, chance)


def spread(version_ids: Sequence[int], count: int, chance: random.Random) -> list[int]:
    """One from each of `count` equal stretches of the list, so that no region is left out."""
    size, count = len(version_ids), min(count, len(version_ids))
    # Turning the list first gives every question the same chance when the stretches are uneven.
    turn = chance.randrange(size or 1)
    return [
        version_ids[(turn + chance.randrange(n * size // count, (n + 1) * size // count)) % size]
        for n in range(count)
    ]
