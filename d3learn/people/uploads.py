"""Keep an uploaded personnel file between its preview and its import."""

import secrets
from dataclasses import asdict, astuple, dataclass
from datetime import datetime, timedelta

from sqlmodel import Session, col, delete, or_

from d3learn.actor import Actor
from d3learn.people.import_doubts import Answers
from d3learn.people.import_mapping import Choices, remember, remembered
from d3learn.people.import_plan import Plan, plan_import
from d3learn.people.import_reading import MOST_NOTES, Reading, read_list
from d3learn.people.importing import import_people
from d3learn.people.jobs import jobs_open_to
from d3learn.people.keeping import kept_organisation
from d3learn.people.models import Organisation, PeopleUpload
from d3learn.reading.document import Document
from d3learn.reading.grid import Grid
from d3learn.reading.paragraphs import Paragraph
from d3learn.reading.people_file import PersonRow
from d3learn.refusal import Problem, Refusal

KEPT_FOR = timedelta(days=1)


@dataclass(frozen=True)
class Draft:
    """A file as far as it is understood. It has no rows while something is to be mapped."""

    document: Document
    choices: Choices  # those made for this file
    reading: Reading
    rows: list[PersonRow]
    faults: list[Problem]


def draft_of(
    db: Session, actor: Actor, organisation: Organisation, document: Document, choices: Choices
) -> Draft:
    in_force = choices.over(remembered(db, organisation))
    reading = read_list(document, in_force, jobs_open_to(db, organisation))
    if reading.open:
        return Draft(document, choices, reading, [], [])
    try:
        plan_import(db, actor, organisation, rows := reading.rows())
    except Refusal as refusal:
        # A mapping may be the cause, and only a file that is kept can have it changed.
        if in_force == Choices():
            raise
        return Draft(document, choices, reading, [], refusal.problems)
    return Draft(document, choices, reading, rows, [])


def receive_upload(
    db: Session, actor: Actor, organisation: Organisation, name: str, draft: Draft, now: datetime
) -> None:
    stale = col(PeopleUpload.uploaded_at) <= now - KEPT_FOR
    db.exec(delete(PeopleUpload).where(or_(stale, col(PeopleUpload.uploader_id) == actor.id)))
    upload = PeopleUpload(
        uploader_id=actor.id,
        organisation_id=organisation.id,
        name=name,
        token=secrets.token_hex(8),
        rows=[list(vars(row).values()) for row in draft.rows],
        uploaded_at=now,
        source={
            "grids": [[g.source, g.where, g.lines, g.title] for g in draft.document.grids],
            "unread": [astuple(problem) for problem in draft.document.unread[: MOST_NOTES + 1]],
            "notes": [astuple(note) for note in draft.reading.notes],
            "choices": asdict(draft.choices),
        },
    )
    db.add(upload)


def map_upload(db: Session, actor: Actor, token: str, draft: Draft, now: datetime) -> None:
    """The upload gets a new token, so that an earlier preview of it imports nothing."""
    upload = _previewed(db, actor, token)
    organisation = kept_organisation(db, actor, upload.organisation_id)
    if draft.rows:
        remember(db, actor, organisation, draft.choices, now)
    receive_upload(db, actor, organisation, upload.name, draft, now)


def stored_file(upload: PeopleUpload) -> tuple[Document, Choices]:
    grids: list[Paragraph | Grid] = [
        Grid(source, where, [(line, cells) for line, cells in lines], title)
        for source, where, lines, title in upload.source["grids"]
    ]
    unread = [Problem(*problem) for problem in upload.source["unread"]]
    return Document(grids, unread), Choices(**upload.source["choices"])


def notes_on(upload: PeopleUpload) -> list[Problem]:
    return [Problem(*note) for note in upload.source.get("notes", [])]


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
    upload = _previewed(db, actor, token)
    if not upload.rows:
        raise Refusal("Nejprve dokončete přiřazení sloupců a funkcí.")
    organisation = kept_organisation(db, actor, upload.organisation_id)
    db.delete(upload)
    return organisation, import_people(db, actor, organisation, _rows(upload), now, answers)


def discard_upload(db: Session, actor: Actor) -> None:
    db.exec(delete(PeopleUpload).filter_by(uploader_id=actor.id))


def _previewed(db: Session, actor: Actor, token: str) -> PeopleUpload:
    """The token names the file that was previewed, in case another tab has sent a newer one."""
    upload = db.get(PeopleUpload, actor.id, with_for_update=True, populate_existing=True)
    if upload is None or upload.token != token:
        raise Refusal("Tento náhled už neplatí: soubor je naimportován, nebo jej nahradil jiný.")
    return upload


def _rows(upload: PeopleUpload) -> list[PersonRow]:
    return [PersonRow(*row) for row in upload.rows]
