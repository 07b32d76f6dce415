"""What the rules engine adds to study: replays of accidents, and generated questions."""

import html
import re

from d3learn.engine.exploring.known_accidents import shipped_accidents
from d3learn.engine.line import EDITION
from d3learn.pages.links import section_of
from tests.study.studying import REPORTING, answer_next, learner_of, posed_in, section_in

DRIVER = "strojvedouci"


def test_a_lesson_leads_step_by_step_to_the_accident(site):
    client = site.client(DRIVER)
    section = section_in(client.get(f"/lekce/{REPORTING}").text, 260)
    address, pages = re.search(r'href="(/nehody/[^"]+)"', section)[1], []
    while address:
        pages.append(client.get(address).text)
        onward = re.search(r'href="([^"#]+)#krok" rel="next"', pages[-1])
        address = onward and html.unescape(onward[1])
    assert len(pages) == len(shipped_accidents(EDITION)["nevyckal-protivlaku"].played().steps) + 1
    assert all("<svg" in page for page in pages)
    assert "Ano, vlak 17501 může odjet" in pages[2]
    assert "neohlásil příjezd" in pages[-2]
    assert f'class="button" href="/lekce/{REPORTING}#cl-260"' in pages[-1]
    assert ["Nehoda." in page for page in pages] == [False] * (len(pages) - 1) + [True]


def test_every_accident_is_listed_and_told_to_its_end(site):
    client = site.client(DRIVER)
    listed = client.get("/nehody").text
    for accident in shipped_accidents(EDITION).values():
        *_, last = accident.played().replay()
        assert f"/nehody/{accident.id}" in listed
        assert last.accidents[0].text in client.get(f"/nehody/{accident.id}?krok=999").text
        assert all(map(section_of, accident.articles))


def test_an_odd_address_gives_the_opening_or_nothing(site):
    client = site.client(DRIVER)
    for step in ("-1", "x", "9" * 5000):
        assert "Výchozí situace" in client.get(f"/nehody/projeti?krok={step}").text
    assert client.get("/nehody/zadna").status_code == 404


def test_a_missed_generated_question_returns_as_another_situation(site):
    client = site.client(DRIVER)
    asked = None
    while not (asked and asked.card.code.startswith("situace-")):
        asked = posed_in(site, DRIVER, client.get("/procvicovani/cl-553").text)
        answer_next(site, client, DRIVER, "cl-553", right=asked.card.code[:8] != "situace-")
    explained = client.get(f"/procvicovani/cl-553/{asked.card.code}").text
    assert asked.question.text in html.unescape(explained)
    again = asked
    while again is asked or again.card.code != asked.card.code:
        again = posed_in(site, DRIVER, client.get("/procvicovani/oprava").text)
        answer_next(site, client, DRIVER, "oprava")
    assert again.question.text != asked.question.text
    assert asked.card.code not in client.get("/procvicovani/chyby").text


def test_generated_questions_keep_to_the_learners_scope(site):
    def generated(username):
        return {c.code for c in learner_of(site, username).cards if c.code.startswith("situace-")}

    assert "situace-nasledny" in generated("dispecer") - generated("zavorar")
    # A závorář must know article 269, but not when a dispatcher may give consent.
    assert "situace-prilehla" in generated("dispecer") - generated("zavorar")
