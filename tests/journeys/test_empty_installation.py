"""From an empty installation to a working register, with everyone in a browser of their own.

Only `d3learn init` runs outside the browser. The database is read for an exam's key and a drill's
lawful move, and never written.
"""

import re

from playwright.sync_api import expect

from d3learn.printing.document import document, text
from tests.journeys.steps import (
    download,
    fill,
    from_home,
    keep_to_three_written_questions,
    press,
    write_exam,
)
from tests.kit.accounts import CODE, NEW_PASSWORD, command, printed
from tests.kit.browser import DESK, PHONE
from tests.kit.drilling import Player

LINE = "Horní Lhota – Dubí"
PERSONNEL = """Seznam zaměstnanců k 10. 3. 2026;;;;
;;;;
Poř.;PŘÍJMENÍ ;Jméno;Č. průkazu;Pracovní zařazení
1;Šťastná;Růžena;004512;Strojvedoucí
2; Dvořák ;Jiří;004513;strojvedoucí SŽDC
;;;;
3;Zkušený;Karel;000100;dirigující dispečer
4;Pečlivá;Olga;000200;Zpracovatel TTP
"""


def test_an_empty_installation_becomes_a_working_register(empty_site):
    site = empty_site
    administrator = activate(site, command(site, "init")[1]["code"])
    codes = import_people(administrator)
    officer, examiner = (activate(site, codes[name]) for name in ("olga", "karel"))
    drivers = [activate(site, codes[name], PHONE) for name in ("ruzena", "jiri")]

    enter_line(officer)
    drill_on_line(site, drivers[0])

    make_blueprint(examiner)
    examiner.goto("/terminy/novy")
    for surname in ("Šťastná", "Dvořák"):
        examiner.get_by_label(surname).check()
    hold_exam(site, examiner, drivers)

    with_keys, striped = issue_batch(officer)
    custodian = site.page(width=PHONE)
    assert [verdict(custodian, code) for code in (with_keys, striped)] == [
        ["ANO", "ANO"],
        ["ANO", "NE"],
    ]

    site.wait(minutes=5)
    publish_pnd3(officer, "Změna č. 1", "2026-04-01", reexam=True)
    expect(officer.get_by_text("2 držitelé bez nové zkoušky")).to_be_visible()
    site.wait(minutes=5)
    ask_about_the_change(examiner)
    from_home(examiner, "Vypsat termín po změně PND3")
    hold_exam(site, examiner, drivers[:1])
    officer.goto("/evidence")
    press(officer, "Nová zkouška po změně PND3 (1)")
    expect(officer.locator("tbody tr")).to_contain_text(["Dvořák Jiří"])

    publish_notice(officer)
    roll = officer.url
    from_home(drivers[0], "Pomalá jízda v Březové")
    drivers[0].get_by_label("Oznámení mám přečtené").check()
    press(drivers[0], "Potvrdit seznámení")
    expect(drivers[0].get_by_text("Nic nečeká")).to_be_visible()
    officer.goto(roll)
    expect(officer.locator("tbody tr")).to_contain_text(["Dvořák"])
    expect(officer.locator("tbody tr")).to_have_count(1)

    assert command(site, "audit", "verify")[1]["intact"]


def activate(site, code, width=DESK):
    page = site.page(width=width)
    page.goto(f"/aktivace#{code}")
    fill(page, {"Nové heslo": NEW_PASSWORD, "Nové heslo znovu": NEW_PASSWORD})
    press(page, "Nastavit heslo")
    page.get_by_label("Heslo", exact=True).fill(NEW_PASSWORD)
    press(page, "Přihlásit se")
    page.wait_for_url(f"{site.url}/")
    return page


def import_people(page):
    """Returns each one's code, by the first name in their login."""
    from_home(page, "Určete referenta a zkoušejícího")
    press(page, "Importovat ze souboru")
    file = {"name": "lide.csv", "mimeType": "text/csv", "buffer": PERSONNEL.encode("cp1250")}
    page.get_by_label("Soubor").set_input_files(file)
    press(page, "Zobrazit náhled")
    press(page, "Importovat")
    for surname, role in (("Pečlivá", "Referent:"), ("Zkušený", "Zkoušející:")):
        from_home(page, "Určete")
        press(page, surname)
        press(page, "Změnit role")
        page.get_by_label(role).check()
        press(page, "Uložit role")
    page.goto("/")
    expect(page.get_by_text("čeká na aktivační kód")).to_have_count(2)
    page.goto("/lide/aktivace")
    sheet = printed(download(page, "Vytisknout 4 lístky"))
    return dict(zip(re.findall(r"jméno: (\w+)", sheet), CODE.findall(sheet), strict=True))


