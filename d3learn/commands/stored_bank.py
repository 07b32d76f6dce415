"""The part of `d3learn questions` that needs an installation."""

from datetime import UTC, datetime

from d3learn.audit.recording import record
from d3learn.bank.catalogue import catalogue
from d3learn.bank.importing import store_import
from d3learn.bank.shelves import narrowed
from d3learn.commands.people import chosen_organisation
from d3learn.people.editions import edition_of
from d3learn.pictures.store import kept_pictures
from d3learn.questions.formats import Imported
from d3learn.questions.question import Question, figures_of
from d3learn.reading.picture_file import ByDigest
from d3learn.rulebook.edition import in_force
from d3learn.storage.opening import command_transaction


def import_into(
    organisation: str | None, imported: Imported, as_new: bool, release: bool
) -> dict[str, int]:
    with command_transaction() as db:
        owner = chosen_organisation(db, organisation).id
        with in_force(edition_of(db, owner)):
            plan = store_import(
                db, None, owner, imported, datetime.now(UTC), as_new=as_new, released=release
            )
    return {"added": len(plan.new), "changed": len(plan.changed), "unchanged": len(plan.known)}


def export_from(organisation: str) -> tuple[list[Question], ByDigest]:
    with command_transaction() as db:
        owner = chosen_organisation(db, organisation).id
        summary = "Export otázek i s klíči."
        record(db, None, "question.exported", summary, datetime.now(UTC), organisation_id=owner)
        with in_force(edition_of(db, owner)):
            bank = [entry.question for entry in narrowed(catalogue(db, owner), "", "")]
        return bank, kept_pictures(db, figures_of(bank))
