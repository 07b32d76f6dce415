from datetime import datetime

from sqlmodel import Field, SQLModel


class StoredPicture(SQLModel, table=True):
    """Once it is `kept`, it is never changed or deleted, since frozen records name it."""

    __tablename__ = "picture"

    digest: str = Field(primary_key=True)
    organisation_id: int = Field(foreign_key="organisation.id", primary_key=True)
    kept: bool = False
    uploaded_at: datetime
    data: bytes
