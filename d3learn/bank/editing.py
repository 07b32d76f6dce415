"""A question's wording. Every change is a new version, which waits for approval."""

import re
import secrets
from collections.abc import Sequence
from datetime import datetime
from itertools import zip_longest

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import Entry, catalogue, units_of, versions_seen
from d3learn.bank.holding import change_choice, hold_bank
from d3learn.bank.models import QuestionVersion
from d3learn.pictures.store import keep_pictures
from d3learn.questions.family import Family
from d3learn.questions.question import Question, figures_of
from d3learn.questions.soundness import check_question
from d3learn.refusal import NotFound, Refusal
from d3learn.rulebook.edition import current_edition


class EditedMeanwhile(Refusal):
    def __init__(self, current: Entry) -> None:
        super().__init__("Otázku mezitím změnil někdo jiný.")
        self.current = current


def new_code(organisation_id: int) -> str:
    """It names the organisation, because a learner may practise on two organisations' banks."""
    return f"m{organisation_id}-{secrets.token_hex(3)}"


def save_question(
    db: Session, actor: Actor, question: Question, opened_version_id: int | None, now: datetime
) -> int | None:
    """`question.id` is an existing code or a `new_code`. Returns the id of the new version, or
    None if the question already stands so."""
    check_question(question, current_edition())
    hold_bank(db, actor.organisation_id)
    entry = next(iter(catalogue(db, actor.organisation_id, question.id)), None)
    if entry.question.family if entry else not _is_new_code(actor, question.id):
        raise NotFound
    # Saving a retired shipped question, changed or not, makes it the organisation's own.
    if entry and entry.question == question and not (entry.retired and entry.model_written):
        return None
    if entry and entry.version_id != opened_version_id:
        raise EditedMeanwhile(entry)
    (version,) = write_versions(db, actor.organisation_id, actor, [(question, entry)], now)
    summary = f"Otázka {question.id} byla {'upravena' if entry else 'vytvořena'}."
    record(db, actor, "question.saved", summary, now, subject=f"question:{question.id}")
    return version.id


def save_family(db: Session, actor: Actor, family: Family, opened: str, now: datetime) -> bool:
    """All three cases become the organisation's own, so that no upgrade can split them. `opened`
    is `versions_seen` of the cases when the editor opened. False if they already stand so."""
    questions = family.questions()
    for question in questions:
        check_question(question, current_edition())
    hold_bank(db, actor.organisation_id)
    entries = units_of(catalogue(db, actor.organisation_id, family.id)).get(family.id, [])
    if not entries[0].question.family if entries else not _is_new_code(actor, family.id):
        raise NotFound
    is_dropped = any(entry.retired and entry.model_written for entry in entries)
    if [entry.question for entry in entries] == questions and not is_dropped:
        return False
    if entries and versions_seen(entries) != opened:
        raise EditedMeanwhile(entries[0])
    write_versions(db, actor.organisation_id, actor, list(zip_longest(questions, entries)), now)
    summary = f"Rodina {family.id} byla {'upravena' if entries else 'vytvořena'}."
    record(db, actor, "question.saved", summary, now, subject=f"question:{family.id}")
    return True


def write_versions(
    db: Session,
    organisation_id: int,
    author: Actor | None,
    changes: Sequence[tuple[Question, Entry | None]],
    now: datetime,
) -> list[QuestionVersion]:
    """Each question with the entry that it replaces. A new one is kept for exams until it is
    released for practice. The caller holds the bank."""
    edition = current_edition().id
    versions = [
        QuestionVersion(
            edition=edition,
            code=question.id,
            organisation_id=organisation_id,
            author_id=author.id if author else None,
            body=question.as_mapping(),
            created_at=now,
        )
        for question, _ in changes
    ]
    keep_pictures(db, figures_of(question for question, _ in changes))
    db.add_all(versions)
    db.flush()
    choices = {
        version.code: {"own_version_id": version.id, "based_on_version_id": _base(entry)}
        for version, (_, entry) in zip(versions, changes, strict=True)
    }
    change_choice(db, organisation_id, choices)
    private = {question.id: {"exam_only": True} for question, entry in changes if entry is None}
    change_choice(db, organisation_id, private)
    return versions


def _is_new_code(actor: Actor, code: str) -> bool:
    return bool(re.fullmatch(rf"m{actor.organisation_id}-[0-9a-f]{{6}}", code))


def _base(entry: Entry | None) -> int | None:
    if entry is None:
        return None
    return entry.based_on_version_id if entry.edited else entry.shipped_version_id
