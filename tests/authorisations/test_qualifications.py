"""Each job on a card rests on its own exam, on the day really sat and the PND3 really examined."""

from datetime import date

import pytest
from sqlmodel import delete

from d3learn.exams.models import Attempt
from d3learn.exams.oral import score_oral
from d3learn.exams.signing import sign_result
from d3learn.lines.pnd3 import VersionFacts, amend_version
from d3learn.people.carrier_jobs import JobDraft, define_job
from d3learn.people.jobs import own_job_id
from d3learn.people.models import PersonJob
from d3learn.rulebook.edition import current_edition
from tests.authorisations.depot import DRIVER, KEEPER, Depot
from tests.authorisations.office import Office
from tests.exams.hall import pdf_words, words

NOVAK = "strojvedouci"


@pytest.fixture
def site(open_site, world_template):
    return open_site(world_template)


@pytest.fixture
def depot(site):
    return Depot(site)


def page(site, address, username="referent"):
    return words(Office(site, username).page(address))


def owing(site, version):
    return "Novák Jan" in page(site, f"/evidence/prezkouseni/{version.id}")


def flagged(site, concern):
    return "Novák Jan" in page(site, f"/evidence/pozornost/{concern}")


def offered(site, result):
    return f'name="result" value="{result.id}"' in page(site, "/evidence/k-vydani")


def test_a_failed_drivers_reexam_is_not_mended_by_the_keepers_exam(site, depot):
    depot.give_job(NOVAK, KEEPER)
    depot.issue(depot.examine(NOVAK))
    change = depot.change_pnd3()
    depot.examine(NOVAK, oral=False)
    keeper = depot.examine(NOVAK, KEEPER)
    assert owing(site, change) and flagged(site, "neprospeli")
    listed = page(site, "/evidence/k-vydani")
    assert "„Strojvedoucí SŽDC“ na novém Zmocnění nebude" in listed and '" checked' not in listed

    card = depot.issue(keeper, keys=False)
    assert card.job_ids == [KEEPER]
    assert "Strojvedoucí" not in pdf_words(Office(site, "referent").pdf(card))
    assert owing(site, change) and flagged(site, "neprospeli")

    assert depot.issue(depot.examine(NOVAK)).job_ids == [DRIVER, KEEPER]
    assert not owing(site, change) and not flagged(site, "neprospeli")


def test_voiding_the_exam_of_a_job_that_was_carried_over_flags_the_card(site, depot):
    depot.give_job(NOVAK, KEEPER)
    driver = depot.examine(NOVAK)
    depot.issue(driver)
    card = depot.issue(depot.examine(NOVAK, KEEPER))
    depot.void(driver.attempt_id)
    assert flagged(site, "prehodnocena")
    assert "Bez nové zkoušky" in Office(site, "referent").decide(card, "obnovit", keys="ano").text


def test_retaking_the_oral_alone_after_a_change_leaves_the_reexam_owed(site, depot):
    depot.issue(depot.examine(NOVAK))
    depot.examine(NOVAK, oral=False)
    change = depot.change_pnd3(reexam=None)
    retake = depot.enrol(NOVAK)
    with depot.step() as world:
        facts = VersionFacts(change.label, change.effective_on, "", True, "náměstek")
        amend_version(
            world.db, world.actor("referent"), world.db.merge(change), facts, None, site.now
        )
    result = depot.sign(depot.sit(retake))
    assert (retake.parts, result.passed) == (["oral"], True)
    assert owing(site, change) and not offered(site, result)


def test_a_retake_after_an_ordered_change_repeats_the_written_part_too(depot):
    depot.examine(NOVAK, oral=False)
    depot.change_pnd3()
    assert depot.enrol(NOVAK).parts == ["written", "oral"]


def test_moving_a_sitting_does_not_move_a_signed_exam_past_a_withdrawal(site, depot):
    card = depot.issue(depot.examine(NOVAK))
    oral_only = depot.examine(NOVAK, pnd3=False, written=False)
    depot.withdraw(card)
    site.wait(days=3)
    depot.move(oral_only.sitting_id)
    assert not offered(site, oral_only)


