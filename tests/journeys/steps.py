"""Moving through the pages by the words on them."""

import re
from types import SimpleNamespace

from tests.exams.hall import Seat
from tests.exams.screen import Screen


def press(page, name):
    main = page.get_by_role("main")
    main.get_by_role("link", name=name).or_(main.get_by_role("button", name=name)).first.click()
    page.wait_for_load_state()


def from_home(page, task):
    page.goto("/")
    press(page, task)


def fill(page, fields):
    for label, value in fields.items():
        page.get_by_label(label).first.fill(value)


def download(page, name):
    with page.expect_download() as started:
        press(page, name)
    return started.value.path().read_bytes()


def keep_to_three_written_questions(page):
    """The examiner is on a blueprint's page."""
    press(page, "Nastavení")
    fill(page, {"Počet otázek": "3", "Počet ústních otázek": "0", "Nejmenší počet členů": "1"})
    fill(page, {"Z toho otázek generovaných": "0"})
    for scenario in page.locator('[name="scenarios"]:checked').evaluate_all(
        "all => all.map(box => box.value)"
    ):
        page.locator(f'[name="scenarios"][value="{scenario}"]').uncheck()
    press(page, "Uložit předlohu")


def write_exam(site, page):
    page.wait_for_url(re.compile(r"/zkousky/\d+$"))
    seat = Seat(SimpleNamespace(site=site), "", int(page.url.rpartition("/")[2]))
    screen = Screen(seat, page).start()
    screen.answer(1, 2, 3)
    screen.wait_until_saved()
    screen.submit()
