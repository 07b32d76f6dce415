"""From two uploaded texts to a Zmocnění under the later one, all in the browser."""

from playwright.sync_api import expect

from tests.editions.moving import NAME, texts
from tests.journeys.steps import download, fill, from_home, press
from tests.journeys.test_main_path import set_exam, sit_exam
from tests.kit.accounts import printed
from tests.kit.browser import DESK, PHONE, page_faults


def test_an_examiner_moves_to_a_later_edition_and_a_card_names_it(site):
    administrator = site.page("spravce")
    administrator.goto("/predpis")
    for name, text in zip(("d3-2014.txt", "d3-2026.txt"), texts(), strict=True):
        file = {"name": name, "mimeType": "text/plain", "buffer": text.encode()}
        administrator.get_by_label("Soubor s předpisem").set_input_files(file)
        press(administrator, "Nahrát")

    examiner = site.page("zkousejici")
    examiner.goto("/vydani")
    go(examiner, "Zahájit přechod")
    work_through_articles(examiner)
    go(examiner, "Zkontrolovat rozsah znalostí")
    go(examiner, "Zpracovatel smluv")
    fill(examiner, {"Informativní znalost": "1273"})
    go(examiner, "Uložit rozsah")
    go(examiner, "Potvrdit rozsah znalostí")
    go(examiner, "Dokončit přechod")
    fill(examiner, {"Název vydání": NAME, "Účinnost od": "2026-03-01"})
    examiner.get_by_label("nelze jej vzít zpět").check()
    examiner.set_default_timeout(120_000)  # the whole bank is rewritten and read back
    go(examiner, "Přejít na nové vydání")
    go(examiner, "Nácviky a generátory")
    go(examiner, "Potvrdit, že platí dál")
    expect(examiner.get_by_text("✓ potvrzeno")).to_have_count(1)

    driver = site.page("strojvedouci", width=PHONE)
    driver.goto("/lekce/12-ohlasovaci-povinnost")
    expect(driver.locator("#cl-1263")).to_contain_text("Výjimky už nejsou.")
    set_exam(examiner)
    sit_exam(site, driver)
    press(examiner, "Výsledky")
    press(examiner, "Podepsat označené")
    examiner.get_by_role("link", name="Protokol", exact=True).click()
    assert NAME in printed(download(examiner, "Stáhnout protokol"))

    officer = site.page("referent")
    from_home(officer, "Vydejte Zmocnění")
    officer.get_by_role("checkbox").first.check()
    press(officer, "Vydat Zmocnění")
    assert NAME in printed(download(officer, "Stáhnout PDF"))


def work_through_articles(page):
    go(page, "Projít články")
    expect(page.locator("ins")).to_contain_text("Platí vždy a bez výjimky:")
    page.get_by_label("Přepsat: platí text níže").check()
    fill(page, {"Text výkladu": "Výjimky už nejsou."})
    go(page, "Přepsat q263-01")
    fill(page, {"Zadání": "Co platí bez výjimky?"})
    expect(page.locator("#question-preview")).to_contain_text("Co platí bez výjimky?")
    go(page, "Uložit")
    expect(page.get_by_label("Text výkladu")).to_have_value("Výjimky už nejsou.")
    page.get_by_role("group", name="Otázka q263-02").get_by_label("Vyřadit").check()
    go(page, "Vyřídit a pokračovat")
    fill(page, {"Název": "Tablet ve vlaku", "Text výkladu": "Vezte jej s sebou."})
    go(page, "Vyřídit a pokračovat")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Zrušený")
    go(page, "Vyřídit a pokračovat")


def go(page, name):
    """These pages exist only during a move, so the walk over all routes never sees them."""
    press(page, name)
    for width in (PHONE, DESK):
        page.set_viewport_size({"width": width, "height": 844})
        assert not page_faults(page), page.url
