import io
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sqlmodel import func, select

from d3learn.people.details import Details
from d3learn.people.enrolling import Usernames
from d3learn.people.models import PeopleUpload, Person
from d3learn.writing.tables import write_csv, write_xlsx
from tests.exams.hall import Hall
from tests.kit.accounts import command, print_code, redeem

HEADER = ["Jméno", "Příjmení", "Číslo průkazu", "Funkce", "E-mail"]
JIRI = ["Jiří", "Šťastný", "000451", "Strojvedoucí", "js@example.org"]
FORMULA = ["=Eva", "Malá", "9", "Závorářka", ""]
EXCEL = "Seznam k 21. 12. 2026;;;;\r\n\r\n" + "\r\n;;;;\r\n".join(
    map(";".join, [HEADER, JIRI, FORMULA])
)


def upload(client, *rows):
    file = (io.BytesIO(write_csv(HEADER, rows)), "lide.csv")
    return client.post("/lide/import", data={"file": file}, follow_redirects=True).text


def confirm(client, preview):
    token = re.search(r'name="upload" value="(\w+)"', preview)[1]
    return client.post("/lide/import/potvrdit", data={"upload": token})


def count(site, table=Person):
    with site.world() as world:
        return world.db.exec(select(func.count()).select_from(table)).one()


@pytest.mark.parametrize(
    "data",
    [EXCEL.encode("cp1250"), EXCEL.encode("utf-8-sig"), write_xlsx(HEADER, [JIRI, FORMULA])],
    ids=["windows-1250", "byte-order mark", "xlsx"],
)
def test_a_dry_run_reads_czech_excel_in_an_empty_folder_and_leaves_it_empty(tmp_path, data):
    (tmp_path / "lide").write_bytes(data)
    status, report = command(tmp_path / "data", "people", "import", tmp_path / "lide", "--dry-run")
    assert status == 0
    assert report["people"] == [
        {
            "first_name": "Jiří",
            "last_name": "Šťastný",
            "card_number": "000451",
            "job": "strojvedouci",
            "email": "js@example.org",
        },
        {
            "first_name": "=Eva",
            "last_name": "Malá",
            "card_number": "9",
            "job": "zavorar",
            "email": "",
        },
    ]
    assert not (tmp_path / "data").exists()


def test_the_command_imports_once_and_resolves_jobs_within_the_organisation(site, tmp_path):
    (tmp_path / "lide.csv").write_bytes(write_csv(HEADER, [JIRI]))
    run = ["people", "import", tmp_path / "lide.csv", "--organisation", "Podlipská dráha"]
    assert command(site, *run[:3])[1]["errors"][0]["where"] == "--organisation"
    assert command(site, *run, "--dry-run")[1]["added"] == 1
    first = command(site, *run)[1]
    assert (first["added"], first["people"][0]["job"]) == (1, "dopravce")
    chain = command(site, "audit", "verify")
    assert command(site, *run)[1]["unchanged"] == 1
    assert command(site, "audit", "verify") == chain and chain[1]["intact"]
    site.client("dopravce").post(
        "/funkce/nova",
        data={"name": "Strojvedoucí", "full": "1-25", "informative": "", "annexes": ""},
    )
    assert command(site, *run)[1]["people"][0]["job"].startswith("own-")


def test_nothing_is_saved_before_the_preview_is_confirmed_and_a_double_click_saves_once(site):
    officer, before = site.client("referent"), count(site)
    preview = upload(officer, JIRI, [*JIRI[:3], "výhybkář, ttp", ""])
    assert "nová osoba" in preview and count(site) == before
    with ThreadPoolExecutor() as pool:
        answers = list(pool.map(confirm, [officer, site.client("referent")], [preview] * 2))
    assert sorted(answer.status_code for answer in answers) == [302, 422]
    assert (count(site), count(site, PeopleUpload)) == (before + 1, 0)
    with site.world() as world:
        assert world.actor("jiri.stastny").jobs == ("strojvedouci", "ttp", "vyhybkar")


def test_a_preview_replaced_in_another_tab_imports_nothing(site):
    officer = site.client("referent")
    stale = upload(officer, JIRI)
    upload(officer, FORMULA)
    assert confirm(officer, stale).status_code == 422


def test_one_bad_row_stops_the_file_and_is_named(site):
    officer = site.client("referent")
    for row, words in [
        (["Ota", "Nový", "", "ttp", ""], "Chybí údaj „Číslo průkazu“"),
        (["Ota", "Nový", "004512", "ttp", ""], "Průkaz 004512 má v evidenci Jan Novák"),
        (["Jiří", "Šťastný", "451", "ttp", ""], "Táž osoba"),
    ]:
        assert f"lide.csv, řádek 3: {words}" in upload(officer, JIRI, row)
    assert count(site, PeopleUpload) == 0


def test_a_card_that_lost_its_zeros_and_a_blank_email_change_nothing(site):
    assert "Není co importovat" in upload(
        site.client("referent"), ["Jan", "Novák", "4512", "strojvedouci", ""]
    )


def test_an_import_updates_people_but_never_the_email_of_someone_with_a_role(site):
    officer = site.client("referent")
    code = print_code(site, officer, "strojvedouci")
    with site.world() as world:
        examiner = world.person("zkousejici")
    preview = upload(
        officer,
        ["Jan", "Nováček", "004512", "dispecer", "novacek@example.org"],
        ["Karel", "Vondráček", examiner.card_number, "d09", "ja@example.org"],
    )
    assert "„Nováček“ místo „Novák“" in preview and "mění jen správce" in preview
    confirm(officer, preview)
    with site.world() as world:
        driver = world.person("strojvedouci")
        assert (driver.email, driver.previous_jobs) == ("novacek@example.org", ["strojvedouci"])
        assert world.actor("strojvedouci").jobs == ("dispecer",)
        assert world.person("zkousejici").email == examiner.email
    assert "Kód neplatí" in redeem(site.client(), code).text


def test_a_longer_file_takes_no_statement_per_row(site):
    officer, counts = site.client("referent"), []
    for cards in (range(1, 3), range(3, 300)):
        preview = upload(
            officer, *(["Ota", f"Nový{cards[0]}", f"N{card}", "ttp", ""] for card in cards)
        )
        with site.queries() as statements:
            assert confirm(officer, preview).status_code == 302
        counts.append(len(statements))
    assert counts[0] == counts[1]


@given(st.lists(st.sampled_from(["a", "a2", "á", "a22", "李"]), max_size=30))
def test_login_names_never_collide(surnames):
    usernames = Usernames(["jan.a3"])
    taken = ["jan.a3", *(usernames.take(Details("Jan", surname, "1")) for surname in surnames)]
    assert len(set(taken)) == len(taken)


def test_on_sqlite_a_long_import_must_wait_until_nobody_is_writing_an_exam(site, monkeypatch):
    monkeypatch.setattr("d3learn.exams.running.MOST_ROWS_IN_EXAM", 1)
    officer, seat, before = site.client("referent"), Hall(site).seat.start(), count(site)
    preview = upload(officer, JIRI, FORMULA)
    if site.database.is_sqlite:
        assert "píše zkouška" in confirm(officer, preview).text
        assert count(site) == before
        seat.submit()
    confirm(officer, preview)
    assert count(site) == before + 2
