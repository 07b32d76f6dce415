"""Each line's PND3 as a course. The later version leaves a lesson and a question to check."""

import io
from datetime import datetime, timedelta

from PIL import Image, ImageDraw
from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.bank.deciding import set_line
from d3learn.bank.editing import save_question
from d3learn.courses.editing import keep_split, publish_draft, set_scopes
from d3learn.courses.lessons import Wording, publish_lesson, save_lesson, start_lesson
from d3learn.courses.questions import (
    approve_on_line,
    confirm_question,
    draft_questions,
    questions_on,
)
from d3learn.courses.scopes import field_of, scopes_as_text
from d3learn.courses.splitting import read_pnd3
from d3learn.courses.texts import latest_articles
from d3learn.demo.lines import CUSTODIANS, paragraphs_of
from d3learn.demo.world import World
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.lines.pnd3 import versions_of
from d3learn.pictures.store import store_pictures
from d3learn.questions.question import Kind, Option, Question
from d3learn.reading.picture_file import CleanPicture, Figure, clean_picture
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import Level

_KEYS = f"""Soupravu hlavních klíčů vám na této trati vydá {CUSTODIANS[0]}. Než pro ni půjdete, \
připravte si Zmocnění.

[obrázek 1]

*Tato lekce je smyšlená, stejně jako trať.*"""


def fill(world: World, now: datetime) -> None:
    db, examiner = world.db, world.actor("zkousejici")
    for line in (world.line("lipnov"), world.line("brezova")):
        later, first = versions_of(db, line.id)
        then = first.published_at + timedelta(days=1)
        _publish(db, examiner, line, first, then)
        _narrow_scope(db, examiner, first, then)
        add_pnd3_questions(db, examiner, line, then)
        _ask_about_keys(db, examiner, line, then)
        _write_lesson(db, examiner, line, then)
        _publish(db, examiner, line, later, later.published_at)


def add_pnd3_questions(db: Session, examiner: Actor, line: StoredLine, now: datetime) -> None:
    """Every other one is open for practice."""
    draft_questions(db, examiner, line, now)
    seen = [question.seen for question in questions_on(db, examiner, line)]
    approve_on_line(db, examiner, line, seen[::2], now, practised=True)
    approve_on_line(db, examiner, line, seen[1::2], now, practised=False)


def _publish(
    db: Session, examiner: Actor, line: StoredLine, version: Pnd3Version, now: datetime
) -> None:
    split = read_pnd3("\n\n".join(paragraphs_of(line, version.label)).encode(), version.label)
    publish_draft(
        db, examiner, version, keep_split(db, examiner, version, split, now).revision, now
    )


def _narrow_scope(db: Session, examiner: Actor, version: Pnd3Version, now: datetime) -> None:
    articles = latest_articles(db, version.line_id)
    crossings = next(article.number for article in articles if article.title == "Přejezdy")
    typed = scopes_as_text({}, current_edition().jobs, articles)
    typed[field_of("zavorar", Level.FULL)] = f"1-2, {crossings}-{articles[-1].number}"
    typed[field_of("zavorar", Level.INFORMATIVE)] = "0, 3"
    set_scopes(db, examiner, version, typed, now)


def _ask_about_keys(db: Session, examiner: Actor, line: StoredLine, now: datetime) -> None:
    answers = [*CUSTODIANS, "výpravčí přilehlé stanice"]
    question = Question(
        id=f"m{examiner.organisation_id}-{line.id:06}",
        kind=Kind.SINGLE,
        text=f"Trať {line.name}. Kdo vám vydá soupravu hlavních klíčů?",
        options=tuple(Option(text=text, correct=text == answers[0]) for text in answers),
        explanation="Uschovatele určuje PND3.",
    )
    version_id = save_question(db, examiner, question, None, now)
    set_line(db, examiner, question.id, line.id, now)
    confirm_question(db, examiner, line, question.id, "3", now)
    approve_on_line(db, examiner, line, [str(version_id)], now, practised=True)


def _write_lesson(db: Session, examiner: Actor, line: StoredLine, now: datetime) -> None:
    store_pictures(db, examiner.organisation_id, [sketch := _sketch()], now)
    figure = Figure(digest=sketch.digest, description="Souprava tří klíčů na kruhu", number=1)
    lesson = start_lesson(db, examiner, f"demo {line.id}", line.id)
    wording = Wording(f"Kde dostanete klíče: {line.name}", _KEYS, [figure], articles="3")
    publish_lesson(db, examiner, lesson, save_lesson(db, examiner, lesson, wording, now), now)


def _sketch() -> CleanPicture:
    image, file = Image.new("RGB", (480, 260), "white"), io.BytesIO()
    pen = ImageDraw.Draw(image)
    pen.rounded_rectangle((90, 20, 390, 70), 25, outline="#525c68", width=5)
    for teeth, x in enumerate((150, 240, 330), 1):
        pen.ellipse((x - 24, 50, x + 24, 98), outline="#10508f", width=9)
        pen.rectangle((x - 5, 96, x + 5, 235), fill="#10508f")
        for y in range(225, 225 - 20 * teeth, -20):
            pen.rectangle((x, y, x + 28, y + 10), fill="#10508f")
    image.save(file, "PNG")
    return clean_picture(file.getvalue())
