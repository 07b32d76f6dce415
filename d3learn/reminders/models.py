from datetime import datetime

from sqlmodel import Field, SQLModel


class MailedReminder(SQLModel, table=True):
    """Written before the letter leaves, so that of two runs only one sends it."""

    __tablename__ = "mailed_reminder"

    person_id: int = Field(foreign_key="person.id", primary_key=True)
    key: str = Field(primary_key=True)
    at: datetime