def test_an_oral_exam_is_dated_by_its_marks_and_not_by_its_signature(site, depot):
    attempt = depot.enrol(NOVAK, pnd3=False, written=False)
    site.wait(days=2)
    with depot.step() as world:
        examiner = world.actor("zkousejici")
        score_oral(world.db, examiner, world.db.get(Attempt, attempt.id), [10], site.now)
    site.wait(days=9)
    with depot.step() as world:
        result = sign_result(world.db, examiner, world.db.get(Attempt, attempt.id), site.now)
    assert result.examined_on == date(2026, 3, 12)


def test_a_paper_written_late_in_a_long_sitting_keeps_its_day(site, depot):
    attempt = depot.enrol(NOVAK)
    site.wait(days=25)
    examiner, address = site.client("zkousejici"), f"/terminy/pokus/{attempt.id}/papir?varianta=1"
    blank = {f"answer_{n}": "-" for n in (1, 2, 3)}
    early = examiner.post(address, data=blank | {"written_on": "2026-03-09"})
    assert "Zadejte den od 10. 3. 2026 do 4. 4. 2026" in words(early.text)
    examiner.post(address, data=blank | {"written_on": "2026-04-02"})
    result = depot.sign(attempt)
    assert result.examined_on == date(2026, 4, 2)

    depot.move(result.sitting_id)
    examiner.post(address, data=blank | {"answer_1": "a", "reason": "Překlep"})
    assert depot.sign(attempt).examined_on == date(2026, 4, 2)


def test_a_reexam_with_no_pnd3_question_does_not_count_and_the_examiner_is_told(site, depot):
    depot.issue(depot.examine(NOVAK))
    change, warning = depot.change_pnd3(), "nemá žádnou otázku z PND3"
    for pnd3 in (True, False):
        form = page(site, f"/terminy/novy?predloha={depot.blueprint(pnd3=pnd3)}", "zkousejici")
        assert (warning in form) is not pnd3
    result = depot.examine(NOVAK, pnd3=False)
    assert owing(site, change) and not offered(site, result)
    assert "žádná verze nebyla zkoušena" in page(site, f"/protokoly/{result.id}")


def test_a_pool_frozen_before_the_change_does_not_count_and_protocols_name_versions(site, depot):
    first = depot.change_pnd3(reexam=False)
    depot.issue(depot.examine(NOVAK))
    attempt, change = depot.enrol(NOVAK), depot.change_pnd3()
    assert "vybrány před touto změnou" in page(site, f"/terminy/{attempt.sitting_id}", "zkousejici")
    stale = depot.sign(depot.sit(attempt))
    assert owing(site, change) and first.label in page(site, f"/protokoly/{stale.id}")
    fresh = depot.examine(NOVAK)
    assert not owing(site, change)
    assert change.label in pdf_words(site.client("referent").get(f"/protokoly/{fresh.id}.pdf").data)


def test_those_who_waited_for_a_card_when_pnd3_changed_are_listed_with_the_reason(site, depot):
    result, change = depot.examine(NOVAK), depot.change_pnd3()
    listed = page(site, "/evidence/k-vydani")
    assert "Novák Jan" in listed and change.label in listed and not offered(site, result)
    assert "nezahrnují změnu PND3 (1)" in page(site, "/evidence")
    assert "čeká nová zkouška z PND3" in page(site, "/", NOVAK)


def test_a_voided_attempt_counts_as_not_sat(site, depot):
    passed = depot.examine(NOVAK)
    voided = depot.examine(NOVAK)
    depot.void(voided.attempt_id)
    assert offered(site, passed)
    depot.issue(passed)
    assert not flagged(site, "neprospeli")
    for address in ("/zkousky", f"/zkousky/{voided.attempt_id}"):
        shown = page(site, address, NOVAK)
        assert "zneplatněno" in shown and "neprospěl" not in shown


def test_a_voided_retake_is_not_used_up(depot):
    depot.examine(NOVAK, oral=False)
    depot.void(depot.examine(NOVAK).attempt_id)
    assert depot.enrol(NOVAK).parts == ["oral"]


