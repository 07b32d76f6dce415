"""A file between its preview and its import, kept in the database so that any node has it."""

from datetime import datetime, timedelta

from pydantic import TypeAdapter
from sqlalchemy import delete
from sqlmodel import Session, col

from d3learn.actor import Actor
from d3learn.bank.importing import Plan, store_import
from d3learn.bank.models import QuestionUpload
from d3learn.lines.working import visible_line
from d3learn.questions.formats import Imported
from d3learn.refusal import NotFound
from d3learn.storage.tables import locked, saved

KEPT = timedelta(days=7)

_CONTENT = TypeAdapter(Imported)


def keep_upload(
    db: Session, actor: Actor, name: str, imported: Imported, as_new: bool, now: datetime
) -> QuestionUpload:
    db.exec(delete(QuestionUpload).where(col(QuestionUpload.uploaded_at) < now - KEPT))
    upload = QuestionUpload(
        organisation_id=actor.organisation_id,
        name=name,
        content=_CONTENT.dump_python(imported, mode="json", exclude_defaults=True),
        as_new=as_new,
        uploaded_at=now,
    )
    return saved(db, upload)


def visible_upload(db: Session, actor: Actor, upload_id: int) -> QuestionUpload:
    upload = db.get(QuestionUpload, upload_id)
    if upload is None or upload.organisation_id != actor.organisation_id:
        raise NotFound
    return upload


def content_of(upload: QuestionUpload) -> Imported:
    return _CONTENT.validate_python(upload.content)


def confirm_upload(
    db: Session,
    actor: Actor,
    upload: QuestionUpload,
    seen: str,
    now: datetime,
    *,
    released: bool,
    line_id: int | None,
) -> Plan | None:
    """None if it has been imported already."""
    if locked(db, upload).done:
        return None
    plan = store_import(
        db,
        actor,
        upload.organisation_id,
        content_of(upload),
        now,
        as_new=upload.as_new,
        released=released,
        line_id=None if line_id is None else visible_line(db, actor, line_id).id,
        seen=seen,
    )
    upload.done, upload.content = True, {}
    return plan
