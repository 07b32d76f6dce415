from concurrent.futures import ThreadPoolExecutor
from datetime import date

from sqlmodel import select

from d3learn.actor import Role
from d3learn.audit.models import AuditEntry
from d3learn.exams.models import Attempt, PaperItem, Result, Sitting
from d3learn.exams.signing import amend_if_signed
from d3learn.pages.slots import slot
from d3learn.people.models import PersonJob, PersonRole
from tests.authorisations.office import Office


def remark(site, result, mark):
    """Every answer gets this mark, and the examiner signs the correction."""
    with site.world() as world:
        for item in world.db.exec(select(PaperItem).filter_by(attempt_id=result.attempt_id)):
            item.mark = mark
        attempt = world.db.get(Attempt, result.attempt_id)
        amend_if_signed(world.db, world.actor("zkousejici"), attempt, "Chybný klíč", site.now)


def test_a_pass_makes_a_person_eligible_until_a_card_rests_on_it(office):
    assert "Novák Jan" in office.page("/evidence/k-vydani")
    office.issue()
    office.page("/evidence")
    assert "Novák Jan" not in office.page("/evidence/k-vydani")


def test_a_whole_sitting_is_issued_at_once_each_with_their_own_key_right(office):
    novak, mala = office.result("strojvedouci"), office.result("eva.mala")
    assert office.page(f"/evidence/k-vydani?termin={novak.sitting_id}").count('" checked') == 4
    office.confirmed({"result": [novak.id, mala.id], "keys": mala.id})
    assert [card.keys for card in office.cards() + office.cards("eva.mala")] == [False, True]


def test_issue_sent_twice_at_once_makes_one_card(site, office):
    data = dict.fromkeys(("result", "keys"), office.result("strojvedouci").id)
    clients = [site.client("referent") for _ in range(3)]
    with ThreadPoolExecutor() as pool:
        sent = list(pool.map(lambda client: client.post("/evidence/k-vydani", data=data), clients))
    assert sorted(response.status_code for response in sent) == [200, 200, 302]
    assert len(office.cards()) == 1


def test_nobody_authorises_themselves_and_the_rest_of_that_batch_is_not_issued(office):
    assert "Sami sebe zmocnit nemůžete" in office.send_issue("eva.mala", "referent").text
    assert office.cards("referent") == office.cards("eva.mala") == []


def test_nobody_replaces_renews_or_reinstates_their_own_card(site, office):
    with site.world() as world:
        world.db.add(PersonRole(person_id=world.person("eva.mala").id, role=Role.OFFICER))
    card, holder = office.issue("eva.mala"), Office(site, "eva.mala")
    for decision in ("nahradit", "obnovit"):
        assert "Sami sebe" in holder.decide(card, decision, keys="ano").text
    office.decide(card, "pozastavit")
    assert "Sami sebe" in holder.decide(card, "zrusit-pozastaveni").text
    assert office.status(card) == "suspended"


def test_a_carrier_issues_for_its_own_people_only(site):
    carrier = Office(site, "dopravce")
    assert "vydat nelze" in carrier.send_issue("strojvedouci").text
    assert carrier.issue("david.holub").agreement == ""


def test_an_osrp_issues_for_a_carrier_only_under_a_recorded_agreement(site, office):
    with site.world() as world:
        world.carrier.issuer_id = world.osrp.id
    assert "na základě dohody" in office.send_issue("david.holub").text
    with site.world() as world:
        world.carrier.agreement = "Dohoda 7/2026"
    assert office.issue("david.holub").agreement == "Dohoda 7/2026"


def test_a_retaken_exam_leaves_the_old_card_with_its_date(office):
    old = office.issue()
    printed = office.pdf(old)
    office.wait(days=30)
    office.examine("strojvedouci")
    assert office.status(old) == "valid"
    new = office.issue()
    assert [card.issued_on for card in office.cards()] == [date(2026, 3, 10), date(2026, 4, 9)]
    assert (office.status(old), office.status(new)) == ("replaced", "valid")
    assert office.pdf(old) == printed


def test_after_a_withdrawal_only_a_new_exam_earns_a_card(office):
    card = office.issue()
    office.wait(hours=1)
    office.examine("strojvedouci")
    office.wait(hours=1)
    office.decide(card, "odebrat")
    assert "vydat nelze" in office.send_issue("strojvedouci").text
    for decision in ("nahradit", "obnovit", "zrusit-pozastaveni"):
        assert "Zmocnění je odebrané" in office.decide(card, decision, keys="ano").text
    office.wait(hours=1)
    office.examine("strojvedouci")
    assert (office.status(office.issue()), office.status(card)) == ("valid", "withdrawn")


