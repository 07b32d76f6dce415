import io

import pytest
from sqlmodel import select

from d3learn.lines.models import LineWorker, Pnd3Version

PDF = b"%PDF-1.7 PND3"


@pytest.fixture
def line(site):
    with site.world() as world:
        return world.line("brezova")


def workers(site, line):
    with site.world() as world:
        return set(world.db.exec(select(LineWorker.person_id).filter_by(line_id=line.id)))


def publish(client, line, file=(PDF, "pnd3.pdf"), **changes):
    typed = {"label": "Změna č. 1", "effective_on": "2026-03-01", "reexam": "None"} | changes
    return client.post(
        f"/trate/{line.id}/pnd3", data=typed | {"document": (io.BytesIO(file[0]), file[1])}
    )


def test_a_line_and_its_pnd3_are_open_only_to_organisations_that_work_it(site, line):
    officer, driver = site.client("referent"), site.client("david.holub")
    publish(officer, line)
    with site.world() as world:
        carrier, holub = world.carrier.id, world.person("david.holub").id
        document = f"/trate/pnd3/{world.db.exec(select(Pnd3Version.id)).one()}/dokument"
    assert driver.get(document).status_code == 404

    officer.post(f"/trate/{line.id}/organizace", data={"organisations": carrier})
    site.client("dopravce").post(f"/trate/{line.id}/lide/pridat", data={"person": holub})
    assert driver.get(document).data == PDF
    assert holub in workers(site, line)

    officer.post(f"/trate/{line.id}/organizace")
    assert driver.get(document).status_code == 404
    assert holub not in workers(site, line)


def test_an_officer_puts_only_their_own_people_on_a_line_and_takes_them_off(site, line):
    before, client = workers(site, line), site.client("referent")
    with site.world() as world:
        novak, holub = world.person("strojvedouci").id, world.person("david.holub").id
    client.post(f"/trate/{line.id}/lide/pridat", data={"person": [novak, holub, 10**30]})
    assert workers(site, line) == before | {novak}
    client.post(f"/trate/{line.id}/lide", data={"person": novak})
    assert workers(site, line) == before


def test_everyone_found_is_put_on_the_line_at_once(site, line):
    before = workers(site, line)
    site.client("referent").post(f"/trate/{line.id}/lide/pridat?funkce=operator", data={"all": 1})
    with site.world() as world:
        operator = world.person("tereza.blahova").id
    assert workers(site, line) - before == {operator}


def test_a_version_comes_into_force_on_its_date(site, line):
    publish(site.client("referent"), line, effective_on="11. 3. 2026")
    assert "bude platit" in site.client("dispecer").get(f"/trate/{line.id}").text
    site.wait(days=1)
    assert ">platí<" in site.client("dispecer").get(f"/trate/{line.id}").text


def test_the_approvers_decision_is_recorded_later(site, line):
    client = site.client("referent")
    publish(client, line)
    with site.world() as world:
        version = world.db.exec(select(Pnd3Version)).one()
    typed = {"label": version.label, "effective_on": "2026-03-01", "reexam": "True"}
    assert "kdo o zkoušce rozhodl" in client.post(f"/trate/pnd3/{version.id}", data=typed).text
    client.post(f"/trate/pnd3/{version.id}", data=typed | {"approver": "náměstek"})
    assert "nařídil novou zkoušku (náměstek)" in client.get(f"/trate/{line.id}").text
    assert client.get(f"/trate/pnd3/{version.id}/dokument").data == PDF


def test_a_faulty_version_is_refused_with_the_cause(site, line):
    client = site.client("referent")
    publish(client, line, label="První vydání")
    assert "už u trati je" in publish(client, line, label="První vydání").text
    assert "Rok musí být" in publish(client, line, effective_on="0001-01-01").text
    assert "musí být soubor PDF" in publish(client, line, (b"<html>", "pnd3.html")).text
    assert "musí být soubor PDF" in publish(client, line, (b"", "pnd3.pdf")).text
    assert "Přiložte dokument" in publish(client, line, (b"", "")).text
