"""From the first lesson to a Zmocnění that a stranger scans. The driver is on a phone."""

import pypdfium2
import zxingcpp
from playwright.sync_api import expect

from d3learn.demo.world import PASSWORD
from tests.journeys.steps import (
    download,
    fill,
    from_home,
    keep_to_three_written_questions,
    press,
    write_exam,
)
from tests.kit.accounts import printed
from tests.kit.browser import PHONE
from tests.kit.drilling import Player
from tests.study.studying import by_touch, posed_in

DRIVER = "strojvedouci"


def test_a_driver_studies_drills_passes_and_is_authorised(site):
    driver = site.page(width=PHONE, has_touch=True)
    driver.goto("/")
    fill(driver, {"Přihlašovací jméno": DRIVER, "Heslo": PASSWORD})
    press(driver, "Přihlásit se")
    study(site, driver)
    drill(site, driver)

    examiner = site.page("zkousejici")
    set_exam(examiner)
    sit_exam(site, driver)
    press(examiner, "Výsledky")
    press(examiner, "Podepsat označené")
    examiner.get_by_role("link", name="Protokol", exact=True).click()
    assert "Jan Novák" in printed(download(examiner, "Stáhnout protokol"))

    officer = site.page("referent")
    from_home(officer, "Vydejte Zmocnění")
    officer.get_by_role("checkbox").first.check()
    officer.get_by_label("smí převzít: Jan Novák").check()
    press(officer, "Vydat Zmocnění")
    card = pypdfium2.PdfDocument(download(officer, "Stáhnout PDF"))[0].render(scale=2).to_pil()

    stranger = site.page(width=PHONE)
    stranger.goto(zxingcpp.read_barcode(card).text)
    expect(stranger.locator(".verdict-word")).to_contain_text(["ANO", "ANO"])
    expect(stranger.locator(".verdict-name").first).to_have_text("Jan Novák")
    driver.goto("/zmocneni")
    expect(driver.get_by_role("main")).to_contain_text("Lipnov")


def study(site, page):
    page.goto("/lekce")
    press(page, "Ohlašovací povinnost")
    expect(page.locator("#cl-263")).to_contain_text("úplná")
    page.locator('a[href^="/procvicovani/"]').last.click()
    page.wait_for_selector("#otazka")
    posed = posed_in(site, DRIVER, page.content())
    by_touch(page, posed)
    expect(page.locator("#verdict")).to_contain_text("Správně.")


def drill(site, page):
    page.goto("/trenazer")
    page.locator('a[href$="/prvni-krizovani"]').first.click()
    press(page, "Začít naostro")
    Player(site, page).play_lawfully()
    expect(page.locator("[data-outcome]")).to_have_attribute("data-outcome", "passed")


def set_exam(page):
    page.goto("/predlohy")
    press(page, "Nová předloha")
    page.get_by_label("Funkce").select_option(DRIVER)
    page.get_by_label("Trať").select_option(label="Lipnov – Kamenný Brod")
    press(page, "Založit předlohu")
    keep_to_three_written_questions(page)
    page.goto("/terminy/novy")
    page.get_by_label("Novák").check()
    press(page, "Vypsat termín")


def sit_exam(site, page):
    page.goto("/zkousky")
    press(page, "Lipnov")
    write_exam(site, page)
    expect(page.get_by_role("heading", name="Písemná část: prospěl")).to_be_visible()
