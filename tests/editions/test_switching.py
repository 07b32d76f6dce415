import io
import json
import os
import re
import subprocess
import sys
from zipfile import ZipFile

from sqlmodel import select

from d3learn.bank.catalogue import catalogue
from d3learn.bank.generating import shipped_generators, sources_of
from d3learn.drills.exam_runs import scenario_choices
from d3learn.drills.models import Run
from d3learn.exams.models import Result, Sitting
from d3learn.people.carrier_jobs import JobDraft, define_job
from d3learn.people.editions import edition_of
from d3learn.people.jobs import own_job_id, scope_of
from d3learn.questions.generators import twins
from d3learn.rulebook.edition import in_force, installed_edition
from d3learn.study.models import Recall
from tests.editions.moving import NAME, Mover
from tests.exams.hall import Hall, pdf_words
from tests.kit.accounts import command
from tests.kit.drilling import leave_too_early
from tests.kit.forms import form_with, forms_in
from tests.kit.routes import all_routes

OLD_NAME, LESSON = "ve znění změny č. 2", "/lekce/12-ohlasovaci-povinnost"
RESTED_ON = 265  # by a generator and by the generated drills


def bank(site, name="zkousejici"):
    with site.world() as world:
        owner = world.person(name).organisation_id
        with in_force(edition_of(world.db, owner)):
            return {entry.code: entry for entry in catalogue(world.db, owner)}


def test_lessons_follow_the_organisation_and_others_keep_theirs(site):
    driver, stranger = site.client("strojvedouci"), site.client("david.holub")
    assert 'id="cl-263"' in driver.get(LESSON).text
    mover = Mover(site).begin()
    mover.send("/vydani/clanky/1273", title="Tablet", markdown="Vezte <b>jej</b> dle čl. 1263.")
    own = form_with("title", mover.client.get("/kurzy/lekce/nova"))
    own.send(mover.client, title="Naše", text="Viz čl. 263 a čl. 5 PND3.", publish="")
    mover.switch()
    assert "čl.&nbsp;1263</a> a čl.&nbsp;5 PND3" in driver.get("/lekce/vlastni/1").text
    lesson = driver.get(LESSON).text
    assert NAME in lesson
    assert "Vezte &lt;b&gt;jej" in lesson
    assert "Platí vždy a bez výjimky:" in lesson
    assert min(map(int, re.findall(r"čl\.\s(\d+)", lesson))) > 1000
    assert "cl-1273" in driver.get("/hledani?q=tablet").text
    merged = site.client("zkousejici").get("/lekce/02-zakladni-pojmy").text
    assert "Mezilehlá" in merged.partition('id="cl-1013"')[2].partition('id="cl-1015"')[0]
    theirs = stranger.get(LESSON).text
    assert 'id="cl-263"' in theirs
    assert OLD_NAME in theirs


def test_questions_keep_their_approval_unless_rewritten_or_retired(demo_site):
    site = demo_site
    before, mover = bank(site), Mover(site).begin()
    units = mover.steps["1263"].units
    family = next(code for code, unit in units.items() if len(unit) == 3)
    editor = mover.send("/vydani/clanky/1263", write="q263-01", **{"q-q263-02": "retire"}).location
    assert "není" in mover.send(editor, articles="263").text
    assert mover.send(editor, text="Nové zadání?").status_code == 302
    changes = {"case1-text": "Nový případ?"}
    assert mover.send(f"/vydani/clanky/1263/otazka?kod={family}", **changes).status_code == 302
    new = {"kind": "number", "text": "Kolik tabletů?", "answer": "1"}
    assert mover.send("/vydani/clanky/1273/otazka", **new).status_code == 302
    assert bank(site) == before
    mover.switch()
    after = bank(site)

    rewritten = {"q263-01", *(entry.code for entry in units[family])}
    assert after["q263-01"].question.text == "Nové zadání?"
    assert after[f"{family}-1"].question.text == "Nový případ?"
    assert not any(after[code].approved or after[code].model_written for code in rewritten)
    (added,) = (after[code] for code in after.keys() - before.keys())
    assert (added.question.articles, added.exam_only) == ((1273,), False)
    gone = before.keys() - after.keys()
    assert {"q263-02", "q62-01"} <= gone
    assert all(before[code].question.articles == (62,) for code in gone - {"q263-02"})
    for code in before.keys() - gone - rewritten:
        old, now = before[code], after[code]
        for name in ("approved", "adopted_on", "exam_only", "line_id", "retired", "model_written"):
            assert getattr(old, name) == getattr(now, name), (code, name)
        assert (old.question.seats, old.question.kind) == (now.question.seats, now.question.kind)
        assert all(article > 1000 for article in now.question.articles)
    assert "čl. 1502" in after["q502-04"].question.explanation.lower()


def test_a_running_sitting_and_its_card_keep_their_edition(site):
    hall = Hall(site)
    hall.seat.start()
    Mover(site).begin().switch()
    hall.seat.write(mistakes=1).sign()
    with site.world() as world:
        result = world.db.exec(select(Result)).one()
    assert result.edition == "d3-2014"
    assert OLD_NAME in pdf_words(hall.examiner.get(f"/protokoly/{result.id}.pdf").data)
    links = re.findall(r'#cl-(\d+)">čl\.\s(\d+)', hall.seat.client.get(hall.seat.url).text)
    assert links
    assert all(int(lesson) == int(cited) + 1000 for lesson, cited in links)


