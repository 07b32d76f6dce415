import io

import pytest

from d3learn.courses.grounds import Flag
from d3learn.exams.blueprints import create_blueprint
from d3learn.exams.supply import supply_for
from d3learn.lines.keeping import change_line
from d3learn.study.deck import load_deck
from tests.courses.documents import ARTICLES, as_text
from tests.kit.forms import form_with

LATER = {
    "Spojení": "Dispečera voláte traťovým rádiem na kanálu dvanáct.",
    "Řízení trati": ARTICLES["Řízení trati"],
    "Hlavní klíče": ARTICLES["Hlavní klíče"].replace("dozorčí provozu", "výpravčí"),
    "Přejezdy": ARTICLES["Přejezdy"],
}


def practised(office, name):
    with office.site.world() as world:
        return {card.code for card in load_deck(world.db, world.actor(name)) if card.lines}


def examined(office, job_id):
    with office.site.world() as world:
        db, examiner, line = world.db, world.actor("zkousejici"), world.line("lipnov")
        supply = supply_for(db, create_blueprint(db, examiner, job_id, line, office.site.now))
        return {entry.unit for entry in supply.entries if entry.version_id in supply.pool.pnd3}


def test_corrections_reach_learners_only_when_published(office):
    office.add_version()
    office.client.post(office.url)
    learner = office.site.client("strojvedouci")
    assert learner.get(office.course_url).status_code == 404
    stale = office.form(office.url, "/zverejneni")
    office.form(f"{office.url}/clanek/4", "/pripojit").send(office.client)
    assert "mezitím někdo změnil" in stale.send(office.client).text
    office.form(office.url, "/zverejneni").send(office.client)
    page = learner.get(office.course_url).text
    assert "podložkami" in page
    assert 'id="cl-4"' not in page

    office.edit(f"{office.url}/clanek/2", text="První.\r\n=== 2a Náhradní klíče\r\nDruhá.")
    assert "Náhradní" not in learner.get(office.course_url).text
    office.form(office.url, "/zverejneni").send(office.client)
    assert 'id="cl-2a"' in learner.get(office.course_url).text


def test_a_document_that_cannot_be_read_may_be_replaced_by_its_text(office):
    office.add_version(data=b"PK\x03\x04 broken")
    assert "poškozený" in office.client.post(office.url).text
    office.client.post(office.url, data={"document": (io.BytesIO(as_text()), "pnd3.txt")})
    assert "Hlavní klíče" in office.client.get(office.url).text


def test_a_carrier_reads_the_course_but_cannot_change_it(office):
    office.publish()
    carrier = office.site.client("dopravce")
    assert carrier.get(office.course_url).status_code == 200
    for url in (office.url, f"{office.url}/rozsah", f"{office.url}/clanek/1"):
        assert carrier.post(url).status_code == 404


def test_a_jobs_scope_decides_what_it_reads_practises_and_is_examined_on(office):
    office.publish()
    office.draft_and_approve()
    full, informative, outside = (question.unit for question in office.questions()[:3])
    for unit, article in ((full, "3"), (informative, "1"), (outside, "2")):
        office.rest(unit, article)
    scope = f"{office.url}/rozsah"
    assert "„9“ v tomto PND3 není" in office.edit(scope, **{"full-zavorar": "3-9"}).text
    office.edit(scope, **{"full-zavorar": "3-4", "informative-zavorar": "1"})

    three = {full, informative, outside}
    assert practised(office, "zavorar") & three == {full, informative}
    assert examined(office, "zavorar") & three == {full}
    assert practised(office, "strojvedouci") & examined(office, "strojvedouci") >= three
    page = office.site.client("zavorar").get(office.course_url).text
    asked, folded = page.split("Mimo váš rozsah")
    assert ["dozorčí" in asked, "dozorčí" in folded, "zavátý" in asked] == [False, True, True]


def test_a_new_blueprint_counts_only_on_questions_within_the_jobs_scope(office):
    office.publish()
    office.draft_and_approve()
    for question in office.questions()[2:]:
        office.rest(question.unit, "2")
    office.edit(f"{office.url}/rozsah", **{"full-strojvedouci": "1, 3-4"})
    with office.site.world() as world:
        examiner, line = world.actor("zkousejici"), world.line("lipnov")
        blueprint = create_blueprint(world.db, examiner, "strojvedouci", line, office.site.now)
        assert blueprint.plan.pnd3_count == 2


@pytest.mark.parametrize("query", ["kdo vydava soupravy klicu", "čl. 2 PND3"])
def test_search_finds_an_article_for_those_who_work_the_line(office, query):
    office.publish()
    worker, url = office.site.client("strojvedouci"), f"/hledani?q={query}"
    assert f"{office.course_url}#cl-2" in worker.get(url).text
    assert office.course_url not in worker.get("/hledani?q=ohlašovací povinnost vlaku").text


