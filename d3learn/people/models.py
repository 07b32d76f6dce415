from datetime import date, datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import Index, UniqueConstraint, column
from sqlmodel import Field, SQLModel

from d3learn.actor import Role
from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import Numbered, enum_field, json_field, partial_index


class OrganisationKind(StrEnum):
    OSRP = "osrp"
    UNIT = "unit"
    CONTRACTOR = "contractor"
    CARRIER = "carrier"

    @property
    def label(self) -> str:
        return {
            "osrp": "OSŘP",
            "unit": "jiná složka provozovatele dráhy",
            "contractor": "zhotovitel",
            "carrier": "dopravce",
        }[self]


class Organisation(Numbered, table=True):
    name: str = Field(unique=True)
    kind: OrganisationKind = enum_field(OrganisationKind)
    # Article 43: the OSŘP that issues for it. For a carrier only under an agreement.
    issuer_id: int | None = Field(default=None, foreign_key="organisation.id", index=True)
    agreement: str = ""
    edition: str | None = None  # that it has moved to; until then it has the installation's


class StoredEdition(SQLModel, table=True):
    """The content folder of an edition that an organisation has made. It never changes."""

    __tablename__ = "stored_edition"

    id: str = Field(primary_key=True)
    files: dict[str, str] = json_field()
    made_at: datetime


class Person(Numbered, table=True):
    __table_args__ = (
        UniqueConstraint("organisation_id", "card_number"),
        Index(None, "organisation_id", "sort_name"),
        partial_index("ix_person_left", column("left_on").is_not(None), "left_on"),
    )

    organisation_id: int = Field(foreign_key="organisation.id")
    first_name: str
    last_name: str
    sort_name: str  # orders people as Czech does
    search_name: str  # name and card number without case or diacritics
    card_number: str
    email: str = ""
    username: str = Field(unique=True)
    password_hash: str | None = None
    disabled: bool = False
    left_on: date | None = None
    # The jobs before the last change, from which a learner sees what the new scope adds.
    previous_jobs: list[str] = json_field(default_factory=list)
    created_at: datetime

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}"

    @property
    def listed_name(self) -> str:
        """For lists, which are ordered by surname."""
        return f"{self.last_name} {self.first_name}"

    @property
    def label(self) -> str:
        """Tells namesakes apart, wherever the card number has no place of its own."""
        return f"{self.name} ({self.card_number})"

    @property
    def listed_label(self) -> str:
        return f"{self.listed_name} ({self.card_number})"


class Absence(Numbered, table=True):
    """A person left and came back. What ended with their leaving stays ended."""

    person_id: int = Field(foreign_key="person.id", index=True)
    left_on: date
    returned_at: datetime


class PersonRole(SQLModel, table=True):
    __tablename__ = "person_role"

    person_id: int = Field(foreign_key="person.id", primary_key=True)
    role: Role = enum_field(Role, primary_key=True)


class PersonJob(SQLModel, table=True):
    """A job that a person holds or, as a supervisor, oversees."""

    __tablename__ = "person_job"

    person_id: int = Field(foreign_key="person.id", primary_key=True)
    job_id: str = Field(primary_key=True, index=True)
    supervised: bool = False


class CarrierJob(Numbered, table=True):
    """A carrier's own job, derived from the row "dopravci". The lists are ranges as text."""

    __tablename__ = "carrier_job"
    __table_args__ = (UniqueConstraint("organisation_id", "name"),)

    organisation_id: int = Field(foreign_key="organisation.id")
    name: str
    full: str
    informative: str
    annexes: str
    edition: str = Field(default_factory=lambda: current_edition().id)  # that numbers them
    # No longer offered. It is kept, since exams and Zmocnění may name it.
    retired: bool = False


class Login(Numbered, table=True):
    """One device's login. Deleting the row ends it, on every node."""

    __table_args__ = ({"sqlite_autoincrement": True},)

    person_id: int = Field(foreign_key="person.id", index=True)
    token_digest: str = Field(unique=True)
    device: str = ""
    started_at: datetime
    expires_at: datetime


class AccessCode(SQLModel, table=True):
    """A one-time code that sets a password: the first one, or one in place of a forgotten one."""

    __tablename__ = "access_code"

    person_id: int = Field(foreign_key="person.id", primary_key=True)
    # Anyone can ask for a code in another's name, which must not void one that staff issued.
    requested: bool = Field(primary_key=True)
    digest: str = Field(unique=True)
    expires_at: datetime
    mail_at: datetime | None = None  # set while its letter waits: from when it may be sent
    mail_problem: str = ""  # why its letter has not left


class SecondFactor(SQLModel, table=True):
    """A TOTP secret, in force once the first code has confirmed it."""

    __tablename__ = "second_factor"

    person_id: int = Field(foreign_key="person.id", primary_key=True)
    secret: str
    confirmed: bool = False
    last_step: int = 0


class ProviderIdentity(SQLModel, table=True):
    """Who the person is to the OpenID Connect provider."""

    __tablename__ = "provider_identity"
    __table_args__ = (UniqueConstraint("issuer", "subject"),)

    person_id: int = Field(foreign_key="person.id", primary_key=True)
    issuer: str
    subject: str


class PeopleUpload(SQLModel, table=True):
    """A file's rows between the preview and the import. Each uploader has at most one."""

    __tablename__ = "people_upload"

    uploader_id: int = Field(foreign_key="person.id", primary_key=True)
    organisation_id: int = Field(foreign_key="organisation.id")
    name: str
    token: str
    rows: list[list[str]] = json_field()  # none while something is still to be mapped
    uploaded_at: datetime
    # The file's cells, the choices made for it, and its notes.
    source: dict[str, Any] = json_field(default_factory=dict)


class ImportMapping(SQLModel, table=True):
    """What the headings and job titles in an organisation's personnel files mean."""

    __tablename__ = "import_mapping"

    organisation_id: int = Field(foreign_key="organisation.id", primary_key=True)
    columns: dict[str, str] = json_field()
    jobs: dict[str, str] = json_field()


class UnsentForm(Numbered, table=True):
    """What a person sent after their login had ended, without passwords and files."""

    __tablename__ = "unsent_form"

    person_id: int = Field(foreign_key="person.id", index=True)
    key: str
    fields: dict[str, list[str]] = json_field()
    had_files: bool
    sent_at: datetime


class Throttle(SQLModel, table=True):
    key: str = Field(primary_key=True)
    count: int
    since: datetime = Field(index=True)
