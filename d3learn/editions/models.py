from datetime import datetime
from typing import Any

from sqlmodel import Field

from d3learn.storage.tables import Numbered, json_field


class EditionMove(Numbered, table=True):
    """An organisation's unfinished move. It has its own copy of both texts, and ends with the
    switch, after which the stored edition says all."""

    __tablename__ = "edition_move"
    __table_args__ = ({"sqlite_autoincrement": True},)

    organisation_id: int = Field(foreign_key="organisation.id", unique=True)
    name: str  # of the new text's file
    texts: dict[str, Any] = json_field()  # of `draft.Texts`
    draft: dict[str, Any] = json_field()  # of `draft.Draft`
    started_at: datetime
