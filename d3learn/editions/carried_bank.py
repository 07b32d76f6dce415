"""An organisation's own questions, edits and approvals, carried into a later edition."""

from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.bank.catalogue import Entry, catalogue
from d3learn.bank.editing import write_versions
from d3learn.bank.holding import change_choice
from d3learn.editions.draft import Draft
from d3learn.editions.steps import carried
from d3learn.exams.keys import corrections_in_force
from d3learn.questions.question import Question
from d3learn.rulebook.edition import Edition, current_edition, in_force

_GONE = "V novém vydání nemá oporu."


def carry_bank(
    db: Session,
    actor: Actor,
    organisation_id: int,
    target: Edition,
    draft: Draft | None,
    now: datetime,
) -> None:
    """Without a draft nobody here has seen the changes, so a question on a changed article loses
    its approval."""
    renumbering, before = target.follows[current_edition().id], catalogue(db, organisation_id)
    written = {q.id: q for cases in draft.written.values() for q in cases} if draft else {}
    moved = {entry.code: carried(entry.question, renumbering) for entry in before}
    unsound = {e.unit for e in before if not moved[e.code][1] and e.code not in written}
    retired = unsound | (draft.retired if draft else set())
    touched = {entry.unit for entry in before if renumbering.touches(entry.question.articles)}
    faulty = corrections_in_force(db, organisation_id)
    own = [moved[e.code][0] for e in before if not e.model_written and e.code not in written]
    with in_force(target):
        _write(db, organisation_id, None, own, now)
        _write(db, organisation_id, actor, list(written.values()), now)
        versions = {entry.code: entry.version_id for entry in catalogue(db, organisation_id)}
        same = {
            entry.version_id: versions[entry.code]
            for entry in before
            if entry.code in versions
            and entry.code not in written
            and entry.version_id not in faulty
            and (draft or entry.unit not in touched)
        }
        choices = {
            entry.code: _choice(entry, same.get(entry.version_id), entry.unit in retired)
            for entry in before
            if entry.code in versions
        }
        change_choice(db, organisation_id, choices)
        new = {code: {"exam_only": False} for code in written.keys() - moved.keys()}
        change_choice(db, organisation_id, new)


def _write(
    db: Session, organisation_id: int, author: Actor | None, own: list[Question], now: datetime
) -> None:
    shipped = {entry.code: entry for entry in catalogue(db, organisation_id)}
    write_versions(db, organisation_id, author, [(q, shipped.get(q.id)) for q in own], now)


def _choice(entry: Entry, same_version_id: int | None, retired: bool) -> dict[str, object]:
    approved = same_version_id if entry.approved else None
    return {
        "approved_version_id": approved,
        "adopted_on": entry.adopted_on if approved else None,
        "line_id": entry.line_id,
        "exam_only": entry.exam_only,
        "retired": entry.retired or retired,
        "rejection": entry.rejection or (_GONE if retired else None),
    }
