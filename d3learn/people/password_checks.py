"""Check the password typed at login, within the limits on guessing."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.people.login_log import log_refusal
from d3learn.people.models import Person
from d3learn.people.passwords import password_matches
from d3learn.people.throttling import TOO_MANY_TRIES, forget_old_tries, forget_tries, try_allowed
from d3learn.refusal import Refusal
from d3learn.storage.tables import locked
from d3learn.storage.transactions import transaction

# Limits are per account, so that a classroom behind one address cannot lock itself out.
TRIES_FROM_ONE_ADDRESS = 5
TRIES_FROM_ANYWHERE = 25


@contextmanager
def checked_password(
    db: Session, name: str, password: str, address: str, now: datetime
) -> Iterator[Person]:
    """Counts the try, hashes with no lock held, and then opens the caller's transaction."""
    name = name.strip().lower()
    limits = _limits(name, address)
    named = select(Person).where(Person.username == name, ~col(Person.disabled))
    with transaction(db):
        allowed = all(try_allowed(db, key, limit, now) for key, limit in limits.items())
        person = db.exec(named).first()
        forget_old_tries(db, now)
    stored = person.password_hash if person else None
    if not (allowed and password_matches(stored, password) and person):
        log_refusal("password", person.id if person else None, address, throttled=not allowed)
        raise Refusal("Přihlašovací jméno nebo heslo nesouhlasí." if allowed else TOO_MANY_TRIES)
    with transaction(db):
        hold_account(db, person)
        forget_failed_logins(db, name, address)
        yield person


def hold_account(db: Session, person: Person) -> None:
    """A proof is checked with no lock held. Whatever ended every login meanwhile ends this too."""
    proven = person.password_hash
    if locked(db, person).disabled or person.password_hash != proven:
        raise Refusal("Účet se mezitím změnil. Přihlaste se prosím znovu.")


def forget_failed_logins(db: Session, name: str, address: str) -> None:
    for key in _limits(name, address):
        forget_tries(db, key)


def _limits(name: str, address: str) -> dict[str, int]:
    return {f"login {name} {address}": TRIES_FROM_ONE_ADDRESS, f"login {name}": TRIES_FROM_ANYWHERE}
