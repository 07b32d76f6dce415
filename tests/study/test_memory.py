"""Queues and readiness, on a small deck and without a database."""

import random
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from d3learn.czech import local_date
from d3learn.rulebook.scope import Scope
from d3learn.study.deck import Card
from d3learn.study.learner import Learner
from d3learn.study.memory import Memory, reschedule
from d3learn.study.models import Recall
from d3learn.study.queues import NEW_A_DAY, REVIEWS_A_DAY, daily_queue, queue_named
from d3learn.study.readiness import Grasp, readiness_of
from tests.kit.site import START

SCOPE = Scope(frozenset(range(11, 23)), frozenset({41}))
DECK = [Card(f"{t}-{n}", (t,), 1, None) for t in [*SCOPE.topics, "260"] for n in range(4)]
CARDS = DECK[:-4]


def learner(history, day, breaches=None, deck=DECK):
    """`history` lists (card, day, right)."""
    recalls = {}
    for card, when, right in sorted(history, key=lambda entry: entry[1]):
        at = START + timedelta(when)
        first = Recall(started_at=at, first_right=right, answered_at=at, due_at=at, version=1)
        recall = recalls.setdefault(card.code, first)
        recall.answers += 1
        reschedule(recall, right, at)
    return Learner(SCOPE, Scope(), deck, Memory(recalls, breaches or {}, START + timedelta(day)))


def known(cards, day=0):
    return [(card, day, True) for card in cards]


def test_a_beginner_meets_one_question_of_each_article_in_order():
    waiting = daily_queue(learner([], 0)).waiting
    assert [card.code for card in waiting] == [f"{11 + n}-0" for n in range(NEW_A_DAY)]


def test_a_known_question_returns_after_ever_longer_gaps():
    card, history, days = CARDS[0], known(CARDS[:1]), [0]
    for day in range(1, 90):
        if learner(history, day).memory.is_due(card):
            history += known([card], day)
            days.append(day)
    gaps = [later - earlier for earlier, later in pairwise(days)]
    assert len(gaps) >= 3
    assert gaps == sorted(set(gaps))


def test_the_most_forgotten_come_first_and_the_rest_wait_in_the_extra_queue():
    late = learner(known(CARDS[1:], 10) + known(CARDS[:1], 0), 30)
    assert len(daily_queue(late).waiting) == REVIEWS_A_DAY
    assert daily_queue(late).waiting[0] == CARDS[0]
    assert len(queue_named(late, "navic").waiting) == len(CARDS)


def test_a_question_missed_today_returns_at_the_end_of_the_queue():
    queue = daily_queue(learner([(CARDS[0], 0, False)], 0))
    assert (queue.waiting[-1], queue.done, queue.total) == (CARDS[0], 0, NEW_A_DAY)


def test_broken_articles_come_first_without_making_the_day_longer():
    breaches = dict.fromkeys(["21", "22"], START + timedelta(29))
    waiting = daily_queue(learner(known(CARDS[:28]), 30, breaches)).waiting
    assert sorted(card.topics[0] for card in waiting[:4]) == ["21", "21", "22", "22"]
    assert len(waiting) == REVIEWS_A_DAY + NEW_A_DAY
    later = daily_queue(learner(known(CARDS[:28]) + known(waiting[:7], 30), 30, breaches))
    assert later.waiting == waiting[7:]


def test_unseen_articles_count_as_unknown():
    half = readiness_of(learner(known(CARDS[:24]), 0))
    assert half.expected == pytest.approx(6 / 13)
    assert (half.outlook, len(half.having(Grasp.UNTRIED))) == ("fail", 7)


def test_readiness_fades_without_practice():
    outlooks = [readiness_of(learner(known(CARDS), day)).outlook for day in (0, 10, 200)]
    assert outlooks == ["pass", "borderline", "fail"]


def test_repeating_a_key_just_shown_is_not_yet_knowledge():
    copied = [(card, 0, False) for card in CARDS] + known(CARDS)
    assert readiness_of(learner(copied, 0)).outlook == "fail"
    assert readiness_of(learner(copied + known(CARDS, 1), 1)).outlook == "pass"


def test_the_weakest_article_is_named_first():
    history = [*known(CARDS[:5]), (CARDS[8], 0, False)]
    assert readiness_of(learner(history, 0)).weakest == ["13", "12"]


@given(
    st.lists(st.tuples(st.sampled_from(DECK), st.integers(0, 40), st.booleans()), max_size=30),
    st.sets(st.sampled_from(["11", "41", "260"])),
)
def test_every_days_queue_stays_in_scope_and_ends(history, broken):
    breaches = dict.fromkeys(broken, START + timedelta(39))
    first = daily_queue(learner(history, 40, breaches))
    assert len(set(first.waiting)) == len(first.waiting)
    assert set(first.waiting) <= set(CARDS)
    assert 0 <= readiness_of(learner(history, 40, breaches)).expected <= 1
    assert daily_queue(learner(history + known(first.waiting, 40), 40, breaches)).waiting == []


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(("knows", "low", "high"), [(0, 0, 0.15), (0.5, 0.35, 0.65), (1, 0.99, 1)])
def test_readiness_counts_what_is_known_and_not_what_a_guess_gets(seed, knows, low, high):
    """As in practice, a missed question is tried again until it is right."""
    chance, history = random.Random(seed), []
    deck = [replace(card, chance=1 / 3) for card in DECK]
    learnt = chance.sample(deck, int(knows * len(deck)))
    for day in range(6):
        for card in deck:
            while card not in learnt and chance.random() >= 1 / 3:
                history.append((card, day, False))
            history.append((card, day, True))
    assert low <= readiness_of(learner(history, 5, deck=deck)).expected <= high


def relearnt(evening, again):
    """Missed and then known in the evening, and known again later."""
    recall = Recall(started_at=evening, first_right=False, answered_at=evening, due_at=evening)
    for right, at in ((False, evening), (True, evening), (True, again)):
        reschedule(recall, right, at)
    return recall.stability, (local_date(recall.due_at) - local_date(again)).days


@given(st.dates(date(2026, 1, 1), date(2026, 12, 31)), st.times(), st.times(), st.integers(0, 3))
@example(date(2026, 3, 10), time(20), time(7), 1)
@example(date(2026, 10, 24), time(0, 10), time(0, 10), 1)
def test_a_day_is_a_czech_calendar_day_whatever_the_hour(day, first, second, gap):
    def at(days, clock):
        return datetime.combine(day + timedelta(days), clock, ZoneInfo("Europe/Prague"))

    assert relearnt(at(0, first), at(gap, second)) == relearnt(at(0, time(12)), at(gap, time(12)))


def test_a_nights_forgetting_shows_in_the_morning():
    evening, morning = 0.5, 0.9
    history = known(CARDS[:1], evening)
    assert learner(history, morning).memory.strength(CARDS[0]) < 1
