import re

import pytest
from sqlmodel import select

from d3learn.audit.models import AuditEntry
from d3learn.bank import shipping
from d3learn.bank.catalogue import exam_entries, made_from_bank, practice_entries
from d3learn.bank.holding import change_choice
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.rulebook.edition import current_edition
from d3learn.storage.database import Database
from d3learn.storage.models import set_fact
from tests.bank.examining import bank, edit, fields_of, write

CHAPTER = "/otazky/schvalovani/12-ohlasovaci-povinnost"
A, B, C = (question.id for question in shipped_questions(current_edition())[:3])


def drawn(site, code):
    """Whether exams and practice may use the question."""
    with site.world() as world:
        pools = (pool(world.db, world.osrp.id) for pool in (exam_entries, practice_entries))
        return tuple(any(entry.code == code for entry in pool) for pool in pools)


@pytest.fixture
def upgrade(site, monkeypatch):
    """Installs a program whose bank has these texts, and lacks the questions given as None."""

    def install(texts):
        questions = [
            question.model_copy(update={"text": texts.get(question.id, question.text)})
            for question in shipped_questions(current_edition())
        ]
        kept = [question for question in questions if question.text]
        monkeypatch.setattr(shipping, "shipped_questions", lambda _: kept)
        with site.world() as world:
            set_fact(world.db, f"bank {current_edition().id}", "older")
            shipping.load_shipped_bank(world.db, current_edition(), site.now)

    return install


def test_approving_a_chapter_covers_only_the_versions_that_were_seen_and_ticked(site):
    carrier = site.client("dopravce")
    page = carrier.get(CHAPTER)
    assert "version" not in fields_of(page), "nothing comes ticked"
    seen = fields_of(page) | {"version": re.findall(r'name="version" value="(\d+)"', page.text)}
    codes = {str(entry.version_id): code for code, entry in bank(site, "carrier").items()}
    unticked, changed, *others = (codes[version] for version in seen["version"])
    edit(site.client("jitka.maresova"), changed, text="Mezitím změněno")
    seen["version"] = seen["version"][1:]
    page = carrier.post("/otazky/schvaleni", data=seen, follow_redirects=True)
    assert "Někdo mezitím změnil" in page.text
    assert {code for code, entry in bank(site, "carrier").items() if entry.approved} == {*others}
    assert f"Schválit {unticked}" in page.text
    assert "Mezitím změněno" in page.text


def test_a_question_counts_in_exams_only_while_its_current_version_is_approved(site, examiner):
    def approve():
        examiner.post("/otazky/schvaleni", data={"version": bank(site)[code].version_id})

    code = write(examiner, released="y")
    assert drawn(site, code) == (False, True)
    approve()
    assert drawn(site, code) == (True, True)
    edit(examiner, code, text="Kdo zalévá trávník?")
    assert drawn(site, code) == (False, True)
    assert "<ins>trávník</ins>" in examiner.get(CHAPTER).text
    approve()
    examiner.post(f"/otazky/{code}/odvolani")
    assert drawn(site, code) == (False, True)
    with site.world() as world:
        actions = world.db.exec(select(AuditEntry.action).order_by(AuditEntry.number)).all()
    expected = ["saved", "exam_only", "approved", "saved", "approved", "unapproved"]
    assert actions[-6:] == [f"question.{action}" for action in expected]


@pytest.mark.parametrize(
    ("path", "use"), [("jen-zkousky", (True, False)), ("vyrazeni", (False, False))]
)
def test_exam_only_and_retirement_hide_a_question_until_undone(site, examiner, path, use):
    examiner.post(f"/otazky/{A}/{path}", data={"wanted": 1})
    assert drawn(site, A) == use
    examiner.post(f"/otazky/{A}/{path}", data={"wanted": 0})
    assert drawn(site, A) == (True, True)


def test_a_local_question_belongs_only_to_a_line_that_its_organisation_works(site, examiner):
    with site.world() as world:
        own_line = world.line("brezova").id
    code = write(examiner, line=own_line)
    assert (bank(site)[code].line_id, drawn(site, code)) == (own_line, (False, False))
    assert code in examiner.get("/otazky/seznam?kapitola=pnd3").text
    assert examiner.post(f"/otazky/{A}/trat", data={"line": own_line}).status_code == 422
    carrier = site.client("dopravce")
    assert (
        carrier.post(f"/otazky/{write(carrier)}/trat", data={"line": own_line}).status_code == 422
    )


