"""The exam that a job gets until an examiner changes it."""

import math
from collections.abc import Collection
from dataclasses import replace
from datetime import UTC, datetime

from d3learn.bank.catalogue import Entry
from d3learn.bank.generating import SAMPLE_LINE, Source, shipped_generators
from d3learn.engine.shipped_lines import shipped_line
from d3learn.exams.plan import POOL_DEPTH, SHORT_PAPER, Plan
from d3learn.exams.supply import Supply
from d3learn.lines.models import StoredLine
from d3learn.people.jobs import seats_of
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import Scope
from d3learn.rulebook.seats import Seat

DEFAULT_PND3_QUESTIONS = 5
GENERATED_ONE_IN = 5
VITAL_PERCENT = 40
LONG_ORAL = 5  # prompts, where the paper is short


def default_plan(
    entries: list[Entry],
    sources: list[Source],
    job_ids: Collection[str],
    scope: Scope,
    line: StoredLine | None,
) -> Plan:
    """An edition with no family for the job falls back on single questions."""
    seats = seats_of(job_ids)
    plan = Plan(single_only=seats == {Seat.DRIVER}, seats=tuple(sorted(seats)))
    supply = Supply(entries, sources, plan, scope, line, {})
    plan = on_families(supply)
    if not plan.question_count:
        singles = sum(map(len, supply.whole.full.values()))
        count = min(supply.plan.question_count, math.ceil(singles * 2 / 3))
        plan = _sized(supply.plan, count)
    whole = replace(supply, plan=plan).whole
    room = plan.question_count - plan.fixed_count
    return plan.model_copy(
        update={
            "pnd3_count": min(DEFAULT_PND3_QUESTIONS, len(whole.pnd3), room),
            "oral_count": min(plan.oral_count, len(whole.oral)),
        }
    )


def on_families(supply: Supply) -> Plan:
    """The supply's plan, drawing only families and generated questions. Its paper is shortened to
    what the job's families can fill three times over, and then the oral part grows."""
    old = supply.plan
    runs_trains = not {Seat.DRIVER, Seat.DISPATCHER}.isdisjoint(old.seats)
    wish = {"families_only": True, "generated_count": old.question_count // GENERATED_ONE_IN}
    offer = replace(supply, plan=old.model_copy(update=wish))
    families = {chapter: len(ids) for chapter, ids in offer.whole.full.items()}
    quotas = {c: min(count, families.get(c, 0) // POOL_DEPTH) for c, count in old.quotas.items()}
    plan = offer.plan.model_copy(update={"quotas": quotas, "generated_count": 0})
    room = old.question_count - plan.fixed_count
    generated = min(offer.plan.generated_count, len(offer.generators), room)
    spread = sum(size for chapter, size in families.items() if chapter not in quotas) // POOL_DEPTH
    count = plan.fixed_count + min(generated + spread, room)
    vital = min(VITAL_PERCENT, 100 * len(offer.whole.vital) // (count or 1)) if runs_trains else 0
    oral = old.oral_count
    if count < min(SHORT_PAPER, old.question_count):
        oral = max(oral, min(LONG_ORAL, len(offer.whole.oral)))
    changes = {"generated_count": generated, "vital_percent": vital, "oral_count": oral}
    return _sized(plan.model_copy(update=changes), count)


def shipped_supply(job_id: str) -> Supply:
    """A new blueprint on the sample line, with all that is shipped approved."""
    edition, layout = current_edition(), shipped_line(SAMPLE_LINE)
    scope = edition.job(job_id).scope
    entries = [
        Entry(question.id, number, question, number, approved=True)
        for number, question in enumerate(shipped_questions(edition), 1)
    ]
    sources = [Source(generator, approved=True) for generator in shipped_generators()]
    line = StoredLine(
        organisation_id=0,
        name=layout.name,
        layout=layout.to_mapping(),
        created_at=datetime.now(UTC),
    )
    plan = default_plan(entries, sources, [job_id], scope, line)
    return Supply(entries, sources, plan, scope, line, {})


def _sized(plan: Plan, count: int) -> Plan:
    if count == plan.question_count:
        return plan
    minutes = max(math.ceil(plan.minutes * count / plan.question_count), 10)
    return plan.model_copy(update={"question_count": count, "minutes": minutes})
