"""Which of a line's PND3 versions can be read as articles."""

from dataclasses import dataclass
from datetime import date

from sqlmodel import Session, col, select

from d3learn.actor import Actor, Role
from d3learn.courses.articles import Article
from d3learn.courses.models import Digests, Pnd3Text, Scopes
from d3learn.lines.models import LineWorker, Pnd3Version, StoredLine
from d3learn.lines.pnd3 import version_in_force, visible_version
from d3learn.lines.working import visible_lines
from d3learn.refusal import NotFound

_LATEST_FIRST = col(Pnd3Version.effective_on).desc(), col(Pnd3Version.id).desc()
_PUBLISHED = col(Pnd3Text.published_at).is_not(None)


@dataclass(frozen=True)
class Outline:
    """A line's latest articles without their words."""

    version_id: int | None
    digests: Digests
    scopes: Scopes


def course_versions(db: Session, line_id: int) -> list[Pnd3Version]:
    """The latest first."""
    versions = select(Pnd3Version).join(Pnd3Text).where(Pnd3Version.line_id == line_id, _PUBLISHED)
    return list(db.exec(versions.order_by(*_LATEST_FIRST)))


def studied_version(db: Session, line_id: int, today: date) -> Pnd3Version | None:
    """The one in force, or else the first that will be."""
    versions = course_versions(db, line_id)
    return version_in_force(versions, today) or next(reversed(versions), None)


def version_before(db: Session, version: Pnd3Version) -> Pnd3Version | None:
    place = version.effective_on, version.id
    earlier = (v for v in course_versions(db, version.line_id) if (v.effective_on, v.id) < place)
    return next(earlier, None)


def outline_of(db: Session, line_id: int) -> Outline:
    rows = select(Pnd3Text.version_id, Pnd3Text.digests, Pnd3Text.scopes).join(Pnd3Version)
    rows = rows.where(Pnd3Version.line_id == line_id, _PUBLISHED).order_by(*_LATEST_FIRST)
    return Outline(*(db.exec(rows.limit(1)).first() or (None, {}, {})))


def latest_articles(db: Session, line_id: int | None) -> list[Article]:
    version_id = outline_of(db, line_id).version_id if line_id else None
    return db.get_one(Pnd3Text, version_id).articles if version_id else []


def published_text(db: Session, version: Pnd3Version) -> Pnd3Text:
    text = db.get(Pnd3Text, version.id)
    if text is None or text.published_at is None:
        raise NotFound
    return text


def lines_worked(db: Session, actor: Actor) -> list[StoredLine]:
    worked = set(db.exec(select(LineWorker.line_id).filter_by(person_id=actor.id)))
    return [line for line in visible_lines(db, actor) if line.id in worked] if worked else []


def edits_pnd3(actor: Actor, line: StoredLine) -> bool:
    is_staff = bool(actor.roles & {Role.EXAMINER, Role.OFFICER})
    return is_staff and line.organisation_id == actor.organisation_id


def kept_version(db: Session, actor: Actor, version_id: int) -> tuple[Pnd3Version, StoredLine]:
    version, line = visible_version(db, actor, version_id)
    if not edits_pnd3(actor, line):
        raise NotFound
    return version, line
