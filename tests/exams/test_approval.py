"""From an empty bank to a sat exam, and what the records then say."""

import re
from datetime import timedelta

import pypdfium2
import pytest
from playwright.sync_api import expect
from sqlmodel import select

from d3learn.audit.models import AuditEntry
from d3learn.bank.catalogue import catalogue, practice_entries
from d3learn.bank.deciding import withdraw_approval
from d3learn.bank.generating import practice_generators
from d3learn.demo.exams import attempts_of, write_paper
from d3learn.exams.blueprints import create_blueprint
from d3learn.exams.models import ExamBlueprint, Sitting
from d3learn.exams.oral import score_oral
from d3learn.exams.papers import as_shown, written_items
from d3learn.exams.signing import sign_result
from d3learn.exams.sittings import Arrangement, open_sitting
from d3learn.exams.supply import supply_for
from d3learn.exams.worklist import worklist_of
from d3learn.lines.models import StoredLine
from tests.bank.examining import fields_of
from tests.exams.hall import Hall, blueprint_of, hidden, pdf_words, words
from tests.exams.own_questions import put_question, single
from tests.kit.browser import PHONE, page_faults

FAMILIES = {"families_only": True, "generated_count": 4, "vital_percent": 40}


@pytest.fixture
def fresh(site):
    """A blueprint of the carrier, who has approved nothing."""
    with site.world() as world:
        examiner, line = world.actor("dopravce"), world.line("lipnov")
        return create_blueprint(
            world.db, examiner, world.actor("david.holub").jobs[0], line, site.now
        ).id


def worklist(site, blueprint):
    with site.world() as world:
        return worklist_of(supply_for(world.db, world.db.get(ExamBlueprint, blueprint)))


def decide(client, blueprint, key, **data):
    url = f"/predlohy/{blueprint}/schvalovani/{key}"
    return client.post(url, data={"seen": hidden(client.get(url).text, "seen")} | data)


def last_audited(site):
    with site.world() as world:
        return world.db.exec(select(AuditEntry).order_by(AuditEntry.number.desc())).first()


def opened(site, blueprint):
    with site.world() as world:
        db, examiner = world.db, world.actor("dopravce")
        hours = Arrangement(site.now, site.now + timedelta(hours=2), [examiner.id], ["A B", "C D"])
        people, made = [world.person("david.holub").id], db.get(ExamBlueprint, blueprint)
        sitting = open_sitting(db, examiner, made, hours, people, "seed", site.now)
        return attempts_of(db, sitting)[0]


def test_an_examiner_reads_by_keyboard_from_an_empty_bank_to_a_sat_exam(site):
    page = site.page("dopravce")
    page.goto("/predlohy/nova")
    with site.world() as world:
        (job,) = world.actor("david.holub").jobs
    page.get_by_label("Funkce", exact=True).select_option(job)
    page.get_by_label("Trať").select_option(label="Lipnov – Kamenný Brod")
    page.get_by_role("button", name="Založit").click()
    blueprint = int(page.url.rpartition("/")[2])
    page.get_by_role("link", name="Schvalte potřebné otázky").click()
    expect(page.get_by_text("čeká vás 139")).to_be_visible()
    page.get_by_role("link", name="Nastavení").click()
    page.get_by_label("Počet otázek", exact=True).fill("8")
    page.get_by_label("Z toho otázek generovaných").fill("2")
    page.get_by_role("button", name="Uložit předlohu").click()
    page.get_by_role("link", name="Schvalte potřebné otázky").click()
    page.get_by_role("link", name="Začít číst").click()

    def press(key):
        with page.expect_navigation():
            page.keyboard.press(key)

    put_off = page.url
    expect(page.locator(".twin")).to_have_count(3)
    assert page_faults(page) == []
    press("p")
    rejected = page.url
    page.keyboard.press("z")
    page.keyboard.type("Na naší trati se to stát nemůže, s tím nesouhlasím")
    press("Enter")
    seen = []
    while not page.url.endswith("/schvalovani"):
        seen.append(page.url)
        press("s")
    assert (
        len(seen) == len(set(seen)) == 18 + 9 + 2 and put_off in seen[-9:] and rejected not in seen
    )
    expect(page.get_by_text("Předloha má vše, co potřebuje.")).to_be_visible()

    page.get_by_role("link", name="Vypsat termín").click()
    page.get_by_label("Holub David").check()
    page.get_by_label("Začátek").fill("2026-03-10T08:30")
    page.get_by_label("Konec").fill("2026-03-10T12:00")
    page.get_by_label("Další členové komise").fill("Jana První\nPetr Druhý")
    page.get_by_role("button", name="Vypsat termín").click()
    with site.world() as world:
        sitting = world.db.exec(select(Sitting).filter_by(blueprint_id=blueprint)).one()
        attempt = attempts_of(world.db, sitting)[0].id

    phone = site.page("david.holub", width=PHONE)
    phone.goto(f"/zkousky/{attempt}")
    phone.get_by_role("button", name="Zahájit zkoušku").click()
    phone.wait_for_url("**/otazka/1")
    with site.world() as world:
        paper = as_shown(world.db, written_items(world.db, attempt))
    for number, placed in enumerate(paper, 1):
        phone.wait_for_url(f"**/otazka/{number}")
        expect(phone.locator("legend.question-text:visible")).to_have_text(placed.shown.text)
        phone.locator('[name="answer"]:visible').nth(placed.key[0]).check()
        phone.get_by_role("button", name="Další" if number < 8 else "Přehled a odevzdání").click()
    phone.get_by_role("button", name="Odevzdat").click()
    expect(phone.locator(".figures")).to_contain_text("8 z 8")


