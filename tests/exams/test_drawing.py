import random
from functools import cache

from hypothesis import given
from hypothesis import strategies as st

from d3learn.bank.catalogue import Entry
from d3learn.exams.coverage import shortfalls
from d3learn.exams.defaults import default_plan
from d3learn.exams.drawing import draw_questions
from d3learn.exams.plan import Plan
from d3learn.exams.pool import Pool, build_pool
from d3learn.lines.models import StoredLine
from d3learn.questions.question import Kind, Tag
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.scope import Scope

EDITION = current_edition()
DRIVER = EDITION.job("strojvedouci").scope
REPORTING = "12-ohlasovaci-povinnost"


@cache
def bank():
    singles = [question for question in shipped_questions(EDITION) if not question.family]
    return [Entry(q.id, n, q, n, approved=True) for n, q in enumerate(singles)]


def line(report_everywhere=True):
    return StoredLine(id=1, layout={"report_everywhere": report_everywhere})


def papers(plan, scope=DRIVER, count=20, on=None):
    pool = build_pool(bank(), plan, scope, on or line())
    drawn = [draw_questions(pool, plan, random.Random(seed)) for seed in range(count)]
    return [[bank()[version].question for version in paper] for paper in drawn]


def test_the_same_seed_draws_the_same_paper():
    assert papers(Plan(), count=2) == papers(Plan(), count=2)


def test_each_chapter_gets_close_to_its_share_of_every_paper():
    pool = build_pool(bank(), Plan(), DRIVER, line())
    total = sum(map(len, pool.full.values()))
    for seed in range(50):
        paper = set(draw_questions(pool, Plan(), random.Random(seed)))
        for ids in pool.full.values():
            assert abs(len(paper.intersection(ids)) - 50 * len(ids) / total) < 2.2


def test_without_families_drivers_get_plain_single_choice_unless_the_examiner_says_otherwise():
    plan = default_plan(bank(), [], ["strojvedouci"], DRIVER, None)
    asked = [question for paper in papers(plan) for question in paper]
    assert all(q.kind is Kind.SINGLE and len(q.options) >= 3 for q in asked)
    opened = papers(plan.model_copy(update={"single_only": False}))
    assert {question.kind for paper in opened for question in paper} > {Kind.SINGLE}


def test_a_report_may_be_skipped_only_on_a_line_that_allows_it():
    paper = papers(Plan(question_count=5000), count=1, on=line(report_everywhere=False))[0]
    assert {tag for question in paper for tag in question.tags} == {Tag.SKIPS_REPORT}


def test_quotas_supplements_and_critical_questions_are_in_every_paper():
    critical = papers(Plan(quotas={REPORTING: 0}), count=1)[0][0].id
    plan = Plan(quotas={REPORTING: 20}, supplements={"vyklad-z2-41": 2}, critical=(critical,))
    pool = build_pool(bank(), plan, DRIVER, line())
    reporting = {bank()[version].code for version in pool.full[REPORTING]}
    for paper in papers(plan):
        codes = {question.id for question in paper}
        assert (len(codes), len(codes & reporting), critical in codes) == (50, 20, True)
        assert [q.supplement for q in paper if q.supplement] == ["vyklad-z2-41"] * 2


def test_a_bank_approved_for_a_few_chapters_names_the_others():
    whole = build_pool(bank(), Plan(), DRIVER, line())

    def lacking(full):
        pool = whole.model_copy(update={"full": full, "informative": {}})
        return shortfalls(pool, whole, Plan(), DRIVER)

    shunting = load_course(EDITION).by_slug["21-posun"].title
    others = {slug: ids for slug, ids in whole.full.items() if slug != "21-posun"}
    assert lacking(others) == [f"Kapitola „{shunting}“ nemá žádnou schválenou otázku."]
    (many,) = lacking({REPORTING: whole.full[REPORTING]})
    assert "kapitol: „Úvodní ustanovení“, " in many and many.endswith(" a další.")


SIZES = st.lists(st.tuples(st.integers(0, 12), st.integers(0, 12), st.none() | st.integers(0, 8)))


@given(SIZES, st.integers(0, 25), st.integers())
def test_a_paper_is_full_exactly_when_no_shortfall_is_named(chapters, rest, seed):
    pool, quotas = Pool(), {}
    for n, (full, informative, quota) in enumerate(chapters):
        pool.full[str(n)] = [n * 100 + i for i in range(full)]
        pool.informative[str(n)] = [-n * 100 - i - 1 for i in range(informative)]
        quotas |= {} if quota is None else {str(n): quota}
    plan = Plan(question_count=sum(quotas.values()) + rest, quotas=quotas, oral_count=0)
    paper = draw_questions(pool, plan, random.Random(seed))
    assert len(set(paper)) == len(paper)
    assert sum(version < 0 for version in paper) * 10 <= plan.question_count
    assert (len(paper) == plan.question_count) == (not shortfalls(pool, pool, plan, Scope()))
