"""Enter and change a line, and say which organisations work it."""

from collections.abc import Collection
from datetime import datetime

from sqlmodel import Session, col, delete, select

from d3learn.actor import Actor, Role
from d3learn.audit.recording import record
from d3learn.czech import fold, listing
from d3learn.engine.line import Line
from d3learn.lines.models import LineUse, LineWorker, StoredLine
from d3learn.lines.working import visible_line
from d3learn.people.models import Organisation, Person
from d3learn.refusal import NotFound, Refusal
from d3learn.storage.tables import locked, saved


def keeps(actor: Actor, line: StoredLine) -> bool:
    return Role.OFFICER in actor.roles and line.organisation_id == actor.organisation_id


def kept_line(db: Session, actor: Actor, line_id: int) -> StoredLine:
    """Others who work a line may read it; only its keeper changes it."""
    line = visible_line(db, actor, line_id)
    if not keeps(actor, line):
        raise NotFound
    return line


def enter_line(db: Session, actor: Actor, layout: Line, now: datetime) -> StoredLine:
    _check_name_is_free(db, actor, layout.name, None)
    line = StoredLine(
        organisation_id=actor.organisation_id,
        name=layout.name,
        layout=layout.to_mapping(),
        created_at=now,
    )
    saved(db, line)
    db.add(LineUse(line_id=line.id, organisation_id=actor.organisation_id))
    record(db, actor, "line.entered", f"Zadána trať {line.name}.", now, subject=f"line:{line.id}")
    return line


def change_line(db: Session, actor: Actor, line: StoredLine, layout: Line, now: datetime) -> None:
    locked(db, line)
    _check_name_is_free(db, actor, layout.name, line.id)
    summary = f"Upravena trať {layout.name}."
    if layout.name != line.name:
        summary += f" Dřívější název: {line.name}."
    if layout.report_everywhere != line.report_everywhere:
        switched = "zapnuta" if layout.report_everywhere else "vypnuta"
        summary += f" Ohlašovací povinnost ve všech dopravnách {switched}."
    kept = {key: line.layout[key] for key in ("id", "edition", "fictional")}
    line.name, line.layout = layout.name, layout.to_mapping() | kept
    record(db, actor, "line.changed", summary, now, subject=f"line:{line.id}")


def organisations_on(db: Session, line: StoredLine) -> list[Organisation]:
    users = select(Organisation).join(LineUse).where(LineUse.line_id == line.id)
    return list(db.exec(users.order_by(col(Organisation.id))))


def share_line(
    db: Session, actor: Actor, line: StoredLine, organisation_ids: Collection[int], now: datetime
) -> None:
    """The keeper always stays. People of an organisation that leaves stop working the line."""
    locked(db, line)
    wanted = {*organisation_ids, line.organisation_id}
    present = {organisation.id for organisation in organisations_on(db, line)}
    gone = present - wanted
    their_people = select(Person.id).where(col(Person.organisation_id).in_(gone))
    workers = delete(LineWorker).filter_by(line_id=line.id)
    db.exec(workers.where(col(LineWorker.person_id).in_(their_people)))
    uses = delete(LineUse).filter_by(line_id=line.id)
    db.exec(uses.where(col(LineUse.organisation_id).in_(gone)))
    db.add_all(LineUse(line_id=line.id, organisation_id=new) for new in wanted - present)
    names = listing(organisation.name for organisation in organisations_on(db, line))
    summary = f"Na trati {line.name} pracují: {names}."
    record(db, actor, "line.shared", summary, now, subject=f"line:{line.id}")


def _check_name_is_free(db: Session, actor: Actor, name: str, own_id: int | None) -> None:
    kept = select(StoredLine.id, StoredLine.name).filter_by(organisation_id=actor.organisation_id)
    if any(fold(taken) == fold(name) and line_id != own_id for line_id, taken in db.exec(kept)):
        raise Refusal("Trať s tímto názvem už vedete.", "name")
