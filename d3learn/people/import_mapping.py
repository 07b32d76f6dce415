"""What an organisation's own headings and job titles mean, remembered for its next file."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.people.models import ImportMapping, Organisation
from d3learn.reading.people_tables import UNHEADED
from d3learn.storage.tables import locked


@dataclass(frozen=True)
class Choices:
    """Headings and titles are keyed by their plain names, and may be mapped to UNREAD."""

    columns: dict[str, str] = field(default_factory=dict)
    jobs: dict[str, str] = field(default_factory=dict)
    # These two hold for one file only.
    skipped_sheets: list[str] = field(default_factory=list)
    skip_unknown_jobs: bool = False

    def over(self, earlier: "Choices") -> "Choices":
        return replace(self, columns=earlier.columns | self.columns, jobs=earlier.jobs | self.jobs)


def remembered(db: Session, organisation: Organisation) -> Choices:
    stored = db.get(ImportMapping, organisation.id, populate_existing=True)
    return Choices(stored.columns, stored.jobs) if stored else Choices()


def remember(
    db: Session, actor: Actor | None, organisation: Organisation, choices: Choices, now: datetime
) -> None:
    """Not a column with no heading: the next file may have anything in its place."""
    earlier = remembered(db, locked(db, organisation))
    headed = {name: key for name, key in choices.columns.items() if not UNHEADED.fullmatch(name)}
    merged = Choices(headed, choices.jobs).over(earlier)
    if merged == earlier:
        return
    db.merge(
        ImportMapping(organisation_id=organisation.id, columns=merged.columns, jobs=merged.jobs)
    )
    summary = f"{organisation.name}: změna přiřazení sloupců a funkcí pro import lidí."
    record(db, actor, "import.mapped", summary, now, organisation_id=organisation.id)
