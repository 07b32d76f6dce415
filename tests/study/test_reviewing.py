import re
from dataclasses import replace

import pytest
from sqlmodel import select

from d3learn.audit.models import AuditEntry
from d3learn.study.course import course
from d3learn.study.models import Doubt
from d3learn.study.reviewing import standings
from tests.study.studying import REPORTING, answer_next, review, section_in

APPROVED = "schválil zkoušející"


def read(client, topic="260"):
    return section_in(client.get(f"/lekce/{REPORTING}").text, topic)


def test_an_approval_shows_in_its_own_organisation_until_it_is_withdrawn(site):
    driver, carriers, examiner = map(site.client, ("strojvedouci", "david.holub", "zkousejici"))
    assert APPROVED not in read(driver)
    review(examiner, "260", "approved")
    assert APPROVED in read(driver)
    assert APPROVED not in read(driver, "261") + read(carriers)
    with site.world() as world:
        world.carrier.issuer_id = world.osrp.id
        assert world.db.exec(select(AuditEntry).filter_by(action="lesson.approved")).one()
    assert APPROVED in read(carriers)
    review(examiner, "260", "withdrawn")
    assert APPROVED not in read(driver)


def test_a_correction_stays_text_and_outlasts_approving_the_chapter(site):
    driver, examiner = site.client("strojvedouci"), site.client("zkousejici")
    assert "Napište, co je" in review(examiner, "260", "corrected").text
    review(examiner, "260", "corrected", "<b>Hlásí se všude.</b>")
    address = f"/podnety/lekce/{REPORTING}"
    assert examiner.post(address, data={"seen": "other words"}).status_code == 422
    seen = re.search(r'name="seen" value="(\w+)"', examiner.get(address).text)[1]
    examiner.post(address, data={"seen": seen})
    assert "&lt;b&gt;Hlásí se všude." in read(driver)
    assert "Hlásí se všude." in driver.get(f"/prirucka?kapitola={REPORTING}").text
    assert APPROVED not in read(driver)
    assert APPROVED in read(driver, "261")


def test_a_changed_section_loses_its_approval(site):
    review(site.client("zkousejici"), "260", "approved")
    section = course().sections["260"]
    rewritten = replace(section, markdown=section.markdown + " Dodatek.")
    with site.world() as world:
        found = standings(world.db, world.osrp.id, [section, rewritten])
    assert [(s.approved, s.needs_a_look) for s in found] == [(True, False), (False, True)]


@pytest.mark.parametrize("kind", ["lekce", "otazka"])
def test_a_report_reaches_own_examiners_once_and_their_reply_comes_back(site, kind):
    driver, examiner = site.client("strojvedouci"), site.client("zkousejici")
    subject = (
        "260" if kind == "lekce" else answer_next(site, driver, "strojvedouci", "dnes")["code"]
    )
    for text in ("", "x" * 2001, "To nesedí.", "To nesedí."):
        driver.post(f"/moje-podnety/{kind}/{subject}", data={"text": text})
    with site.world() as world:
        doubt = world.db.exec(select(Doubt)).one()
    assert "1\u00a0podnět čeká" in examiner.get("/").text
    assert "To nesedí." in examiner.get("/podnety").text
    assert "To nesedí." not in site.client("dopravce").get("/podnety").text
    target = f"/podnety/vyklad/{subject}" if kind == "lekce" else f"/otazky/{subject}"
    assert f'href="{target}"' in examiner.get(f"/podnety/{doubt.id}").text
    assert examiner.get(target).status_code == 200

    examiner.post(f"/podnety/{doubt.id}", data={"reply": "Opraveno."})
    assert "už je vyřízen" in examiner.post(f"/podnety/{doubt.id}", data={"reply": "Jinak."}).text
    assert "To nesedí." not in examiner.get("/podnety").text
    assert "Opraveno." in driver.get("/moje-podnety").text
