from dataclasses import fields, replace
from datetime import timedelta

import pytest
from icalendar import Calendar

from d3learn.exams.enrolling import enrol
from d3learn.exams.models import Attempt, Sitting, State
from d3learn.exams.sittings import Arrangement, rearrange_sitting
from d3learn.people.models import PersonJob
from d3learn.reminders.letters import mail_reminders
from tests.exams.hall import Hall
from tests.kit.mail import mailbox

MOVED = "Zkouška má nový čas nebo místo"


@pytest.fixture
def news(site):
    """Runs the reminders, and gives the recipients and subjects."""
    with mailbox() as box:

        def run():
            box.letters.clear()
            mail_reminders(site.database, replace(site.settings, **box.settings), site.now)
            return [(one["To"].partition("@")[0], one["Subject"][9:]) for one in box.letters]

        yield run


@pytest.fixture
def hall(site, news):
    """Three days ahead, and the driver has been reminded of it."""
    site.wait(days=3)
    hall = Hall(site)
    site.wait(days=-3)
    assert news() == [("strojvedouci", "Čeká vás zkouška")]
    return hall


def rearrange(site, hall, days=0, **changes):
    with site.world() as world:
        sitting = world.db.get(Sitting, hall.id)
        as_it_is = {field.name: getattr(sitting, field.name) for field in fields(Arrangement)}
        times = {name: as_it_is[name] + timedelta(days) for name in ("opens_at", "closes_at")}
        arrangement = Arrangement(**as_it_is | times | changes)
        rearrange_sitting(world.db, world.actor("zkousejici"), sitting, arrangement, site.now)


def entry(hall):
    address = f"{hall.seat.url}/kalendar.ics"
    assert address in hall.seat.client.get(hall.seat.url).text
    return Calendar.from_ical(hall.seat.client.get(address).data).walk("VEVENT")[0]


def test_each_change_of_time_or_place_is_told_once_and_no_other_change_is(site, hall, news):
    for change in ({"days": 60}, {"days": -60}, {"place": "Učebna 2"}):
        rearrange(site, hall, **change)
        assert news() == [("strojvedouci", MOVED)] and news() == []
    rearrange(site, hall, room_code="JINY")
    assert news() == []


def test_who_is_enrolled_after_a_move_hears_nothing_of_it(site, hall, news):
    rearrange(site, hall, days=60)
    with site.world() as world:
        late, sitting = world.person("dispecer"), world.db.get(Sitting, hall.id)
        world.db.add(PersonJob(person_id=late.id, job_id=sitting.job_id))
        enrol(world.db, world.actor("zkousejici"), sitting, [late.id], site.now)
    assert news() == [("strojvedouci", MOVED)]


def test_a_cancellation_is_mailed_and_shown_until_the_day_has_passed(site, hall, news):
    hall.examiner.post(f"{hall.url}/zruseni")
    assert news() == [("strojvedouci", "Zkouška je zrušena")] and news() == []
    for days, shown in ((0, True), (4, False)):
        site.wait(days=days)
        for page in ("/", "/pripominky"):
            assert ("Zkouška je zrušena" in hall.seat.client.get(page).text) == shown


def test_who_is_taken_off_the_list_is_told_unless_enrolled_again(site, hall, news):
    with site.world() as world:
        world.db.get(Attempt, hall.seat.id).state = State.VOID
    assert news() == [("strojvedouci", "Vaše účast na zkoušce je zrušena")]
    assert entry(hall)["status"] == "CANCELLED"
    with site.world() as world:
        sitting, driver = world.db.get(Sitting, hall.id), world.person("strojvedouci")
        enrol(world.db, world.actor("zkousejici"), sitting, [driver.id], site.now)
    assert "zrušena" not in hall.seat.client.get("/pripominky").text
    assert news() == [("strojvedouci", "Čeká vás zkouška")]


def test_the_calendar_entry_follows_a_move_and_a_cancellation(site, hall):
    site.wait(days=3)
    first = entry(hall)
    site.wait(seconds=5)
    rearrange(site, hall, days=60)
    moved = entry(hall)
    site.wait(seconds=5)
    hall.examiner.post(f"{hall.url}/zruseni")
    last = entry(hall)
    assert first["uid"] == moved["uid"] == last["uid"]
    assert first["sequence"] < moved["sequence"] < last["sequence"]
    assert (moved.start - first.start, last["status"]) == (timedelta(60), "CANCELLED")
