import html
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlmodel import func, select

from d3learn.drills.grading import breaches_by_article
from d3learn.drills.models import Run
from d3learn.drills.running import drill_of
from d3learn.engine.play import Outcome, hint, offers
from d3learn.engine.rules import RULES
from d3learn.engine.script import Script
from d3learn.pages.links import topic_url
from d3learn.web.application import create_app
from tests.kit.drilling import form_for, leave_too_early, run_at, send, send_lawfully
from tests.kit.site import Client

DRIVER, FIRST = "strojvedouci", "prvni-krizovani"
LEAVE = {"do": "depart", "train": 17501}


@pytest.fixture
def client(site):
    return site.client(DRIVER)


def begin(client, key=FIRST, mode="guided", seed=5):
    return client.post(f"/trenazer/cviceni/{key}", data={"mode": mode, "seed": seed}).location


def press(site, client, url, button):
    return client.post(url, data={"turn": run_at(site, url).turn, button: 1})


def due_call(site, url):
    drill = drill_of(run_at(site, url))
    return form_for(drill, hint(drill).move)


def test_the_list_keeps_to_the_scope_and_shows_progress(site, client):
    outside = "/trenazer/cviceni/vyluka"
    assert outside not in client.get("/trenazer?misto=dispatcher").text
    assert outside in client.get("/trenazer?misto=dispatcher&vse=1").text
    assert "Trenažér: První křižování" in client.get("/").text

    url = begin(client, mode="test")
    assert url in client.get("/trenazer").text
    assert send_lawfully(site, client, url).outcome is Outcome.PASSED
    assert "✓ Naostro" in client.get("/trenazer").text
    assert "Trenažér: První křižování" not in client.get("/").text


def test_a_lesson_links_to_its_drills_without_asking_for_them(site, client):
    with site.queries() as asked:
        page = client.get(topic_url(305).partition("#")[0]).text
    assert f"/trenazer/cviceni/{FIRST}" in page
    assert not [query for query in asked if "drill_" in query]


def test_a_run_survives_a_restart_and_the_loss_of_its_scenario(site, client, monkeypatch):
    url = begin(client)
    send(site, client, url)
    monkeypatch.setattr("d3learn.drills.catalogue._shipped", lambda edition: {})
    restarted = create_app(site.settings, lambda: site.now)
    restarted.test_client_class = Client
    again = restarted.test_client()
    again.log_in(DRIVER)
    assert "Vlak 17501 stojí ve Vraněticích" in again.get(url).text
    assert send_lawfully(site, again, url).outcome is Outcome.PASSED
    restarted.extensions["d3learn"].database.close()


def test_the_same_form_sent_from_several_tabs_at_once_acts_once(site):
    tabs = [site.client(DRIVER) for _ in range(3)]
    with ThreadPoolExecutor(3) as pool:
        (url,) = set(pool.map(begin, tabs))
        skip = form_for(drill_of(run_at(site, url)), {"do": "wait"}) | {"turn": 1}
        assert set(pool.map(lambda tab: tab.post(url, data=skip).status_code, tabs)) == {302}
    assert run_at(site, url).moves == [{"do": "wait"}]


def test_guided_mode_shows_the_exact_difference_and_undoes_it(site, client):
    url = begin(client)
    press(site, client, url, "follow")
    send(site, client, url, words=due_call(site, url)["words"].replace("Vlak", "Hlásím"))
    marked = re.findall(r"<(del|ins)><span.*?</span>(.*?)<", client.get(url).text)
    assert marked == [("del", "Hlásím"), ("ins", "Vlak")]
    press(site, client, url, "undo")
    assert send_lawfully(site, client, url).findings == []


def test_test_mode_neither_hints_nor_undoes_nor_marks(site, client):
    url = begin(client, mode="test")
    pages = [client.get(url).text]
    send(site, client, url)
    due = due_call(site, url)
    pages.append(client.post(url, data={"turn": 2, "choice": due["choice"]}).text)
    assert 'name="tile"' in pages[-1] and due["words"] not in pages[-1]
    send(site, client, url, words="Jsem tady")
    pages.append(client.get(url).text)
    told = [text for rule in RULES.values() for text in (rule.why, rule.instead)]
    for page in map(html.unescape, pages):
        assert not [
            text for text in (*told, "Nápověda", "čl.", "<ins", ">17502</text") if text in page
        ]
    assert [press(site, client, url, b).status_code for b in ("follow", "undo")] == [422, 422]
    assert client.get(f"{url}/skript").status_code == 404
    assert len(run_at(site, url).moves) == 2

    assert "1\u00a0méně závažná chyba" in send_lawfully(site, client, url).verdict
    assert "<ins>" in client.get(url).text


