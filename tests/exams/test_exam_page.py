"""The exam page in Chromium."""

from datetime import timedelta

from playwright.sync_api import expect
from sqlalchemy import insert

from d3learn.exams.models import Attempt
from tests.exams.hall import Hall, hidden
from tests.exams.screen import Screen
from tests.kit.browser import page_faults
from tests.kit.room import add_drivers


def test_answers_given_offline_survive_a_reload_and_arrive_with_no_further_click(site):
    screen = Screen(Hall(site).seat).start()
    screen.answer(1)
    screen.wait_until_saved()
    screen.go_offline()
    screen.answer(2, 3, 4)
    expect(screen.trouble).to_contain_text("Neodeslané odpovědi: 3")
    screen.page.reload()
    expect(screen.trouble).to_contain_text("Neodeslané odpovědi: 3")
    expect(screen.timer).to_contain_text("59:")
    screen.page.get_by_role("button", name="Předchozí").click()
    expect(screen.page.get_by_role("radio", checked=True)).to_have_count(1)
    assert [item.mark for item in screen.seat.items[:4]] == [1, 0, 0, 0]
    assert page_faults(screen.page) == []
    screen.go_online()
    screen.wait_until_saved()
    assert [item.mark for item in screen.seat.items[:5]] == [1, 1, 1, 1, 0]


def test_the_timer_ignores_the_devices_clock_and_shows_added_time_without_a_reload(site):
    screen = Screen(Hall(site, open_for=20).seat)
    screen.page.clock.install(time=site.now + timedelta(hours=2))
    screen.start()
    expect(screen.timer).to_contain_text("19:")
    screen.page.clock.set_system_time(site.now - timedelta(hours=2))
    screen.seat.intervene("add_time", minutes=10)
    screen.page.clock.fast_forward(21_000)
    expect(screen.timer).to_contain_text("29:")

    screen.seat.intervene("pause")
    screen.page.clock.fast_forward(21_000)
    expect(screen.page.get_by_role("radio")).to_have_count(0)
    screen.seat.intervene("resume")
    site.wait(minutes=31)
    screen.page.clock.fast_forward(21_000)
    screen.page.get_by_role("button", name="Uzavřít test").click()
    expect(screen.page.get_by_role("heading", name="Písemná část: neprospěl")).to_be_visible()


def test_while_the_server_cannot_save_the_browser_keeps_answers_until_time_is_given_back(site):
    hall = Hall(site)
    screen = Screen(hall.seat)
    screen.page.clock.install()
    screen.start()
    screen.page.context.route("**/otazka/*", lambda route: route.fulfill(status=503))
    screen.answer(1, 2)
    expect(screen.trouble).to_contain_text("Neodeslané odpovědi: 2. Teď nelze ukládat")
    site.wait(minutes=61)
    screen.page.context.unroute("**/otazka/*")
    screen.page.clock.fast_forward(7000)
    expect(screen.trouble).to_contain_text("Čas vypršel. Neodeslané odpovědi: 2")
    seen = hidden(hall.examiner.get(f"{hall.url}/cas").text, "seen")
    data = {"minutes": 30, "outage_began": "2026-03-10T09:30", "reason": "Plný disk", "seen": seen}
    hall.examiner.post(f"{hall.url}/cas", data=data)
    screen.page.clock.fast_forward(7000)
    screen.wait_until_saved()
    screen.submit()
    assert hall.seat.written.got == 2


def test_an_answer_held_by_an_offline_device_yields_to_a_later_one_from_another(site):
    seat = Hall(site).seat
    first = Screen(seat).start()
    first.go_offline()
    first.page.get_by_role("radio").nth(0).check()
    site.wait(minutes=5)
    second = Screen(seat)
    second.page.goto(f"{seat.url}/otazka/1")
    second.page.get_by_role("radio").nth(2).check()
    second.wait_until_saved()
    first.go_online()
    expect(first.page.get_by_role("radio").nth(2)).to_be_checked()
    assert seat.items[0].answer == [2]


def test_in_a_large_room_the_page_locks_at_the_deadline_and_asks_for_its_result_later(site):
    screen = Screen(Hall(site, open_for=20).seat)
    place = screen.seat.attempt.model_dump(exclude={"id"})
    with site.world() as world:
        others = [place | {"person_id": person} for person in add_drivers(world.db, 2499)]
        world.db.execute(insert(Attempt), others)
    screen.page.add_init_script("Math.random = () => 0.6")  # of 30 s
    screen.page.clock.install()
    screen.start()
    site.wait(minutes=19, seconds=59)
    screen.page.clock.fast_forward(21_000)
    expect(screen.trouble).to_contain_text("Čas vypršel. Vaše odpovědi jsou uložené")
    site.wait(seconds=2)
    screen.page.clock.run_for(7000)  # longer than any retry waits
    screen.page.wait_for_timeout(300)
    expect(screen.timer).to_have_text("0:00")
    expect(screen.page.get_by_role("radio")).to_have_count(0)
    screen.page.clock.fast_forward(13_000)
    expect(screen.page.get_by_role("button", name="Uzavřít test")).to_be_visible()