def test_findings_cite_the_edition_of_their_run(site):
    leave_too_early(site, "strojvedouci")
    with in_force(Mover(site).begin().switch()):
        leave_too_early(site, "strojvedouci")
    with site.world() as world:
        old, new = world.db.exec(select(Run).order_by("id")).all()
    cited = [[n for fault in run.findings for n in fault["articles"]] for run in (old, new)]
    assert cited[0]
    assert cited[1] == [number + 1000 for number in cited[0]]
    for run, articles in zip((old, new), cited, strict=True):
        page = site.client("strojvedouci").get(f"/trenazer/jizdy/{run.id}").text
        assert f">čl.\u00a0{articles[0]}</a>" in page


def test_what_rests_on_a_changed_article_stays_out_of_exams_until_confirmed(site):
    def offered(edition):
        with site.world() as world, in_force(edition):
            drills = scenario_choices(world.db, world.osrp.id, edition.whole.topics)
            approved = {
                source.unit: source.approved for source in sources_of(world.db, world.osrp.id)
            }
            return dict(drills).keys(), approved

    drills, generators = offered(installed_edition())
    mover = Mover(site).begin(reworded=RESTED_ON)
    edition = mover.switch()
    resting = {f"generator-{one.id}" for one in shipped_generators() if RESTED_ON in one.articles}
    left_drills, left_generators = offered(edition)
    assert resting
    assert resting <= generators.keys() - left_generators.keys()
    assert left_generators
    assert "*driver" in drills - left_drills
    assert left_drills
    assert "čeká na potvrzení" in site.client("strojvedouci").get("/trenazer").text
    for form in forms_in(mover.client.get("/vydani/pravidla")):
        if "key" in form.values:
            form.send(mover.client)
    assert offered(edition) == (drills, generators)
    assert "čeká na potvrzení" not in site.client("strojvedouci").get("/trenazer").text
    with site.world() as world, in_force(edition):
        case = twins(shipped_generators()[0], world.line("lipnov").line, 1)[0]
    assert case.explanation.startswith(f"Čl. {case.articles[0]}")
    assert min(case.articles) > 1000


def test_a_carrier_takes_over_its_issuers_edition_with_its_own_jobs(demo_site):
    site = demo_site
    with site.world() as world:
        world.carrier.issuer_id = world.osrp.id
        draft = JobDraft("Pilot", "260-263", "13", "")
        job = own_job_id(
            define_job(world.db, world.actor("dopravce"), world.carrier, draft, site.now)
        )
    before = bank(site, "dopravce")
    edition = Mover(site).begin().switch()
    assert bank(site, "dopravce") == before
    with site.world() as world, in_force(edition):
        scope = scope_of(world.db, [job])
    assert (scope.full - {1273}, scope.informative) == ({1260, 1261, 1262, 1263}, {1013})
    carrier = site.client("dopravce")
    form_with("organisation", carrier.get("/vydani")).send(carrier)
    after = bank(site, "dopravce")
    assert all(before[code].approved for code in ("q263-01", "q260-01"))
    assert (after["q263-01"].approved, after["q260-01"].approved) == (False, True)
    assert NAME in site.client("david.holub").get(LESSON).text


def test_a_lived_in_installation_keeps_its_memory_and_opens_every_page_after_a_move(demo_site):
    site = demo_site
    edition = Mover(site).begin().switch()
    after = bank(site)
    with site.world() as world:
        driver = world.person("strojvedouci").id
        recalls = world.db.exec(select(Recall).filter_by(person_id=driver)).all()
        kept = [r for r in recalls if r.edition == edition.id]
        assert len(kept) > 0.9 * len(recalls)
        assert all(r.version == after[r.code].version_id for r in kept if r.code in after)
        assert set(world.db.exec(select(Sitting.edition))) == {"d3-2014"}
    clients = {}
    for route in all_routes(site):
        if route.method == "GET":
            if route.user not in clients:
                clients[route.user] = site.client(route.user)
            assert clients[route.user].get(route.url).status_code < 500, route.url


def test_the_export_is_a_folder_that_another_installation_loads(demo_site, tmp_path):
    site = demo_site
    mover = Mover(site).begin()
    mover.send(
        "/vydani/clanky/1273", title="Tablet", markdown="Vezte jej.\n\n::: why\nSpojení.\n:::"
    )
    for text in ("Kolik tabletů veze vlak?", "Kolika pečetěmi je přístroj opatřen?"):
        fields = {"kind": "number", "text": text, "answer": "1", "explanation": "Čl. 1273."}
        mover.send("/vydani/clanky/1273/otazka", **fields)
    edition = mover.switch()
    ZipFile(io.BytesIO(mover.client.post("/vydani/export").data)).extractall(tmp_path / "folder")
    environment = os.environ | {
        "D3LEARN_CONTENT": str(tmp_path / "folder"),
        "D3LEARN_EDITION": edition.id,
        "D3LEARN_DATA": str(tmp_path / "data"),
        "D3LEARN_DATABASE_URL": "",
    }

    def elsewhere(*words):
        line = [sys.executable, "-m", "d3learn", *words, "--json"]
        return json.loads(subprocess.run(line, env=environment, capture_output=True).stdout)

    checked = elsewhere("content", "check")
    assert checked["errors"] == []
    assert checked["articles_with_lesson"] == len(edition.articles)
    assert "code" in elsewhere("init")
    listed = {question["id"] for question in elsewhere("questions", "list")["questions"]}
    assert listed == {code for code, entry in bank(site).items() if not entry.line_id}
    assert not any("Platí: " in path.read_text() for path in tmp_path.glob("folder/**/*.*"))


def test_the_command_exports_the_bank_of_the_organisations_edition(site, tmp_path):
    Mover(site).begin().switch()
    with site.world() as world:
        name = world.osrp.name
    file = tmp_path / "bank.gift"
    command(site, "questions", "export", file, "--format", "gift", "--organisation", name)
    assert "čl. 1502" in file.read_text()
