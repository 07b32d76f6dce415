import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import timedelta

import pytest
from sqlmodel import select

from d3learn.authorisations.reexams import reexams_owed, set_deadline
from d3learn.authorisations.register import cards_of
from d3learn.exams.models import Attempt, Sitting, State
from d3learn.mailing import pacing
from d3learn.people.leaving import disable_person
from d3learn.reminders import letters
from d3learn.reminders.letters import mail_reminders
from tests.kit.accounts import command
from tests.kit.mail import mailbox
from tests.notices.officiating import confirm, publish


@pytest.fixture
def box():
    with mailbox() as running:
        yield running


def run(site, box):
    return mail_reminders(site.database, replace(site.settings, **box.settings), site.now)


def days_reminded(site, box, username, words, days):
    """On which of these days from now a run writes to the person with these words."""
    start, found = site.now, []
    for day in days:
        site.now = start + timedelta(day)
        box.letters.clear()
        assert run(site, box).problems == []
        theirs = [one for one in box.letters if one["To"] == f"{username}@example.org"]
        found += [day for one in theirs if words in one.get_content()]
    return found


def test_a_notice_is_mailed_when_new_near_its_deadline_and_once_when_missed(site, box):
    notice = publish(site.client("referent"), jobs="dispecer")
    link = f"{site.url}/oznameni/{notice}"
    days = [0, 0, 1, 10, 11, 12, 14, 15, 16, 90]
    assert days_reminded(site, box, "dispecer", link, days) == [0, 11, 15]


def test_a_sitting_is_mailed_a_week_and_a_day_ahead_unless_cancelled(demo_site, box):
    with demo_site.world() as world:
        waiting = (
            Attempt.person_id == world.person("strojvedouci").id,
            Attempt.state == State.WAITING,
        )
        sitting = world.db.exec(select(Sitting).join(Attempt).where(*waiting)).first()
        sitting.name, sitting.opens_at = "Jarní termín", demo_site.now + timedelta(9)
        sitting.closes_at = sitting.opens_at + timedelta(hours=2)
    days = [1, 2, 3, 8, 9]
    assert days_reminded(demo_site, box, "strojvedouci", "Jarní termín", days) == [2, 8]
    for cancelled, expected in ((False, [0]), (True, [])):
        with demo_site.world() as world:
            moved = world.db.get(Sitting, sitting.id)
            moved.opens_at, moved.cancelled = moved.opens_at + timedelta(minutes=10), cancelled
        assert days_reminded(demo_site, box, "strojvedouci", "Jarní termín", [0]) == expected


def test_an_expiring_card_is_mailed_two_months_and_two_weeks_ahead(demo_site, box):
    today = demo_site.now.date()
    with demo_site.world() as world:
        cards = cards_of(world.db, world.person("dispecer").id, today)
        card = next(card for card, status in cards if status == "valid")
        card.valid_until = today + timedelta(61)
    days = [0, 1, 46, 47, 62]
    assert days_reminded(demo_site, box, "dispecer", f"/zmocneni/{card.id}\r", days) == [1, 47]


def test_a_new_exams_deadline_is_mailed_and_shown_in_the_application(demo_site, box):
    today = demo_site.now.date()
    with demo_site.world() as world:
        card, holder, _, version, _ = world.db.exec(reexams_owed(today)).first()
        holder.email, card.valid_until = f"{holder.username}@example.org", None
        officer = world.actor("referent")
        set_deadline(world.db, officer, version, today + timedelta(31), demo_site.now)
    days, words = [0, 1, 23, 24, 31, 32, 33], "Složte novou zkoušku"
    assert days_reminded(demo_site, box, holder.username, words, days) == [1, 24, 32]
    assert words in demo_site.client(holder.username).get("/pripominky").text
    assert words not in demo_site.client("spravce").get("/pripominky").text


def test_two_runs_at_once_send_each_person_one_letter(site, box, monkeypatch):
    for title in ("První", "Druhé"):
        publish(site.client("referent"), title=title)
    both_have_read, unmailed = threading.Barrier(2, timeout=30), letters.unmailed

    def in_step(*arguments):
        found = list(unmailed(*arguments))
        both_have_read.wait()
        return found

    monkeypatch.setattr(letters, "unmailed", in_step)
    monkeypatch.setattr(letters, "PEOPLE_AT_ONCE", 5)
    with ThreadPoolExecutor() as pool:
        rounds = list(pool.map(lambda _: run(site, box), range(2)))
    assert len({one["To"] for one in box.letters}) == len(box.letters) == 16
    assert sum(one.reminders for one in rounds) == 32


def test_a_refused_letter_holds_up_no_other_and_is_tried_again(site, box):
    publish(site.client("referent"))
    with site.world() as world:
        world.person("strojvedouci").email = "jan@refused.example.org"
    first = run(site, box)
    assert (first.letters, len(first.problems)) == (15, 1)
    with site.world() as world:
        world.person("strojvedouci").email = "jan@example.org"
    assert run(site, box).letters == 1
    assert box.letters[-1]["To"] == "jan@example.org"


def test_a_server_that_defers_and_hangs_up_loses_no_letter_and_repeats_none(site, monkeypatch):
    monkeypatch.setattr(pacing, "PAUSES", (0, 0))
    publish(site.client("referent"))
    with mailbox() as failing:
        failing.replies["DATA"] = [None] * 3 + ["451 later"] * 99
        assert run(site, failing).problems
    with mailbox(command_call_limit={"MAIL": 3, "*": 99}) as working:
        assert run(site, working) == letters.Round(13, 13)
    addresses = [one["To"] for one in failing.letters + working.letters]
    assert len(failing.letters) == 3 and len(set(addresses)) == len(addresses) == 16


def test_nobody_is_reminded_of_what_they_did_or_cannot_do(site, box):
    notice, driver = publish(site.client("referent")), site.client("strojvedouci")
    assert "Pokyn č. 7" in driver.get("/pripominky").text
    confirm(driver, notice)
    assert "nic nečeká" in driver.get("/pripominky").text
    with site.world() as world:
        disable_person(world.db, None, world.person("dispecer"), site.now)
    assert run(site, box).letters == 14


def test_the_command_counts_sends_and_then_has_nothing_left(site, box, monkeypatch, tmp_path):
    publish(site.client("referent"))
    assert "Pošta není nastavena" in command(site, "remind")[1]["errors"][0]["message"]
    for name, value in box.settings.items():
        monkeypatch.setenv(f"D3LEARN_{name.upper()}", value)
    everyone, nobody = (0, {"letters": 16, "reminders": 16}), (0, {"letters": 0, "reminders": 0})
    assert command(site, "remind", "--dry-run") == everyone and box.letters == []
    assert [command(site, "remind") for _ in range(2)] == [everyone, nobody]
    assert command(tmp_path, "remind", "--dry-run") == nobody and not list(tmp_path.iterdir())
