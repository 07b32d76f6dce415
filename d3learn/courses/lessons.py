"""An organisation's own lessons. Each saving is a version; learners read the published one."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import and_, or_
from sqlmodel import Session, col, select
from sqlmodel.sql.expression import Select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.courses.articles import read_selection
from d3learn.courses.grounds import Flag, article_flag
from d3learn.courses.models import LessonVersion, OwnLesson
from d3learn.courses.scopes import row_of
from d3learn.courses.texts import latest_articles, outline_of
from d3learn.czech import sort_key
from d3learn.lines.models import StoredLine
from d3learn.lines.working import visible_line, visible_lines
from d3learn.people.models import Organisation
from d3learn.pictures.store import keep_pictures
from d3learn.reading.picture_file import Figure
from d3learn.refusal import NotFound, Refusal
from d3learn.storage.tables import locked, saved, take_turn

MAX_TEXT = 100_000

Published = tuple[OwnLesson, LessonVersion]


@dataclass(frozen=True)
class Wording:
    title: str
    text: str
    figures: Sequence[Figure] = ()
    jobs: Sequence[str] = ()
    articles: str = ""  # of the line's PND3, as typed


def own_lesson(db: Session, actor: Actor, lesson_id: int) -> OwnLesson:
    lesson = db.get(OwnLesson, lesson_id)
    if lesson is None or lesson.organisation_id != actor.organisation_id:
        raise NotFound
    return lesson


def lesson_versions(db: Session, lesson: OwnLesson) -> Sequence[LessonVersion]:
    """The latest first."""
    versions = select(LessonVersion).filter_by(lesson_id=lesson.id)
    return db.exec(versions.order_by(col(LessonVersion.number).desc())).all()


def lesson_flag(db: Session, lesson: OwnLesson, version: LessonVersion) -> Flag | None:
    if not lesson.line_id:
        return None
    outline = outline_of(db, lesson.line_id)
    if version.articles or version.pnd3_id in (None, outline.version_id):
        return article_flag(version.articles, outline.digests)
    return Flag.UNPLACED


def lessons_kept(db: Session, actor: Actor) -> list[Published]:
    """Each with the version that learners read, or else with its latest."""
    rows = select(OwnLesson, LessonVersion).join(LessonVersion)
    rows = rows.where(OwnLesson.organisation_id == actor.organisation_id)
    found = {
        lesson.id: (lesson, version)
        for lesson, version in db.exec(rows.order_by(col(LessonVersion.number)))
        if lesson.published_number in (None, version.number)
    }
    return sorted(found.values(), key=lambda row: sort_key(row[1].title))


def readable_lessons(db: Session, actor: Actor) -> list[Published]:
    rows = db.exec(_readable(db, actor))
    return sorted(rows, key=lambda row: sort_key(row[1].title))


def readable_lesson(db: Session, actor: Actor, lesson_id: int) -> Published:
    if (row := db.exec(_readable(db, actor).where(OwnLesson.id == lesson_id)).first()) is None:
        raise NotFound
    return row


def is_meant_for(version: LessonVersion, actor: Actor) -> bool:
    rows = {*actor.jobs, *map(row_of, actor.jobs)}
    return not version.jobs or not rows.isdisjoint(version.jobs)


def _readable(db: Session, actor: Actor) -> Select[OwnLesson, LessonVersion]:
    """One's own organisation's and its issuer's, and on a line also those of the line's keeper."""
    issuer_id = db.get_one(Organisation, actor.organisation_id).issuer_id
    writer, line_id = col(OwnLesson.organisation_id), col(OwnLesson.line_id)
    is_published = and_(
        col(LessonVersion.lesson_id) == OwnLesson.id,
        col(LessonVersion.number) == OwnLesson.published_number,
    )
    return (
        select(OwnLesson, LessonVersion)
        .join(LessonVersion, is_published)
        .outerjoin(StoredLine, line_id == StoredLine.id)
        .where(or_(line_id.is_(None), line_id.in_([x.id for x in visible_lines(db, actor)])))
        .where(
            or_(
                writer.in_([actor.organisation_id, issuer_id or 0]),
                writer == StoredLine.organisation_id,
            )
        )
    )


def start_lesson(db: Session, actor: Actor, form_key: str, line_id: int | None) -> OwnLesson:
    """The same form sent twice gives the same lesson."""
    key = f"{actor.organisation_id}:{form_key}"
    take_turn(db, f"lesson {key}")
    if started := db.exec(select(OwnLesson).filter_by(form_key=key)).first():
        return started
    if line_id:
        visible_line(db, actor, line_id)
    return saved(
        db, OwnLesson(organisation_id=actor.organisation_id, line_id=line_id, form_key=key)
    )


def save_lesson(
    db: Session, actor: Actor, lesson: OwnLesson, wording: Wording, now: datetime
) -> LessonVersion:
    """Saving also says that it agrees with the line's latest PND3."""
    if not wording.text and not wording.figures:
        raise Refusal("Napište text lekce.", "text")
    articles = read_selection(wording.articles, latest_articles(db, lesson.line_id), "articles")
    content: dict[str, Any] = {
        "title": wording.title,
        "text": wording.text,
        "pictures": [figure.model_dump() for figure in wording.figures],
        "jobs": sorted(wording.jobs),
        "articles": {article.key: article.digest for article in articles},
        "pnd3_id": outline_of(db, lesson.line_id).version_id if lesson.line_id else None,
    }
    last = next(iter(lesson_versions(db, locked(db, lesson))), None)
    if last and all(getattr(last, name) == value for name, value in content.items()):
        return last
    keep_pictures(db, wording.figures)
    number = last.number + 1 if last else 1
    made: dict[str, Any] = {
        "lesson_id": lesson.id,
        "number": number,
        "author_id": actor.id,
        "created_at": now,
    }
    return saved(db, LessonVersion(**content, **made))


def publish_lesson(
    db: Session, actor: Actor, lesson: OwnLesson, version: LessonVersion | None, now: datetime
) -> None:
    """Any of its versions, or with None, none."""
    number = version.number if version else None
    if locked(db, lesson).published_number == number:
        return
    lesson.published_number = number
    title = (version or lesson_versions(db, lesson)[0]).title
    action, said = (
        ("published", f"zveřejněna verze {number}") if version else ("withdrawn", "stažena")
    )
    record(
        db,
        actor,
        f"lesson.{action}",
        f"Lekce „{title}“: {said}.",
        now,
        subject=f"lesson:{lesson.id}",
    )
