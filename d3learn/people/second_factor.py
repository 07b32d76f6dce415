"""Six-digit codes from an authenticator app (TOTP, RFC 6238)."""

import re
import secrets
from datetime import datetime

import pyotp
from sqlmodel import Session, col, delete, select, update

from d3learn.actor import Actor, Role
from d3learn.audit.recording import record
from d3learn.people.actors import actor_of
from d3learn.people.history import record_about
from d3learn.people.keeping import roles_of
from d3learn.people.login_log import log_refusal
from d3learn.people.logins import end_all_logins
from d3learn.people.models import Login, Person, PersonRole, SecondFactor
from d3learn.people.password_checks import hold_account
from d3learn.people.throttling import TOO_MANY_TRIES, forget_tries, try_allowed
from d3learn.refusal import FailedTry, Refusal
from d3learn.storage.models import fact, set_fact
from d3learn.storage.sealing import seal, unseal
from d3learn.storage.tables import locked

CODE_TRIES = 5
STEP_SECONDS = 30

_POLICY = "second_factor_required"


def has_second_factor(db: Session, person_id: int) -> bool:
    factor = db.get(SecondFactor, person_id)
    return factor is not None and factor.confirmed


def staff_need_second_factor(db: Session) -> bool:
    return fact(db, _POLICY) == "yes"


def needs_second_factor(db: Session, person_id: int) -> bool:
    return staff_need_second_factor(db) and bool(roles_of(db, person_id))


def require_second_factor(db: Session, actor: Actor, required: bool, now: datetime) -> None:
    if required == staff_need_second_factor(db):
        return
    set_fact(db, _POLICY, "yes" if required else "no")
    if required:
        owner, protected = (
            col(Login.person_id),
            select(SecondFactor.person_id).filter_by(confirmed=True),
        )
        staff = owner.in_(select(PersonRole.person_id))
        db.exec(
            delete(Login).where(staff, owner.not_in(protected), col(Login.id) != actor.login_id)
        )
    summary = (
        f"Ověření ve dvou krocích je pro osoby s rolí {'povinné' if required else 'dobrovolné'}."
    )
    record(db, actor, "second_factor.policy", summary, now)


def offer_second_factor(db: Session, person: Person) -> None:
    if has_second_factor(db, locked(db, person).id):
        raise Refusal("Ověření ve dvou krocích už máte zapnuté.")
    secret = seal(pyotp.random_base32().encode()).decode()
    db.merge(SecondFactor(person_id=person.id, secret=secret))


def secret_of(factor: SecondFactor) -> str:
    return unseal(factor.secret.encode()).decode()


def setup_link(factor: SecondFactor, person: Person) -> str:
    return pyotp.TOTP(secret_of(factor)).provisioning_uri(person.username, issuer_name="d3learn")


def check_code(db: Session, person: Person, typed: str, now: datetime) -> None:
    """A code counts once, and the first one puts an offered secret in force."""
    hold_account(db, person)
    if not try_allowed(db, _tries_key(person), CODE_TRIES, now):
        log_refusal("second factor", person.id, throttled=True)
        raise Refusal(TOO_MANY_TRIES)
    factor = db.get(SecondFactor, person.id, populate_existing=True)
    step = factor and _step_of(secret_of(factor), typed, now)
    if not factor or not step:
        log_refusal("second factor", person.id)
        raise FailedTry(
            "Kód nesouhlasí. Opište aktuální kód a zkontrolujte čas v telefonu.", "code"
        )
    was_offered = not factor.confirmed
    unused = update(SecondFactor).filter_by(person_id=person.id, secret=factor.secret)
    unused = unused.where(col(SecondFactor.last_step) < step)
    if not db.exec(unused.values(last_step=step, confirmed=True)).rowcount:
        log_refusal("second factor", person.id)
        raise FailedTry("Tento kód už byl použit. Počkejte, až aplikace ukáže další.", "code")
    forget_tries(db, _tries_key(person))
    if was_offered:
        end_all_logins(db, person.id)
        what = "zapnuto ověření ve dvou krocích"
        record_about(db, actor_of(db, person.id), person, "second_factor.set", what, now)


def give_up_second_factor(db: Session, actor: Actor, now: datetime) -> None:
    if needs_second_factor(db, actor.id):
        raise Refusal("Pro vaši roli je ověření povinné. S novým telefonem pomůže správce.")
    _remove(db, actor, db.get_one(Person, actor.id), now)


def reset_second_factor(db: Session, actor: Actor | None, person: Person, now: datetime) -> None:
    """For a lost phone. One's own needs the password, and so goes the other way."""
    if actor and (actor.id == person.id or Role.ADMIN not in actor.roles):
        raise Refusal("Ověření vám zruší jiný správce, nebo příkaz „d3learn people recover“.")
    _remove(db, actor, person, now)


def _remove(db: Session, actor: Actor | None, person: Person, now: datetime) -> None:
    forget_tries(db, _tries_key(person))
    if has_second_factor(db, person.id):
        end_all_logins(db, person.id, but=actor.login_id if actor else None)
        what = "zrušeno ověření ve dvou krocích"
        record_about(db, actor, person, "second_factor.removed", what, now)
    db.exec(delete(SecondFactor).filter_by(person_id=person.id))


def _step_of(secret: str, typed: str, now: datetime) -> int | None:
    """One step either way allows for a phone's clock and for slow typing."""
    digits, current = re.sub(r"\s", "", typed).encode(), int(now.timestamp()) // STEP_SECONDS
    for step in (current + 1, current, current - 1):
        if secrets.compare_digest(pyotp.HOTP(secret).at(step).encode(), digits):
            return step
    return None


def _tries_key(person: Person) -> str:
    return f"second factor {person.id}"
