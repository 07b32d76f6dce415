"""Writing to one organisation's bank, one writer at a time."""

from collections.abc import Mapping

from sqlmodel import Session, select

from d3learn.bank.models import QuestionChoice
from d3learn.bank.stamps import renew_stamp
from d3learn.people.models import Organisation
from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import upsert


def hold_bank(db: Session, organisation_id: int) -> None:
    """Locks the organisation, since a new question has no row yet. Foreign keys do not wait."""
    row = select(Organisation.id).where(Organisation.id == organisation_id)
    db.exec(row.with_for_update(key_share=True)).one()


def change_choice(
    db: Session, organisation_id: int, values: Mapping[str, Mapping[str, object]]
) -> None:
    """Sets the same columns for each code, and leaves the others alone."""
    if not values:
        return
    key = {"organisation_id": organisation_id, "edition": current_edition().id}
    insert = upsert(db, QuestionChoice)
    db.connection().execute(
        insert.on_conflict_do_update(
            index_elements=[*key, "code"],
            set_={name: insert.excluded[name] for name in next(iter(values.values()))},
        ),
        [{**key, "code": code, **columns} for code, columns in values.items()],
    )
    renew_stamp(db, organisation_id)
