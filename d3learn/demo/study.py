"""Weeks of practice, a few reports, and a chapter that an examiner has read."""

import random
from datetime import datetime, timedelta

from d3learn.demo.world import World
from d3learn.questions.asking import right_answer
from d3learn.study.answering import answer_question, pose
from d3learn.study.course import course
from d3learn.study.doubts import report_doubt, settle_doubt
from d3learn.study.learner import load_learner
from d3learn.study.models import Verdict
from d3learn.study.reviewing import digest_of, review_sections

# Login, chapters studied, and how often the answer is right.
_PRACTISED = (("strojvedouci", range(1, 6), 0.85), ("dispecer", range(11, 13), 0.9))


def fill(world: World, now: datetime) -> None:
    for username, numbers, skill in _PRACTISED:
        _practise(world, username, numbers, skill, now)
    _review(world, now - timedelta(days=9))


def _practise(world: World, username: str, numbers: range, skill: float, now: datetime) -> None:
    actor, chance = world.actor(username), random.Random(username)
    cards = load_learner(world.db, actor, now).cards
    for number in numbers:
        day = now - timedelta(days=numbers.stop - number)
        for topic in course().chapters[number - 1].topics:
            for card in [card for card in cards if card.topics == (topic,)][:3]:
                posed = pose(actor.id, card, 0)
                known = chance.random() < skill
                answer = right_answer(posed.question, posed.order) if known else None
                answer_question(world.db, actor, posed, answer, day)


def _review(world: World, then: datetime) -> None:
    db, examiner, driver = world.db, world.actor("zkousejici"), world.actor("strojvedouci")
    read = course().chapters[0].sections
    review_sections(db, examiner, read, Verdict.APPROVED, then, seen=digest_of(read))

    reporting = course().sections["260"]
    about = f"{reporting.label}: {reporting.title}"
    text = "Platí u nás ještě, že se v některé dopravně hlásit nemusím?"
    doubt = report_doubt(db, driver, about, text, then, topic=reporting.topic)
    rule = "Na našich tratích se strojvedoucí hlásí v každé dopravně D3, bez výjimky."
    seen = digest_of([reporting])
    review_sections(db, examiner, [reporting], Verdict.CORRECTED, then, seen=seen, correction=rule)
    settle_doubt(db, examiner, doubt, "Neplatí. Připojil jsem k lekci opravu.", then)

    card = next(card for card in load_learner(db, driver, then).cards if "261" in card.topics)
    about = pose(driver.id, card, 0).question.text
    text = "Zadání jsem musel číst třikrát. Nešlo by zkrátit?"
    report_doubt(db, driver, about, text, then + timedelta(days=7), code=card.code)
