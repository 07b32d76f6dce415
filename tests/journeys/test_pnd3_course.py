"""From a line's PND3 in Word to a driver who studies it on a phone, and on to its next version."""

from playwright.sync_api import expect

from tests.courses.documents import ARTICLES, as_docx, sketch
from tests.kit.browser import PHONE, page_faults

LINE = "Lipnov – Kamenný Brod"
FIRST = ARTICLES | {"Dopravna Javorec": "Dopravna D3 Javorec má dopravní koleje a výhybky."}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("main").get_by_role("link", name=name).first.click()


def upload(field, name, data):
    field.set_input_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})


def shows_picture(page, description):
    picture = page.get_by_alt_text(description)
    expect(picture).to_be_visible()
    return picture.evaluate("image => image.decode().then(() => image.naturalWidth)") == 320


def add_version(officer, label, articles, *, reexam=False):
    officer.goto("/trate")
    follow(officer, LINE)
    follow(officer, "Přidat verzi PND3")
    officer.get_by_label("Označení verze").fill(label)
    officer.get_by_label("Účinnost od").fill("2026-03-10")
    upload(officer.get_by_label("Dokument"), "pnd3.docx", as_docx(articles, "Posun"))
    if reexam:
        officer.get_by_label("Ano, držitelé").check()
        officer.get_by_label("Kdo rozhodl").fill("náměstek")
    press(officer, "Zveřejnit verzi")
    follow(officer, "Rozdělit PND3 na články")
    press(officer, "Rozdělit na články")


def test_a_pnd3_with_a_picture_becomes_a_course_and_then_changes(site):
    officer, examiner = site.page("referent"), site.page("zkousejici")
    add_version(officer, "První vydání", FIRST)
    expect(officer.get_by_text("Obrázek 1 nemá popis")).to_be_visible()
    assert page_faults(officer) == []
    follow(officer, "Opravit čl. 4")
    officer.get_by_label("Popis obrázku 1", exact=True).fill("Spád za skladištěm")
    press(officer, "Uložit do náhledu")
    press(officer, "Zveřejnit články")
    officer.get_by_role("group", name="Strojvedoucí SŽDC").get_by_label("úplná").fill("1-2, 4-5")
    press(officer, "Uložit rozsah")

    examiner.goto("/kurzy")
    on_line = examiner.locator("section", has_text=LINE)
    on_line.get_by_role("link", name="Napsat lekci").click()
    examiner.get_by_label("Název").fill("Cesta pro klíče")
    examiner.get_by_label("Text", exact=True).fill("Jděte za dozorčím.\n\n[obrázek 1]")
    examiner.get_by_text("Přidat obrázek 1", exact=True).click()
    upload(examiner.locator("#figures-1-picture"), "cesta.png", sketch())
    expect(examiner.get_by_text("Obrázek je nahrán.")).to_be_visible()
    examiner.get_by_label("Popis obrázku 1", exact=True).fill("Plánek cesty")
    examiner.get_by_label("Články PND3").fill("2")
    press(examiner, "Náhled")
    assert shows_picture(examiner, "Plánek cesty")
    assert page_faults(examiner) == []
    press(examiner, "Zveřejnit")
    examiner.goto("/kurzy")
    on_line.get_by_role("link", name="Otázky k trati").click()
    press(examiner, "Navrhnout otázky")
    family = examiner.locator("section", has_text="Rodina").filter(has_text="PND3: čl. 5").first
    family.get_by_role("checkbox").check()
    press(examiner, "Schválit i k procvičování")

    driver = site.page("strojvedouci", PHONE)
    driver.goto("/lekce")
    follow(driver, "Cesta pro klíče")
    assert shows_picture(driver, "Plánek cesty")
    driver.goto("/hledani?q=zajisteni vozidel na spadu")
    follow(driver, "čl. 4: Posun")
    assert shows_picture(driver, "Spád za skladištěm")
    expect(driver.get_by_text("zavátý")).to_be_hidden()
    assert page_faults(driver) == []
    follow(driver, "Procvičit PND3")
    driver.get_by_role("radio").first.check()
    press(driver, "Odpovědět")
    follow(driver, "PND3, čl. 5")
    expect(driver.get_by_text("Javorec má dopravní koleje")).to_be_in_viewport()

    site.wait(minutes=5)
    keys = ARTICLES["Hlavní klíče"].replace("dozorčí provozu", "výpravčí")
    add_version(officer, "Změna č. 1", FIRST | {"Hlavní klíče": keys}, reexam=True)
    press(officer, "Zveřejnit články")
    expect(officer.locator("ins")).to_have_text(["výpravčí"])
    expect(officer.get_by_role("link", name="Nová zkouška")).to_be_visible()
    examiner.goto(officer.url)
    expect(examiner.get_by_role("link", name="Cesta pro klíče")).to_be_visible()
    expect(examiner.get_by_role("link", name="Vypsat novou zkoušku")).to_be_visible()
    follow(officer, "Vydat oznámení o změně")
    officer.get_by_role("button", name="Zveřejnit").click()

    driver.goto("/oznameni")
    follow(driver, "Změna č. 1")
    follow(driver, "co se změnilo")
    expect(driver.locator("del")).to_have_text(["dozorčí provozu"])
    assert page_faults(driver) == []
    follow(driver, f"PND3 {LINE}")
    assert shows_picture(driver, "Spád za skladištěm")
