import pytest
from playwright.sync_api import expect
from sqlmodel import select

from d3learn.pictures.models import StoredPicture
from d3learn.storage.backup import back_up, restore
from tests.bank.examining import SINGLE, bank, edit, fields_of, write
from tests.exams.hall import Hall
from tests.exams.screen import Screen
from tests.kit.browser import PHONE, page_faults
from tests.pictures.samples import BLUE, RED, photo, pictures_in_pdf, pictures_on, sketch, upload
from tests.pictures.sitting import hall_with_pictures, pictured


@pytest.fixture
def examiner(site):
    return site.client("zkousejici")


def colours(response):
    return {alt: image.getpixel((0, 0)) for alt, image in pictures_on(response.text).items()}


def stored(site):
    with site.world() as world:
        return len(world.db.exec(select(StoredPicture)).all())


def test_a_refused_form_keeps_the_picture_and_asks_for_its_description(site, examiner):
    typed = fields_of(examiner.get("/otazky/nova")) | SINGLE
    page = examiner.post("/otazky/nova", data=typed | {"pictures-1-picture": upload(sketch())})
    assert "Obrázek 1: Popište, co je na obrázku." in page.text
    typed = fields_of(page) | {"pictures-1-description": "Tabulka <b>"}
    page = examiner.post("/otazky/nova", data=typed | {"articles": "9999"})
    assert page.status_code == 200
    saved = examiner.post("/otazky/nova", data=fields_of(page) | {"articles": "263"})
    assert colours(examiner.get(saved.location)) == {"Tabulka &lt;b&gt;": RED}


def test_a_bad_file_is_named_and_loses_neither_the_text_nor_the_picture_before(site, examiner):
    code = write(examiner, **pictured("Terč"))
    page = edit(examiner, code, text="Nové?", **{"pictures-1-picture": upload(b"x", "a.heic")})
    assert "a.heic: Soubor není obrázek" in page.text
    assert examiner.post(f"/otazky/{code}/uprava", data=fields_of(page)).status_code == 302
    assert bank(site)[code].question.text == "Nové?"
    assert colours(examiner.get(f"/otazky/{code}")) == {"Terč": RED}


def test_a_picture_is_removed_by_a_new_version_and_an_unchanged_form_makes_none(site, examiner):
    code = write(examiner, **pictured("Terč"))
    first = bank(site)[code].version_id
    edit(examiner, code)
    assert bank(site)[code].version_id == first
    edit(examiner, code, **{"pictures-1-remove": "on"})
    assert bank(site)[code].question.pictures == ()
    assert colours(examiner.get(f"/otazky/{code}/uprava?verze={first}"))["Terč"] == RED


def test_the_cases_of_a_family_may_differ_in_their_pictures_alone(site, examiner):
    typed, shades = fields_of(examiner.get("/otazky/nova-rodina")), [RED, BLUE, (0, 0, 0)]
    for n, shade in enumerate(shades, 1):
        case = {
            "text": "Co uděláte?",
            "answer": f"Úkon {n}",
            "fact": f"Barva {n}",
            "articles": "263",
        }
        typed |= {f"case{n}-{k}": v for k, v in (case | pictured(f"Terč {n}", shade)).items()}
    shown = examiner.post("/otazky/nova-rodina", data=typed).location
    again = fields_of(examiner.get(f"{shown}/rodina")) | {"case2-fact": "Modrá"}
    assert examiner.post(f"{shown}/rodina", data=again).status_code == 302
    assert colours(examiner.get(shown)) == {f"Terč {n}": c for n, c in enumerate(shades, 1)}


def test_another_organisation_opens_nothing_with_a_pictures_digest(site, examiner):
    code = write(examiner, **pictured("Terč"))
    named = {"pictures-1-digest": bank(site)[code].question.pictures[0].digest}
    typed = SINGLE | named | {"pictures-1-description": "Cizí"}
    assert colours(examiner.post("/otazky/nahled", data=typed)) == {"Cizí": RED}
    for address in ("/otazky/nahled", "/otazky/nova"):
        page = site.client("dopravce").post(address, data=typed)
        assert "Nahrajte jej znovu" in page.text
        assert "base64" not in page.text


def test_a_learner_stores_nothing_and_an_upload_never_saved_is_dropped(site, examiner):
    for address in ("/obrazky", "/otazky/nova", "/ucet"):
        site.client("strojvedouci").post(address, data=pictured("Můj"))
    assert stored(site) == 0
    code = write(examiner, **pictured("Terč"))
    examiner.post("/obrazky", data=pictured("", BLUE))
    assert stored(site) == 2
    site.wait(days=15)
    examiner = site.client("zkousejici")
    examiner.post("/obrazky", data=pictured("", (0, 0, 0)))
    assert stored(site) == 2
    assert colours(examiner.get(f"/otazky/{code}")) == {"Terč": RED}


