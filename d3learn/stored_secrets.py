"""The secrets that cannot be kept as digests: the cookie's key, signing keys and TOTP secrets."""

import secrets
from datetime import datetime

from sqlmodel import Session, col, delete, select

from d3learn.audit.recording import record
from d3learn.authorisations.models import SigningKey
from d3learn.people.models import Login, Person, SecondFactor
from d3learn.people.second_factor import reset_second_factor
from d3learn.storage.models import Fact, set_fact
from d3learn.storage.sealing import is_readable, resealed, seal, unseal

_COOKIE_KEY = "secret"


def cookie_key(db: Session) -> str:
    return unseal(db.get_one(Fact, _COOKIE_KEY).value.encode()).decode()


def make_cookie_key(db: Session) -> None:
    set_fact(db, _COOKIE_KEY, seal(secrets.token_urlsafe(48).encode()).decode())


def are_secrets_sealed(db: Session) -> bool:
    """As the operator's key asks. A secret that no key opens is a refusal."""
    texts = [db.get_one(Fact, _COOKIE_KEY).value, *db.exec(select(SecondFactor.secret))]
    stored = [*map(str.encode, texts), *filter(None, db.exec(select(SigningKey.private)))]
    return all(resealed(one) == one for one in stored)


def seal_secrets(db: Session) -> None:
    if cookie := db.get(Fact, _COOKIE_KEY):
        cookie.value = resealed(cookie.value.encode()).decode()
    else:
        make_cookie_key(db)
    for factor in db.exec(select(SecondFactor).with_for_update()).all():
        factor.secret = resealed(factor.secret.encode()).decode()
    for key in db.exec(select(SigningKey).with_for_update()).all():
        key.private = key.private and resealed(key.private)


def reset_secrets(db: Session, now: datetime) -> int:
    """Gives up what no key opens, and says how many people must set up a second factor anew."""
    make_cookie_key(db)
    db.exec(delete(Login))
    for key in db.exec(select(SigningKey)).all():
        if key.private and not is_readable(key.private):
            key.private = None
    owners = select(Person, SecondFactor.secret).join(SecondFactor).order_by(col(Person.id))
    lost = [person for person, secret in db.exec(owners).all() if not is_readable(secret.encode())]
    for person in lost:
        reset_second_factor(db, None, person, now)
    summary = "Ukončena všechna přihlášení a zahozena tajemství, která nešla přečíst."
    record(db, None, "secrets.reset", summary, now)
    return len(lost)
