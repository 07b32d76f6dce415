"""Turn a PND3 version into a course: read, correct, publish, and set each job's scope."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.courses.articles import Article, described_as_in
from d3learn.courses.changes import counterparts
from d3learn.courses.models import Pnd3Text, as_stored
from d3learn.courses.scopes import read_scopes
from d3learn.courses.splitting import Split
from d3learn.courses.texts import course_versions, published_text, version_before
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.pictures.store import keep_pictures, store_pictures
from d3learn.refusal import NotFound, Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import locked

MAX_NOTES = 200


def keep_split(
    db: Session, actor: Actor, version: Pnd3Version, split: Split, now: datetime
) -> Pnd3Text:
    """It replaces the draft."""
    locked(db, db.get_one(StoredLine, version.line_id))
    text = db.get(Pnd3Text, version.id, populate_existing=True)
    text = text or Pnd3Text(version_id=version.id, file_id=version.file_id)
    text.file_id, text.notes = version.file_id, list(map(str, split.notes[:MAX_NOTES]))
    if more := split.notes[MAX_NOTES:]:
        text.notes.append(f"Dalších upozornění: {len(more)}.")
    store_pictures(db, actor.organisation_id, split.pictures, now)
    earlier = version_before(db, version)
    known = text.working_articles or (published_text(db, earlier).articles if earlier else [])
    _store_draft(db, text, described_as_in(known, split.articles))
    db.add(text)
    return text


def correct_draft(
    db: Session,
    version: Pnd3Version,
    correction: Callable[[list[Article]], list[Article]],
    revision: int | None = None,
) -> None:
    text = _held(db, version, revision)
    _store_draft(db, text, correction(text.working_articles))


def drop_draft(db: Session, version: Pnd3Version, revision: int) -> None:
    text = _held(db, version, revision)
    text.notes = []
    _store_draft(db, text, [])


def publish_draft(
    db: Session, actor: Actor, version: Pnd3Version, revision: int, now: datetime
) -> None:
    """Articles take their keys, and jobs their scopes, from the nearest published text."""
    if not (text := _held(db, version, revision)).draft:
        return
    others = [version_before(db, version), *reversed(course_versions(db, version.line_id))]
    nearest = next(filter(None, others), None)
    earlier = published_text(db, nearest) if nearest and not text.published else text
    articles = text.working_articles
    known = counterparts(earlier.articles, articles)
    articles = [
        replace(article, key=known[n].key if n in known else f"{version.id}.{revision}.{n}")
        for n, article in enumerate(articles)
    ]
    text.published, text.scopes = as_stored(articles), earlier.scopes
    text.digests = {article.key: article.digest for article in articles}
    text.draft, text.notes, text.published_at = [], [], text.published_at or now
    _record(db, actor, version, "articles_published", f"zveřejněno článků: {len(articles)}", now)


def set_scopes(
    db: Session, actor: Actor, version: Pnd3Version, typed: Mapping[str, str], now: datetime
) -> None:
    text = _held(db, version, None)
    text.scopes = read_scopes(typed, current_edition().jobs, text.articles)
    _record(db, actor, version, "scope_set", "upraven rozsah znalostí", now)


def _held(db: Session, version: Pnd3Version, revision: int | None) -> Pnd3Text:
    locked(db, db.get_one(StoredLine, version.line_id))
    if (text := db.get(Pnd3Text, version.id, populate_existing=True)) is None:
        raise NotFound
    if revision not in (None, text.revision):
        raise Refusal("Články mezitím někdo změnil. Vraťte se, obnovte stránku a projděte je.")
    return text


def _store_draft(db: Session, text: Pnd3Text, articles: list[Article]) -> None:
    keep_pictures(db, [figure for article in articles for figure in article.figures])
    text.draft, text.revision = as_stored(articles), text.revision + 1


def _record(
    db: Session, actor: Actor, version: Pnd3Version, action: str, said: str, now: datetime
) -> None:
    summary = f"PND3 trati {db.get_one(StoredLine, version.line_id).name}, {version.label}: {said}."
    record(db, actor, f"pnd3.{action}", summary, now, subject=f"pnd3:{version.id}")
