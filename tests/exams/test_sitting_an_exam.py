import re
from datetime import UTC, datetime

from sqlmodel import select

from d3learn.bank.models import QuestionVersion
from d3learn.exams.models import Sitting, State
from tests.exams.hall import JSON, Hall, at_once, hidden, words

MINUTE = 60_000


def test_an_attempt_closes_at_its_deadline_and_every_saved_answer_is_marked(site):
    seat = Hall(site).seat.start()
    site.wait(minutes=59, seconds=59)
    seat.answer_rightly(*range(1, 9))
    site.wait(seconds=1)
    late = seat.save(9, seat.paper[8].key)
    assert (late["stored"], late["state"]) == (False, "expired")
    assert seat.sign().status_code == 302
    assert (seat.written.got, seat.results[0].passed) == (8, True)


def test_an_exam_outlasts_the_login_and_the_form_token(site, monkeypatch):
    client = site.client("strojvedouci")
    site.wait(days=29, hours=23, minutes=30)
    seat = Hall(site, minutes=180).seat
    assert client.post(seat.url).status_code == 302
    site.wait(minutes=170)
    signer = "itsdangerous.timed.TimestampSigner.get_timestamp"
    monkeypatch.setattr(signer, lambda _: int(datetime.now(UTC).timestamp()) + 170 * 60)
    assert seat.save(1, [0], client=client)["stored"]
    assert client.post(f"{seat.url}/odevzdat", headers=JSON).json["state"] == "submitted"
    assert client.get("/zkousky").location.startswith("/prihlaseni")


def test_the_end_of_summer_time_takes_no_minute_and_adds_none(site):
    site.now = datetime(2026, 10, 25, 0, 40, tzinfo=UTC)  # 2:40, and 2:00 comes again
    seat = Hall(site).seat.start()
    site.wait(minutes=35)
    assert seat.timing()["left"] == 25 * MINUTE


def test_a_late_starter_is_told_beforehand_how_little_time_is_left(site):
    seat = Hall(site, open_for=90).seat
    assert "budete mít jen" not in seat.client.get(seat.url).text
    site.wait(minutes=70)
    assert "budete mít jen <strong>20&nbsp;min</strong> místo 60" in seat.client.get(seat.url).text
    assert seat.start().timing()["left"] == 20 * MINUTE


def test_an_exam_starts_only_in_its_window_and_with_the_room_code(site):
    seat = Hall(site, room_code="Žluť 7").seat
    assert "Kód nesouhlasí" in seat.client.post(seat.url, data={"room_code": "modř"}).text
    for hours, refusal in ((-1, "začíná až"), (5, "už skončil")):
        site.wait(hours=hours)
        assert refusal in seat.client.post(seat.url, data={"room_code": "zlut7"}).text
    site.wait(hours=-2)
    assert seat.client.post(seat.url, data={"room_code": "zlut7"}).status_code == 302


def test_the_room_code_cannot_be_guessed_by_trying(site):
    seat = Hall(site, room_code="11").seat
    for code in range(12):
        seat.client.post(seat.url, data={"room_code": code})
    assert seat.attempt.state is State.WAITING


def test_start_submit_and_sign_sent_twice_at_once_make_one_of_each(site):
    seat = Hall(site).seat
    twice = {name: [site.client(name) for _ in "ab"] for name in ("strojvedouci", "zkousejici")}
    for name, url in (
        ("strojvedouci", seat.url),
        ("strojvedouci", f"{seat.url}/odevzdat"),
        ("zkousejici", f"{seat.office}/podpis"),
    ):
        sent = at_once(*(lambda c=client, u=url: c.post(u) for client in twice[name]))
        assert [response.status_code for response in sent] == [302, 302]
    assert (len(seat.items), len(seat.results)) == (10, 1)


def test_an_older_save_never_overwrites_a_newer_one(site):
    seat = Hall(site).seat.start()
    stored = [seat.save(1, [pick], order)["stored"] for pick, order in ((2, 20), (0, 10), (2, 20))]
    assert (stored, seat.items[0].answer) == ([True, False, True], [2])


def test_the_exam_works_without_javascript_and_a_stale_tab_is_told(site):
    seat = Hall(site).seat.start()
    url = f"{seat.url}/otazka/1"
    stale = hidden(seat.client.get(url).text, "sequence")
    site.wait(seconds=5)
    data = {"sequence": hidden(seat.client.get(url).text, "sequence"), "answer": 1, "go": 2}
    assert seat.client.post(url, data=data | {"flagged": "on"}).location.endswith("/otazka/2")
    told = seat.client.post(
        url, data=data | {"sequence": stale, "answer": 0}, follow_redirects=True
    )
    assert "novější odpověď" in told.text and 'value="1" checked' in told.text
    overview = seat.client.get(f"{seat.url}/prehled").text
    assert ">1</strong> z 10" in overview and overview.count("vrátit se") == 1