def test_an_upgrade_keeps_edits_and_sends_changed_questions_back(site, examiner, upgrade):
    edit(examiner, A, text="Naše znění")
    upgrade({A: "Dodané nové A", B: "Dodané nové B"})
    after = bank(site)
    assert (after[A].question.text, after[A].shipped_changed) == ("Naše znění", True)
    assert (after[B].question.text, after[B].approved) == ("Dodané nové B", False)
    assert after[C].approved
    assert "Dodané nové" in examiner.get(f"/otazky/{A}").text
    assert A in examiner.get("/otazky/seznam?stav=nove-dodane").text

    url = f"/otazky/{A}/dodane-zneni"
    seen = {"own": after[A].version_id, "shipped": after[A].shipped_version_id}
    examiner.post(url, data=seen | {"wanted": 0})
    assert (bank(site)[A].edited, bank(site)[A].shipped_changed) == (True, False)
    assert examiner.post(url, data=seen | {"wanted": 1, "own": 1}).status_code == 422
    examiner.post(url, data=seen | {"wanted": 1})
    assert (bank(site)[A].question.text, bank(site)[A].approved) == ("Dodané nové A", False)


def test_a_question_no_longer_shipped_is_retired_and_can_be_adopted(site, examiner, upgrade):
    upgrade({A: None})
    assert drawn(site, A) == (False, False)
    assert examiner.post(f"/otazky/{A}/vyrazeni", data={"wanted": 0}).status_code == 422
    edit(examiner, A)
    assert drawn(site, A) == (False, True)


def test_the_list_finds_by_word_or_article_in_a_fixed_number_of_queries(site, examiner):
    code = write(examiner)
    assert code in examiner.get("/otazky/seznam?q=ZALEVA+hlidac").text
    assert code in examiner.get("/otazky/seznam?q=čl.+263&stav=vlastni").text
    assert code not in examiner.get("/otazky/seznam?q=26&stav=vlastni").text
    with site.queries() as statements:
        examiner.get("/otazky/seznam")
    assert len(statements) < 10


def test_the_bank_is_read_again_only_after_a_change_on_any_node(site):
    other_node = Database(site.settings.database_url)

    def practised():
        with other_node.session(write=False) as db:
            return {entry.code: entry for entry in practice_entries(db, osrp)}

    with site.world() as world:
        osrp = world.osrp.id
    assert practised()[A] is practised()[A]
    with site.world() as world:
        change_choice(world.db, osrp, {A: {"exam_only": True}})
    assert A not in practised()
    other_node.close()


@pytest.mark.parametrize("changed", ["osrp", "carrier"])
def test_what_is_made_from_a_bank_is_kept_until_it_or_its_osrps_changes(site, changed):
    def practised():
        with site.world() as world:
            return made_from_bank(world.db, world.carrier.id, practice_entries)

    with site.world() as world:
        world.carrier.issuer_id = world.osrp.id
    assert practised() is practised()
    assert A in {entry.code for entry in practised()}
    with site.world() as world:
        change_choice(world.db, getattr(world, changed).id, {A: {"exam_only": True}})
    assert A not in {entry.code for entry in practised()}


def test_a_change_that_is_rolled_back_leaves_no_trace_in_the_bank(site):
    with site.world() as world:
        change_choice(world.db, world.osrp.id, {A: {"retired": True}})
        assert A not in {entry.code for entry in exam_entries(world.db, world.osrp.id)}
        world.db.rollback()
    assert drawn(site, A) == (True, True)


def test_an_approved_chapter_leads_to_the_next_one_that_waits(site):
    examiner = site.client("dopravce")

    def approve(page, keep=0):
        versions = re.findall(r'name="version" value="(\d+)"', examiner.get(page).text)
        data = {"shelf": page.rpartition("/")[2], "version": versions[keep:]}
        return examiner.post("/otazky/schvaleni", data=data).location

    assert approve(CHAPTER, keep=1) == CHAPTER
    assert approve(CHAPTER) == CHAPTER, "its families still wait"
    for family in re.findall(
        r'<li><a href="(/otazky/[^"]+)"', examiner.get(CHAPTER).text.split("<h2>Rodiny")[1]
    ):
        examiner.post("/otazky/schvaleni", data=fields_of(examiner.get(family)))
    assert approve(CHAPTER).startswith("/otazky/schvalovani/13-")


def test_an_oral_prompt_stays_approved_when_only_its_guidance_is_upgraded(site, monkeypatch):
    shipped = list(shipped_questions(current_edition()))
    first, second = [question for question in shipped if question.kind == "oral"][:2]
    guidance = {"answer": first.answer.replace("! ", "– "), "examiner_note": "Nová poznámka."}
    shipped[shipped.index(first)] = first.model_copy(update=guidance)
    shipped[shipped.index(second)] = second.model_copy(update={"answer": "! Něco jiného."})
    monkeypatch.setattr(shipping, "shipped_questions", lambda _: shipped)
    with site.world() as world:
        shipping.load_shipped_bank(world.db, current_edition(), site.now)
    after = bank(site)
    assert after[first.id].question.examiner_note == "Nová poznámka." and after[first.id].approved
    assert not after[second.id].approved