def test_a_call_is_tapped_together_without_javascript(site, client):
    url = begin(client)
    send(site, client, url)
    form = {"turn": 2, "choice": due_call(site, url)["choice"], "words": "Vlak", "tile": "17501"}
    assert ">Vlak 17501</textarea>" in client.post(url, data=form).text
    assert len(run_at(site, url).moves) == 1


def test_a_request_may_name_another_time_than_the_one_offered(site, client):
    url = begin(client)
    while hint(drill := drill_of(run_at(site, url))).move["do"] != "request":
        send(site, client, url)
    send(site, client, url, {**hint(drill).move, "leaving": "08:12"})
    assert "může odjet v 8.12" in client.get(url).text
    assert send_lawfully(site, client, url).findings == []


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"words": " "}, "Sestavte hovor"),
        ({"words": "ž" * 601}, "nejvýše 600"),
        ({"leaving": "99", "words": "<b>Může"}, "&lt;b&gt;Může"),
        ({"to": "Praha"}, "Praha"),
        ({"choice": "²"}, "v nabídce není"),
    ],
)
def test_a_faulty_form_makes_no_move_and_says_why(site, client, changes, message):
    url = begin(client)
    send(site, client, url)
    drill = drill_of(run_at(site, url))
    request = form_for(
        drill, {"do": "request", "train": 17501, "to": "Studená Lhotka", "leaving": "08:08"}
    )
    assert message in client.post(url, data=request | {"turn": 2} | changes).text
    assert len(run_at(site, url).moves) == 1


def test_never_moving_the_train_fails(site, client):
    url = begin(client)
    press(site, client, url, "end")
    assert run_at(site, url).outcome is Outcome.UNFINISHED
    assert "Úkol není splněn" in client.get(url).text


def test_the_debrief_cites_the_article_and_its_script_replays_the_accident(site, client):
    url = f"/trenazer/jizdy/{leave_too_early(site, DRIVER)}"
    page = client.get(url).text
    assert re.search(r'<a href="/lekce/[^"]+">čl.\u00a0305</a>', page)
    assert RULES["wait_for_opposing_trains"].instead in page
    belief, truth = page.partition('id="krok"')[2].split("Jak to opravdu bylo")
    assert ">17502</text" in truth and ">17502</text" not in belief
    *_, last = Script.from_mapping(client.get(f"{url}/skript").json).replay()
    assert last.accidents
    with site.world() as world:
        assert breaches_by_article(world.db, [world.person(DRIVER).id])["305"] == 1


def test_a_finished_run_keeps_its_grade_when_its_moves_no_longer_replay(site, client):
    run_id = leave_too_early(site, DRIVER)
    with site.world() as world:
        world.db.get_one(Run, run_id).moves = [{"do": "since_removed"}]
    page = client.get(f"/trenazer/jizdy/{run_id}").text
    assert "Došlo k nehodě" in page and "bez svolení" in page and "změnila" in page


def test_taking_back_an_accident_is_a_new_run_and_only_in_guided_mode(site, client):
    url = begin(client)
    send(site, client, url)
    send(site, client, url, LEAVE)
    (second,) = {client.post(f"{url}/znovu", data={"undo": 1}).location for _ in range(2)}
    assert send_lawfully(site, client, second).outcome is Outcome.PASSED
    assert run_at(site, url).outcome is Outcome.ACCIDENT
    tested = leave_too_early(site, DRIVER)
    assert client.post(f"/trenazer/jizdy/{tested}/znovu", data={"undo": 1}).status_code == 422
    with site.world() as world:
        assert world.db.exec(select(func.count()).select_from(Run)).one() == 3


def test_generated_drills_aim_at_what_was_broken_on_an_entered_line(site, client):
    with site.world() as world:
        line = world.line("brezova")
    assert f"/trenazer/nova?trat=trat-{line.id}" in client.get(f"/trate/{line.id}").text
    leave_too_early(site, DRIVER)
    for seed in range(3):
        form = {"seat": "driver", "line": f"trat-{line.id}", "seed": seed}
        scenario = run_at(site, client.post("/trenazer/nova", data=form).location).scenario
        assert "wait_for_opposing_trains" in scenario["rules"]
        assert scenario["line"] == line.layout
    assert "Takto to nejde" in site.client("david.holub").post("/trenazer/nova", data=form).text


def test_only_guided_mode_warns_that_the_taught_step_was_skipped(site):
    client = site.client("dispecer")
    for mode in ("guided", "test"):
        url = begin(client, "naskok", mode)
        send(site, client, url)
        drill = drill_of(run_at(site, url))
        send(site, client, url, next(o.move for o in offers(drill) if o.move["do"] == "grant"))
        assert ("Vynechali jste krok" in client.get(url).text) is (mode == "guided")
        assert "Chybí krok" in send_lawfully(site, client, url).verdict
