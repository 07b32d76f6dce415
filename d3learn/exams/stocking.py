"""Add the engine's questions to a pool.

They are made before any paper is drawn, and a sitting stores them like written ones, so its papers
and protocols no longer depend on the engine or on the line.
"""

import random
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session

from d3learn.bank.generating import Source, store_generated
from d3learn.engine.line import Line
from d3learn.exams.plan import Plan
from d3learn.exams.pool import Pool, is_vital
from d3learn.questions.generators import suits, twins
from d3learn.questions.question import Question
from d3learn.rulebook.scope import Level, Scope

SITTING_ROUNDS = 3  # sets of twins from each generator, so that neighbours seldom share a question


@dataclass(frozen=True)
class Stocked:
    """Until they are stored, the generated questions go by negative ids."""

    pool: Pool
    unsaved: dict[int, Question]


def fitting_sources(
    sources: Iterable[Source], plan: Plan, scope: Scope, line: Line
) -> list[Source]:
    return [
        source
        for source in sources
        if source.generator.seat in plan.seats
        and scope.level(map(str, source.articles)) is Level.FULL
        and suits(source.generator, line)
    ]


def stock(pool: Pool, sources: Sequence[Source], line: Line, seed: str, rounds: int = 1) -> Stocked:
    stocked, chance = Stocked(pool.model_copy(deep=True), {}), random.Random(f"{seed} generated")
    for source in sorted(sources, key=lambda each: each.articles):
        seeds = [chance.getrandbits(31) for _ in range(rounds)]
        cases = [case for each in seeds for case in twins(source.generator, line, each)]
        ids = [-len(stocked.unsaved) - number for number in range(1, len(cases) + 1)]
        stocked.unsaved.update(zip(ids, cases, strict=True))
        stocked.pool.generated.append(ids[0])
        stocked.pool.twins[ids[0]] = ids
        if all(is_vital(case.articles) for case in cases):
            stocked.pool.vital.append(ids[0])
        if source.adopted_on:
            stocked.pool.unread |= dict.fromkeys(ids, source.adopted_on)
    return stocked


def store_stock(db: Session, organisation_id: int, stocked: Stocked, now: datetime) -> Pool:
    ids = store_unsaved(db, organisation_id, stocked.unsaved, now)

    def stored(version_ids: Iterable[int]) -> list[int]:
        return [ids.get(each, each) for each in version_ids]

    pool = stocked.pool
    return pool.model_copy(
        update={
            "generated": stored(pool.generated),
            "vital": stored(pool.vital),
            "twins": {ids.get(first, first): stored(all_) for first, all_ in pool.twins.items()},
            "unread": dict(zip(stored(pool.unread), pool.unread.values(), strict=True)),
        }
    )


def store_unsaved(
    db: Session, organisation_id: int, unsaved: Mapping[int, Question], now: datetime
) -> dict[int, int]:
    """The stored id for each negative one."""
    stored = store_generated(db, organisation_id, list(unsaved.values()), now)
    return dict(zip(unsaved, stored, strict=True))
