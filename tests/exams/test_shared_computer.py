"""A classroom computer that one person leaves and the next takes."""

from playwright.sync_api import expect

from d3learn.demo.world import PASSWORD
from tests.exams.hall import Hall
from tests.exams.screen import Screen


def log_in(context, name):
    page = context.new_page()
    context.clear_cookies()
    page.goto("/prihlaseni")
    page.get_by_label("Přihlašovací jméno").fill(name)
    page.get_by_label("Heslo", exact=True).fill(PASSWORD)
    page.get_by_role("button", name="Přihlásit se", exact=True).click()
    page.wait_for_url("**/")
    return page


def left_with_one_unsent_answer(site):
    screen = Screen(Hall(site).seat).start()
    screen.answer(1)
    screen.wait_until_saved()
    screen.go_offline()
    screen.answer(2)
    expect(screen.trouble).to_contain_text("Neodeslané odpovědi: 1")
    screen.page.close()
    screen.go_online()
    return screen.seat, screen.page.context


def test_another_login_clears_the_paper_and_keeps_only_what_is_unsent(site):
    seat, context = left_with_one_unsent_answer(site)
    page = log_in(context, "eva.mala")
    assert page.evaluate("url => caches.match(url, {ignoreVary: true})", f"{seat.url}/arch") is None
    kept = [key for key in page.evaluate("Object.keys(localStorage)") if key.startswith("exam")]
    assert [key.split()[-1] for key in kept] == ["otazka/2"]

    page.get_by_role("button", name="Nabídka").click()
    page.get_by_role("button", name="Odhlásit se").click()
    page.wait_for_url("**/prihlaseni")
    back = Screen(seat, log_in(context, seat.name))
    back.page.goto(f"{seat.url}/prehled")
    back.wait_until_saved()
    assert [item.mark for item in seat.items[:2]] == [1, 1]


def test_a_tab_left_open_loses_the_paper_when_somebody_else_logs_in(site):
    screen = Screen(Hall(site).seat).start()
    log_in(screen.page.context, "eva.mala")
    expect(screen.page.locator("#exam")).to_have_count(0)


def test_a_login_for_this_visit_ends_with_the_browser_or_after_twelve_hours(site):
    client = site.client()
    data = {"username": "strojvedouci", "password": PASSWORD, "visit_only": "y"}
    assert client.post("/prihlaseni", data=data).status_code == 302
    assert client.get("/ucet").status_code == 200
    assert client.get_cookie("d3learn").expires is None
    assert site.client("strojvedouci").get_cookie("d3learn").expires
    site.wait(hours=12)
    assert client.get("/ucet").status_code == 302