def give_own_job(site, name, **scope):
    row = current_edition().job("dopravce").row
    ranges = {"full": row.full, "informative": row.informative, "annexes": row.annexes} | scope
    with site.world() as world:
        draft, holder = JobDraft(name, **ranges), world.person("david.holub").id
        job = define_job(world.db, world.actor("dopravce"), world.carrier, draft, site.now)
        world.db.exec(delete(PersonJob).filter_by(person_id=holder))
        world.db.add(PersonJob(person_id=holder, job_id=own_job_id(job)))


def test_a_carriers_card_names_the_real_job_and_a_renewal_follows_its_correction(site):
    carrier = Office(site, "dopravce")
    carrier.examine("david.holub")
    card = carrier.issue("david.holub")
    assert "Strojvedoucí" in (printed := pdf_words(carrier.pdf(card))) and "Dopravce" not in printed
    give_own_job(site, "Strojvedoucí osobní dopravy")
    carrier.decide(card, "obnovit", keys="ano")
    assert "Strojvedoucí osobní dopravy" in pdf_words(carrier.pdf(carrier.cards("david.holub")[1]))
    assert "Holub David" not in carrier.page("/evidence/k-vydani")


def test_a_carriers_job_that_asks_more_than_was_examined_needs_its_own_exam(site):
    carrier = Office(site, "dopravce")
    carrier.examine("david.holub")
    card = carrier.issue("david.holub")
    give_own_job(site, "Instruktor", full="1-590", informative="")
    assert "nezastává žádnou z funkcí" in carrier.decide(card, "obnovit", keys="ano").text


def test_keys_are_ticked_for_a_driver_and_not_for_a_keeper(site, depot):
    driver, keeper = depot.examine(NOVAK), depot.examine("zavorar", KEEPER)
    listed = page(site, "/evidence/k-vydani")
    assert f'name="keys" value="{driver.id}" checked' in listed
    assert f'name="keys" value="{keeper.id}">' in listed and "Klíče všem" not in listed


def test_a_departure_is_shown_before_anything_is_issued(site, depot):
    driver, keeper = depot.examine(NOVAK), depot.examine("zavorar", KEEPER)
    office, data = Office(site, "referent"), {"result": [driver.id, keeper.id], "keys": keeper.id}
    shown = words(office.client.post("/evidence/k-vydani", data=data).text)
    assert "čl. 116 funkci nejmenuje" in shown and "čl. 116 funkci jmenuje" in shown
    assert office.cards() == []
    assert office.confirmed(data).status_code == 302


def test_a_new_card_keeps_the_last_ones_terms_unless_the_officer_lifts_them(site, depot):
    depot.issue(depot.examine(NOVAK), keys=False, valid_until=date(2028, 1, 31))
    result, office = depot.examine(NOVAK), Office(site, "referent")
    lifted = office.client.post("/evidence/k-vydani", data={"result": result.id, "unlimited": "y"})
    assert "dosavadní mělo platnost do 31. 1. 2028" in words(lifted.text)
    assert office.client.post("/evidence/k-vydani", data={"result": result.id}).status_code == 302
    assert (office.cards()[1].keys, office.cards()[1].valid_until) == (False, date(2028, 1, 31))


@pytest.mark.parametrize(
    ("address", "warned"),
    [("http://localhost:8000", True), ("http://[::1]", True), ("http://d3.example.org", False)],
)
def test_a_loopback_address_and_a_line_without_pnd3_get_a_warning(
    open_site, world_template, address, warned
):
    depot = Depot(site := open_site(world_template, base_url=address))
    depot.examine(NOVAK)
    listed = page(site, "/evidence/k-vydani")
    assert ("z jiného zařízení neotevře" in listed) is warned and "chybí PND3" in listed
    depot.change_pnd3(reexam=False)
    assert "chybí PND3" not in page(site, "/evidence/k-vydani")


def test_a_scan_answers_for_the_service_and_for_the_keys(site, depot):
    card, office = depot.issue(depot.examine(NOVAK), keys=False), Office(site, "referent")
    service, keys = office.public_page(card).split("Smí převzít hlavní klíče?")
    assert " ANO</p>" in service and " NE</p>" in keys and "verdict no" not in service + keys
    office.decide(card, "pozastavit")
    assert office.public_page(card).count(" NE</p>") == 2
