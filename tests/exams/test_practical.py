from d3learn.drills.exam_runs import exam_run_url
from d3learn.exams.blueprints import create_blueprint
from tests.exams.hall import Hall, blueprint_of, pdf_words, words

DRILL = {"question_count": 1, "scenarios": ("*driver",)}


def begun(site, *names):
    hall = Hall(site, *names, **DRILL)
    for seat in hall.seats:
        seat.write()
        for _ in "ab":
            assert seat.client.post(f"{seat.url}/prakticka").status_code == 302
    return hall


def confirm(seat, **data):
    return seat.hall.examiner.post(f"{seat.office}/prakticka", data=data)


def test_drivers_and_dispatchers_get_a_drill_from_their_own_seat_by_default(site):
    with site.world() as world:
        examiner, line = world.actor("zkousejici"), world.line("lipnov")
        drills = [
            create_blueprint(world.db, examiner, job, line, site.now).plan.scenarios
            for job in ("strojvedouci", "dispecer", "zavorar")
        ]
    assert drills == [("*driver",), ("*dispatcher",), ()]


def test_a_scenario_that_is_gone_is_named_before_the_sitting_opens(site):
    page = site.client("zkousejici").get(f"/predlohy/{blueprint_of(site, scenarios=('stary',))}")
    assert "„stary“ už v trenažéru není" in page.text


def test_the_engine_marks_the_drill_and_the_commission_confirms_it(site):
    seat = begun(site).seat
    assert len(seat.attempt.runs) == 1 and seat.client.get("/lekce").status_code == 423
    assert "ještě pracuje" in confirm(seat, verdict="yes").text
    seat.drive()
    assert "splněno" in seat.hall.examiner.get(f"{seat.office}/prakticka").text
    assert "jinak než trenažér" in confirm(seat, verdict="no").text
    confirm(seat, verdict="yes"), seat.sign()
    protocol = pdf_words(seat.hall.examiner.get(f"/protokoly/{seat.results[0].id}.pdf").data)
    assert "splněné úlohy: 1 z 1 prospěl" in protocol
    assert seat.client.get("/lekce").status_code == 200


def test_a_drill_left_unfinished_fails_when_its_time_runs_out_unless_time_is_added(site):
    seat = begun(site).seat

    drill = exam_run_url(seat.attempt.runs[0], seat.url)

    def late():
        return "Čas praktické části vypršel" in seat.client.get(drill).text

    site.wait(minutes=45)
    assert late() and seat.client.get("/lekce").status_code == 423
    seat.intervene("add_time", minutes=5)
    assert not late()
    site.wait(minutes=5)
    assert "jinak než trenažér" in confirm(seat, verdict="yes").text
    confirm(seat, verdict="no"), seat.sign()
    protocol = words(seat.hall.examiner.get(f"/protokoly/{seat.results[0].id}").text)
    assert not seat.results[0].passed and "splněné úlohy: 0 z 1" in protocol


def test_the_written_and_the_practical_part_never_run_together(site):
    writing, driving = Hall(site, "strojvedouci", "eva.mala", **DRILL).seats
    writing.start(), driving.client.post(f"{driving.url}/prakticka")
    assert "Nejprve odevzdejte test" in writing.client.post(f"{writing.url}/prakticka").text
    assert "Nejprve odevzdejte praktickou" in driving.client.post(driving.url).text
    site.wait(minutes=45)
    drill = exam_run_url(driving.start().attempt.runs[0], driving.url)
    assert "Úloha skončila" in driving.client.get(drill).text


def test_a_breach_in_a_drill_reaches_the_protocol_and_the_training_agenda(site):
    hall = begun(site)
    hall.seat.drive(without_consent=True)
    confirm(hall.seat, verdict="no"), hall.seat.sign()
    protocol = pdf_words(hall.examiner.get(f"/protokoly/{hall.seat.results[0].id}.pdf").data)
    agenda = pdf_words(hall.examiner.get(f"{hall.url}/skoleni.pdf").data)
    assert "nesplněno" in protocol and "čl. 263" in protocol and "čl. 263" in agenda


def test_an_override_and_its_reason_stand_beside_the_verdict(site):
    seat = begun(site).seat
    site.wait(minutes=45)
    confirm(seat, verdict="yes", note="Selhal počítač, předvedeno ústně"), seat.sign()
    address, override = (
        f"/protokoly/{seat.results[0].id}",
        "z „neprospěl“ na „prospěl“. Důvod: Selhal",
    )
    for shown in (seat.hall.examiner.get(address), seat.client.get(seat.url)):
        assert override in words(shown.text).partition("Hodnocení</th>")[0]
    first_page = pdf_words(seat.hall.examiner.get(f"{address}.pdf").data).partition("Podpisy")[0]
    assert override in first_page and "0 z 1; rozhodla komise" in first_page
