"""One-time codes, with which people set their first password or replace a forgotten one."""

import re
import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlmodel import Session, col, delete, func, or_, select

from d3learn.actor import Actor
from d3learn.audit.recording import record_all
from d3learn.people.actors import actor_of
from d3learn.people.credentials import set_password
from d3learn.people.history import about, record_about
from d3learn.people.keeping import check_may_touch_account
from d3learn.people.login_log import log_refusal
from d3learn.people.logins import token_digest
from d3learn.people.models import AccessCode, Person
from d3learn.people.password_checks import forget_failed_logins
from d3learn.people.throttling import try_allowed
from d3learn.refusal import Refusal
from d3learn.settings import Settings
from d3learn.storage.tables import locked, upsert

ISSUED_CODE = timedelta(days=14)
REQUESTED_CODE = timedelta(hours=1)
REQUESTS_PER_ACCOUNT = 3
PAGE = "/aktivace"

# Nothing that is misread on paper. Sixteen of these are 78 bits, so guessing needs no limit,
# and a classroom that mistypes locks nobody out.
_ALPHABET = "ABCDEFGHJKMNPQRSTVWXYZ23456789"
_SHARERS_OF_AN_ADDRESS = 10


@dataclass(frozen=True)
class Code:
    """Exists only while it is handed over: the database keeps its digest."""

    person: Person
    text: str
    expires_at: datetime

    def link(self, settings: Settings) -> str:
        """After the #, the code reaches no server's log."""
        return settings.public_url(f"{PAGE}#{self.text}")


def issue_code(db: Session, actor: Actor | None, person: Person, way: str, now: datetime) -> Code:
    check_may_touch_account(db, actor, locked(db, person))
    if person.disabled:
        raise Refusal("Zablokované osobě nelze vydat kód. Nejprve jí obnovte přístup.")
    return issue_codes(db, actor, [person], way, now)[0]


def issue_codes(
    db: Session, actor: Actor | None, people: Sequence[Person], way: str, now: datetime
) -> list[Code]:
    """For people whose accounts the actor may touch. `way` completes "vydán kód …"."""
    codes = _store(db, people, now + ISSUED_CODE, requested=False)
    what = f"vydán jednorázový kód {way}"
    record_all(db, actor, [about(person, "code.issued", what) for person in people], now)
    return codes


def request_codes(db: Session, name: str, now: datetime) -> list[Code]:
    """For whoever has this login name or e-mail. The asker must not learn if anyone does."""
    name = name.lower()
    named = or_(col(Person.username) == name, func.lower(Person.email) == name)
    found = select(Person).where(named, Person.email != "", ~col(Person.disabled))
    people = [
        person
        for person in db.exec(found.order_by(col(Person.id)).limit(_SHARERS_OF_AN_ADDRESS)).all()
        if try_allowed(db, f"code {person.id}", REQUESTS_PER_ACCOUNT, now)
    ]
    return _store(db, people, now + REQUESTED_CODE, requested=True)


def redeem_code(db: Session, typed: str, password: str, address: str, now: datetime) -> Person:
    live = (col(AccessCode.digest) == code_digest(typed), col(AccessCode.expires_at) > now)
    holder = select(Person).join(AccessCode).where(*live, ~col(Person.disabled))
    person = db.exec(holder).first()
    if (
        not person
        or not locked(db, person)
        or not db.exec(delete(AccessCode).where(*live)).rowcount
    ):
        log_refusal("one-time code", None, address)
        raise Refusal("Kód neplatí: je opsaný chybně, už byl použit, nebo vypršel.", "code")
    set_password(db, person, password)
    forget_failed_logins(db, person.username, address)
    what = "heslo nastaveno jednorázovým kódem"
    record_about(db, actor_of(db, person.id), person, "code.redeemed", what, now)
    return person


def _store(db: Session, people: Sequence[Person], until: datetime, requested: bool) -> list[Code]:
    codes = [Code(person, new_code_text(), until) for person in people]
    rows = [{"person_id": code.person.id, "digest": code_digest(code.text)} for code in codes]
    insert = upsert(db, AccessCode).values(requested=requested, expires_at=until)
    replacing = insert.on_conflict_do_update(
        index_elements=["person_id", "requested"],
        set_={
            "digest": insert.excluded.digest,
            "expires_at": insert.excluded.expires_at,
            "mail_at": None,
            "mail_problem": "",
        },
    )
    if rows:
        db.connection().execute(replacing, rows)
    return codes


def new_code_text() -> str:
    return "-".join("".join(secrets.choice(_ALPHABET) for _ in range(4)) for _ in range(4))


def code_digest(text: str) -> str:
    return token_digest(re.sub(r"[\W_]", "", text.upper()))
