from datetime import datetime

from sqlalchemy import Index
from sqlmodel import Field, SQLModel


class AuditEntry(SQLModel, table=True):
    """One decision. The chain covers `actor_name` and `summary` through a salted digest, so
    that they can be erased for a leaver while the chain still verifies."""

    __tablename__ = "audit_entry"
    __table_args__ = (Index(None, "organisation_id", "number"),)

    number: int = Field(primary_key=True, sa_column_kwargs={"autoincrement": False})
    at: datetime
    action: str
    actor_id: int | None = Field(index=True)
    organisation_id: int | None
    person_id: int | None = Field(index=True)
    subject: str
    actor_name: str
    summary: str
    salt: str
    details_digest: str
    digest: str


class AuditHead(SQLModel, table=True):
    """The chain's end. Its one row orders writers, and shows entries cut from the end."""

    __tablename__ = "audit_head"

    id: int = Field(primary_key=True, sa_column_kwargs={"autoincrement": False})
    number: int
    digest: str
