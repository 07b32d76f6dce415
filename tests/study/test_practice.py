import html
from concurrent.futures import ThreadPoolExecutor

from sqlmodel import select

from d3learn.bank.deciding import set_exam_only, set_line
from d3learn.bank.editing import new_code, save_question
from d3learn.study.answering import pose
from d3learn.study.course import course
from d3learn.study.models import Recall
from d3learn.study.queues import daily_queue, queue_named
from d3learn.study.readiness import readiness_of
from tests.kit.drilling import leave_too_early
from tests.study.studying import answer_next, hidden_fields, learner_of, posed_in

DRIVER = "strojvedouci"


def recalls(site):
    with site.world() as world:
        return world.db.exec(select(Recall)).all()


def test_a_mistake_is_listed_until_it_is_put_right(site):
    client = site.client(DRIVER)
    code = answer_next(site, client, DRIVER, "cl-263", right=False)["code"]
    assert f"/procvicovani/oprava/{code}" in client.get("/procvicovani/chyby").text
    assert answer_next(site, client, DRIVER, "oprava")["code"] == code
    assert code not in client.get("/procvicovani/chyby").text
    assert answer_next(site, client, DRIVER, "oprava") is None


def test_going_back_after_seeing_the_key_changes_nothing(site):
    client = site.client(DRIVER)
    sent = answer_next(site, client, DRIVER, "dnes")
    client.post("/procvicovani/dnes", data=sent | {"unknown": "1"})
    assert [(recall.answers, recall.right) for recall in recalls(site)] == [(1, True)]


def test_an_answer_sent_from_two_tabs_at_once_counts_once(site):
    clients = [site.client(DRIVER), site.client(DRIVER)]
    form = hidden_fields(clients[0].get("/procvicovani/dnes").text) | {"unknown": "1"}
    with ThreadPoolExecutor() as pool:
        sent = pool.map(lambda client: client.post("/procvicovani/dnes", data=form), clients)
        assert [response.status_code for response in sent] == [302, 302]
    assert [recall.answers for recall in recalls(site)] == [1]


def test_an_empty_or_malformed_answer_is_not_a_mistake(site):
    client = site.client(DRIVER)
    form = hidden_fields(client.get("/procvicovani/dnes").text)
    assert "Nejdřív odpovězte" in client.post("/procvicovani/dnes", data=form).text
    for odd in ({"answer": "99"}, {"turn": "9" * 30, "unknown": "1"}, {"version": "x"}):
        assert client.post("/procvicovani/dnes", data=form | odd).status_code < 400
    assert recalls(site) == []
    assert client.get("/procvicovani/cl-9999").status_code == 404


def test_a_question_kept_for_exams_leaves_practice(site):
    client = site.client(DRIVER)
    code = answer_next(site, client, DRIVER, "dnes", right=False)["code"]
    with site.world() as world:
        set_exam_only(world.db, world.actor("zkousejici"), code, True, site.now)
    assert client.get(f"/procvicovani/dnes/{code}").status_code == 404
    assert client.get(f"/moje-podnety/otazka/{code}").status_code == 404
    assert code not in client.get("/procvicovani/chyby").text


def test_a_question_on_a_lines_pnd3_is_for_those_who_work_the_line(site):
    model = next(c for c in learner_of(site, DRIVER).cards if not c.twins).draw(0)
    with site.world() as world:
        examiner = world.actor("zkousejici")
        local = model.model_copy(update={"id": new_code(examiner.organisation_id)})
        save_question(world.db, examiner, local, None, site.now)
        set_line(world.db, examiner, local.id, world.line("brezova").id, site.now)
        set_exam_only(world.db, world.actor("zkousejici"), local.id, False, site.now)
    assert local.id in [card.code for card in learner_of(site, "dispecer").cards]
    assert local.id not in [card.code for card in learner_of(site, DRIVER).cards]


def test_an_edited_question_must_be_answered_again(site):
    client = site.client(DRIVER)
    posed = posed_in(site, DRIVER, client.get("/procvicovani/dnes").text)
    answer_next(site, client, DRIVER, "dnes")
    with site.world() as world:
        edited = posed.question.model_copy(update={"text": "Nové zadání?"})
        save_question(world.db, world.actor("zkousejici"), edited, posed.card.version, site.now)
    assert "se od vaší odpovědi změnila" in client.get(f"/procvicovani/dnes/{edited.id}").text
    site.wait(days=1)
    assert "Nové zadání?" in client.get("/procvicovani/dnes").text


def test_a_question_on_overridden_practice_warns_before_it_is_answered(site):
    client, warned = site.client("dispecer"), set()
    while hidden_fields(html := client.get("/procvicovani/cl-285").text):
        tagged = bool(posed_in(site, "dispecer", html).question.tags)
        assert ("Pozdější praxe je jiná" in html) == tagged
        warned.add(tagged)
        answer_next(site, client, "dispecer", "cl-285")
    assert True in warned


def test_a_breach_in_a_drill_makes_its_article_due_and_weaker(site):
    client = site.client(DRIVER)
    while answer_next(site, client, DRIVER, "cl-263"):
        pass
    before = readiness_of(learner_of(site, DRIVER)).topics["263"].share
    site.wait(minutes=5)
    for _ in range(2):
        leave_too_early(site, DRIVER)
    learner = learner_of(site, DRIVER)
    broken = {card.code for card in learner.cards if {"263", "305"} & set(card.topics)}
    assert broken <= {card.code for card in queue_named(learner, "navic").waiting}
    assert {"263", "305"} <= {t for card in daily_queue(learner).waiting for t in card.topics}
    assert readiness_of(learner).topics["263"].share == before / 2 == 0.5
    assert "/procvicovani/cl-305" in client.get("/procvicovani/chyby").text

    while answer_next(site, client, DRIVER, "cl-263"):
        pass
    assert readiness_of(learner_of(site, DRIVER)).topics["263"].share == before


def test_a_beginner_is_not_told_that_they_forget_or_would_fail(site):
    client = site.client("zavorar")
    home = client.get("/").text
    assert "nových otázek" in home
    assert "Zatím jste nic neprocvičili" in home
    answer_next(site, client, "zavorar", "dnes")
    assert "Většinu látky jste ještě neprocvičili" in client.get("/pripravenost").text


def test_an_articles_title_does_not_stand_above_its_questions(site):
    page = site.client(DRIVER).get("/procvicovani/cl-305").text
    assert hidden_fields(page)
    assert course().sections["305"].title not in page


def test_a_family_is_one_card_in_the_own_seat_that_shows_its_twins_afterwards(site):
    cards = [card for card in learner_of(site, DRIVER).cards if card.twins]
    assert len(cards) > 120 and all("driver" in card.seats or not card.seats for card in cards)
    assert any(card.generated for card in cards)
    client = site.client(DRIVER)
    code = answer_next(site, client, DRIVER, "cl-396")["code"]
    (card,) = (card for card in cards if card.code == code)
    assert len({pose(1, card, turn).question.fact for turn in range(30)}) == 3
    page = html.unescape(client.get(f"/procvicovani/cl-396/{code}").text)
    assert page.count('<li class="twin') == 3 and page.count("váš případ") == 1
    assert all(case.fact in page for case in card.twins(0)) and "<mark>" in page
