"""Who may decide about whose Zmocnění (article 43)."""

from collections.abc import Collection

from sqlmodel import Session, col, select

from d3learn.actor import Actor, Role
from d3learn.people.actors import issues_for
from d3learn.people.models import Organisation, OrganisationKind, Person
from d3learn.refusal import NotFound, Refusal


def issuing_for(db: Session, actor: Actor) -> dict[int, Organisation]:
    """An OSŘP issues for a carrier only under an agreement that is on record."""
    if Role.OFFICER not in actor.roles:
        return {}
    served = db.exec(select(Organisation).where(col(Organisation.id).in_(actor.organisations)))
    return {
        organisation.id: organisation
        for organisation in served
        if issues_for(actor, organisation)
        and (organisation.agreement or not _needs_agreement(actor, organisation))
    }


def agreement_for(actor: Actor, organisation: Organisation) -> str:
    return organisation.agreement if _needs_agreement(actor, organisation) else ""


def hold_holders(db: Session, actor: Actor, person_ids: Collection[int]) -> dict[int, Person]:
    """Every decision about a card first locks its holder, so decisions come one at a time."""
    people = select(Person).where(col(Person.id).in_(person_ids)).order_by(col(Person.id))
    held = people.with_for_update(key_share=True).execution_options(populate_existing=True)
    holders, organisations = {person.id: person for person in db.exec(held)}, issuing_for(db, actor)
    for person_id in person_ids:
        person = holders.get(person_id)
        if person is None or person.organisation_id not in actor.organisations:
            raise NotFound
        if person.organisation_id not in organisations:
            raise Refusal(
                "O Zmocnění rozhoduje OSŘP. U dopravce rozhoduje dopravce sám, nebo OSŘP na "
                "základě dohody, kterou správce zapsal u organizace.",
                person.name,
            )
    return holders


def check_not_own(actor: Actor, person: Person, where: str = "") -> None:
    if person.id == actor.id:
        raise Refusal("Sami sebe zmocnit nemůžete. Požádejte jiného referenta.", where)


def _needs_agreement(actor: Actor, organisation: Organisation) -> bool:
    is_carrier = organisation.kind is OrganisationKind.CARRIER
    return is_carrier and organisation.id != actor.organisation_id
