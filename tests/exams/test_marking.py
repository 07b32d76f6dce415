import csv
import io
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from sqlmodel import select

from d3learn.exams.enrolling import enrol
from d3learn.exams.marking import scored
from d3learn.exams.models import Attempt, Sitting
from d3learn.exams.plan import Part
from d3learn.exams.signing import sitting_to_mark
from d3learn.refusal import Refusal
from tests.exams.hall import Hall, pdf_words, wait_until_blocked, words
from tests.exams.own_questions import put_question, single


@pytest.mark.parametrize(
    ("got", "out_of", "limit", "passed", "shown"),
    [(26, 29, 90, False, "89,6 %"), (29, 50, 58, True, "58 %"), (40, 50, 80, True, "80 %")],
)
def test_marks_are_exact_and_a_fail_never_displays_as_the_pass_mark(
    got, out_of, limit, passed, shown
):
    mark = scored(Part.WRITTEN, got, out_of, limit)
    assert mark.passed is passed and f"({shown})" in words(mark.summary)


def test_a_number_gets_the_same_mark_however_it_is_typed(site):
    put_question(site, {"id": "n", "kind": "number", "text": "Kolik?", "answer": "2.5"})
    seat = Hall(site, single_only=False, question_count=1, critical=("n",)).seat.start()
    for typed, mark in (("2,5", 1), ("25", 0), ("2.5", 1), ("dva", 0), (" 2,50 ", 1)):
        seat.save(1, typed)
        assert seat.items[0].mark == mark


def test_an_attempt_shows_and_marks_the_version_that_it_saw(site):
    put_question(site, single("edited", right=0))
    seat = Hall(site, question_count=1, critical=("edited",)).seat.start()
    seat.answer_rightly(1)
    options = [{"text": "Nová A"}, {"text": "Nová B"}, {"text": "Nová C", "correct": True}]
    put_question(site, single("edited") | {"options": options})
    assert "Možnost 0" in seat.client.get(f"{seat.url}/otazka/1").text
    seat.submit(), seat.sign()
    protocol = seat.hall.examiner.get(f"/protokoly/{seat.results[0].id}").text
    assert seat.results[0].passed and "Možnost 0" in protocol and "Nová C" not in protocol


def test_a_missed_critical_question_fails_whatever_the_total(site):
    put_question(site, single("vital"))
    seat = Hall(site, critical=("vital",)).seat.start()
    seat.answer_rightly(*(n for n, item in enumerate(seat.items, 1) if not item.critical))
    seat.submit()
    assert (seat.written.got, seat.written.passed) == (9, False)
    page = seat.client.get(seat.url).text
    assert "chyba v kritické otázce" in page and "#cl-260" in page and "Možnost" not in page


def test_only_the_commission_signs_and_only_when_every_part_is_marked(site):
    seat = Hall(site, oral_count=3).seat.start()
    assert "ještě běží" in seat.sign().text
    seat.write()
    assert "chybí hodnocení: ústní část" in seat.sign().text
    assert "Zvolte počet bodů" in seat.score(8, 8).text and seat.score(8, 8, 11).status_code == 200
    seat.score(8, 8, 8)
    assert "jen členové komise" in site.client("zdenek.riha").post(f"{seat.office}/podpis").text
    seat.hall.examiner.post(f"{seat.hall.url}/vysledky", data={"attempts": seat.id})
    assert [result.verdict for result in seat.results] == ["prospěl"]


def test_a_candidate_who_got_into_the_commission_still_cannot_mark_themselves(site):
    seat = Hall(site).seat.write()
    with site.world() as world:
        candidate = world.actor("strojvedouci")
        world.db.get(Sitting, seat.hall.id).commission = [candidate.id]
        with pytest.raises(Refusal, match="jen členové komise"):
            sitting_to_mark(world.db, candidate, world.db.get(Attempt, seat.id), site.now)


def test_the_protocol_holds_everything_and_is_frozen_at_signing(site):
    seat = Hall(site, oral_count=1, single_only=False).seat.write(mistakes=1)
    seat.score(9), seat.sign()
    url, officer = f"/protokoly/{seat.results[0].id}.pdf", site.client("referent")
    signed = pdf_words(officer.get(url).data)
    for fact in (
        "Jan Novák",
        "změny č. 2",
        "Karel Vondráček člen komise",
        "9 z 10 (90 %)",
        "Body: 9",
    ):
        assert fact in signed
    for placed in seat.paper:
        assert all(
            words(text)[:30] in signed for text in (placed.shown.text, *placed.shown.choices)
        )
    with site.world() as world:
        world.person("strojvedouci").last_name = world.person("zkousejici").last_name = "Jiný"
        world.line("lipnov").name = "Jiná trať"
    assert pdf_words(officer.get(url).data) == signed


