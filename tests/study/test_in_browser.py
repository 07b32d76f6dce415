import pytest
from playwright.sync_api import expect

from d3learn.questions.question import Kind
from d3learn.study.answering import answer_question, pose
from d3learn.study.queues import NEW_A_DAY, queue_named
from tests.exams.own_questions import put_question
from tests.kit.browser import PHONE, page_faults
from tests.study.studying import REPORTING, by_touch, inputs_for, learner_of, posed_in

DRIVER = "strojvedouci"
ONLINE_ONLY = {"service_workers": "block"}


def by_keyboard(page, posed):
    def press_until(key, selector):
        for _ in range(30):
            if page.evaluate("s => document.activeElement.matches(s)", selector):
                return
            page.keyboard.press(key)
        pytest.fail(f"{selector} cannot be reached with {key}")

    for selector, text in inputs_for(posed):
        if posed.question.kind is not Kind.MULTIPLE and not text:
            press_until("Tab", selector.partition("[value")[0])
            press_until("ArrowDown", selector)
        press_until("Tab", selector)
        page.keyboard.type(text or " ")
    press_until("Tab", "#otazka button")
    page.keyboard.press("Enter")


def test_the_daily_queue_ends_once_every_question_is_right(site):
    page = site.page(DRIVER, PHONE, has_touch=True, **ONLINE_ONLY)
    page.goto("/")
    page.get_by_role("link", name="Dnešní opakování").tap()
    page.wait_for_selector("#otazka")
    asked = [posed_in(site, DRIVER, page.content())]
    page.get_by_role("button", name="Nevím").tap()
    for left in range(NEW_A_DAY, 0, -1):
        page.get_by_role("link", name="Další otázka").tap()
        expect(page.locator(".queue-progress span")).to_contain_text(f" {left}")
        asked.append(posed_in(site, DRIVER, page.content()))
        by_touch(page, asked[-1])
        expect(page.locator("#verdict")).to_contain_text("Správně.")
    assert asked[-1].card.code == asked[0].card.code
    expect(page.get_by_role("link", name="Další otázka")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_text("Pro dnešek hotovo.")).to_be_visible()


@pytest.mark.parametrize("give", [by_keyboard, by_touch])
def test_every_kind_of_question_can_be_answered(site, give):
    put_question(
        site, {"id": "own", "kind": "short", "text": "Kdo?", "answer": "já; ty"}, exam_only=False
    )
    page = site.page("zkousejici", PHONE, has_touch=True, **ONLINE_ONLY)
    learner, examples = learner_of(site, "zkousejici"), {}
    for card in learner.cards:
        question = card.draw(0)
        examples.setdefault(question.exhibit.kind if question.exhibit else question.kind, card)
    assert set(examples) == {*Kind, "table", "form", "track"} - {Kind.ORAL}
    for card in examples.values():
        with site.world() as world:  # as a mistake, it is the only card of its queue
            actor = world.actor("zkousejici")
            answer_question(world.db, actor, pose(actor.id, card, 0), None, site.now)
        page.goto("/procvicovani/oprava")
        give(page, pose(actor.id, card, 1))
        expect(page.locator("#verdict")).to_contain_text("Správně.")
    assert queue_named(learner_of(site, "zkousejici"), "oprava").waiting == []


def test_search_leads_to_the_article_even_outside_the_scope(site):
    page = site.page("zavorar", PHONE, **ONLINE_ONLY)
    page.goto("/hledani")
    page.get_by_label("Co hledáte").fill("svoleni k odjezdu")
    page.keyboard.press("Enter")
    expect(page.locator(".hits li").first).to_contain_text("volení")
    assert page_faults(page) == []
    page.get_by_label("Co hledáte").fill("čl. 263")
    page.keyboard.press("Enter")
    page.wait_for_url("**263")
    page.locator(".hits a").first.click()
    expect(page.locator("#cl-263 h2")).to_be_in_viewport()
    expect(page.locator("#cl-264")).to_be_hidden()


def test_a_lesson_is_light_and_ends_in_a_question_with_its_reason_and_article(site):
    page = site.page(DRIVER, PHONE, has_touch=True, **ONLINE_ONLY)
    page.goto(f"/lekce/{REPORTING}", wait_until="networkidle")
    weight = "performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)"
    assert 30_000 < page.evaluate(weight) < 150_000
    page.locator(".lesson-practice").scroll_into_view_if_needed()
    page.wait_for_selector("#otazka")
    posed = posed_in(site, DRIVER, page.content())
    by_touch(page, posed)
    expect(page.locator(".explained").get_by_text(posed.question.explanation)).to_be_visible()
    expect(page.locator(f'main a[href$="#cl-{posed.card.topics[0]}"]')).to_have_count(1)
