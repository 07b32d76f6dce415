"""The edition that an organisation works under: one that it has moved to, or the installation's."""

from sqlmodel import Session

from d3learn.people.models import Organisation, StoredEdition
from d3learn.refusal import Refusal
from d3learn.rulebook.citing import shared_lineage
from d3learn.rulebook.edition import (
    Edition,
    current_edition,
    installed_edition,
    load_edition,
    read_edition,
)
from d3learn.storage.database import remembered


def edition_named(db: Session, edition_id: str | None) -> Edition:
    installed = installed_edition()
    if edition_id is None or edition_id == installed.id:
        return installed
    known: dict[str, Edition] = remembered(db, "editions")
    if edition_id not in known:
        stored = db.get(StoredEdition, edition_id)
        known[edition_id] = (
            read_edition(edition_id, stored.files) if stored else load_edition(edition_id)
        )
    return known[edition_id]


def related_edition(db: Session, edition_id: str) -> Edition | None:
    """None if its numbers mean nothing under the edition in force: an operator may have replaced
    one folder with another."""
    try:
        edition = edition_named(db, edition_id)
    except Refusal:
        return None
    return edition if shared_lineage(edition, current_edition()) else None


def edition_of(db: Session, organisation_id: int) -> Edition:
    return edition_named(db, db.get_one(Organisation, organisation_id).edition)
