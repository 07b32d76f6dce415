"""An officer says what a file's own headings and job titles mean, once."""

import io

import pytest
from sqlmodel import select

from d3learn.people.models import PeopleUpload, Person
from tests.kit.accounts import command
from tests.kit.browser import DESK, PHONE, page_faults
from tests.kit.forms import form_with
from tests.people.test_import import HEADER, JIRI, confirm, count, upload
from tests.reading.sheet_files import xls

OFFICE = (
    "Zaměstnanec;Osobní číslo;Funkce;Středisko\n"
    "Vzorek Jan, Ing.;901;výpravčí;Sever\n"
    "Pokusná Eva;902;posunovačka, kuchařka;Sever\n"
    "Cvičný Ota;;kuchařka;Jih\n"
).encode()
MAPPING = ["--column", "Osobní číslo=card_number", "--job", "výpravčí=d09", "--job", "kuchařka=-"]


def send(client, data):
    file = (io.BytesIO(data), "lide.csv")
    return client.post("/lide/import", data={"file": file}, follow_redirects=True)


def answer(client, page, **fields):
    """Fields are named as in `column_osobnicislo`."""
    pairs = ((*name.split("_"), value) for name, value in fields.items())
    chosen = {f"{kind}-{name.encode().hex()}": value for kind, name, value in pairs}
    sent = form_with("upload", page).send(client, **chosen)
    return client.get(sent.location, follow_redirects=True) if sent.location else sent


def newcomers(site):
    with site.world() as world:
        found = world.db.exec(select(Person).where(Person.card_number.in_(["901", "902"])))
        return {one.name: world.actor(one.username).jobs for one in found.all()}


@pytest.fixture
def run(site, tmp_path):
    with site.world() as world:
        osrp = world.osrp.name

    def import_(data, *options, organisation=osrp):
        (tmp_path / "f").write_bytes(data)
        arguments = ["people", "import", tmp_path / "f", "--organisation", organisation]
        return command(site, *arguments, *options)

    return import_


@pytest.mark.parametrize("width", [PHONE, DESK])
def test_the_officer_maps_a_file_once(site, width):
    page = site.page("referent", width)

    def choose_file():
        page.goto("/lide/import")
        file = {"name": "lide.csv", "mimeType": "text/csv", "buffer": OFFICE}
        page.get_by_label("Soubor").set_input_files(file)
        page.get_by_role("button", name="Zobrazit náhled").click()

    choose_file()
    page.get_by_label("Osobní číslo").select_option(label="Číslo průkazu")
    assert not page_faults(page)
    page.get_by_role("button", name="Pokračovat k náhledu").click()
    page.get_by_label("výpravčí").select_option("d09")
    page.get_by_label("kuchařka").select_option(label="Žádná funkce podle D3: vynechat")
    assert not page_faults(page)
    page.get_by_role("button", name="Pokračovat k náhledu").click()
    page.get_by_text("Funkce „kuchařka“ se vynechá (2 řádky)").wait_for()
    page.get_by_text("Sloupec „Středisko“ se nečetl").wait_for()
    assert not page_faults(page) and not newcomers(site)
    page.get_by_role("button", name="Importovat").click()
    page.get_by_text("Import je hotov").wait_for()
    assert newcomers(site) == {"Jan Vzorek": ("d09",), "Eva Pokusná": ("posunova-ceta",)}
    choose_file()
    page.get_by_text("Není co importovat").wait_for()


def test_the_command_takes_the_same_mapping_and_remembers_it_for_one_organisation(site, run):
    status, report = run(OFFICE, "--dry-run")
    assert status == 1 and "„Osobní číslo“" in report["errors"][0]["message"]
    status, report = run(OFFICE, "--dry-run", *MAPPING[:2])
    assert (status, len(report["people"])) == (0, 1)
    assert [(j["title"], j["rows"]) for j in report["unknown_jobs"]] == [
        ("výpravčí", 1),
        ("kuchařka", 2),
    ]
    assert run(OFFICE, *MAPPING[:2])[0] == 1 and not newcomers(site)
    assert run(OFFICE, "--dry-run", *MAPPING)[1]["added"] == 2
    assert run(OFFICE, "--dry-run")[0] == 1
    assert run(OFFICE, *MAPPING)[1]["added"] == 2
    assert run(OFFICE)[1]["unchanged"] == 2
    assert "Není co importovat" in send(site.client("referent"), OFFICE).text
    assert run(OFFICE, organisation="Podlipská dráha")[0] == 1


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--column", "Funkce"], "nemá tvar"),
        (["--column", "Funkce=plat"], "Údaj „plat“ neznáme"),
        (["--job", "výpravčí=dopravce"], "Funkci „dopravce“ neznáme"),
        (["--skip-sheet", "Jih"], "List „Jih“ v souboru není"),
        ([*MAPPING[:2], "--job", "posunovačka=-", "--skip-unknown-jobs"], "nezbyla žádná osoba"),
    ],
)
def test_a_mapping_that_cannot_work_is_refused(run, options, words):
    status, report = run(OFFICE, *options)
    assert status == 1 and words in report["errors"][0]["message"]


def test_a_sheet_that_nearly_has_the_columns_is_asked_about_and_any_other_is_named(run):
    former = [["Jméno", "Příjmení", "Odchod"], ["Ota", "Starý", "2020"]]
    data = xls({"Lidé": [HEADER, JIRI], "Bývalí": former, "Kódy": [["Kód", "Útvar"], ["1", "Jih"]]})
    assert run(data)[1]["errors"][0]["where"].endswith("list Bývalí:1")
    _, report = run(data, "--skip-sheet", "Bývalí")
    assert report["added"] == 1
    assert [note["message"][:11] for note in report["notes"]] == ["List „Býval", "List „Kódy“"]


def test_a_remembered_column_never_silently_displaces_the_usual_one(site, run):
    run(OFFICE, *MAPPING)
    officer = site.client("referent")
    page = send(officer, "Zaměstnanec;Osobní číslo;Průkaz;Funkce\nNový Ota;5;777;ttp".encode())
    assert "je v záhlaví dvakrát" in page.text
    assert "<td>777</td>" in answer(officer, page, column_osobnicislo="-").text


def test_a_preview_imports_nothing_once_its_mapping_has_changed(site):
    officer, before = site.client("referent"), count(site)
    stale = upload(officer, JIRI)
    answer(officer, officer.get("/lide/import/prirazeni"), job_strojvedouci="ttp")
    assert confirm(officer, stale).status_code == 422
    assert confirm(officer, send(officer, OFFICE).text).status_code == 422
    assert count(site) == before


def test_an_upload_from_before_mappings_still_imports(site):
    officer, before = site.client("referent"), count(site)
    upload(officer, JIRI)
    with site.world() as world:
        stored = world.db.exec(select(PeopleUpload)).one()
        stored.source, stored.rows = {}, [["lide.csv:2", *JIRI]]
    confirm(officer, officer.get("/lide/import/nahled").text)
    assert count(site) == before + 1
