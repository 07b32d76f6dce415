from d3learn.czech import PRAGUE
from d3learn.exams.models import State
from tests.exams.hall import Hall, hidden

MINUTE = 60_000


def test_added_time_reaches_a_running_attempt_once_however_often_the_form_is_sent(site):
    seat = Hall(site).seat.start()
    assert seat.intervene("add_time", minutes=10).status_code == 302
    assert "dvojím odesláním" in seat.intervene("add_time", minutes=10, seen=0).text
    assert seat.timing()["left"] == 70 * MINUTE


def test_extra_time_does_not_reopen_a_submitted_attempt(site):
    seat = Hall(site).seat.start()
    seat.submit()
    assert "To už nejde" in seat.intervene("add_time", minutes=10).text
    assert not seat.save(1, [0])["stored"]


def test_a_persons_extra_time_reaches_past_the_end_of_the_sitting(site):
    first, second = Hall(site, "strojvedouci", "eva.mala", open_for=60).seats
    first.intervene("add_time", minutes=15)
    assert [seat.start().timing()["left"] // MINUTE for seat in (first, second)] == [75, 60]


def test_a_pause_stops_the_clock_and_hides_the_questions(site):
    seat = Hall(site).seat.start()
    site.wait(minutes=10)
    seat.intervene("pause")
    site.wait(hours=2)
    assert seat.client.get(f"{seat.url}/arch").location == seat.url
    assert not seat.save(1, [0])["stored"] and seat.submit().status_code == 422
    assert seat.client.get("/lekce").status_code == 423
    seat.intervene("resume")
    assert seat.timing()["left"] == 50 * MINUTE and seat.save(1, [0])["stored"]


def test_stopping_needs_a_reason_which_goes_in_the_protocol(site):
    seat = Hall(site).seat.start()
    seat.answer_rightly(1)
    assert "Napište důvod" in seat.intervene("stop", reason=" ").text
    seat.intervene("stop", reason="Použil tahák")
    seat.sign()
    protocol = seat.hall.examiner.get(f"/protokoly/{seat.results[0].id}").text
    assert "Ukončeno (Karel Vondráček): Použil tahák" in protocol and "1 z 10" in protocol


def test_a_voided_attempt_has_no_result_and_its_candidate_can_be_enrolled_again(site):
    hall = Hall(site)
    hall.seat.write().intervene("void")
    assert hall.seat.sign().status_code == 422
    data = {"people": hall.seat.attempt.person_id}
    for _ in "ab":
        assert hall.examiner.post(f"{hall.url}/prihlaseni", data=data).status_code == 302
    assert hall.examiner.get(hall.url).text.count("Novák Jan") == 2


def test_lost_time_goes_back_to_the_room_and_reopens_only_what_the_outage_closed(site):
    hall = Hall(site, "strojvedouci", "eva.mala", "radek.tuma", "pavel.kriz", open_for=120)
    long_gone, cut_off, submitted, writing = hall.seats
    long_gone.start()
    site.wait(minutes=20)
    cut_off.start(), submitted.start().submit()
    site.wait(minutes=30)
    writing.start()
    site.wait(minutes=25)
    began = site.now.astimezone(PRAGUE).strftime("%Y-%m-%dT%H:%M")
    site.wait(minutes=12)
    assert "Co si zopakovat" not in cut_off.client.get(cut_off.url).text
    seen = hidden(hall.examiner.get(f"{hall.url}/cas").text, "seen")
    data = {"minutes": 12, "outage_began": began, "reason": "Výpadek sítě", "seen": seen}
    sent = [hall.examiner.post(f"{hall.url}/cas", data=data).status_code for _ in "ab"]
    assert sent == [302, 200]
    assert [seat.timing()["left"] // MINUTE for seat in hall.seats] == [0, 12, 0, 35]
    assert submitted.attempt.state is State.SUBMITTED and cut_off.save(1, [0])["stored"]


def test_the_room_and_the_results_take_as_many_queries_for_five_as_for_one(site):
    def queries(*names):
        hall = Hall(site, *names)
        for seat in hall.seats:
            seat.write()
        examiner = hall.examiner
        with site.queries() as statements:
            for page in ("", "/vysledky", "/vysledky.csv", "/rozbor"):
                assert examiner.get(hall.url + page).status_code == 200
        return len(statements)

    assert queries("eva.mala") == queries(
        "strojvedouci", "radek.tuma", "pavel.kriz", "lukas.zak", "jiri.cermak"
    )
