"""A three-part exam, with two candidates and the examiner in three browsers at once."""

from playwright.sync_api import expect

from tests.exams.hall import Hall
from tests.exams.own_questions import put_question, single
from tests.exams.screen import Screen
from tests.kit.browser import page_faults


def test_a_three_part_exam_through_a_lost_connection_added_time_and_a_regrade(site):
    put_question(site, single("doubted", right=0), line_id=1)
    plan = {"question_count": 4, "pnd3_count": 1, "oral_count": 1, "scenarios": ("*driver",)}
    hall = Hall(site, "strojvedouci", "eva.mala", single_only=False, **plan)
    jan, eva = (Screen(seat).start() for seat in hall.seats)
    office = site.page("zkousejici")

    def open_candidate(name):
        office.goto(hall.url)
        office.get_by_role("link", name=name).click()

    jan.answer(1)
    jan.wait_until_saved()
    jan.go_offline()
    jan.answer(2, 3, 4)
    expect(jan.trouble).to_contain_text("Neodeslané odpovědi: 3")
    office.goto(hall.url)
    site.wait(minutes=2)
    for position, placed in enumerate(eva.seat.paper, 1):
        if placed.keyed.question.id == "doubted":
            eva.page.get_by_role("radio", name="Možnost 1").check()
            eva.move_on(position)
        else:
            eva.answer(position)
    eva.submit()
    expect(eva.page.get_by_role("heading", name="Písemná část: neprospěl")).to_be_visible()
    expect(office.get_by_role("row", name="Novák Jan")).to_contain_text("bez spojení")
    expect(office.get_by_role("row", name="Malá Eva")).to_contain_text("odevzdáno")

    open_candidate("Novák Jan")
    office.get_by_label("Přidat čas").check()
    office.get_by_label("Kolik minut").fill("10")
    office.get_by_label("Důvod").fill("Výpadek spojení")
    office.get_by_role("button", name="Provést zásah").click()
    expect(office.get_by_text("Zásah je proveden")).to_be_visible()
    jan.go_online()
    jan.wait_until_saved()
    expect(jan.timer).to_contain_text("67:")
    jan.submit()

    for screen in (jan, eva):
        screen.page.get_by_role("button", name="Zahájit praktickou část").click()
        screen.page.get_by_role("link", name="čeká na vás").click()
        expect(screen.page.get_by_role("button", name="TJŘ")).to_be_visible()
        screen.seat.drive()
        screen.page.reload()
        screen.page.get_by_role("link", name="Zpět ke zkoušce").click()
        screen.page.get_by_role("button", name="Odevzdat praktickou část").click()
        expect(screen.page.get_by_text("výsledek potvrzuje komise")).to_be_visible()

    for name in ("Novák Jan", "Malá Eva"):
        open_candidate(name)
        office.get_by_role("link", name="Vyzkoušet ústně").click()
        office.get_by_role("radio", name="9").check()
        office.get_by_role("button", name="Zapsat body").click()
        office.get_by_role("row", name=name).get_by_role("link", name="Hodnotit").click()
        expect(office.get_by_role("radio", name="prospěl", exact=True)).to_be_checked()
        office.get_by_role("button", name="Potvrdit praktickou část").click()
    office.get_by_role("button", name="Podepsat označené").click()
    expect(office.get_by_text("Podepsáno: 2")).to_be_visible()

    office.get_by_role("link", name="Rozbor otázek").click()
    office.get_by_role("link", name="vyřadit otázku doubted").click()
    office.get_by_role("radio", name="Možnost 1").check()
    office.get_by_label("Důvod").fill("Klíč odporuje PND3")
    office.get_by_role("button", name="Zobrazit náhled").click()
    expect(office.get_by_role("row", name="Eva Malá")).to_contain_text("4 z 4")
    assert page_faults(office) == []
    office.get_by_role("button", name="Přehodnotit").click()
    expect(office.get_by_text("Přehodnoceno")).to_be_visible()

    for screen, verdict in ((jan, "neprospěl"), (eva, "prospěl")):
        screen.page.goto(screen.seat.url)
        expect(screen.page.get_by_text(f"Výsledek: {verdict}.")).to_be_visible()
        expect(screen.page.get_by_role("row")).to_have_count(4)
    assert page_faults(jan.page) == []
    assert [[r.passed for r in seat.results] for seat in hall.seats] == [
        [True, False],
        [False, True],
    ]
