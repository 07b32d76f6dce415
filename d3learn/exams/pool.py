"""The questions that a blueprint may draw, sorted by the place they can take on a paper."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable

from pydantic import BaseModel
from sqlmodel import Session

from d3learn.bank.catalogue import Entry
from d3learn.exams.models import StoredPool
from d3learn.exams.plan import Plan
from d3learn.lines.models import StoredLine
from d3learn.questions.question import Kind, Question, Tag
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.scope import Level, Scope
from d3learn.storage.database import remembered
from d3learn.storage.tables import upsert

MIN_OPTIONS = 3


class Pool(BaseModel):
    """Version ids, in the regulation's order. `full` and `informative` go by chapter."""

    full: dict[str, list[int]] = {}
    informative: dict[str, list[int]] = {}
    supplements: dict[str, list[int]] = {}
    pnd3: list[int] = []
    oral: list[int] = []
    critical: dict[str, int] = {}  # by code
    informative_critical: int = 0


def build_pool(entries: Iterable[Entry], plan: Plan, scope: Scope, line: StoredLine | None) -> Pool:
    sections = load_course(current_edition()).sections
    rank = {topic: index for index, topic in enumerate(sections)}
    pool = Pool()
    full, informative, supplements = (defaultdict[str, list[int]](list) for _ in range(3))
    fitting = [entry for entry in entries if may_be_drawn(entry, plan, scope, line)]
    for entry in sorted(fitting, key=lambda e: [rank.get(t, 0) for t in e.question.topics]):
        question = entry.question
        is_informative = scope.level(_scoped_topics(question)) is Level.INFORMATIVE
        if question.kind is Kind.ORAL:
            if not is_informative:
                pool.oral.append(entry.version_id)
        elif entry.code in plan.critical:
            pool.critical[entry.code] = entry.version_id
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


def may_be_drawn(entry: Entry, plan: Plan, scope: Scope, line: StoredLine | None) -> bool:
    question = entry.question
    if entry.retired or Tag.SUPERSEDED in question.tags:
        return False
    if Tag.SKIPS_REPORT in question.tags and (line is None or line.report_everywhere):
        return False
    if entry.line_id and (line is None or entry.line_id != line.id):
        return False
    if question.supplement and not plan.supplements.get(question.supplement):
        return False
    plain_choice = question.kind is Kind.SINGLE and len(question.options) >= MIN_OPTIONS
    if plan.single_only and not plain_choice and question.kind is not Kind.ORAL:
        return False
    if topics := _scoped_topics(question):
        return scope.level(topics) is not None
    return bool(entry.line_id or question.supplement)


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


def _scoped_topics(question: Question) -> list[str]:
    return [topic for topic in question.topics if topic != question.supplement]
