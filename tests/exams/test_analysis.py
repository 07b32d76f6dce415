"""The figures are checked against textbook calculations over the plain table of marks."""

import random
from collections import Counter, defaultdict
from statistics import StatisticsError, correlation, fmean

import pytest

from d3learn.exams.analysis import analyse
from d3learn.exams.models import Attempt, Sitting, State
from d3learn.exams.papers import sitting_paper, store_paper, written_items
from d3learn.people.enrolling import add_person
from tests.exams.hall import Hall, pdf_words
from tests.exams.own_questions import put_question, single

PEOPLE = 60


def simulate(site, hall, miskeyed=None):
    """People of unequal ability. Those who know the miskeyed question pick its option 1."""
    chance, papers = random.Random(7), []
    with site.world() as world:
        db, sitting = world.db, world.db.get(Sitting, hall.id)
        for n in range(PEOPLE):
            names = {"first_name": "Osoba", "last_name": str(n), "card_number": f"x{n}"}
            person = add_person(db, None, world.osrp, **names, now=site.now)
            own = {"person_id": person.id, "sitting_id": hall.id, "state": State.SUBMITTED}
            db.add(attempt := Attempt(name="", pass_percent=80, parts=["written"], **own))
            db.flush()
            paper, ability, answers = sitting_paper(db, sitting, str(n)), chance.uniform(0.3, 1), []
            for placed in paper:
                known = [placed.order.index(1)] if placed.version_id == miskeyed else placed.key
                answers.append(
                    known if chance.random() < ability else chance.choice([[0], [1], [2], None])
                )
            store_paper(db, attempt.id, paper, answers)
            papers.append(written_items(db, attempt.id))
        return analyse(db, sitting, site.now), papers


def hoyt(table, common_items):
    """Reliability from an analysis of variance: items crossed with people, or nested in them."""
    people, length, mean = len(table), len(table[0]), fmean(x for row in table for x in row)
    between = length * sum((fmean(row) - mean) ** 2 for row in table)
    within = sum((x - mean) ** 2 for row in table for x in row) - between
    if common_items:
        within -= people * sum((fmean(column) - mean) ** 2 for column in zip(*table, strict=True))
    return 1 - within / (length - 1) / between


def test_difficulty_discrimination_and_option_counts_match_the_plain_table(site):
    analysis, papers = simulate(
        site, Hall(site, "zavorar", job="zavorar", single_only=True, question_count=30)
    )
    seen = defaultdict(list)
    for paper in papers:
        for item in paper:
            seen[item.version_id].append((item, sum(other.mark for other in paper) - item.mark))
    assert {item.version_id for item in analysis.items} == seen.keys()
    for item in analysis.items:
        answers, rests = zip(*seen[item.version_id], strict=True)
        marks = [answer.mark for answer in answers]
        try:
            expected = pytest.approx(correlation(marks, rests))
        except StatisticsError:
            expected = None
        assert (item.count, item.discrimination) == (len(marks), expected)
        assert item.difficulty == pytest.approx(fmean(marks))
        assert item.ticks == Counter(a.choice_order[a.answer[0]] for a in answers if a.answer)
        assert item.blank == sum(answer.answer is None for answer in answers)
    table = [[item.mark for item in paper] for paper in papers]
    assert not analysis.same_paper and analysis.reliability == pytest.approx(hoyt(table, False))
    assert sum(analysis.histogram) == PEOPLE


def test_a_wrong_key_is_pointed_out_and_heads_the_training_agenda(site):
    versions = [put_question(site, single(f"k{n}", articles=[260 + n])) for n in range(8)]
    hall = Hall(site, question_count=8, critical=tuple(f"k{n}" for n in range(8)))
    analysis, papers = simulate(site, hall, miskeyed=versions[3])
    assert [item.version_id for item in analysis.items if item.suspect] == [versions[3]]
    table = [[item.mark for item in sorted(paper, key=lambda i: i.version_id)] for paper in papers]
    assert analysis.same_paper and analysis.reliability == pytest.approx(hoyt(table, True))
    for url in (hall.url, f"/predlohy/{hall.blueprint}"):
        page = hall.examiner.get(f"{url}/rozbor").text
        assert "Podezření na chybný klíč: 1" in page and f"KR-20 (n = {PEOPLE})" in page
        assert "1. čl. 263" in pdf_words(hall.examiner.get(f"{url}/skoleni.pdf").data)
