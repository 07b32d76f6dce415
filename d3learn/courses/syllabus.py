"""What one person has to study beside the regulation, and a search through it."""

import re
from dataclasses import dataclass, replace
from datetime import date

from flask import url_for
from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.courses.articles import Article
from d3learn.courses.lessons import Published, is_meant_for, lesson_flag, readable_lessons
from d3learn.courses.models import QuestionBasis
from d3learn.courses.scopes import level_of
from d3learn.courses.texts import (
    latest_articles,
    lines_worked,
    outline_of,
    published_text,
    studied_version,
)
from d3learn.czech import fold
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.rulebook.scope import Level

MOST_HITS = 4

_BY_NUMBER = re.compile(r"(?:pnd ?3\W*)?(?:(priloh\w*)|cl|clan\w+)?\W*(\d+[a-z]?)(?:\W*pnd ?3)?")


@dataclass(frozen=True)
class Syllabus:
    texts: list[tuple[StoredLine, Pnd3Version]]
    lessons: list[Published]

    def addresses(self) -> list[str]:
        texts = [url_for("courses.pnd3", pnd3_id=version.id) for _, version in self.texts]
        return texts + [_lesson_url(lesson.id) for lesson, _ in self.lessons]


@dataclass(frozen=True)
class Hit:
    url: str
    title: str
    source: str
    snippet: str = ""
    level: Level | None = None


def syllabus_of(db: Session, actor: Actor, today: date) -> Syllabus:
    lines = lines_worked(db, actor)
    worked = {None, *(line.id for line in lines)}
    return Syllabus(
        [(line, version) for line in lines if (version := studied_version(db, line.id, today))],
        [
            (lesson, version)
            for lesson, version in readable_lessons(db, actor)
            if lesson.line_id in worked and is_meant_for(version, actor)
        ],
    )


def article_url(version_id: int, article: Article) -> str:
    return url_for("courses.pnd3", pnd3_id=version_id, _anchor=f"cl-{article.number}")


def search_syllabus(db: Session, actor: Actor, text: str, today: date) -> list[Hit]:
    from d3learn.search.passages import Passage, best_passages  # the stemmer is slow to load

    syllabus, by_number = syllabus_of(db, actor, today), _BY_NUMBER.fullmatch(fold(text))
    asked = f"{'P' if by_number[1] else ''}{by_number[2]}" if by_number else ""
    hits, passages, named = [], [], []
    for line, version in syllabus.texts:
        stored = published_text(db, version)
        for article in stored.articles:
            level = level_of(stored.scopes, actor.jobs, article.key)
            url = article_url(version.id, article)
            hits.append(Hit(url, article.name, f"PND3 {line.name}", level=level))
            passages.append(Passage(article.title, article.text))
            named += hits[-1:] if article.number == asked else []
    for lesson, wording in syllabus.lessons:
        is_flagged = lesson_flag(db, lesson, wording)
        source = "Vlastní lekce, po změně PND3 nezkontrolovaná" if is_flagged else "Vlastní lekce"
        hits.append(Hit(_lesson_url(lesson.id), wording.title, source))
        passages.append(Passage(wording.title, wording.text_in_force))
    if by_number:
        return named
    found = best_passages(passages, re.sub(r"(?i)\bpnd ?3\b", " ", text), MOST_HITS)
    return [replace(hits[place], snippet=snippet) for place, snippet in found]


def _lesson_url(lesson_id: int) -> str:
    return url_for("courses.lesson", own_lesson_id=lesson_id)


def sources_of(db: Session, unit: str, line_id: int) -> list[tuple[str, Article]]:
    """The articles that a question rests on, each with its address."""
    basis, version_id = db.get(QuestionBasis, (unit, line_id)), outline_of(db, line_id).version_id
    if not (basis and version_id):
        return []
    articles = (each for each in latest_articles(db, line_id) if each.key in basis.articles)
    return [(article_url(version_id, article), article) for article in articles]
