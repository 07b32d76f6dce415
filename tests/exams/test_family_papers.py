"""The default papers of the shipped bank, drawn without a database."""

import json
import random
from collections import Counter
from dataclasses import replace
from functools import cache

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from d3learn.commands import main
from d3learn.exams import default_papers
from d3learn.exams.defaults import default_plan, shipped_supply
from d3learn.exams.drawing import draw_prompts, draw_questions
from d3learn.exams.guessability import measure_pool
from d3learn.exams.plan import Plan
from d3learn.exams.pool import Pool, is_vital
from d3learn.exams.worklist import worklist_of
from d3learn.lines.models import StoredLine
from d3learn.questions.guessing import LEARNED
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import Level

JOBS = [job.id for job in current_edition().jobs.values() if not job.derived]
MAIN_JOBS = ["strojvedouci", "dispecer"]


@cache
def supply_of(job, report_everywhere=False):
    supply = shipped_supply(job)
    layout = supply.line.layout | {"report_everywhere": report_everywhere}
    line = StoredLine(id=1, layout=layout)
    plan = default_plan(supply.entries, supply.sources, [job], supply.scope, line)
    return replace(supply, line=line, plan=plan)


def papers(supply, count=20):
    stocked = supply.stocked("seed")
    questions = supply.questions | stocked.unsaved
    drawn = (draw_questions(stocked.pool, supply.plan, random.Random(n)) for n in range(count))
    return [[questions[version] for version in paper] for paper in drawn]


@pytest.mark.parametrize("job", JOBS)
def test_every_job_has_a_default_exam_of_families_in_its_own_scope_and_seat(job):
    supply = supply_of(job, report_everywhere=True)
    plan, seats = supply.plan, set(current_edition().job(job).row.seats)
    assert supply.shortfalls == [] and plan.families_only and plan.question_count
    assert sum(map(len, supply.pool.full.values())) >= 3 * (plan.question_count - plan.fixed_count)
    assert plan.leans_on_oral == (plan.question_count < 20) == (plan.oral_count == 5)
    for paper in papers(supply):
        assert len({question.family for question in paper} - {""}) == plan.question_count
        levels = Counter(supply.scope.level(question.topics) for question in paper)
        assert levels[None] == 0 and levels[Level.INFORMATIVE] * 10 <= len(paper)
        assert all(seats.intersection(q.seats) or not q.seats for q in paper)
        assert not any(question.tags for question in paper)


@pytest.mark.parametrize("report_everywhere", [False, True])
@pytest.mark.parametrize("job", MAIN_JOBS)
def test_those_who_run_trains_get_fifty_questions_weighed_by_what_can_kill(job, report_everywhere):
    supply = supply_of(job, report_everywhere)
    assert sum(map(len, supply.pool.full.values())) >= 120
    for paper in papers(supply):
        generated = [question for question in paper if question.family.startswith("generator-")]
        assert (len(paper), len(generated)) == (50, 10)
        assert all(question.exhibit and len(question.options) == 3 for question in generated)
        assert sum(is_vital(question.articles) for question in paper) >= 20
    for seed in range(20):
        prompts = draw_prompts(supply.pool, supply.plan, random.Random(seed))
        assert len(set(prompts)) == 3 and len(set(prompts).intersection(supply.pool.vital)) >= 2


def test_each_case_of_a_family_is_as_likely_as_its_twins():
    cases = Counter(q.id[-1] for paper in papers(supply_of("dispecer"), 200) for q in paper)
    assert cases.keys() == {"1", "2", "3"} and max(cases.values()) < 1.08 * min(cases.values())


@pytest.mark.parametrize("change", [{"approved": False}, {"retired": True}])
def test_a_family_leaves_the_pool_with_any_of_its_cases(change):
    supply = supply_of("dispecer")
    cases = next(iter(supply.pool.twins.values()))
    entries = [replace(e, **change) if e.version_id == cases[2] else e for e in supply.entries]
    pool = replace(supply, entries=entries).pool
    assert set(supply.pool.cases(supply.pool.written)) - set(pool.cases(pool.written)) == {*cases}


