from datetime import date

import pytest

from d3learn.authorisations.reexams import reexams_due
from d3learn.lines.pnd3 import Document, VersionFacts, publish_version
from tests.authorisations.office import Office


def change_pnd3(site, reexam=True, label="Změna č. 1", effective_on=date(2026, 4, 1)):
    facts = VersionFacts(label, effective_on, reexam=reexam, approver="náměstek")
    with site.world() as world:
        officer, document = world.actor("referent"), Document("pnd3.pdf", b"%PDF")
        return publish_version(world.db, officer, world.line("lipnov"), facts, document, site.now)


@pytest.fixture
def address(site, office):
    office.issue()
    office.issue("eva.mala")
    Office(site, "dopravce").issue("david.holub")
    return f"/evidence/prezkouseni/{change_pnd3(site).id}"


def test_holders_are_listed_with_a_sitting_one_click_away(site, office, address):
    page = office.page(address)
    assert ("Novák Jan" in page, "Holub David" in page) == (True, False)
    [novak], [mala] = office.cards(), office.cards("eva.mala")
    invited = f"{mala.person_id},{novak.person_id},{office.result('referent').person_id}"
    link = f"/terminy/novy?trat={novak.line_id}&amp;lide={invited}"
    for examiners_page in ("/", f"/trate/{novak.line_id}"):
        assert f'href="{link}"' in site.client("zkousejici").get(examiners_page).text
    opened = site.client("zkousejici").get(link.replace("&amp;", "&"), follow_redirects=True)
    assert opened.status_code == 200
    assert "Čeká vás nová zkouška" in site.client("strojvedouci").get("/").text


def test_a_change_without_a_new_exam_lists_nobody_and_an_undecided_one_asks(site, office):
    office.issue()
    change_pnd3(site, reexam=False)
    assert "PND3" not in office.page("/evidence")
    assert "Chybí rozhodnutí" not in office.page("/evidence")
    change_pnd3(site, None, "Změna č. 2", date(2026, 5, 1))
    assert "Chybí rozhodnutí" in office.page("/evidence")


def test_an_exam_from_before_the_change_earns_no_card_and_no_renewal(site, office):
    card = office.issue()
    change_pnd3(site)
    assert "vydat nelze" in office.send_issue("eva.mala").text
    assert "složit novou zkoušku" in office.decide(card, "obnovit", keys="ano").text


def test_only_our_holders_who_miss_the_deadline_are_suspended(site, office, address):
    office.client.post(address, data={"due_on": "2026-03-12"})
    with site.world() as world:
        due = world.db.exec(reexams_due(date(2026, 3, 10), date(2026, 3, 12)))
        assert [row[1].last_name for row in due] == ["Malá", "Novák"]
    office.wait(days=2)
    office.examine("eva.mala")
    assert "není po lhůtě" in office.client.post(address, data={"suspend": 1}).text
    office.wait(days=1)
    assert office.status(office.cards()[0]) == "valid"

    office.client.post(address, data={"suspend": 1})
    names = ("strojvedouci", "eva.mala", "david.holub")
    statuses = [office.status(office.cards(name)[0]) for name in names]
    assert statuses == ["suspended", "valid", "valid"]

    office.examine("strojvedouci")
    assert office.status(office.issue()) == "valid"
    assert "Nikdo z vašich držitelů" in office.page(address)