def test_a_backup_holds_the_pictures(site, examiner, tmp_path):
    code = write(examiner, **pictured("Terč"))
    back_up(site.database, tmp_path / "zaloha")
    edit(examiner, code, **pictured("Jiný", BLUE))
    restore(tmp_path / "zaloha", site.database, lambda _: None, overwrite=True)
    assert stored(site) == 1
    assert colours(site.client("zkousejici").get(f"/otazky/{code}")) == {"Terč": RED}


def test_a_candidate_sees_a_picture_only_while_the_test_is_open(site):
    hall, _ = hall_with_pictures(site)
    seat, colleague = hall.seat, site.client("tereza.blahova")
    pages = [f"{seat.url}{page}" for page in ("", "/arch", *(f"/otazka/{n}" for n in range(1, 11)))]

    def seen_by(client):
        return {alt for page in pages for alt in colours(client.get(page, follow_redirects=True))}

    assert seen_by(seat.client) == set()
    seat.start()
    assert seen_by(seat.client) == {"Terč"}
    assert seat.client.get(pages[1]).headers["Cache-Control"] == "no-store"
    assert seen_by(colleague) == set()
    seat.submit()
    assert seen_by(seat.client) == set()


def test_papers_and_protocols_keep_the_pictures_of_the_versions_that_were_asked(site):
    hall, codes = hall_with_pictures(site, oral_count=1)
    seat, examiner = hall.seat, hall.examiner
    for code in codes:
        edit(examiner, code, **pictured("Nový", (0, 0, 0)))
    assert pictures_in_pdf(examiner.get(f"{hall.url}/varianty.pdf?pocet=1").data) == [RED]
    seat.start().submit()
    assert colours(examiner.get(f"{seat.office}/ustni")) == {"Náčrt": BLUE}
    seat.score(5)
    seat.sign()
    protocol = f"/protokoly/{seat.results[0].id}"
    assert colours(examiner.get(protocol)) == {"Terč": RED, "Náčrt": BLUE}
    assert pictures_in_pdf(examiner.get(f"{protocol}.pdf").data) == [RED, BLUE]


def test_a_running_exam_shows_its_pictures_after_a_reload_with_no_signal(site):
    hall, _ = hall_with_pictures(site)
    screen = Screen(hall.seat).start()
    position = next(n for n, placed in enumerate(hall.seat.paper, 1) if placed.shown.pictures)
    screen.go_offline()
    screen.page.goto(f"{hall.seat.url}/otazka/{position}")
    expect(screen.page.get_by_alt_text("Terč")).to_be_visible()
    expect(screen.page.get_by_alt_text("Terč")).to_have_js_property("naturalWidth", 300)


def test_the_exam_goes_on_while_a_heavy_paper_is_still_on_its_way(site):
    seat, held = Hall(site, single_only=True).seat.start(), []
    screen = Screen(seat)
    screen.page.route("**/arch", lambda route: held.append(route))
    screen.page.goto(f"{seat.url}/otazka/1")
    screen.page.get_by_role("radio").first.check()
    screen.wait_until_saved()
    screen.move_on(1)
    expect(screen.page.get_by_role("heading", name="Otázka 2 z")).to_be_visible()
    [paper] = held
    paper.continue_()
    screen.page.locator("#exam[data-kept]").wait_for()


def test_a_chosen_photograph_is_uploaded_at_once_and_shows_in_the_preview(site):
    page = site.page("zkousejici", PHONE)
    page.goto(f"/otazky/{write(site.client('zkousejici'))}/uprava")
    expect(page.get_by_text("Přidat obrázek 2")).to_be_hidden()
    page.get_by_text("Přidat obrázek 1").click()
    expect(page.get_by_text("Přidat obrázek 2")).to_be_visible()
    file = page.get_by_label("Soubor (obrázek 1)")
    file.set_input_files({"name": "a.jpg", "mimeType": "image/jpeg", "buffer": b"no"})
    expect(page.get_by_text("a.jpg: Soubor není obrázek")).to_be_visible()
    file.set_input_files({"name": "a.jpg", "mimeType": "image/jpeg", "buffer": photo()})
    page.get_by_label("Popis obrázku 1").fill("Výhybka")
    expect(page.get_by_alt_text("Výhybka").first).to_have_js_property("naturalHeight", 400)
    assert page_faults(page) == []
    page.get_by_role("button", name="Uložit").click()
    expect(page.get_by_text("Otázka je uložena")).to_be_visible()
    expect(page.get_by_alt_text("Výhybka").first).to_be_visible()