def test_an_impossible_answer_is_refused_and_the_saved_one_stays(site):
    seat = Hall(site).seat.start()
    seat.save(1, [1])
    for data in ({"answer": 9}, {"answer": [0, 1]}, {"answer": "²"}, {"sequence": 10**30}):
        sent = seat.client.post(f"{seat.url}/otazka/1", data={"sequence": 5} | data, headers=JSON)
        assert sent.status_code in (400, 422) and seat.items[0].answer == [1]
    assert seat.client.post(f"{seat.url}/otazka/11").status_code == 404


def test_a_candidate_resumes_on_another_device_and_the_examiner_sees_it(site):
    hall = Hall(site)
    hall.seat.start().save(1, [2])
    assert 'value="2" checked' in site.client("strojvedouci").get(f"{hall.seat.url}/otazka/1").text
    room = words(hall.examiner.get(hall.url).text)
    assert "změna zařízení 1×" in room and "1 z 10" in room and "bez spojení od" not in room
    site.wait(minutes=2)
    assert "bez spojení od 9:00" in hall.examiner.get(f"{hall.url}?stav=bez-spojeni").text


def test_study_is_closed_while_an_attempt_is_open_but_not_during_a_mock(site):
    seat = Hall(site).seat
    mock = seat.client.post("/zkouska-nanecisto").location

    def statuses():
        paths = ("/lekce", "/procvicovani", f"{mock}/otazka/1")
        return {seat.client.get(path).status_code for path in paths}

    assert statuses() == {200}
    seat.start()
    assert statuses() == {423}
    assert seat.client.get(f"/zkousky/{mock.split('/')[-1]}/otazka/1").status_code == 404
    seat.submit()
    assert statuses() == {200}


def test_saving_and_showing_a_question_take_two_statements_beside_the_login(site):
    seat = Hall(site).seat.start()
    url, client = f"{seat.url}/otazka/2", seat.client
    for send in (lambda: client.get(url), lambda: client.post(url, data={"answer": 0})):
        with site.queries() as statements:
            assert send().status_code in (200, 302)
        assert len([s for s in statements if s != "BEGIN" and "IMMEDIATE" not in s]) == 3


def test_no_response_during_an_attempt_differs_by_which_option_is_right(open_site, world_template):
    def responses(turn_keys):
        site = open_site(world_template)
        seat = Hall(site, single_only=False, question_count=30).seat
        if turn_keys:
            with site.world() as world:
                for version in world.db.exec(select(QuestionVersion)):
                    version.body = _with_another_key(version.body)
            site.database._memory.clear()
        seat.start()
        seen = [seat.client.get(path) for path in ("/", "/zkousky", seat.url)]
        for position, placed in enumerate(seat.paper, 1):
            url = f"{seat.url}/otazka/{position}"
            data = {"answer-0" if placed.shown.rows else "answer": 0}
            seen += [seat.client.post(url, data=data, headers=JSON), seat.client.get(url)]
        seen += [seat.client.get(f"{seat.url}/{view}") for view in ("arch", "prehled")]
        tokens = r'(name="csrf_token" value|data-token|data-owner)="[^"]+"'
        shown = [(r.status_code, r.content_length, re.sub(tokens, "", r.text)) for r in seen]
        return shown, [item.mark for item in seat.items]

    (first, marks), (second, other_marks) = responses(False), responses(True)
    assert marks != other_marks
    assert first == second


def _with_another_key(body):
    if options := body.get("options"):
        turned = zip(options, options[1:] + options[:1], strict=True)
        return body | {"options": [other | {"text": own["text"]} for own, other in turned]}
    return body | {"answer": "0"} if body["kind"] == "number" else body


def test_a_sitting_downloads_as_a_calendar_entry_without_its_room_code(site):
    from icalendar import Calendar

    hall = Hall(site, room_code="TAJNE")
    with site.world() as world:
        sitting = world.db.get(Sitting, hall.id)
        sitting.place = "Lipnov; učebna 2,\r\nEND:VEVENT"
    for client, url in ((hall.seat.client, hall.seat.url), (hall.examiner, hall.url)):
        data = client.get(f"{url}/kalendar.ics").data
        [event] = Calendar.from_ical(data).walk("VEVENT")
        assert (event.start, event.end) == (sitting.opens_at, sitting.closes_at)
        assert words(event["location"]) == words(sitting.place) and b"TAJNE" not in data


def test_an_exam_does_not_revive_a_login_that_ran_out_before_it(site):
    left_in_the_classroom = site.client("strojvedouci")
    site.wait(days=31)
    seat = Hall(site).seat.start()
    assert left_in_the_classroom.get(f"{seat.url}/otazka/1").status_code == 302
    assert seat.client.get(f"{seat.url}/otazka/1").status_code == 200
