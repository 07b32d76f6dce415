"""Practise as a browser would, knowing the key."""

import re
from datetime import timedelta

from d3learn.demo.exams import attempts_of, form_fields
from d3learn.exams.attempts import start_attempt
from d3learn.exams.blueprints import create_blueprint
from d3learn.exams.sittings import Arrangement, examiners, open_sitting
from d3learn.questions.asking import right_answer
from d3learn.study.answering import pose
from d3learn.study.deck import find_card
from d3learn.study.learner import load_learner

REPORTING = "12-ohlasovaci-povinnost"


def learner_of(site, username):
    with site.world() as world:
        return load_learner(world.db, world.actor(username), site.now)


def hidden_fields(html):
    return dict(re.findall(r'type="hidden" name="(code|version|turn)" value="([^"]*)"', html))


def posed_in(site, username, html):
    fields = hidden_fields(html)
    with site.world() as world:
        actor = world.actor(username)
        return pose(actor.id, find_card(world.db, actor, fields["code"]), int(fields["turn"]))


def answer_next(site, client, username, queue, right=True):
    """The form that was sent, or None if the queue is empty."""
    html = client.get(f"/procvicovani/{queue}").text
    if not (fields := hidden_fields(html)):
        return None
    posed = posed_in(site, username, html)
    key = form_fields(posed.question.kind, right_answer(posed.question, posed.order))
    fields |= key if right else {"unknown": "1"}
    assert client.post(f"/procvicovani/{queue}", data=fields).status_code == 302
    return fields


def section_in(html, topic):
    return re.search(rf'id="cl-{topic}".*?</section>', html, re.DOTALL)[0]


def review(examiner, topic, verdict, correction=""):
    address = f"/podnety/vyklad/{topic}"
    seen = re.search(r'name="seen"[^>]* value="(\w+)"', examiner.get(address).text)[1]
    return examiner.post(address, data={"seen": seen, "verdict": verdict, "correction": correction})


def start_exam(site, username):
    with site.world() as world:
        db, examiner, learner = world.db, world.actor("zkousejici"), world.actor(username)
        blueprint = create_blueprint(db, examiner, learner.jobs[0], world.line("lipnov"), site.now)
        commission = [member.id for member in examiners(db, world.osrp.id)]
        hours = Arrangement(site.now, site.now + timedelta(hours=2), commission, [])
        sitting = open_sitting(db, examiner, blueprint, hours, [learner.id], "seed", site.now)
        start_attempt(db, learner, attempts_of(db, sitting)[0], sitting.room_code, site.now)


def inputs_for(posed):
    """The right answer, as (selector, text to type or None) pairs."""
    key = right_answer(posed.question, posed.order)
    if isinstance(key, str):
        return [('[name="answer"]', key.replace(".", ",") if posed.question.unit else key)]
    rows = bool(posed.shown.rows)
    return [
        (f'[name="answer{f"-{row}" if rows else ""}"][value="{pick}"]', None)
        for row, pick in enumerate(key)
    ]


def by_touch(page, posed):
    for selector, text in inputs_for(posed):
        page.locator("label", has=page.locator(selector)).tap()
        if text:
            page.keyboard.insert_text(text)
    page.get_by_role("button", name="Odpovědět").tap()
