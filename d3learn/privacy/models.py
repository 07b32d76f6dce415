from datetime import date, datetime

from sqlmodel import Field, SQLModel


class Anonymisation(SQLModel, table=True):
    """It covers one leaving: someone who is taken back and leaves again is anonymised again."""

    person_id: int = Field(foreign_key="person.id", primary_key=True)
    left_on: date
    at: datetime
