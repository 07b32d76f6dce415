"""Keep an uploaded personnel file between its preview and its import."""

import secrets
from datetime import datetime, timedelta

from sqlmodel import Session, col, delete, or_

from d3learn.actor import Actor
from d3learn.people.import_doubts import Answers
from d3learn.people.import_plan import Plan, plan_import
from d3learn.people.importing import import_people
from d3learn.people.keeping import kept_organisation
from d3learn.people.models import Organisation, PeopleUpload
from d3learn.reading.people_file import PersonRow
from d3learn.refusal import Refusal

KEPT_FOR = timedelta(days=1)


def receive_upload(
    db: Session,
    actor: Actor,
    organisation: Organisation,
    name: str,
    rows: list[PersonRow],
    now: datetime,
) -> None:
    stale = col(PeopleUpload.uploaded_at) <= now - KEPT_FOR
    db.exec(delete(PeopleUpload).where(or_(stale, col(PeopleUpload.uploader_id) == actor.id)))
    upload = PeopleUpload(
        uploader_id=actor.id,
        organisation_id=organisation.id,
        name=name,
        token=secrets.token_hex(8),
        rows=[list(vars(row).values()) for row in rows],
        uploaded_at=now,
    )
    db.add(upload)


def waiting_upload(db: Session, actor: Actor, now: datetime) -> PeopleUpload | None:
    upload = db.get(PeopleUpload, actor.id)
    return upload if upload and upload.uploaded_at > now - KEPT_FOR else None


def preview_upload(db: Session, actor: Actor, upload: PeopleUpload) -> Plan:
    return plan_import(
        db, actor, kept_organisation(db, actor, upload.organisation_id), _rows(upload)
    )


def import_upload(
    db: Session, actor: Actor, token: str, answers: Answers, now: datetime
) -> tuple[Organisation, Plan]:
    """The token names the file that was previewed, in case another tab has sent a newer one."""
    upload = db.get(PeopleUpload, actor.id, with_for_update=True)
    if upload is None or upload.token != token:
        raise Refusal("Tento náhled už neplatí: soubor je naimportován, nebo jej nahradil jiný.")
    organisation = kept_organisation(db, actor, upload.organisation_id)
    db.delete(upload)
    return organisation, import_people(db, actor, organisation, _rows(upload), now, answers)


def discard_upload(db: Session, actor: Actor) -> None:
    db.exec(delete(PeopleUpload).filter_by(uploader_id=actor.id))


def _rows(upload: PeopleUpload) -> list[PersonRow]:
    return [PersonRow(*row) for row in upload.rows]
