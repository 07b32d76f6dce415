"""An import asks whether a row is someone already enrolled."""

import io

import pytest
from sqlmodel import select

from d3learn.people.models import Person
from d3learn.writing.tables import write_csv
from tests.kit.accounts import command
from tests.kit.browser import DESK, PHONE, page_faults
from tests.kit.forms import form_with
from tests.people.test_import import HEADER

NEW_CARD = ["Jan", "Novák", "777", "strojvedouci", ""]
NEW_NAME = ["Petr", "Novák", "004512", "strojvedouci", ""]
AS_STORED = ["Jan", "Novák", "004512", "strojvedouci", ""]
STRANGER = ["Ota", "Novák", "555", "strojvedouci", ""]


def novaks(site):
    """In the order of enrolment."""
    with site.world() as world:
        found = select(Person).filter_by(last_name="Novák").order_by(Person.id)
        return [f"{one.first_name} {one.card_number}" for one in world.db.exec(found)]


def preview(client, *rows):
    file = (io.BytesIO(write_csv(HEADER, rows)), "lide.csv")
    return client.post("/lide/import", data={"file": file}, follow_redirects=True)


def questions(form):
    return [name for name, kind in form.kinds.items() if kind == "radio"]


@pytest.mark.parametrize(
    ("row", "reply", "expected"),
    [
        (NEW_CARD, 0, ["Jan 777", "Ota 555"]),
        (NEW_CARD, 1, ["Jan 004512", "Jan 777", "Ota 555"]),
        (NEW_NAME, 0, ["Petr 004512", "Ota 555"]),
        (NEW_NAME, 1, ["Jan 004512", "Ota 555"]),
    ],
)
def test_the_preview_asks_and_imports_nothing_until_it_is_answered(site, row, reply, expected):
    officer = site.client("referent")
    unanswered = form_with("asked", preview(officer, row, STRANGER)).send(officer)
    assert "Je to táž osoba?" in unanswered.text
    assert novaks(site) == ["Jan 004512"]
    form = form_with("asked", unanswered)
    [question] = questions(form)
    assert (
        form.send(officer, **{question: form.options.getlist(question)[reply]}).status_code == 302
    )
    assert novaks(site) == expected


@pytest.mark.parametrize(
    "rows",
    [
        [AS_STORED, NEW_CARD],
        [["Jan", "Nový", "004512", "strojvedouci", ""]],
        [["JAN", "Novak", "004512", "strojvedouci", ""]],
    ],
    ids=["both namesakes are listed", "a new surname", "another spelling"],
)
def test_what_is_plain_is_not_asked(site, rows):
    page = preview(site.client("referent"), *rows).text
    assert "Importovat" in page and "táž osoba" not in page


def test_two_rows_cannot_be_one_person_and_the_answers_stay(site):
    officer = site.client("referent")
    form = form_with("asked", preview(officer, NEW_CARD, ["Jan", "Novák", "778", "ttp", ""]))
    answers = dict.fromkeys(questions(form), "ano 004512")
    refused = form.send(officer, **answers)
    assert "Táž osoba je jinde" in refused.text
    assert {name: form_with("asked", refused).values[name] for name in answers} == answers
    assert novaks(site) == ["Jan 004512"]


def test_the_command_refuses_until_it_is_answered(site, tmp_path):
    def run(row, *options):
        (tmp_path / "lide.csv").write_bytes(write_csv(HEADER, [row]))
        with site.world() as world:
            chosen = "--organisation", world.person("strojvedouci").organisation_id
        return command(site, "people", "import", tmp_path / "lide.csv", *chosen, *options)

    status, report = run(NEW_CARD, "--dry-run")
    assert (status, report["added"], report["unchanged"]) == (0, 0, 0)
    assert [(q["card_number"], q["enrolled"]) for q in report["questions"]] == [("777", ["004512"])]
    status, report = run(NEW_CARD)
    assert status != 0 and "--same" in str(report)
    assert run(NEW_CARD, "--same", "777", "--different", "777")[0] != 0
    assert run(NEW_NAME, "--namesakes")[0] != 0
    assert novaks(site) == ["Jan 004512"]

    assert run(NEW_CARD, "--namesakes")[0] == 0
    third = ["Jan", "Novák", "888", "strojvedouci", ""]
    assert run(third, "--same", "888")[0] != 0  # which of the two?
    assert run(third, "--same", "888=777")[0] == 0
    assert run(NEW_NAME, "--different", "004512")[0] == 0
    assert novaks(site) == ["Jan 004512", "Jan 888"]
    assert run(NEW_NAME, "--same", "004512")[0] == 0
    assert novaks(site) == ["Petr 004512", "Jan 888"]


@pytest.mark.parametrize("width", [PHONE, DESK])
def test_many_namesakes_are_answered_at_once_in_a_browser(site, width):
    rows = [["Jan", "Novák", f"77{n}", "strojvedouci", ""] for n in range(3)]
    page = site.page("referent", width)
    page.goto("/lide/import")
    file = {"name": "lide.csv", "mimeType": "text/csv", "buffer": write_csv(HEADER, rows)}
    page.get_by_label("Soubor CSV").set_input_files(file)
    page.locator("main form button").last.click()
    page.get_by_label("Ano, má nový průkaz").first.check()
    page.get_by_label("chybí odpověď").check()
    assert page_faults(page) == []
    page.get_by_role("button", name="Importovat").click()
    page.get_by_text("Import je hotov").wait_for()
    assert novaks(site) == ["Jan 770", "Jan 771", "Jan 772"]
