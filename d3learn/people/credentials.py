"""Set and change a password, and close the other ways into an account."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime

from sqlmodel import Session, col, delete

from d3learn.actor import Actor
from d3learn.people.history import record_about
from d3learn.people.login_log import log_refusal
from d3learn.people.logins import end_all_logins
from d3learn.people.models import AccessCode, Person, ProviderIdentity
from d3learn.people.password_checks import hold_account
from d3learn.people.passwords import check_not_guessable, hash_password, password_matches
from d3learn.people.throttling import TOO_MANY_TRIES, forget_tries, try_allowed
from d3learn.refusal import Refusal
from d3learn.storage.transactions import transaction

CONFIRMATION_TRIES = 5
_IDS_IN_A_STATEMENT = 5_000


def set_password(db: Session, person: Person, password: str) -> None:
    password_hash = hash_password(password)
    own = [person.first_name, person.last_name, person.card_number, person.username, person.email]
    check_not_guessable(password, [*own, person.name, person.first_name + person.last_name])
    person.password_hash = password_hash
    end_all_logins(db, person.id)
    void_side_doors(db, [person.id])


@contextmanager
def confirmed_password(db: Session, person: Person, password: str, now: datetime) -> Iterator[None]:
    """A browser left logged in must not be enough to change how the account is entered.
    Like `checked_password`, it opens the caller's transaction."""
    key = f"confirm {person.id}"
    with transaction(db):
        allowed = try_allowed(db, key, CONFIRMATION_TRIES, now)
    if not (allowed and password_matches(person.password_hash, password)):
        log_refusal("password", person.id, throttled=not allowed)
        raise Refusal("Heslo nesouhlasí.", "current") if allowed else Refusal(TOO_MANY_TRIES)
    with transaction(db):  # apart, so that a refusal of what follows does not count as a guess
        forget_tries(db, key)
    with transaction(db):
        hold_account(db, person)
        yield


def change_password(db: Session, actor: Actor, password: str, now: datetime) -> None:
    person = db.get_one(Person, actor.id)
    set_password(db, person, password)
    record_about(db, actor, person, "password.changed", "změna hesla", now)


def void_side_doors(db: Session, person_ids: Sequence[int]) -> None:
    """Unused codes and the link to single sign-on: either may be in someone else's hands."""
    for start in range(0, len(person_ids), _IDS_IN_A_STATEMENT):
        some = person_ids[start : start + _IDS_IN_A_STATEMENT]
        db.exec(delete(AccessCode).where(col(AccessCode.person_id).in_(some)))
        db.exec(delete(ProviderIdentity).where(col(ProviderIdentity.person_id).in_(some)))
