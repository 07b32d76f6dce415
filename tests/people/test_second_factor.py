import re
from datetime import timedelta

import pyotp
import pytest

from d3learn.demo.world import PASSWORD
from tests.kit.accounts import NEW_PASSWORD, command, logged_in, page_of, print_code, redeem

STEP = timedelta(seconds=30)


def offered(client):
    return pyotp.TOTP(
        re.search(r'id="secret">([^<]+)', client.get("/prihlaseni/kod").text)[1].replace(" ", "")
    )


def answer(client, code):
    return client.post("/prihlaseni/kod", data={"code": code})


def switch_on(site, client):
    client.post("/ucet/overeni", data={"current": PASSWORD})
    phone = offered(client)
    assert answer(client, phone.at(site.now)).location == "/ucet"
    client.token = None
    site.wait(minutes=2)
    return phone


@pytest.fixture
def phone(site):
    return switch_on(site, site.client("referent"))


def test_the_password_alone_opens_nothing_and_never_shows_the_secret(site, phone):
    client = site.client("referent")
    assert not logged_in(client)
    assert 'id="secret"' not in client.get("/prihlaseni/kod").text
    answer(client, phone.at(site.now - STEP))
    assert logged_in(client)


def test_a_code_counts_once_and_an_older_one_not_at_all(site, phone):
    answer(site.client("referent"), phone.at(site.now))
    watcher = site.client("referent")
    for offset, words in [(0, "už byl použit"), (-1, "už byl použit"), (2, "nesouhlasí")]:
        assert words in answer(watcher, phone.at(site.now + offset * STEP)).text
    assert not logged_in(watcher)


def test_guessing_codes_is_stopped_even_across_new_logins(site, phone):
    for wrong in ("1", "abcdef", "١٢٣٤٥٦", "1234567", "-"):
        assert "nesouhlasí" in answer(site.client("referent"), wrong).text
    assert "Příliš mnoho" in answer(site.client("referent"), phone.at(site.now)).text
    site.wait(minutes=15)
    assert answer(site.client("referent"), phone.at(site.now)).location == "/"


def test_a_half_done_login_dies_with_time_and_with_the_password(site, phone):
    slow = site.client("referent")
    site.wait(minutes=10)
    assert answer(slow, phone.at(site.now)).location == "/prihlaseni"
    overtaken, owner = site.client("referent"), site.client()
    redeem(owner, print_code(site, site.client("spravce"), "referent"))
    assert answer(overtaken, phone.at(site.now)).location == "/prihlaseni"
    assert owner.log_in("referent", NEW_PASSWORD).location == "/prihlaseni/kod"


def test_a_lost_phone_is_mended_by_an_administrator_or_by_the_command(site, phone):
    admin = site.client("spravce")
    switch_on(site, admin)
    admin.post(page_of(site, "referent") + "/zrusit-overeni")
    assert logged_in(site.client("referent"))
    assert admin.post(page_of(site, "spravce") + "/zrusit-overeni").status_code == 422
    assert not logged_in(site.client("spravce"))
    command(site, "people", "recover", "spravce")
    assert logged_in(site.client("spravce"))


def test_switching_it_off_needs_the_password(site):
    client = site.client("referent")
    switch_on(site, client)
    for password, is_off in [("spatne", False), (PASSWORD, True)]:
        client.post("/ucet/overeni", data={"current": password, "switch": "off"})
        assert logged_in(site.client("referent")) == is_off


def test_once_required_staff_set_it_up_as_they_log_in_and_learners_do_not(site):
    earlier = site.client("referent")
    site.client("spravce").post("/organizace", data={"required": "y"})
    assert not logged_in(earlier)
    assert logged_in(site.client("strojvedouci"))
    client = site.client("referent")
    assert not logged_in(client)
    answer(client, offered(client).at(site.now))
    client.token = None
    assert (
        "povinné" in client.post("/ucet/overeni", data={"current": PASSWORD, "switch": "off"}).text
    )