def test_a_critical_family_gives_every_paper_one_of_its_cases_and_a_critical_case_itself():
    supply = supply_of("dispecer")
    case = papers(supply, 1)[0]
    case = next(q for q in case if not q.family.startswith("generator-"))
    for code, count in ((case.family, 3), (case.id, 1)):
        strict = replace(supply, plan=supply.plan.model_copy(update={"critical": (code,)}))
        asked = [[q.id for q in paper if q.family == case.family] for paper in papers(strict, 30)]
        assert {len(ids) for ids in asked} == {1} and len({ids[0] for ids in asked}) == count


@given(
    st.integers(0, 30), st.integers(0, 60), st.integers(1, 30), st.integers(0, 100), st.randoms()
)
def test_a_paper_has_its_vital_share_whenever_the_pool_allows(heavy, light, count, percent, chance):
    pool = Pool(full={"a": list(range(heavy + light))}, vital=list(range(heavy)))
    plan = Plan(question_count=count, vital_percent=percent)
    paper = draw_questions(pool, plan, chance)
    assert len(set(paper)) == len(paper) == min(count, heavy + light)
    assert sum(version < heavy for version in paper) >= min(plan.vital_count, heavy)


@pytest.mark.parametrize("job", JOBS)
def test_the_worklist_is_enough_for_a_blueprint_and_no_longer_than_it_needs(job):
    whole = supply_of(job)

    def approving(keys):
        entries = [replace(entry, approved=entry.unit in keys) for entry in whole.entries]
        sources = [replace(source, approved=source.unit in keys) for source in whole.sources]
        return replace(whole, entries=entries, sources=sources)

    needed, plan = [task.key for task in worklist_of(approving(set())).needed], whole.plan
    assert approving(set(needed)).shortfalls == [] != approving(set(needed[1:])).shortfalls
    written = plan.question_count - plan.generated_count
    assert len(needed) <= 3 * (written + plan.oral_count) + plan.generated_count
    half = len(needed) // 2
    assert len(worklist_of(approving(set(needed[:half]))).needed) == len(needed) - half


@pytest.mark.parametrize("job", MAIN_JOBS)
def test_the_word_guesser_beats_single_questions_and_not_families(job):
    supply = supply_of(job)
    singles = replace(
        supply,
        entries=[entry for entry in supply.entries if not entry.question.family],
        plan=Plan(single_only=True),
    )
    assert measure_pool(singles, singles.pool).paper.scores[LEARNED] > 50
    assert measure_pool(supply, supply.pool).paper.scores[LEARNED] <= 38


def test_the_content_check_fails_when_default_papers_can_be_guessed(monkeypatch):
    def leaky(job):
        supply = supply_of(job)
        singles = [entry.code for entry in supply.entries if entry.code.startswith("q3")]
        return replace(supply, plan=supply.plan.model_copy(update={"critical": tuple(singles)}))

    monkeypatch.setattr(default_papers, "shipped_supply", leaky)
    assert any(
        "slova, která" in problem.message for problem in default_papers.check_default_papers()[1]
    )


def test_the_command_draws_the_same_paper_for_a_seed_with_its_keys_anywhere():
    def paper(job, seed):
        result = CliRunner().invoke(main, ["questions", "paper", job, "--seed", seed, "--json"])
        return json.loads(result.stdout)

    first = paper("strojvedouci", "1")["questions"]
    assert (
        first == paper("strojvedouci", "1")["questions"] != paper("strojvedouci", "2")["questions"]
    )
    assert Counter(question["generated"] for question in first) == {False: 40, True: 10}
    assert all(q["family"] and q["shuffle"] and isinstance(q["pictures"], list) for q in first)
    assert {[o["correct"] for o in q["options"]].index(True) for q in first} == {0, 1, 2}
    assert paper("vedouci", "1")["errors"] and paper("kuchar", "1")["errors"]