def test_no_new_card_gets_round_a_suspension(office):
    card = office.issue()
    office.decide(card, "pozastavit")
    office.examine("strojvedouci")
    assert "Zrušte pozastavení" in office.send_issue("strojvedouci").text
    assert "je pozastavené" in office.decide(card, "nahradit").text
    assert len(office.cards()) == 1


def test_a_lost_card_is_replaced_with_the_same_rights_and_stops_being_valid(office):
    lost = office.issue(keys=False, valid_until="2027-01-31")
    office.decide(lost, "nahradit")
    office.decide(lost, "nahradit")
    _, new = office.cards()
    assert (new.keys, new.valid_until) == (False, date(2027, 1, 31))
    assert "neplatí: je nahrazené" in office.public_page(lost)


def test_a_card_holds_through_its_last_day_in_prague_and_can_then_be_renewed(office):
    card = office.issue(valid_until="2026-03-10")
    office.wait(hours=14, minutes=59)
    assert office.status(card) == "valid"
    office.wait(minutes=1)
    assert office.status(card) == "expired"
    assert (
        "v minulosti" in office.decide(card, "obnovit", keys="ano", valid_until="2026-03-10").text
    )
    office.decide(card, "obnovit", keys="ano", valid_until="2029-03-10")
    assert office.status(office.cards()[1]) == "valid"


def test_every_decision_needs_a_reason_and_is_in_the_audit_log(site, office):
    card = office.issue()
    assert "Napište důvod" in office.decide(card, "odebrat", reason=" ").text
    for decision in ("pozastavit", "zrusit-pozastaveni", "odebrat"):
        office.decide(card, decision)
    with site.world() as world:
        logged = select(AuditEntry.action).filter_by(subject=f"card:{card.id}").order_by("number")
        actions = world.db.exec(logged).all()
    assert actions == ["card.issued", "card.suspended", "card.reinstated", "card.withdrawn"]


def test_a_card_on_an_overturned_result_is_flagged_and_cannot_be_reissued(site, office):
    card = office.issue()
    remark(site, office.result("strojvedouci"), 1)
    corrected = office.result("strojvedouci")
    assert "vydat nelze" in office.send_issue("strojvedouci").text
    assert "Novák Jan" not in office.page("/evidence/pozornost/prehodnocena")
    with site.client("zkousejici") as examiner:
        examiner.get("/trate")
        assert "Jan Novák" in slot("regrade", result_ids=[corrected.id])
        assert slot("regrade", result_ids=[corrected.id + 1]) == ""

    remark(site, corrected, 0)
    assert "Novák Jan" in office.page("/evidence/pozornost/prehodnocena")
    assert "po přehodnocení neplatí" in office.decide(card, "nahradit").text
    assert office.status(card) == "valid"


def test_a_later_failed_exam_flags_a_holder_and_outdates_an_unused_pass(site, office):
    office.issue()
    for name in ("strojvedouci", "eva.mala"):
        remark(site, office.examine(name), 0)
    assert "Novák Jan" in office.page("/evidence/pozornost/neprospeli")
    assert "vydat nelze" in office.send_issue("eva.mala").text
    office.wait(hours=1)
    office.examine("strojvedouci")
    assert "Novák Jan" not in office.page("/evidence/pozornost/neprospeli")


def test_a_card_names_only_the_jobs_that_its_holder_was_examined_for(site, office):
    with site.world() as world:
        world.db.add(PersonJob(person_id=world.person("strojvedouci").id, job_id="zavorar"))
    assert office.issue().job_ids == ["strojvedouci"]
    office.wait(hours=1)
    result = office.examine("strojvedouci")
    with site.world() as world:
        world.db.get(Result, result.id).job_id = "zavorar"
    assert office.issue().job_ids == ["zavorar", "strojvedouci"]


def test_a_sitting_and_a_person_offer_issuing_to_an_officer_and_then_printing(site, office):
    result = office.result("strojvedouci")
    with site.world() as world:
        sitting = world.db.get(Sitting, result.sitting_id)

    def offered(username):
        with site.client(username) as client:
            client.get("/trate")
            return slot("sitting", sitting=sitting)

    assert f"k-vydani?termin={sitting.id}" in offered("referent")
    assert "href" not in offered("zkousejici")
    assert f"k-vydani?osoba={result.person_id}" in office.page(f"/lide/{result.person_id}")
    card = office.issue()
    assert f"tisk?termin={sitting.id}" in offered("referent")
    assert office.client.get(f"/evidence/tisk?termin={sitting.id}").data == office.pdf(card)
