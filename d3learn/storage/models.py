"""Facts about the installation, and uploaded files.

Both live in the database, so that every node sees them and one backup holds them.
"""

import hashlib
from datetime import datetime

from sqlmodel import Field, Session, SQLModel, select

from d3learn.storage.tables import Numbered, saved


class Fact(SQLModel, table=True):
    name: str = Field(primary_key=True)
    value: str


class StoredFile(Numbered, table=True):
    __tablename__ = "stored_file"

    name: str
    sha256: str
    data: bytes
    stored_at: datetime


def fact(db: Session, name: str) -> str | None:
    row = db.get(Fact, name)
    return row.value if row else None


def set_fact(db: Session, name: str, value: str) -> None:
    db.merge(Fact(name=name, value=value))


def file_label(db: Session, file_id: int) -> str:
    """Tells a file from another of its name, without loading it."""
    name, digest = db.exec(select(StoredFile.name, StoredFile.sha256).filter_by(id=file_id)).one()
    return f"{name} (otisk {digest[:8]})"


def store_file(db: Session, name: str, data: bytes, now: datetime) -> StoredFile:
    digest = hashlib.sha256(data).hexdigest()
    return saved(db, StoredFile(name=name, sha256=digest, data=data, stored_at=now))
