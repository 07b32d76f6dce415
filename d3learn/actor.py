"""Who is acting. Every verb takes an Actor, whether a page, a command or the API calls it."""

from dataclasses import dataclass
from enum import StrEnum


class Role(StrEnum):
    """Everyone may learn; a role adds an office."""

    EXAMINER = "examiner"
    OFFICER = "officer"
    ADMIN = "admin"

    @property
    def label(self) -> str:
        return {"examiner": "zkoušející", "officer": "referent", "admin": "správce"}[self]


@dataclass(frozen=True)
class Actor:
    id: int
    name: str
    organisation_id: int
    roles: frozenset[Role] = frozenset()
    # The jobs held, and those supervised: together they give the scope.
    jobs: tuple[str, ...] = ()
    # Whose people this person sees as staff: their own organisation and those it issues for.
    organisations: frozenset[int] = frozenset()
    # The login in use, which tells one device from another.
    login_id: int | None = None
