from datetime import date, datetime
from enum import StrEnum

from sqlalchemy import ForeignKeyConstraint
from sqlmodel import Field

from d3learn.actor import Role
from d3learn.storage.tables import Numbered, enum_field, json_field


class Scope(StrEnum):
    LINES = "lines"
    AUTHORISATIONS = "authorisations"
    PEOPLE = "people"
    NOTICES = "notices"

    @property
    def label(self) -> str:
        return {
            "lines": "seznam tratí",
            "authorisations": "kdo má Zmocnění",
            "people": "seznam lidí a jejich funkcí",
            "notices": "oznámení a kdo je nepotvrdil",
        }[self]


class ApiToken(Numbered, table=True):
    """It rests on its creator's role. The database cuts that link when the role is revoked, so
    the token stays dead even if the role is granted again."""

    __tablename__ = "api_token"
    __table_args__ = (
        ForeignKeyConstraint(
            ["backer_id", "backer_role"],
            ["person_role.person_id", "person_role.role"],
            ondelete="SET NULL",
        ),
    )

    organisation_id: int = Field(foreign_key="organisation.id", index=True)
    creator_id: int = Field(foreign_key="person.id")
    backer_id: int | None
    backer_role: Role | None = enum_field(Role)
    form_key: str = Field(unique=True)  # a form sent twice makes one token
    name: str
    scopes: list[str] = json_field()
    digest: str = Field(unique=True)
    ending: str  # its last characters, by which people tell tokens apart
    created_at: datetime
    valid_until: date | None = None
    used_on: date | None = None
    revoked_at: datetime | None = None
