"""Codes by e-mail, through a real server that defers."""

import threading
from dataclasses import replace
from datetime import UTC, datetime

import pytest
from sqlmodel import select

from d3learn.mailing import pacing
from d3learn.people.code_letters import CLAIM, mail_codes, queue_letters
from d3learn.people.enrolling import add_person
from d3learn.people.inviting import invite
from d3learn.people.models import AccessCode
from d3learn.people.views import courier
from tests.kit.accounts import CODE, command, page_of, redeem
from tests.kit.mail import mailbox, wait_for_courier

PEOPLE = [f"{number:02}@example.org" for number in range(25)]


@pytest.fixture
def box(monkeypatch):
    monkeypatch.setattr(pacing, "PAUSES", (0, 0))
    with mailbox(command_call_limit={"MAIL": 10, "*": 99}) as running:
        yield running


@pytest.fixture
def site(open_site, world_template, box):
    site = open_site(world_template, **box.settings)
    with site.world() as world:
        for email in PEOPLE:
            names = {"first_name": "Ota", "last_name": "Nový", "card_number": email[:2]}
            add_person(world.db, None, world.osrp, **names, email=email, now=site.now)
    return site


def queue(site, now):
    with site.world() as world:
        codes = invite(world.db, None, world.osrp, now, by_mail=True, can_mail=True)
        queue_letters(world.db, site.settings, codes, now)


def mail(site):
    return mail_codes(site.database, site.settings, lambda: site.now)


def test_the_page_answers_before_any_letter_leaves_and_every_deferred_code_arrives(
    site, box, monkeypatch
):
    monkeypatch.setattr(courier, "RETRY_SECONDS", 0)
    box.replies = {"MAIL": ["421 later"] * 5, "DATA": ["451 later"] * 3}
    box.open.clear()
    officer = site.client("referent")
    page = officer.post("/lide/aktivace", data={"way": "mail"}, follow_redirects=True).text
    assert "čekající na odeslání: 25" in page and box.letters == []
    box.open.set()
    wait_for_courier()
    assert box.recipients == PEOPLE
    assert "neodešly" not in officer.get("/lide/aktivace").text
    for letter in box.letters[::8]:
        assert redeem(site.client(), CODE.search(letter.get_content())[0]).status_code == 302


def test_a_forgotten_passwords_letter_is_retried_and_goes_before_invitations(site, box):
    queue(site, site.now)
    box.replies["DATA"] = [None, "451 later"]
    site.client().post("/zapomenute-heslo", data={"name": "strojvedouci"})
    wait_for_courier()
    assert box.letters[0]["To"] == "strojvedouci@example.org" and len(box.letters) == 26


@pytest.mark.parametrize("finisher", [["remind"], ["people", "invite"]])
def test_what_one_run_could_not_send_stays_queued_for_the_next(site, box, monkeypatch, finisher):
    for name, value in box.settings.items():
        monkeypatch.setenv(f"D3LEARN_{name.upper()}", value)
    ours = ["--organisation", "osrp lipnov"]
    box.replies["MAIL"] = [None] * 4 + ["421 later"] * 3
    status, printed = command(site, "people", "invite", *ours)
    assert (status, printed["invited"], printed["waiting"]) == (1, 4, 21)
    assert command(site, *finisher, *(ours if "invite" in finisher else []))[0] == 0
    assert box.recipients == PEOPLE
    site.now = datetime.now(UTC)
    assert redeem(site.client(), CODE.search(box.letters[-1].get_content())[0]).status_code == 302


def test_two_nodes_send_each_letter_once(site, box):
    queue(site, site.now)
    other = threading.Thread(target=mail, args=[site])
    other.start()
    mail(site)
    other.join()
    assert box.recipients == PEOPLE


def test_a_dead_senders_letter_is_taken_over_and_a_withdrawn_one_never_leaves(site, box):
    queue(site, site.now)
    with site.world() as world:
        world.db.exec(select(AccessCode)).first().mail_at = site.now + CLAIM
    site.client("referent").post(page_of(site, "ota.novy5") + "/zablokovat")
    assert mail(site).sent == 23
    site.now += CLAIM
    assert mail(site).sent == 1


def test_a_server_that_turns_us_down_leaves_everyone_waiting_and_says_why(site, box):
    queue(site, site.now)
    settings = replace(site.settings, smtp_url=f"smtp://d3:heslo@127.0.0.1:{box.port}")
    assert mail_codes(site.database, settings, lambda: site.now).fault
    officer = site.client("referent")
    page = officer.get("/lide/aktivace").text
    assert "nenabízí šifrování" in page and "Poslat 25" in page
    assert "nenabízí šifrování" in officer.get(page_of(site, "ota.novy")).text
