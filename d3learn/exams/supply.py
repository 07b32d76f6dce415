"""What an organisation's bank can give to one blueprint."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from sqlmodel import Session

from d3learn.bank.catalogue import Entry, catalogue
from d3learn.bank.generating import Source, sample_line, shipped_generators, sources_of
from d3learn.courses.grounds import examinable
from d3learn.drills.exam_runs import scenario_choices, unconfirmed_drills
from d3learn.engine.line import Line
from d3learn.exams.coverage import ChapterCover, coverage, shortfalls
from d3learn.exams.keys import corrections_in_force
from d3learn.exams.models import ExamBlueprint
from d3learn.exams.plan import Plan
from d3learn.exams.pool import Pool, build_pool
from d3learn.exams.stocking import Stocked, fitting_sources, stock
from d3learn.lines.models import StoredLine
from d3learn.people.jobs import scope_of
from d3learn.questions.generators import GENERATOR_PREFIX
from d3learn.questions.question import Question
from d3learn.rulebook.scope import Scope

_CONFIRM = "Potvrďte to v části Vydání předpisu."


@dataclass(frozen=True)
class Supply:
    entries: list[Entry]
    sources: list[Source]
    plan: Plan
    scope: Scope
    line: StoredLine | None
    scenarios: dict[str, str]  # titles by key
    unconfirmed: frozenset[str] = frozenset()  # drills and generators that a new edition keeps out

    @cached_property
    def layout(self) -> Line:
        return self.line.line if self.line else sample_line()

    @cached_property
    def questions(self) -> dict[int, Question]:
        return {entry.version_id: entry.question for entry in self.entries}

    @cached_property
    def pool(self) -> Pool:
        """Without the generated questions, which `stocked` adds."""
        approved = (entry for entry in self.entries if entry.approved)
        return build_pool(approved, self.plan, self.scope, self.line)

    @cached_property
    def whole(self) -> Pool:
        """The pool that there would be with everything approved. A plan that draws single
        questions is never kept waiting for a family."""
        offered = [
            entry
            for entry in self.entries
            if entry.approved
            or self.plan.families_only
            or not entry.question.family
            or not {entry.code, entry.unit}.isdisjoint(self.plan.critical)
        ]
        return build_pool(offered, self.plan, self.scope, self.line)

    @cached_property
    def offered(self) -> list[Source]:
        """The generators that fit, whatever was decided on them."""
        if not self.plan.generated_count:
            return []
        return fitting_sources(self.sources, self.plan, self.scope, self.layout)

    @property
    def generators(self) -> list[Source]:
        return [source for source in self.offered if not source.rejection]

    @property
    def approved_generators(self) -> list[Source]:
        return [source for source in self.generators if source.approved]

    def stocked(self, seed: str, rounds: int = 1) -> Stocked:
        return stock(self.pool, self.approved_generators, self.layout, seed, rounds)

    @cached_property
    def shortfalls(self) -> list[str]:
        found = shortfalls(self.pool, self.whole, self.plan, self.scope, self.approved_generators)
        if found and any(key.startswith(GENERATOR_PREFIX) for key in self.unconfirmed):
            found.append(f"Některé generátory otázek čekají na potvrzení. {_CONFIRM}")
        return found + [
            f"Úloha praktické části stojí na změněném článku a čeká na potvrzení. {_CONFIRM}"
            if key in self.unconfirmed
            else f"Úloha praktické části „{key}“ už v trenažéru není."
            for key in self.plan.scenarios
            if key not in self.scenarios
        ]

    @property
    def chapters(self) -> list[ChapterCover]:
        drawn = self.pool.cases([*self.pool.written, *self.pool.oral])
        asked = {topic for version_id in drawn for topic in self.questions[version_id].topics}
        return coverage(self.pool, self.plan, self.scope, asked)


def supply_for(db: Session, blueprint: ExamBlueprint) -> Supply:
    """A version whose key had to be corrected stays out, until it is mended in the bank."""
    owner = blueprint.organisation_id
    faulty = corrections_in_force(db, owner)
    entries = [entry for entry in catalogue(db, owner) if entry.version_id not in faulty]
    line, scope = db.get_one(StoredLine, blueprint.line_id), blueprint_scope(db, blueprint)
    entries = pnd3_askable(db, entries, blueprint)
    scenarios = dict(scenario_choices(db, owner, scope.topics))
    sources = sources_of(db, owner)
    held_back = {Source(each).unit for each in shipped_generators()} - {s.unit for s in sources}
    unconfirmed = frozenset(held_back | unconfirmed_drills(db, owner))
    return Supply(entries, sources, blueprint.plan, scope, line, scenarios, unconfirmed)


def pnd3_askable(db: Session, entries: Iterable[Entry], blueprint: ExamBlueprint) -> list[Entry]:
    jobs = [blueprint.job_id, *blueprint.plan.supervised]
    return examinable(db, entries, blueprint.line_id, jobs)


def blueprint_scope(db: Session, blueprint: ExamBlueprint) -> Scope:
    return scope_of(db, [blueprint.job_id, *blueprint.plan.supervised])
