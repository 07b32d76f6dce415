"""What a drill tells practice."""

from collections.abc import Iterable
from datetime import datetime

from sqlmodel import Session

from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import upsert
from d3learn.study.models import Breach


def note_breaches(db: Session, person_id: int, articles: Iterable[int], now: datetime) -> None:
    """Every question on these articles is due, and counts for half, until it is next answered."""
    own = {"person_id": person_id, "edition": current_edition().id, "at": now}
    if rows := [own | {"topic": str(article)} for article in sorted(set(articles))]:
        insert = upsert(db, Breach)
        latest = insert.on_conflict_do_update(
            index_elements=["person_id", "edition", "topic"], set_={"at": insert.excluded.at}
        )
        db.connection().execute(latest, rows)
