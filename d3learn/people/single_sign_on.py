"""Which person an OpenID Connect identity is. Single sign-on never creates anyone."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session, col, func, select

from d3learn.people.actors import actor_of
from d3learn.people.history import record_about
from d3learn.people.models import Person, ProviderIdentity
from d3learn.refusal import Refusal


@dataclass(frozen=True)
class Identity:
    issuer: str
    subject: str
    email: str
    email_verified: bool


def is_email_vouched_for(claims: Mapping[str, object], trusted_domains: str) -> bool:
    """Entra ID sends no `email_verified`, so an operator can name its tenant's own domains.

    A guest's address is set by a stranger, and `idp` or `acct` gives a guest away.
    """
    if "email_verified" in claims:
        return claims["email_verified"] is True
    is_guest = claims.get("idp", claims["iss"]) != claims["iss"] or claims.get("acct") in (1, "1")
    is_doubted = claims.get("xms_edov", True) not in (True, "1", "true")
    domain = str(claims.get("email")).rpartition("@")[2].lower()
    is_ours = domain in trusted_domains.lower().replace(",", " ").split()
    return is_ours and not is_guest and not is_doubted


def person_behind(db: Session, identity: Identity) -> Person | None:
    """The person linked to it, else the only one with its e-mail, if the provider vouches."""
    linked = select(Person).join(ProviderIdentity)
    person = db.exec(linked.filter_by(issuer=identity.issuer, subject=identity.subject)).first()
    if person and person.disabled:
        raise Refusal("Váš účet v d3learn je zablokovaný. Obraťte se na svého referenta.")
    if person or not (identity.email and identity.email_verified):
        return person
    same_email = func.lower(Person.email) == identity.email.lower()
    found = db.exec(select(Person).where(same_email, ~col(Person.disabled)).limit(2)).all()
    if len(found) != 1:
        return None
    # An address may pass to a new employee, who must not inherit the account.
    link = db.get(ProviderIdentity, found[0].id)
    return None if link and link.issuer == identity.issuer else found[0]


def link_identity(db: Session, person: Person, identity: Identity, now: datetime) -> None:
    link = db.get(ProviderIdentity, person.id)
    if link and (link.issuer, link.subject) == (identity.issuer, identity.subject):
        return
    db.merge(
        ProviderIdentity(person_id=person.id, issuer=identity.issuer, subject=identity.subject)
    )
    what = "účet propojen s jednotným přihlášením"
    record_about(db, actor_of(db, person.id), person, "identity.linked", what, now)
