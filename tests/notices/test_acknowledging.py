from concurrent.futures import ThreadPoolExecutor

import pypdfium2
from sqlmodel import select

from d3learn.audit.models import AuditEntry
from d3learn.notices import proof, roll
from d3learn.people.leaving import record_leaving
from tests.notices.officiating import confirm, owed, person_id, publish

QUESTION = {"question_1": "Kdy?", "question_1_right": "Hned", "question_1_wrong": "Zítra\nNikdy"}


def sign(site, officer, notice, *usernames, day="2026-03-09"):
    people = [person_id(site, username) for username in usernames]
    return officer.post(f"/seznamovani/{notice}", data={"person": people, "signed_on": day})


def printed(client, notice, query=""):
    pages = pypdfium2.PdfDocument(client.get(f"/seznamovani/{notice}/doklad.pdf{query}").data)
    return " ".join(" ".join(page.get_textpage().get_text_range().split()) for page in pages)


def test_only_right_answers_and_the_declaration_confirm_a_notice(site):
    notice, driver = publish(site.client("referent"), **QUESTION), site.client("strojvedouci")
    assert "Vyberte odpověď" in confirm(driver, notice).text
    assert "není správná" in confirm(driver, notice, "Zítra").text
    assert "Bez tohoto" in driver.post(f"/oznameni/{notice}", data={"question_1": "9"}).text
    assert owed(site, "strojvedouci") == [notice]
    assert confirm(driver, notice, "Hned").status_code == 302
    assert owed(site, "strojvedouci") == []


def test_confirming_twice_at_once_is_recorded_once(site):
    notice = publish(site.client("referent"))
    clients = [site.client("strojvedouci") for _ in range(2)]
    with ThreadPoolExecutor() as pool:
        assert {r.status_code for r in pool.map(lambda c: confirm(c, notice), clients)} == {302}
    with site.world() as world:
        entries = world.db.exec(select(AuditEntry).filter_by(action="notice.acknowledged"))
        assert len(entries.all()) == 1


def test_an_officer_records_and_strikes_signatures_only_of_their_own_people(site):
    officer = site.client("referent")
    notice = publish(officer)
    assert "v budoucnosti" in sign(site, officer, notice, "zavorar", day="2026-03-11").text
    confirm(site.client("strojvedouci"), notice)
    sign(site, officer, notice, "zavorar", "strojvedouci", "david.holub")
    assert "Zapsáno: 1\u00a0podpis." in officer.get(f"/seznamovani/{notice}").text
    assert owed(site, "zavorar") == []

    def strike(username):
        data = {"person": person_id(site, username)}
        return officer.post(f"/seznamovani/{notice}/seznameni", data=data).status_code

    assert [strike(name) for name in ("zavorar", "strojvedouci", "david.holub")] == [302, 422, 404]
    assert (owed(site, "zavorar"), owed(site, "strojvedouci")) == ([notice], [])


def test_the_proof_names_who_read_it_and_how_even_after_they_leave(site):
    officer = site.client("referent")
    notice = publish(officer, jobs=["strojvedouci", "zavorar"], reference="12/26 <b>")
    confirm(site.client("strojvedouci"), notice)
    sign(site, officer, notice, "zavorar")
    with site.world() as world:
        for username in ("strojvedouci", "eva.mala"):
            record_leaving(world.db, None, world.person(username), site.now.date(), site.now)
    read, missing = printed(officer, notice).split("Neseznámeni: 8")
    assert "12/26 <b>" in read and "Text pokynu." in read
    assert "Novák Jan 004512 10. 3. 2026 9:00 v aplikaci" in read
    assert "Horáčková Alena 004586 9. 3. 2026 podpisem na papíře" in read
    assert "Šťastná Růžena" in missing and "Malá Eva" not in missing
    narrowed = printed(officer, notice, "?funkce=strojvedouci&hledat=novak")
    assert "Jen výběr" in narrowed and "Novák Jan" in narrowed and "Horáčková" not in narrowed
    rows = officer.get(f"/seznamovani/{notice}/seznam.csv").text.splitlines()
    assert len(rows) == 11 and rows[-1].endswith("10.03.2026;v aplikaci")


def test_the_proof_keeps_the_dashes_and_numbers_of_a_list(site):
    officer = site.client("referent")
    notice = publish(officer, text="Platí:\n\n- **jedno**\n- druhé\n\n1. Zastavte.\n2. Volejte.")
    assert "Platí: – jedno – druhé 1. Zastavte. 2. Volejte." in printed(officer, notice)


def test_a_proof_too_long_to_print_is_refused_with_advice(site, monkeypatch):
    monkeypatch.setattr(proof, "MAX_PEOPLE", 5)
    officer = site.client("referent")
    assert "po funkcích" in officer.get(f"/seznamovani/{publish(officer)}/doklad.pdf").text


def test_the_officers_list_counts_the_missing_without_a_query_for_each_notice(site, monkeypatch):
    officer, counts = site.client("referent"), []
    for _ in range(2):
        publish(officer, jobs="zavorar")
        with site.queries() as statements:
            page = officer.get("/seznamovani").text
        counts.append(len(statements))
    assert counts[0] == counts[1]
    assert page.count("chybí 2\u00a0osoby") == 2
    monkeypatch.setattr(roll, "MOST_PAIRS", 30)
    page = officer.get("/seznamovani").text
    assert page.count("chybí 2\u00a0osoby") == page.count("po otevření") == 1


def test_a_notice_goes_from_the_officer_to_a_phone_and_back_without_script(site):
    desk = site.page("referent", java_script_enabled=False)
    desk.goto("/seznamovani/nove")
    desk.get_by_label("Název").fill("Pokyn k přejezdům")
    desk.get_by_label("Text", exact=True).fill("Čtěte pozorně.")
    desk.get_by_label("Účinnost od").fill("2026-04-01")
    desk.get_by_text("1. otázka").click()
    for name, value in QUESTION.items():
        desk.locator(f"#{name}").fill(value)
    desk.get_by_role("button", name="Zveřejnit").click()
    desk.get_by_text("Oznámení je zveřejněno.").wait_for()
    phone = site.page("zavorar", 390, java_script_enabled=False)
    phone.goto("/")
    phone.get_by_role("link", name="Pokyn k přejezdům").click()
    phone.get_by_label("Hned").check()
    phone.get_by_label("mám přečtené").check()
    phone.get_by_role("button", name="Potvrdit seznámení").click()
    phone.get_by_text("je potvrzeno").wait_for()
    desk.get_by_role("link", name="Seznámeni", exact=True).click()
    assert "v aplikaci" in desk.get_by_role("row", name="Horáčková Alena").inner_text()
