"""Nobody learns a key or a mark early, and no door opens wider for an exam's sake."""

import pytest

from d3learn.actor import Role
from d3learn.bank.deciding import set_exam_only
from d3learn.exams.papers import as_shown, written_items
from d3learn.people.models import PersonRole
from tests.exams.hall import Hall, hidden, pdf_words, words

DRILL = "prvni-krizovani"


def give_time_back(hall):
    seen = hidden(hall.examiner.get(f"{hall.url}/cas").text, "seen")
    data = {"minutes": 30, "outage_began": "2026-03-10T09:05", "reason": "Výpadek", "seen": seen}
    assert hall.examiner.post(f"{hall.url}/cas", data=data).status_code == 302


def is_told(seat):
    page = seat.client.get(seat.url).text
    told = {"Písemná část: " in page, "Co si zopakovat" in page}
    (agreed,) = told | {seat.client.get("/lekce").status_code == 200}
    return agreed


def test_nothing_is_revealed_while_an_attempt_can_still_reopen(site):
    seat = Hall(site, open_for=20).seat.start()
    site.wait(minutes=21)
    assert not is_told(seat)
    assert seat.client.get("/procvicovani").status_code == 423
    assert f'href="{seat.url}"' in seat.client.get("/").text
    seat.intervene("add_time", minutes=10)
    assert seat.timing()["state"] == "open"


@pytest.mark.parametrize("how", ["closed", "signed", "left for a day"])
def test_once_its_marks_are_shown_an_attempt_never_reopens(site, how):
    hall = Hall(site, open_for=20)
    seat = hall.seat.start()
    site.wait(minutes=21)
    if how == "closed":
        seat.client.post(f"{seat.url}/uzavrit")
    elif how == "signed":
        seat.sign()
    else:
        site.wait(days=1)
        hall.examiner.log_in("zkousejici")
    assert seat.client.get("/lekce").status_code == 200
    assert "Co si zopakovat" in seat.client.get(seat.url).text
    seat.intervene("add_time", minutes=10)
    give_time_back(hall)
    assert seat.timing()["state"] == "expired"


def test_a_running_attempt_is_not_closed_by_the_button_for_an_expired_one(site):
    seat = Hall(site).seat.start()
    seat.client.post(f"{seat.url}/uzavrit")
    assert seat.timing()["state"] == "open"


def test_practice_stays_closed_while_the_practical_part_can_be_given_time(site):
    seat = Hall(site, question_count=1, scenarios=(DRILL,)).seat.start()
    seat.submit()
    seat.client.post(f"{seat.url}/prakticka")
    site.wait(minutes=50)
    assert seat.client.get(f"/trenazer/cviceni/{DRILL}").status_code == 423
    assert "Odevzdat praktickou část" in seat.client.get(seat.url).text
    seat.client.post(f"{seat.url}/prakticka/konec")
    assert seat.client.get(f"/trenazer/cviceni/{DRILL}").status_code == 200
    assert "To už nejde" in seat.intervene("add_time", minutes=10).text


def sees_keys(client, seat):
    address, asked = f"/protokoly/{seat.results[0].id}", seat.paper[0].keyed.question
    page, printed = client.get(address).text, pdf_words(client.get(f"{address}.pdf").data)
    assert "9 z 10" in words(page) and "9 z 10" in printed
    (agreed,) = {'class="marked"' in page, "Klíč:" in printed, asked.id in printed}
    return agreed


def grant(site, name, role):
    with site.world() as world:
        world.db.add(PersonRole(person_id=world.person(name).id, role=role))


def test_another_organisations_staff_get_a_protocols_marks_without_its_keys(site):
    with site.world() as world:
        world.carrier.issuer_id = world.osrp.id
        driver = world.person("strojvedouci")
        driver.organisation_id = world.carrier.id
    seat = Hall(site).seat.start().write(mistakes=1)
    seat.sign()
    assert not sees_keys(site.client("dopravce"), seat)
    assert sees_keys(site.client("referent"), seat) and sees_keys(seat.hall.examiner, seat)


@pytest.mark.parametrize("role", [Role.EXAMINER, Role.OFFICER])
@pytest.mark.parametrize("same_sitting", [True, False])
def test_staff_who_are_still_to_sit_get_a_classmates_marks_without_keys(site, role, same_sitting):
    grant(site, "eva.mala", role)
    hall = Hall(site, "strojvedouci", *["eva.mala"] * same_sitting)
    own = hall.seats[1] if same_sitting else Hall(site, "eva.mala", blueprint=hall.blueprint).seat
    seat = hall.seat.start().write(mistakes=1)
    seat.sign()
    assert not sees_keys(own.client, seat)
    assert 'class="marked"' not in own.client.get(seat.office).text
    own.start().write(mistakes=1).sign()
    assert sees_keys(own.client, seat) and not sees_keys(own.client, own)


def test_a_question_kept_for_exams_leaves_old_mock_reviews_with_its_family(site):
    client = site.client("strojvedouci")
    address = client.post("/zkouska-nanecisto").location
    client.post(f"{address}/odevzdat")
    with site.world() as world:
        paper = as_shown(world.db, written_items(world.db, int(address.rpartition("/")[2])))
    case = next(q for each in paper if (q := each.keyed.question).id[:-2] == q.family)
    before = client.get(address).text
    with site.world() as world:
        twin = f"{case.family}-{int(case.id[-1]) % 3 + 1}"
        set_exam_only(world.db, world.actor("zkousejici"), twin, True, site.now)
    after = client.get(address).text
    assert after.count('class="reviewed"') == before.count('class="reviewed"') - 1
    assert words(case.text) in words(before) and words(case.text) not in words(after)


def test_an_exam_prolongs_a_login_for_that_exam_only(site):
    grant(site, "strojvedouci", Role.OFFICER)
    seat, other = Hall(site).seat.start(), Hall(site, open_for=300).seat
    seat.intervene("pause")
    site.wait(days=45)
    for address in ("/", "/lide", "/ucet", "/zmocneni", "/zkousky", other.url):
        assert seat.client.get(address).location.startswith("/prihlaseni"), address
    assert seat.client.get(seat.url).status_code == 200
    assert seat.timing()["state"] == "paused"


def test_a_login_that_runs_out_in_the_practical_part_still_plays_its_drill(site):
    client = site.client("strojvedouci")
    site.wait(days=29, hours=23, minutes=50)
    seat = Hall(site, question_count=1, scenarios=(DRILL,)).seat
    client.post(f"{seat.url}/prakticka")
    site.wait(minutes=20)
    assert client.get(f"/prakticka-zkouska/{seat.attempt.runs[0]}").status_code == 200
    assert client.get("/ucet").status_code == 302
