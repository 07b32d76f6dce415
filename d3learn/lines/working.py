"""Which lines an organisation works, and who works them."""

from collections.abc import Iterable

from sqlmodel import Session, col, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.actor import Actor
from d3learn.czech import sort_key
from d3learn.lines.models import LineUse, LineWorker, StoredLine
from d3learn.refusal import NotFound
from d3learn.storage.tables import upsert


def visible_lines(db: Session, actor: Actor) -> list[StoredLine]:
    return sorted(db.exec(_visible(actor)), key=lambda line: sort_key(line.name))


def visible_line(db: Session, actor: Actor, line_id: int) -> StoredLine:
    line = db.exec(_visible(actor).where(StoredLine.id == line_id)).first()
    if line is None:
        raise NotFound
    return line


def assign_to_line(db: Session, line_id: int, person_ids: Iterable[int]) -> None:
    if rows := [{"line_id": line_id, "person_id": person_id} for person_id in person_ids]:
        db.connection().execute(upsert(db, LineWorker).on_conflict_do_nothing(), rows)


def _visible(actor: Actor) -> SelectOfScalar[StoredLine]:
    organisations = actor.organisations | {actor.organisation_id}
    used = select(LineUse.line_id).where(col(LineUse.organisation_id).in_(organisations))
    return select(StoredLine).where(col(StoredLine.id).in_(used))