def enter_line(page):
    from_home(page, "Začněte tratí")
    press(page, "Zadat trať")
    fill(page, {"Název trati": LINE})
    for number, (name, km) in enumerate([("Horní Lhota", "0"), ("Březová", "6,4"), ("Dubí", "13")]):
        place = page.get_by_role("group", name=f"Dopravna {number + 1}")
        fill(place, {"Název": name, "Kilometr": km, "Čísla dopravních kolejí": "1, 2"})
        place.get_by_label("Výhybky").select_option(label="ručně přestavované")
        place.get_by_label("Křižování").check()
    expect(page.get_by_label("Kde").nth(1)).to_have_value("v Březové")
    expect(page.get_by_role("region", name="Schéma")).to_contain_text("Dubí")
    press(page, "Uložit trať")
    press(page, "Lidé na trati")
    press(page, "Vyberte lidi")
    page.get_by_label("Funkce").select_option("strojvedouci")
    press(page, "Hledat")
    press(page, "Přiřadit všechny nalezené (2)")
    publish_pnd3(page, "Základní znění", "2026-01-01")


def open_line(page):
    page.goto("/trate")
    press(page, LINE)


def publish_pnd3(page, label, effective_on, reexam=False):
    open_line(page)
    press(page, "Přidat verzi PND3")
    fill(page, {"Označení verze": label, "Účinnost od": effective_on})
    pdf = document(label, [text(label)])
    page.get_by_label("Dokument").set_input_files(
        {"name": "pnd3.pdf", "mimeType": "application/pdf", "buffer": pdf}
    )
    if reexam:
        page.get_by_label("Ano, držitelé").check()
        fill(page, {"Kdo rozhodl": "Náměstek pro řízení provozu"})
    press(page, "Zveřejnit verzi")


def drill_on_line(site, page):
    open_line(page)
    press(page, "Zacvičit si na této trati")
    page.locator('[name="seed"]').evaluate("field => field.value = 1")  # the same drill each time
    press(page, "Začít naostro")
    expect(page.locator("#drill")).to_contain_text("Březová")
    Player(site, page).play_lawfully()
    expect(page.locator("[data-outcome]")).to_have_attribute("data-outcome", "passed")


def make_blueprint(page):
    from_home(page, "Schvalte otázky")
    press(page, "Nová předloha")
    press(page, "Založit předlohu")
    keep_to_three_written_questions(page)
    press(page, "Schvalte potřebné otázky")
    press(page, "Začít číst")
    while not page.url.endswith("/schvalovani"):
        with page.expect_navigation():
            page.get_by_role("button", name="Schválit").click()


def ask_about_the_change(page):
    """A new exam after a change of PND3 counts only with a question on it."""
    page.goto("/otazky/nova")
    fill(page, {"Zadání": "Kam vjíždíte v Březové?"})
    fill(page, {f"Položka {track}": f"Na {track}. kolej." for track in (1, 2, 3)})
    page.get_by_label("Správná možnost 2").check()
    page.get_by_label("PND3 trati").select_option(label=LINE)
    press(page, "Uložit")
    press(page, "Schválit pro zkoušky")
    page.goto("/predlohy")
    press(page, LINE)
    press(page, "Nastavení")
    fill(page, {"Z toho otázek z PND3": "1"})
    press(page, "Uložit předlohu")


def hold_exam(site, examiner, candidates):
    """The examiner is on the form for a new sitting."""
    press(examiner, "Vypsat termín")
    for page in candidates:
        page.goto("/zkousky")
        page.get_by_role("link", name=LINE).first.click()
        write_exam(site, page)
    press(examiner, "Výsledky")
    press(examiner, "Podepsat označené")
    expect(examiner.get_by_text(f"Podepsáno: {len(candidates)}")).to_be_visible()


def issue_batch(page):
    """Returns the codes printed on Růžena's card, with the keys, and on Jiří's, without."""
    from_home(page, "Vydejte Zmocnění")
    press(page, "Označit všechny")
    page.get_by_label("smí převzít: Jiří").uncheck()
    press(page, "Vydat Zmocnění")
    press(page, "Vydat")
    cards = printed(download(page, "Vytisknout všechna platná"))
    assert re.findall("Jiří Dvořák|Růžena Šťastná", cards) == ["Jiří Dvořák", "Růžena Šťastná"]
    return re.findall(r"\w{4}(?:-\w{4}){4}", cards)[::-1]


def verdict(page, code):
    page.goto("/")
    press(page, "Zmocnění ověříte bez přihlášení")
    fill(page, {"Kód ze Zmocnění": code})
    press(page, "Ověřit")
    return [answer.split()[-1] for answer in page.locator(".verdict-word").all_inner_texts()]


def publish_notice(page):
    open_line(page)
    press(page, "Vydat oznámení k trati")
    fill(page, {"Název": "Pomalá jízda v Březové", "Účinnost od": "2026-03-10"})
    page.get_by_label("Text", exact=True).fill("Přes výhybku č. 1 jeďte nejvýše 10 km/h.")
    press(page, "Zveřejnit")
