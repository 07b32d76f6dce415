import random
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from d3learn.authorisations.issuing import Issuing, issue_cards
from d3learn.exams.keys import rekeyed
from d3learn.exams.regrading import preview_regrade, regrade
from d3learn.exams.signing import amend_if_signed
from d3learn.questions.asking import right_answer, show, shuffled_order
from d3learn.questions.question import Question
from d3learn.refusal import Refusal
from tests.exams.hall import Hall, blueprint_of, hidden, wait_until_blocked, words
from tests.exams.own_questions import put_question, single


def hall_with_a_wrong_key(site, *names):
    """Everyone has the only question, whose key says option 0. The nth candidate picks option n."""
    version = put_question(site, single("doubted", right=0))
    hall = Hall(site, *names, question_count=1, critical=("doubted",))
    return hall, f"/predlohy/{hall.blueprint}/prehodnoceni/{version}"


def pick(seat, option):
    seat.start().save(1, [seat.items[0].choice_order.index(option)])
    seat.submit()


def confirm(hall, url, **data):
    data |= {"reason": "Klíč odporuje čl. 260"}
    digest = hidden(hall.examiner.post(url, data=data).text, "confirm")
    return hall.examiner.post(url, data=data | {"confirm": digest})


def test_a_regrade_previews_who_changes_keeps_the_old_result_and_flags_the_card_on_it(site):
    hall, url = hall_with_a_wrong_key(site, "strojvedouci", "eva.mala", "radek.tuma")
    for option, seat in enumerate(hall.seats):
        pick(seat, option), seat.sign()
    loses, gains, untouched = hall.seats
    [old] = loses.results
    with site.world() as world:
        issuing = Issuing(world.actor("referent"), site.url, site.now)
        issue_cards(world.db, issuing, {old.id: True}, None)

    preview = words(hall.examiner.post(url, data={"answer": 1, "reason": "Chybný klíč"}).text)
    flag, table = preview.split("Změní se výsledek části")[1].split("Písemná část teď")
    assert "Zmocnění" in flag and "Novák" in flag and "Malá" not in flag
    assert "Jan Novák" in table and "Eva Malá" in table and "Tůma" not in table
    assert loses.written.passed and len(loses.results) == 1

    assert confirm(hall, url, answer=1).status_code == 302
    assert [[r.passed for r in seat.results] for seat in hall.seats] == [
        [True, False],
        [False, True],
        [False],
    ]
    assert "Novák Jan" in site.client("referent").get("/evidence/pozornost/prehodnocena").text
    assert "1 z 1" in hall.examiner.get(f"/protokoly/{old.id}").text
    assert "Přehodnoceno: Klíč odporuje" in hall.examiner.get(gains.office).text
    again = hall.examiner.post(url, data={"answer": 1, "reason": "Znovu", "confirm": "x"})
    assert "hodnotí už teď" in again.text and len(untouched.results) == 1


def test_nobody_regrades_or_amends_their_own_result(site):
    hall, url = hall_with_a_wrong_key(site, "strojvedouci")
    pick(hall.seat, 1)
    with site.world() as world:
        own, version = world.actor("strojvedouci"), int(url.rpartition("/")[2])
        digest = preview_regrade(world.db, own, version, [1], site.now).digest
        with pytest.raises(Refusal, match="vlastní výsledek"):
            regrade(world.db, own, version, [1], "Chybný klíč", digest, site.now)
    hall.seat.sign()
    with site.world() as world, pytest.raises(Refusal, match="vlastní výsledek"):
        amend_if_signed(world.db, own, hall.seat.attempt, "Oprava", site.now)


def test_a_voided_question_counts_for_nobody(site):
    hall = Hall(site, question_count=5)
    seat = hall.seat.write(mistakes=2)
    wrong = next(item.version_id for item in seat.items if item.mark == 0)
    confirm(hall, f"/predlohy/{hall.blueprint}/prehodnoceni/{wrong}", void="y")
    assert (seat.written.got, seat.written.out_of) == (3, 4)


def test_a_regrade_waits_for_those_writing_and_binds_those_who_start_later(site):
    hall, url = hall_with_a_wrong_key(site, "strojvedouci", "eva.mala", "radek.tuma")
    early, middle, late = hall.seats
    early.start()
    data = {"answer": 1, "reason": "Chybný klíč"}
    assert "až dopíše" in hall.examiner.post(url, data=data).text
    pick(early, 1)
    seen = hidden(hall.examiner.post(url, data=data).text, "confirm")
    pick(middle, 0)
    assert "od náhledu změnily" in hall.examiner.post(url, data=data | {"confirm": seen}).text
    confirm(hall, url, answer=1)
    pick(late, 1)
    assert [seat.written.got for seat in hall.seats] == [1, 0, 1]
    planned = hall.examiner.get(f"/predlohy/{blueprint_of(site, critical=('doubted',))}").text
    assert "Kritická otázka doubted" in planned


@given(st.sampled_from(["order", "match"]), st.permutations(range(4)), st.integers())
def test_a_new_key_changes_what_is_right_and_nothing_that_was_shown(kind, key, seed):
    pairs = [{"left": f"L{n}", "right": f"R{n}"} for n in range(4)]
    body = {"items": list("abcd")} if kind == "order" else {"pairs": pairs}
    question = Question.model_validate({"kind": kind, "text": "?"} | body)
    order = shuffled_order(question, random.Random(seed))
    new = rekeyed(question, order, list(key))
    assert show(new.question, new.order) == show(question, order)
    meant = [key[item] for item in order] if kind == "order" else [order.index(k) for k in key]
    assert right_answer(new.question, new.order) == meant


def test_a_paper_drawn_while_a_regrade_is_being_saved_gets_the_new_key(site):
    if site.database.is_sqlite:
        pytest.skip("SQLite has one writer at a time")
    hall, _ = hall_with_a_wrong_key(site, "strojvedouci", "eva.mala")
    early, late = hall.seats
    pick(early, 1)
    with ThreadPoolExecutor() as pool, site.world() as world:
        asked = world.db, world.actor("zkousejici"), early.items[0].version_id, [1]
        regrade(*asked, "Chybný klíč", preview_regrade(*asked, site.now).digest, site.now)
        writing = pool.submit(pick, late, 1)
        wait_until_blocked(site, writing)
    writing.result()
    assert late.written.got == 1


def test_a_short_answer_is_marked_and_another_wording_can_be_accepted_afterwards(site):
    body = {"id": "typed", "kind": "short", "text": "Kdo dává svolení?", "answer": "dispečer"}
    version = put_question(site, body)
    hall = Hall(
        site, "strojvedouci", "eva.mala", question_count=1, critical=("typed",), single_only=False
    )
    for seat, typed in zip(hall.seats, ["Dispecer", "dirigující dispečer"], strict=True):
        seat.start().save(1, typed)
        seat.submit()
    assert [seat.written.passed for seat in hall.seats] == [True, False]
    url = f"/predlohy/{hall.blueprint}/prehodnoceni/{version}"
    assert confirm(hall, url, answer="dispečer; dirigující dispečer").status_code == 302
    assert [seat.written.passed for seat in hall.seats] == [True, True]
