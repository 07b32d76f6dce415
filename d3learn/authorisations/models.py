from datetime import date, datetime

from sqlalchemy import Index, UniqueConstraint, text
from sqlmodel import Field, SQLModel

from d3learn.storage.tables import Numbered, json_field

ANY_JOB = ""  # of a paper card whose holder had no job on record
_STATUS_COLUMNS = "replaced_on", "withdrawn_on", "valid_until", "keys"


def _unique_while(name: str, condition: str, *columns: str) -> Index:
    where = text(condition)
    return Index(name, *columns, unique=True, sqlite_where=where, postgresql_where=where)


class Card(Numbered, table=True):
    """A Zmocnění. After issue it changes only by being withdrawn or replaced.

    A person's cards for one line follow one another: each is the card of record from its
    `issued_on` until its `replaced_on`, on which the next was issued.
    """

    __table_args__ = (
        _unique_while("uq_card_latest", "replaced_on IS NULL", "person_id", "line_id"),
        # It holds all that a status needs, so that counting never opens a row.
        Index("ix_card_status", "person_id", "line_id", "issued_on", *_STATUS_COLUMNS),
    )

    person_id: int = Field(foreign_key="person.id")
    line_id: int = Field(foreign_key="line.id", index=True)
    issuer_id: int = Field(foreign_key="organisation.id")
    agreement: str = ""  # under which an OSŘP issued for a carrier (article 43)
    # The latest exam behind it. Each of its jobs has a `Ground`.
    result_id: int | None = Field(default=None, foreign_key="exam_result.id", index=True)
    examined_at: datetime  # for a paper card, the start of its day of issue
    exams_count_after: datetime  # of a withdrawn card, the moment of withdrawal
    job_ids: list[str] = json_field()
    keys: bool
    issued_on: date
    valid_until: date | None = Field(default=None, index=True)  # its last day
    paper: bool = False
    entered_at: datetime
    withdrawn_on: date | None = None
    withdrawal_reason: str = ""
    replaced_on: date | None = None
    # What an upgrade found for an officer to look at: keys of `DOUBTS`, between spaces.
    doubts: str = Field(default="", index=True)


class Ground(Numbered, table=True):
    """The qualification that one job on a card rests on, or the paper card that stands for one."""

    __tablename__ = "card_ground"
    __table_args__ = (UniqueConstraint("card_id", "job_id"),)

    card_id: int = Field(default=None, foreign_key="card.id")
    job_id: str
    attempt_id: int | None = Field(default=None, foreign_key="exam_attempt.id", index=True)
    examined_at: datetime
    pnd3_id: int | None = Field(default=None, foreign_key="pnd3_version.id")
    printed: bool = True  # or left off this card for a flaw, which it keeps in sight


class CardDocument(SQLModel, table=True):
    """What was printed, frozen at issue. A paper card has none."""

    __tablename__ = "card_document"

    card_id: int = Field(foreign_key="card.id", primary_key=True)
    token: str = Field(unique=True)
    holder: str
    line: str
    drawing: dict[str, object] = json_field()


class Suspension(Numbered, table=True):
    __table_args__ = (_unique_while("uq_suspension_open", "lifted_on IS NULL", "card_id"),)

    card_id: int = Field(foreign_key="card.id", index=True)
    since: date
    lifted_on: date | None = None
    reason: str
    for_reexam: bool = False  # a card issued on the new exam may then replace this one


class ReexamDeadline(SQLModel, table=True):
    """By when one organisation's holders must pass the exam that a change of PND3 calls for."""

    __tablename__ = "reexam_deadline"

    version_id: int = Field(foreign_key="pnd3_version.id", primary_key=True)
    organisation_id: int = Field(foreign_key="organisation.id", primary_key=True)
    due_on: date


class SigningKey(SQLModel, table=True):
    __tablename__ = "signing_key"

    id: str = Field(primary_key=True)
    public: bytes
    private: bytes | None  # erased at rotation
    created_at: datetime
