import re

from playwright.sync_api import expect

from tests.kit.forms import form_with
from tests.notices.officiating import publish
from tests.pictures.samples import BLUE, RED, pictures_in_pdf, pictures_on
from tests.pictures.sitting import pictured
from tests.study.test_offline import Signal, saved_page

TEXT = "Úvod.\n\n[obrázek 2]\n\nZávěr."
LESSON = "/lekce/03-vseobecna-ustanoveni"


def order_in(page):
    return re.findall(r"Úvod\.|Závěr\.|Obrázek \d: \w+", page.text)


def test_a_notice_places_its_pictures_by_number_and_its_proof_prints_them(site):
    officer, reader = site.client("referent"), site.client("strojvedouci")
    notice = publish(officer, text=TEXT, **pictured("Terč"), **pictured("Plánek", BLUE, 2))
    shown = order_in(reader.get(f"/oznameni/{notice}"))
    assert shown == ["Úvod.", "Obrázek 2: Plánek", "Závěr.", "Obrázek 1: Terč"]
    assert pictures_in_pdf(officer.get(f"/seznamovani/{notice}/doklad.pdf").data) == [BLUE, RED]

    form = form_with("title", officer.get(f"/seznamovani/{notice}/oprava"))
    corrected = form.send(officer, **{"pictures-1-remove": "on"}).location.rpartition("/")[2]
    assert order_in(reader.get(f"/oznameni/{corrected}")) == shown[:3]


def correct(site, **fields):
    examiner = site.client("zkousejici")
    form = form_with("verdict", examiner.get("/podnety/vyklad/43"))
    return form.send(examiner, **{"verdict": "corrected", "correction": "Jinak."} | fields)


def test_a_corrections_picture_is_in_the_lesson_and_the_handbook_until_it_is_withdrawn(site):
    pages = [LESSON, "/prirucka?kapitola=03-vseobecna-ustanoveni"]
    learner = site.client("zavorar")
    correct(site, **pictured("Terč"))
    assert correct(site, correction="Ještě jinak.").status_code == 302
    assert [list(pictures_on(learner.get(page).text)) for page in pages] == [["Terč"]] * 2
    correct(site, verdict="withdrawn")
    assert not any(pictures_on(learner.get(page).text) for page in pages)


def test_a_picture_added_meanwhile_is_not_lost_to_a_form_opened_before(site):
    examiner = site.client("zkousejici")
    correct(site)
    early = form_with("verdict", examiner.get("/podnety/vyklad/43"))
    correct(site, **pictured("Terč"))
    clash = early.send(examiner, verdict="corrected", correction="Moje.")
    assert "převzato do formuláře" in clash.text
    assert form_with("verdict", clash).send(examiner).status_code == 302
    assert list(pictures_on(examiner.get(LESSON).text)) == ["Terč"]


def test_a_lessons_picture_shows_with_no_signal(site):
    correct(site, **pictured("Terč"))
    signal, page = Signal(site.app), saved_page(site, "zavorar")
    signal.on = False
    page.goto(LESSON)
    expect(page.get_by_text("Čtete kopii uloženou")).to_be_visible()
    expect(page.get_by_alt_text("Terč")).to_have_js_property("naturalWidth", 300)
