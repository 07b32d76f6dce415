import re

import pytest

from d3learn.demo.world import LOGINS, PASSWORD
from d3learn.people.password_checks import TRIES_FROM_ONE_ADDRESS
from d3learn.people.passwords import password_matches
from tests.kit.accounts import NEW_PASSWORD, logged_in, page_of


def test_a_wrong_password_keeps_the_name_and_does_not_say_which_was_wrong(site):
    known = site.client().log_in("strojvedouci", "spatne-heslo").text
    unknown = site.client().log_in("nikdo", "spatne-heslo").text
    assert 'value="strojvedouci"' in known
    assert "jméno nebo heslo nesouhlasí" in known
    assert "jméno nebo heslo nesouhlasí" in unknown


def test_guessing_is_stopped_for_a_quarter_of_an_hour_and_for_that_account_only(site):
    client = site.client()
    for _ in range(TRIES_FROM_ONE_ADDRESS):
        client.log_in("strojvedouci", "spatne-heslo")
    assert "Příliš mnoho" in client.log_in("strojvedouci").text
    assert logged_in(site.client("dispecer"))
    site.wait(minutes=15)
    assert logged_in(site.client("strojvedouci"))


def test_guessing_from_many_addresses_is_stopped_too(site, monkeypatch):
    monkeypatch.setattr("d3learn.people.password_checks.TRIES_FROM_ANYWHERE", 2)
    for address in ("192.0.2.1", "192.0.2.2"):
        client = site.client()
        client.environ_base["REMOTE_ADDR"] = address
        assert "nesouhlasí" in client.log_in("strojvedouci", "spatne-heslo").text
    assert "Příliš mnoho" in site.client().log_in("strojvedouci").text


def test_a_copied_cookie_is_worthless_after_logging_out(site):
    client, thief = site.client("strojvedouci"), site.client()
    thief.set_cookie("d3learn", client.get_cookie("d3learn").value)
    assert logged_in(thief)
    client.post("/odhlaseni")
    assert not logged_in(thief)


def test_staff_log_in_again_after_twelve_hours(site):
    officer, driver = site.client("referent"), site.client("strojvedouci")
    site.wait(hours=12)
    assert not logged_in(officer)
    assert logged_in(driver)


def test_a_classroom_behind_one_address_mistypes_and_still_gets_in(site):
    for seat in range(30):
        site.client().log_in(f"zak{seat}", "preklep")
    assert logged_in(site.client("strojvedouci"))


def change(client, current=PASSWORD, new=NEW_PASSWORD, again=None):
    return client.post(
        "/ucet/heslo", data={"current": current, "password": new, "again": again or new}
    )


def test_changing_the_password_ends_every_other_login_and_any_copy_of_this_one(site):
    here, elsewhere, thief = site.client("strojvedouci"), site.client("strojvedouci"), site.client()
    thief.set_cookie("d3learn", here.get_cookie("d3learn").value)
    assert "nesouhlasí" in change(here, current="spatne").text
    assert "Hesla se liší" in change(here, again="jine").text
    assert logged_in(elsewhere)
    assert change(here).status_code == 302
    assert [logged_in(client) for client in (here, elsewhere, thief)] == [True, False, False]
    assert site.client().log_in("strojvedouci").status_code == 200
    assert site.client().log_in("strojvedouci", NEW_PASSWORD).status_code == 302


def test_an_open_browser_cannot_be_used_to_guess_the_password(site):
    client = site.client("strojvedouci")
    for _ in range(5):
        change(client, current="spatne")
    assert "Příliš mnoho" in change(client).text


def test_the_commonest_passwords_are_refused(site):
    client = site.client("strojvedouci")
    for weak in [
        "123456789012",
        "password1234",
        "qwertzuiop12",
        "Hesloheslo123",
        "Strojvedoucí1",
        "JanNovák2026",
        "a" * 128,
    ]:
        assert "snadno uhodnout" in change(client, new=weak).text, weak
    assert "12 až 128" in change(client, new="Kr4tké!").text


def test_disabling_ends_logins_until_access_is_restored(site):
    driver, officer, page = (
        site.client("strojvedouci"),
        site.client("referent"),
        page_of(site, "strojvedouci"),
    )
    officer.post(page + "/zablokovat")
    assert not logged_in(driver)
    assert site.client().log_in("strojvedouci").status_code == 200
    officer.post(page + "/obnovit")
    assert not logged_in(driver)
    assert logged_in(site.client("strojvedouci"))


def test_a_person_ends_their_own_logins_and_nobody_elses(site):
    phone, desk, colleague = site.client(), site.client("strojvedouci"), site.client("dispecer")
    phone.environ_base["HTTP_USER_AGENT"] = "Mozilla/5.0 (Linux; Android 14) Chrome/130 Safari/537"
    phone.log_in("strojvedouci")
    page = desk.get("/ucet").text
    assert "Chrome, Android" in page
    [login] = re.findall(r'name="login" value="(\d+)"', page)
    colleague.post("/ucet/odhlasit-zarizeni", data={"login": login})
    assert logged_in(phone)
    desk.post("/ucet/odhlasit-zarizeni", data={"login": login})
    assert not logged_in(phone)
    tablet = site.client("strojvedouci")
    desk.post("/ucet/odhlasit-ostatni")
    assert [logged_in(client) for client in (desk, tablet, colleague)] == [True, False, True]


@pytest.mark.parametrize(("unsent", "cleared"), [(False, '"cache", "storage"'), (True, None)])
def test_logging_out_clears_the_browser_unless_it_may_hold_exam_answers(site, unsent, cleared):
    response = site.client("strojvedouci").post("/odhlaseni", data={"unsent": ""} if unsent else {})
    assert response.headers.get("Clear-Site-Data") == cleared


def test_a_login_that_runs_out_clears_nothing(site):
    client = site.client("strojvedouci")
    site.wait(days=31)
    response = client.get("/ucet", follow_redirects=True)
    assert response.request.path == "/prihlaseni"
    assert not any("Clear-Site-Data" in step.headers for step in (*response.history, response))


def test_only_the_demo_lists_its_logins(demo_site, empty_site):
    page = demo_site.client().get("/prihlaseni").text
    assert all(f'value="{username}"' in page for username in LOGINS)
    assert PASSWORD not in empty_site.client().get("/prihlaseni").text


def meanwhile(monkeypatch, module, act):
    """`act` runs once, just after the module has found a password right."""

    def matches(stored, password):
        monkeypatch.undo()
        act()
        return password_matches(stored, password)

    monkeypatch.setattr(f"d3learn.people.{module}.password_matches", matches)


def test_a_login_under_way_does_not_outlive_a_change_of_password(site, monkeypatch):
    owner, other = site.client("strojvedouci"), site.client()
    meanwhile(monkeypatch, "password_checks", lambda: change(owner))
    other.log_in("strojvedouci")
    assert logged_in(owner)
    assert not logged_in(other)


def test_a_change_under_way_does_not_overwrite_a_newer_password(site, monkeypatch):
    owner, other = site.client("strojvedouci"), site.client("strojvedouci")
    meanwhile(monkeypatch, "credentials", lambda: change(owner))
    change(other, new="zelená závora tančí 92")
    assert not logged_in(other)
    assert site.client().log_in("strojvedouci", NEW_PASSWORD).status_code == 302


def test_logging_in_again_ends_the_browsers_earlier_login(site):
    client, copy = site.client("strojvedouci"), site.client()
    copy.set_cookie("d3learn", client.get_cookie("d3learn").value)
    client.log_in("dispecer")
    assert logged_in(client)
    assert not logged_in(copy)