def test_drafts_wait_for_approval_and_are_made_once(office):
    for _ in range(2):
        office.client.post(f"{office.questions_url}/navrzeni")
        texts = [tuple(c.question.text for c in each.cases) for each in office.questions()]
        assert len(texts) == len(set(texts)) > 10
    assert examined(office, "strojvedouci") == practised(office, "strojvedouci") == set()


def test_a_changed_fact_withholds_its_questions_until_they_are_drafted_anew(office):
    office.draft_and_approve()
    with office.site.world() as world:
        stored = world.line("lipnov")
        places = list(stored.line.places)
        places[1] = places[1].model_copy(update={"km": places[1].km + 0.001})
        layout = stored.line.model_copy(update={"places": tuple(places)})
        change_line(world.db, world.actor("referent"), stored, layout, office.site.now)
    stale = [question for question in office.questions() if question.flag]
    assert stale
    assert all("kilometru" in question.cases[0].question.text for question in stale)
    assert examined(office, "strojvedouci").isdisjoint(question.unit for question in stale)
    office.client.post(f"{office.questions_url}/navrzeni")
    assert not any(question.flag for question in office.questions())
    assert any(question.waiting for question in office.questions())


def test_a_new_version_flags_what_rests_on_changed_articles_whatever_their_numbers(office):
    office.publish()
    office.draft_and_approve()
    moved, reworded, dropped, loose = (question.unit for question in office.questions()[:4])
    for unit, article in ((moved, "3"), (reworded, "2"), (dropped, "4"), (loose, "")):
        office.rest(unit, article)
    editor = office.write_lesson(title="O klíčích", articles="2", publish="").location
    office.write_lesson(title="O pile", articles="3", publish="")
    office.edit(f"{office.url}/rozsah", **{"full-zavorar": "3"})
    office.publish(LATER, "Změna č. 1")

    flags = {question.unit: question.flag for question in office.questions()}
    four = moved, reworded, dropped, loose
    assert [flags[unit] for unit in four] == [None, Flag.REWORDED, Flag.REMOVED, Flag.UNPLACED]
    assert examined(office, "strojvedouci") & set(four) == {moved, loose}
    assert practised(office, "strojvedouci") & set(four) == {moved, loose}
    scope = form_with("as_opened", office.client.get(f"{office.url}/rozsah"))
    assert scope.values["full-zavorar"] == "1, 4"

    page = office.client.get(f"{office.course_url}/zmeny").text
    for words in (
        "<del>dozorčí provozu",
        "<ins>výpravčí",
        "kanálu",
        "Dřívější čl.\u00a04",
        "O klíčích",
    ):
        assert words in page
    assert "O pile" not in page
    learner = office.site.client("strojvedouci")
    assert "nezkontroloval" in learner.get("/lekce/vlastni/1").text
    assert "nezkontrolovaná" in learner.get("/hledani?q=o klicich").text
    assert "O klíčích" not in learner.get(f"{office.course_url}/zmeny").text

    office.rest(reworded, "3")
    office.edit(editor, publish="")
    assert reworded in examined(office, "strojvedouci")
    assert "nezkontroloval" not in learner.get("/lekce/vlastni/1").text


def test_learners_study_the_text_in_force_and_hear_of_the_next(office):
    office.publish()
    first = office.course_url
    office.publish(LATER, "Změna č. 1", days=5)
    learner = office.site.client("strojvedouci")
    assert f'"{first}"' in learner.get("/lekce").text
    assert "bude platit" in learner.get(first).text
    office.site.wait(days=5)
    learner = office.site.client("strojvedouci")
    assert f'"{office.course_url}"' in learner.get("/lekce").text
    assert "už neplatí" in learner.get(first).text


def test_one_page_offers_the_notice_and_the_new_exam(office):
    office.publish()
    office.publish(LATER, "Změna č. 1", days=5, reexam=True)
    officer, changes = office.site.client("referent"), f"{office.course_url}/zmeny"
    compose = f"/seznamovani/nove?pnd3={office.id}"
    assert compose in officer.get(changes).text
    assert "Nová zkouška: držitelé a lhůta" in officer.get(changes).text
    assert f"/terminy/novy?trat={office.line_id}" in office.client.get(changes).text

    form = form_with("title", officer.get(compose))
    assert "Změněno: čl.\u00a03: Hlavní klíče" in form.values["text"]
    assert form.send(officer).status_code == 302
    assert "Oznámení o změně je vydáno" in officer.get(changes).text
    assert "Změna č. 1" in office.site.client("david.holub").get("/oznameni").text
