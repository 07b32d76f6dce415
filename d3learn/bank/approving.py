"""An examiner approves the versions that they have seen."""

from collections.abc import Sequence
from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import Entry
from d3learn.bank.models import QuestionChoice
from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import upsert


def approve_questions(db: Session, actor: Actor, entries: Sequence[Entry], now: datetime) -> None:
    if not entries:
        return
    insert = upsert(db, QuestionChoice)
    db.connection().execute(
        insert.on_conflict_do_update(
            index_elements=["organisation_id", "edition", "code"],
            set_={"approved_version_id": insert.excluded.approved_version_id},
        ),
        [
            {
                "organisation_id": actor.organisation_id,
                "edition": current_edition().id,
                "code": entry.code,
                "approved_version_id": entry.version_id,
            }
            for entry in entries
        ],
    )
    db.expire_all()
    listed = ", ".join(f"{entry.code} (verze {entry.version_id})" for entry in entries)
    record(db, actor, "question.approved", f"Schváleno pro zkoušky: {listed}.", now)