def test_a_rejection_needs_a_reason_takes_the_whole_family_and_brings_another(site, fresh):
    client, before = site.client("dopravce"), worklist(site, fresh).needed
    key = before[0].key
    assert "Napište důvod" in decide(client, fresh, key, decision="reject").text
    decide(client, fresh, key, decision="reject", reason="Chybný klíč")
    after = [task.key for task in worklist(site, fresh).needed]
    assert key not in after and len(after) == len(before)
    with site.world() as world:
        assert [e.retired for e in catalogue(world.db, world.carrier.id, key)] == [True] * 3
        assert practice_entries(world.db, world.carrier.id, key) == []
    assert "Chybný klíč" in last_audited(site).summary
    assert "Důvod: Chybný klíč" in client.get(f"/otazky/{key}").text


def test_a_generator_shows_samples_and_can_be_rejected_and_taken_back(site, fresh):
    client = site.client("dopravce")
    task = next(task for task in worklist(site, fresh).needed if task.source)
    url = f"/predlohy/{fresh}/schvalovani/{task.key}"
    samples = {client.get(f"{url}?ukazka={n}").text.split('class="twins"')[1] for n in range(4)}
    assert len(samples) > 1

    def practised():
        with site.world() as world:
            return task.source.generator in practice_generators(world.db, world.carrier.id)

    was_practised = practised()
    decide(client, fresh, task.key, decision="reject", reason="Nejasné zadání")
    assert not practised() and task.key not in [each.key for each in worklist(site, fresh).needed]
    assert "Nejasné zadání" in client.get(f"/predlohy/{fresh}/schvalovani").text
    decide(client, fresh, task.key, decision="approve")
    assert worklist(site, fresh).find(task.key).read and practised() == was_practised


def test_a_decision_never_falls_on_a_wording_that_was_not_on_the_page(site, fresh):
    client, task = site.client("dopravce"), worklist(site, fresh).needed[0]
    editor = f"/otazky/{task.key}/rodina"
    client.post(editor, data=fields_of(client.get(editor)) | {"case2-text": "Úplně jiné zadání."})
    refused = client.post(f"/predlohy/{fresh}/schvalovani/{task.key}", data={"seen": task.seen})
    assert "Znění se mezitím změnilo" in refused.text and "Úplně" in refused.text
    assert not worklist(site, fresh).find(task.key).approved


def test_adopting_unread_is_its_own_decision_named_in_the_log_and_the_protocol(site, fresh):
    client, url = site.client("dopravce"), f"/predlohy/{fresh}/schvalovani"
    assert "Bez tohoto potvrzení" in client.post(url, data={"reason": "Spěcháme"}).text
    assert worklist(site, fresh).unread == []
    client.post(url, data={"reason": "Spěcháme", "aware": "y"})
    assert "bez čtení" in last_audited(site).summary and "Spěcháme" in last_audited(site).summary
    for task in worklist(site, fresh).unread:
        if task.form_label == "Ústní otázka":
            decide(client, fresh, task.key)
    with site.world() as world:
        blueprint = world.db.get(ExamBlueprint, fresh)
        blueprint.settings = blueprint.settings | {"scenarios": []}
    attempt = opened(site, fresh)
    with site.world() as world:
        examiner, attempt = world.actor("dopravce"), world.db.merge(attempt)
        write_paper(world.db, attempt, 0, site.now)
        score_oral(world.db, examiner, attempt, [9, 9, 9], site.now)
        result = sign_result(world.db, examiner, attempt, site.now).id
    said = "50 z 53 otázek, podle rozhodnutí zkoušejícího ze dne 10. 3. 2026"
    assert said in words(client.get(f"/protokoly/{result}").text)
    assert said in pdf_words(client.get(f"/protokoly/{result}.pdf").data)