def test_a_correction_is_a_new_linked_result_and_the_old_one_stays(site):
    seat = Hall(site, oral_count=1).seat.write()
    seat.score(9), seat.sign()
    assert "Napište důvod" in seat.score(6).text
    for _ in "ab":
        seat.score(6, reason="Překlep v bodech")
    old, new = seat.results
    assert (old.passed, old.current, new.passed, new.replaces_id) == (True, False, False, old.id)
    kept = pdf_words(seat.hall.examiner.get(f"/protokoly/{old.id}.pdf").data)
    assert "byl nahrazen" in kept and "Body: 9" in kept


def test_voiding_a_signed_pass_overturns_it(site):
    seat = Hall(site).seat.write()
    seat.sign(), seat.intervene("void")
    assert [result.passed for result in seat.results] == [True, False]
    assert (
        "Výsledek: zneplatněno" in seat.hall.examiner.get(f"/protokoly/{seat.results[1].id}").text
    )


def failed_oral(site):
    hall = Hall(site, oral_count=1)
    hall.seat.write().score(7), hall.seat.sign()
    return hall


def test_a_retake_repeats_only_the_failed_part_and_follows_a_correction_of_the_other(site):
    first = failed_oral(site)
    assert "opakovat do 10.\xa09.\xa02026" in first.seat.client.get(first.seat.url).text
    site.wait(days=184)
    retake = Hall(site, blueprint=first.blueprint).seat
    assert retake.attempt.parts == ["oral"]
    retake.score(8), retake.sign()
    protocol = retake.hall.examiner.get(f"/protokoly/{retake.results[0].id}").text
    assert retake.results[0].passed and "uznáno ze zkoušky 10.\xa03.\xa02026" in protocol
    first._clients.clear()
    first.seat.intervene("void")
    assert [result.passed for result in retake.results] == [True, False]


def test_a_part_is_retaken_once_and_within_six_months(site):
    first = failed_oral(site)
    site.wait(days=185)
    assert Hall(site, blueprint=first.blueprint).seat.attempt.parts == ["written", "oral"]
    site.wait(days=-180)
    retake = Hall(site, blueprint=first.blueprint).seat
    assert Hall(site, blueprint=first.blueprint).seat.attempt.retake_of_id is None
    retake.score(7), retake.sign()
    assert retake.attempt.retake_number == 1
    assert Hall(site, blueprint=first.blueprint).seat.attempt.parts == ["written", "oral"]


def test_results_export_as_czech_excel_reads_them(site):
    hall = Hall(site, question_count=29, pass_percent=90)
    hall.seat.write(mistakes=3).sign()
    with site.world() as world:
        world.person("strojvedouci").last_name = "=Novák"
    book = openpyxl.load_workbook(io.BytesIO(hall.examiner.get(f"{hall.url}/vysledky.xlsx").data))
    row = list(book.active.rows)[1]
    assert (row[0].data_type, row[2].value[0]) == ("s", "0")
    assert [cell.value for cell in row[5:9]] == [26, 29, 89.6, "neprospěl"]
    text = hall.examiner.get(f"{hall.url}/vysledky.csv").data.decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text), delimiter=";"))[1][5:9] == [
        "26",
        "29",
        "89,6",
        "neprospěl",
    ]


def test_enrolling_in_two_sittings_at_once_gives_one_retake(site):
    if site.database.is_sqlite:
        pytest.skip("SQLite has one writer at a time")
    failed = failed_oral(site)
    first, second = (
        Hall(site, name, blueprint=failed.blueprint) for name in ("eva.mala", "jiri.cermak")
    )
    people, client = [failed.seat.attempt.person_id], second.examiner
    with ThreadPoolExecutor() as pool, site.world() as world:
        sitting = world.db.get(Sitting, first.id)
        enrol(world.db, world.actor("zkousejici"), sitting, people, site.now)
        other = pool.submit(client.post, f"{second.url}/prihlaseni", data={"people": people})
        wait_until_blocked(site, other)
    assert other.result().status_code == 302
    retakes = select(Attempt.sitting_id).filter_by(retake_of_id=failed.seat.id)
    assert failed.seat.read(lambda db: db.exec(retakes).all()) == [first.id]
