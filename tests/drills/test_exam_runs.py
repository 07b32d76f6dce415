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
from tests.exams.hall import Hall
from tests.kit.drilling import leave_too_early, run_at, send, send_lawfully

DRIVER, FIRST = "strojvedouci", "prvni-krizovani"


def exam_run(site, key=FIRST):
    with site.world() as world:
        person, line = world.person(DRIVER), world.line("lipnov")
        return start_exam_run(world.db, person.id, key, line.id, 7, site.now)


def in_practical(site):
    seat = Hall(site, DRIVER, question_count=1, scenarios=(FIRST,)).seat
    seat.client.post(f"{seat.url}/prakticka")
    return seat.client, seat.attempt.runs[0]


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
    stray = exam_run(site)
    assert site.client(DRIVER).get(f"/trenazer/jizdy/{stray}").status_code == 404
    client, run_id = in_practical(site)
    send(site, client, exam_run_url(stray, "/"))
    assert run_at(site, exam_run_url(stray, "/")).moves == []

    url = exam_run_url(run_id, "/zkousky/1")
    assert client.get(exam_run_url(leave_too_early(site, DRIVER), "/")).status_code == 404
    assert site.client("eva.mala").get(url).status_code == 404
    page = client.get(url).text
    assert 'href="/zkousky/1"' in page and "Nápověda" not in page
    send_lawfully(site, client, url)
    assert "čl." not in client.get(url).text
    with site.world() as world:
        assert run_verdicts(world.db, [run_id])[run_id] == ("První křižování", True, True, [])


def test_a_run_shows_its_time_and_stays_shut_after_it_during_another_exam(site):
    client, run_id = in_practical(site)
    url = exam_run_url(run_id, "/")
    site.wait(minutes=40, seconds=30)
    assert "zbývá 5&nbsp;min" in client.get(url).text
    site.wait(minutes=5)
    in_practical(site)
    assert "Čas praktické části vypršel" in send(site, client, url).text
    assert run_at(site, url).moves == []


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
