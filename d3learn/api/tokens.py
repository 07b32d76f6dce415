"""Issue, recognise and revoke tokens. Only a token's digest is stored."""

import secrets
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date, datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor, Role
from d3learn.api.models import ApiToken, Scope
from d3learn.audit.recording import record
from d3learn.czech import listing, local_date
from d3learn.people.logins import token_digest
from d3learn.people.models import Person
from d3learn.refusal import NotFound, Refusal
from d3learn.storage.tables import locked, saved

PREFIX = "d3l_"  # lets a secret scanner recognise a token


@dataclass(frozen=True)
class Grant:
    form_key: str
    name: str
    scopes: Collection[Scope]
    valid_until: date | None = None


def issue_token(db: Session, actor: Actor, grant: Grant, now: datetime) -> str:
    """The token itself, which cannot be had again."""
    if db.exec(select(ApiToken).filter_by(form_key=grant.form_key)).first():
        raise Refusal(
            "Tento klíč už vznikl a podruhé jej zobrazit nelze. "
            "Nemáte-li jej uložený, odvolejte jej a vytvořte nový."
        )
    if not (scopes := [scope for scope in Scope if scope in grant.scopes]):
        raise Refusal("Vyberte, co smí klíč číst.", "scopes")
    if grant.valid_until and grant.valid_until < local_date(now):
        raise Refusal("Platnost nemůže končit v minulosti.", "valid_until")
    secret = PREFIX + secrets.token_hex(24)
    token = ApiToken(
        organisation_id=actor.organisation_id,
        creator_id=actor.id,
        backer_id=actor.id,
        backer_role=Role.OFFICER,
        form_key=grant.form_key,
        name=grant.name,
        scopes=[scope.value for scope in scopes],
        digest=token_digest(secret),
        ending=secret[-4:],
        created_at=now,
        valid_until=grant.valid_until,
    )
    summary = f"Vytvořen klíč k API „{grant.name}“: {listing(scope.label for scope in scopes)}."
    record(db, actor, "token.issued", summary, now, subject=f"token:{saved(db, token).id}")
    return secret


def revoke_token(db: Session, actor: Actor, token_id: int, now: datetime) -> None:
    """Any officer of the organisation may, since its creator may be away."""
    token = db.get(ApiToken, token_id)
    if token is None or token.organisation_id != actor.organisation_id:
        raise NotFound
    if locked(db, token).revoked_at is None:
        token.revoked_at = now
        summary = f"Odvolán klíč k API „{token.name}“."
        record(db, actor, "token.revoked", summary, now, subject=f"token:{token.id}")


def tokens_of(db: Session, organisation_id: int) -> Sequence[tuple[ApiToken, Person]]:
    ours = _WITH_CREATOR.where(ApiToken.organisation_id == organisation_id)
    return db.exec(ours.order_by(col(ApiToken.id).desc())).all()


def live_token(db: Session, secret: str, today: date) -> ApiToken | None:
    row = db.exec(_WITH_CREATOR.where(ApiToken.digest == token_digest(secret))).first()
    return row[0] if row and why_dead(*row, today) is None else None


def why_dead(token: ApiToken, creator: Person, today: date) -> str | None:
    if token.revoked_at:
        return "odvolán"
    if token.backer_id is None or creator.organisation_id != token.organisation_id:
        return "tvůrce přišel o roli"
    if creator.disabled:
        return "tvůrce je zablokován"
    return "prošlý" if token.valid_until and token.valid_until < today else None


_WITH_CREATOR = select(ApiToken, Person).join(Person, col(Person.id) == ApiToken.creator_id)
