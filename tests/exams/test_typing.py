"""Typed answers: at the deadline, with a unit, and in an old browser."""

import pytest
from playwright.sync_api import expect

from tests.exams.hall import JSON, Hall, hidden
from tests.exams.own_questions import put_question
from tests.exams.screen import Screen
from tests.kit.browser import page_faults

NUMBER = {"id": "psana", "kind": "number", "text": "Jak dlouho?", "answer": "10", "unit": "min"}
CALL = {"id": "psana", "kind": "call", "text": "Ohlaste se.", "answer": "Vlak 17501 v Javorci."}


def seat_asked(site, body):
    put_question(site, body)
    return Hall(site, single_only=False, question_count=1, critical=("psana",), open_for=20).seat


@pytest.mark.parametrize(
    ("given", "arrives", "counts"), [(-1, 2, True), (1, 2, False), (-1, 6, False), (-60, 2, False)]
)
def test_an_answer_on_its_way_at_the_deadline_counts(site, given, arrives, counts):
    seat = seat_asked(site, NUMBER).start()
    sequence = int((seat.attempt.deadline.timestamp() + given) * 1000)
    site.wait(minutes=20, seconds=arrives)
    reply = seat.save(1, "10", sequence)
    assert (reply["stored"], reply["state"], seat.written.got) == (counts, "expired", counts)


def test_a_call_typed_without_a_pause_up_to_the_deadline_is_stored(site):
    screen = Screen(seat_asked(site, CALL))
    page = screen.page
    page.clock.install(time=site.now)
    screen.start()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 1)
    site.wait(minutes=19, seconds=48)
    with page.expect_response("**/stav"):
        page.evaluate("dispatchEvent(new Event('online'))")
    expect(screen.timer).to_have_text("0:12")
    page.get_by_role("textbox").focus()
    for letter in CALL["answer"]:
        site.wait(milliseconds=550)
        page.clock.run_for(550)
        page.keyboard.type(letter)
    screen.wait_until_saved()
    assert screen.seat.items[0].answer == CALL["answer"]


def test_an_unreadable_number_is_remarked_on_while_it_can_be_mended(site):
    screen = Screen(seat_asked(site, NUMBER)).start()
    page, remark = screen.page, screen.page.locator(".remark")
    page.get_by_role("textbox").fill("deset")
    expect(remark).to_contain_text("nerozumíme")
    page.reload()
    expect(remark).to_be_visible()
    assert page_faults(page) == []
    page.get_by_role("button", name="Přehled a odevzdání").click()
    page.get_by_role("link", name="1 opravit").click()
    page.get_by_role("textbox").fill("10 minut")
    expect(remark).to_be_hidden()
    screen.wait_until_saved()
    assert screen.seat.items[0].mark == 1


def test_without_script_an_unreadable_number_comes_back_once(site):
    seat = seat_asked(site, NUMBER).start()
    address, data = f"{seat.url}/otazka/1", {"answer": "10 hodin", "sequence": 1, "go": 0}
    assert seat.client.post(address, data=data).location == address
    page = seat.client.get(address).text
    assert "nerozumíme" in page and seat.items[0].answer == "10 hodin"
    data["remarked"] = hidden(page, "remarked")
    assert seat.client.post(address, data=data).location.endswith("/prehled")
    assert "opravit" in seat.client.get(f"{seat.url}/prehled").text
    wrong = seat.client.post(address, data=data | {"answer": "11 min"}, headers=JSON)
    assert "remark" not in wrong.json


@pytest.mark.parametrize(
    "lacking",
    ["AbortSignal.timeout", "window.AbortController", "SubmitEvent.prototype.submitter"],
)
def test_an_old_browser_saves_answers(site, lacking):
    screen = Screen(Hall(site).seat.start())
    screen.page.add_init_script(f"delete {lacking}")
    screen.page.goto(f"{screen.seat.url}/otazka/1")
    screen.answer(1, 2)
    assert screen.page.locator("#plain-forms").is_visible() == ("timeout" not in lacking)
    screen.submit()
    assert screen.seat.written.got == 2
