from dataclasses import replace

from d3learn.drills.catalogue import shipped_catalogue
from d3learn.drills.exam_runs import (
    close_exam_run,
    exam_run_url,
    run_verdicts,
    scenario_choices,
    start_exam_run,
)
from d3learn.drills.models import Run
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.scenarios.solving import check_solvable
from d3learn.rulebook.edition import current_edition
from tests.kit.drilling import leave_too_early, run_at, send, send_lawfully

DRIVER, FIRST = "strojvedouci", "prvni-krizovani"


def exam_run(site, key=FIRST):
    with site.world() as world:
        person, line = world.person(DRIVER), world.line("lipnov")
        return start_exam_run(world.db, person.id, key, line.id, 7, site.now)


def seat_in_exam(site):
    extensions = site.app.extensions
    extensions["d3learn"] = replace(extensions["d3learn"], is_sitting_exam=lambda *_: True)


def test_an_exam_is_offered_only_scenarios_inside_its_scope(site):
    def offered(job):
        topics = current_edition().jobs[job].scope.topics
        with site.world() as world:
            return dict(scenario_choices(world.db, world.osrp.id, topics)).keys()

    assert {FIRST, "*driver"} <= offered("strojvedouci")
    assert offered("strojvedouci").isdisjoint({"vyluka", "*dispatcher"})
    assert not offered("zavorar")


def test_where_every_train_reports_no_exam_run_rests_on_a_skipped_report(site):
    skipping = [key for key, one in shipped_catalogue().items() if one.skips_report]
    assert skipping
    for key in [*skipping, FIRST, "*driver"]:
        run_id = exam_run(site, key)
        with site.world() as world:
            scenario = Scenario.from_mapping(world.db.get_one(Run, run_id).scenario)
        assert scenario.line.report_everywhere and not scenario.skips_report
        check_solvable(scenario)


def test_an_exam_run_moves_only_during_the_exam_and_only_on_its_own_pages(site):
    run_id, client = exam_run(site), site.client(DRIVER)
    url, practice = exam_run_url(run_id, "/zkousky/1"), f"/trenazer/jizdy/{run_id}"
    send(site, client, url)
    assert client.get(practice).status_code == 404
    assert run_at(site, url).moves == []

    seat_in_exam(site)
    assert client.get(exam_run_url(leave_too_early(site, DRIVER), "/")).status_code == 404
    assert site.client("eva.mala").get(url).status_code == 404
    page = client.get(url).text
    assert 'href="/zkousky/1"' in page and "Nápověda" not in page
    send_lawfully(site, client, url)
    assert "čl." not in client.get(url).text
    with site.world() as world:
        assert run_verdicts(world.db, [run_id])[run_id] == ("První křižování", True, True, [])


def test_closing_grades_a_run_as_it_stands_and_only_once(site):
    run_id, closed_at = exam_run(site), site.now
    for _ in range(2):
        with site.world() as world:
            close_exam_run(world.db, run_id, site.now)
        site.wait(minutes=5)
    with site.world() as world:
        verdict = run_verdicts(world.db, [run_id])[run_id]
        assert world.db.get_one(Run, run_id).finished_at == closed_at
    assert (verdict.finished, verdict.passed) == (True, False)
    assert "neohlásil příjezd" in verdict.findings[0]