def test_a_protocol_of_questions_that_were_read_says_nothing_of_adoption(site):
    seat = Hall(site, **FAMILIES).seat.write()
    seat.sign()
    assert "bez čtení" not in seat.hall.examiner.get(f"/protokoly/{seat.results[0].id}").text


def test_generated_questions_are_on_the_exams_line_and_outlive_its_change(site):
    seat = Hall(site, **FAMILIES).seat.write()
    before = [p.keyed.question for p in seat.paper if "generator" in p.keyed.question.family]
    assert len(before) == 4
    with site.world() as world:
        line = world.db.get(StoredLine, world.line("lipnov").id)
        line.layout = world.line("brezova").layout
    assert [p.keyed.question for p in seat.paper if p.keyed.question in before] == before
    later = Hall(site, "radek.tuma", **FAMILIES).seat.write()
    made = [p.keyed.question for p in later.paper if "generator" in p.keyed.question.family]
    names = "Olšin|Vraněti|Lhot|Javor|Lipnov"
    assert all(re.search(names, repr(q)) for q in before) and len(made) == 4
    assert not any(re.search(names, question.text) for question in made)


def test_an_old_blueprint_says_how_guessable_it_is_and_switches_in_one_step(site):
    with site.world() as world:
        for choice in catalogue(world.db, world.osrp.id):
            if choice.question.family and choice.code.endswith("-1"):
                withdraw_approval(world.db, world.actor("zkousejici"), choice.code, site.now)
    hall = Hall(site, question_count=50, pass_percent=85)
    with site.world() as world:
        blueprint = world.db.get(ExamBlueprint, hall.blueprint)
        new = ("families_only", "seats", "generated_count", "vital_percent")
        blueprint.settings = {k: v for k, v in blueprint.settings.items() if k not in new}
    url = f"/predlohy/{hall.blueprint}"
    page = words(hall.examiner.get(url).text)
    assert "nelze vypsat" not in page
    assert int(re.search(r'href="#hadani">(\d+)', page)[1]) > 50
    page = hall.examiner.post(f"{url}/rodiny", follow_redirects=True).text
    assert "z potřebných 120" in page and "dají uhodnout" not in page and "hranice 85" in page
    assert not any(placed.keyed.question.family for placed in hall.seat.start().paper)


def test_a_blueprint_names_the_cues_in_the_examiners_own_questions(site):
    with site.world() as world:
        line = world.line("lipnov").id
    for n in range(8):
        texts = ["Zastavím a vyčkám pokynu dispečera.", f"Jedu {n}.", f"Couvnu {n}."]
        options = [{"text": text, "correct": text == texts[0]} for text in texts]
        put_question(site, single(f"pnd-{n}", articles=[], options=options), line_id=line)
    page = site.client("zkousejici").get(f"/predlohy/{blueprint_of(site, pnd3_count=5)}").text
    row = words(page.split("<td>Otázky k PND3")[1].split("</tr>")[0])
    assert "Nejdelší možnost: 100" in row and "„zastavím“" in row and "„jedu“" in row


@pytest.mark.parametrize("count", [10, 50, 200])
def test_an_answer_sheet_is_one_page_for_each_variant(site, count):
    hall = Hall(site, question_count=count, single_only=False)
    sheets = hall.examiner.get(f"{hall.url}/archy.pdf?pocet=3").data
    assert len(pypdfium2.PdfDocument(sheets)) == 3
    assert f"{count}." in pdf_words(sheets) and "varianta 3" in pdf_words(sheets)


def test_item_analysis_counts_a_family_whole_and_case_by_case(site):
    with site.world() as world:
        bank = catalogue(world.db, world.osrp.id)
    family = next(e.unit for e in bank if e.unit.startswith("s263") and not e.question.tags)
    names = ("strojvedouci", "radek.tuma", "eva.mala", "pavel.kriz", "ruzena.stastna")
    hall = Hall(site, *names, question_count=1, critical=(family,), families_only=True)
    cases = [
        seat.write(mistakes=n % 2).paper[0].keyed.question for n, seat in enumerate(hall.seats)
    ]
    page = words(hall.examiner.get(f"{hall.url}/rozbor").text)
    assert f"Rodina {family}" in page and "Všechny případy: n = 5 · úspěšnost 60" in page
    assert page.count("Opravit klíč") == len({case.id for case in cases}) > 1


def test_a_mock_exam_has_families_and_generated_questions_before_anything_is_approved(site):
    client = site.client("david.holub")
    attempt = int(client.post("/zkouska-nanecisto").location.rpartition("/")[2])
    with site.world() as world:
        asked = [p.keyed.question for p in as_shown(world.db, written_items(world.db, attempt))]
    assert len({question.family for question in asked}) == 50
    assert sum(question.family.startswith("generator-") for question in asked) == 10
