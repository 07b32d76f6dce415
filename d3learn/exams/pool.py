"""The questions that a blueprint may draw, sorted by the place they can take on a paper."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date

from pydantic import BaseModel
from sqlmodel import Session

from d3learn.bank.catalogue import Entry, units_of
from d3learn.exams.models import StoredPool
from d3learn.exams.plan import Plan
from d3learn.lines.models import StoredLine
from d3learn.questions.family import is_whole
from d3learn.questions.question import Kind, Question, Tag
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.scope import Level, Scope
from d3learn.storage.database import remembered
from d3learn.storage.tables import upsert

MIN_OPTIONS = 3
_NEVER_DRAWN = {Tag.SUPERSEDED, Tag.PRACTICE_ONLY}


class Pool(BaseModel):
    """Version ids, in the regulation's order. `full` and `informative` go by chapter.

    A family or a generator stands in a list once, by its first case; `twins` has all its cases.
    """

    full: dict[str, list[int]] = {}
    informative: dict[str, list[int]] = {}
    supplements: dict[str, list[int]] = {}
    pnd3: list[int] = []
    oral: list[int] = []
    critical: dict[str, int] = {}  # by code
    informative_critical: int = 0
    generated: list[int] = []
    twins: dict[int, list[int]] = {}
    vital: list[int] = []
    unread: dict[int, date] = {}  # when each was adopted without being read

    def cases(self, version_ids: Iterable[int]) -> list[int]:
        return [case for first in version_ids for case in self.twins.get(first, [first])]

    @property
    def written(self) -> list[int]:
        """All that may stand in the written part, apart from the generated questions."""
        lists = (*self.full.values(), *self.informative.values(), *self.supplements.values())
        return [*(first for ids in lists for first in ids), *self.pnd3, *self.critical.values()]


def build_pool(entries: Iterable[Entry], plan: Plan, scope: Scope, line: StoredLine | None) -> Pool:
    sections = load_course(current_edition()).sections
    rank = {topic: index for index, topic in enumerate(sections)}
    pool = Pool()
    full, informative, supplements = (defaultdict[str, list[int]](list) for _ in range(3))
    units = fitting_units(entries, plan, scope, line)
    for unit in sorted(units, key=lambda u: [rank.get(t, 0) for t in u[0].question.topics]):
        entry = next((case for case in unit if case.code in plan.critical), unit[0])
        question, topics = entry.question, [t for e in unit for t in _scoped_topics(e.question)]
        is_informative = scope.level(topics) is Level.INFORMATIVE
        if question.family and entry.code not in plan.critical:
            pool.twins[entry.version_id] = [case.version_id for case in unit]
        if all(is_vital(case.question.articles) for case in unit):
            pool.vital.append(entry.version_id)
        pool.unread |= {case.version_id: case.adopted_on for case in unit if case.adopted_on}
        if question.kind is Kind.ORAL:
            if not is_informative:
                pool.oral.append(entry.version_id)
        elif critical := [code for code in (entry.code, entry.unit) if code in plan.critical]:
            pool.critical[critical[0]] = entry.version_id
            pool.informative_critical += is_informative
        elif entry.line_id:
            if not is_informative:
                pool.pnd3.append(entry.version_id)
        elif question.supplement:
            supplements[question.supplement].append(entry.version_id)
        else:
            chapter = sections[question.topics[0]].chapter
            (informative if is_informative else full)[chapter].append(entry.version_id)
    pool.full, pool.informative, pool.supplements = dict(full), dict(informative), dict(supplements)
    return pool


def fitting_units(
    entries: Iterable[Entry], plan: Plan, scope: Scope, line: StoredLine | None
) -> list[list[Entry]]:
    """A family enters a pool whole or not at all."""
    units = units_of(entry for entry in entries if _may_be_drawn(entry, plan, scope, line))
    return [
        unit
        for unit in units.values()
        if not unit[0].question.family or is_whole([case.question for case in unit])
    ]


def is_vital(articles: Sequence[int]) -> bool:
    """Judged by the main article, which is the first."""
    return bool(articles) and articles[0] in current_edition().vital


def freeze_pool(db: Session, pool: Pool) -> str:
    body = pool.model_dump_json()
    digest = hashlib.sha256(body.encode()).hexdigest()
    db.exec(upsert(db, StoredPool).values(digest=digest, body=body).on_conflict_do_nothing())
    return digest


def frozen_pool(db: Session, digest: str) -> Pool:
    pools: dict[str, Pool] = remembered(db, "exam pools")
    if digest not in pools:
        pools[digest] = Pool.model_validate_json(db.get_one(StoredPool, digest).body)
    return pools[digest]


def _may_be_drawn(entry: Entry, plan: Plan, scope: Scope, line: StoredLine | None) -> bool:
    question = entry.question
    if entry.retired or not _NEVER_DRAWN.isdisjoint(question.tags) or not _is_wanted(entry, plan):
        return False
    if Tag.SKIPS_REPORT in question.tags and (line is None or line.report_everywhere):
        return False
    if entry.line_id and (line is None or entry.line_id != line.id):
        return False
    if question.supplement and not plan.supplements.get(question.supplement):
        return False
    if topics := _scoped_topics(question):
        return scope.level(topics) is not None
    return bool(entry.line_id or question.supplement)


def _is_wanted(entry: Entry, plan: Plan) -> bool:
    """Whether the plan takes a question of this form, asked from this seat."""
    question = entry.question
    is_seated = question.seats and (plan.families_only or question.family)
    if is_seated and set(question.seats).isdisjoint(plan.seats):
        return False
    if question.family or question.kind is Kind.ORAL:
        return True
    is_asked_for = entry.line_id or question.supplement or entry.code in plan.critical
    if plan.families_only and not is_asked_for:
        return False
    return not plan.single_only or (
        question.kind is Kind.SINGLE and len(question.options) >= MIN_OPTIONS
    )


def _scoped_topics(question: Question) -> list[str]:
    return [topic for topic in question.topics if topic != question.supplement]
