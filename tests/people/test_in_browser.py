"""The pages that only a step before them can open."""

import os
from pathlib import Path

import pyotp

from tests.kit.accounts import CODE, NEW_PASSWORD, command, printed
from tests.kit.browser import PHONE, page_faults

FILE = "Jméno;Příjmení;Číslo průkazu;Funkce\nRůžena;Šťastná-Ďuríčková;004512;Závorářka\n"


def inspect(page, name):
    if folder := os.environ.get("D3LEARN_SCREENSHOTS"):
        page.screenshot(path=Path(folder, f"{name}.png"), full_page=True)
    assert page_faults(page) == []


def activate_and_log_in(page, code):
    page.goto(f"/aktivace#{code}")
    page.get_by_label("Nové heslo", exact=True).fill(NEW_PASSWORD)
    page.get_by_label("Nové heslo znovu").fill(NEW_PASSWORD)
    page.get_by_role("button", name="Nastavit heslo").click()
    page.get_by_label("Heslo", exact=True).fill(NEW_PASSWORD)
    page.get_by_role("button", name="Přihlásit se").click()


def test_from_init_to_a_newcomers_own_login(empty_site):
    desk = empty_site.page()
    activate_and_log_in(desk, command(empty_site, "init")[1]["code"])
    desk.goto("/ucet/overeni")
    desk.get_by_label("Vaše heslo").fill(NEW_PASSWORD)
    desk.get_by_role("button", name="Pokračovat").click()
    phone = pyotp.TOTP(desk.locator("#secret").inner_text().replace(" ", ""))
    inspect(desk, "second-factor")
    desk.get_by_label("Šestimístný kód").fill(phone.at(empty_site.now))
    desk.get_by_role("button", name="Potvrdit").click()

    desk.get_by_role("link", name="Lidé").click()
    desk.get_by_role("link", name="Importovat ze souboru").click()
    file = {"name": "lide.csv", "mimeType": "text/csv", "buffer": FILE.encode("cp1250")}
    desk.get_by_label("Soubor CSV").set_input_files(file)
    desk.get_by_role("button", name="Zobrazit náhled").click()
    desk.wait_for_url("**/nahled")
    inspect(desk, "preview")
    desk.get_by_role("button", name="Importovat").click()
    with desk.expect_download() as sheet:
        desk.get_by_role("button", name="Vytisknout 1").click()

    cab = empty_site.page(width=PHONE)
    activate_and_log_in(cab, CODE.search(printed(sheet.value.path().read_bytes()))[0])
    cab.goto("/ucet")
    assert "Růžena Šťastná-Ďuríčková" in cab.locator("main").inner_text()
    cab.evaluate("caches.open('lessons')")
    cab.get_by_role("button", name="Nabídka").click()
    cab.get_by_role("button", name="Odhlásit se").click()
    cab.wait_for_url("**/prihlaseni")
    assert not cab.evaluate("caches.has('lessons')")
