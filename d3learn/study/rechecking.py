"""Questions that rest on an article which a later official copy has changed."""

from datetime import datetime

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import Entry, catalogue
from d3learn.refusal import NotFound
from d3learn.storage.tables import upsert
from d3learn.study.copies import changed_in, latest_id, official_copies
from d3learn.study.models import QuestionCheck


def flagged_questions(db: Session, organisation_id: int) -> list[Entry]:
    if not (changed := changed_in(official_copies(db))):
        return []
    checks = db.exec(select(QuestionCheck).filter_by(organisation_id=organisation_id))
    checked = {check.code: check.copy_id for check in checks}
    return [
        entry
        for entry in catalogue(db, organisation_id)
        if not entry.retired
        and any(changed.get(t, 0) > checked.get(entry.code, 0) for t in entry.question.topics)
    ]


def confirm_question(db: Session, actor: Actor, code: str, now: datetime) -> None:
    if not catalogue(db, actor.organisation_id, code):
        raise NotFound
    latest = {"copy_id": latest_id(official_copies(db))}
    check = upsert(db, QuestionCheck).values(
        organisation_id=actor.organisation_id, code=code, **latest
    )
    db.exec(check.on_conflict_do_update(index_elements=["organisation_id", "code"], set_=latest))
    summary = f"Otázka {code} zkontrolována podle nového znění předpisu."
    record(db, actor, "question.rechecked", summary, now)
