"""Create and change organisations, and say who issues Zmocnění for each (article 43)."""

from dataclasses import asdict, dataclass, replace
from datetime import datetime

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.czech import fold
from d3learn.people.models import Organisation, OrganisationKind, Person
from d3learn.refusal import Refusal
from d3learn.rulebook.citing import recited
from d3learn.storage.tables import locked, saved

MAX_NAME = 120
MAX_AGREEMENT = 300


@dataclass(frozen=True)
class Charter:
    name: str
    kind: OrganisationKind
    issuer_id: int | None = None
    agreement: str = ""


def create_organisation(
    db: Session, actor: Actor | None, typed: Charter, now: datetime
) -> Organisation:
    organisation = saved(db, Organisation(**asdict(_checked(db, typed, None))))
    _record(db, actor, organisation, "organisation.created", "Založena", now)
    return organisation


def edit_organisation(
    db: Session, actor: Actor | None, organisation: Organisation, typed: Charter, now: datetime
) -> None:
    _check_new_kind(db, locked(db, organisation), typed.kind)
    values = asdict(_checked(db, typed, organisation.id))
    if values != organisation.model_dump(exclude={"id", "edition"}):
        organisation.sqlmodel_update(values)
        _record(db, actor, organisation, "organisation.edited", "Upravena", now)


def _checked(db: Session, typed: Charter, own_id: int | None) -> Charter:
    name = " ".join(typed.name.split())
    if not (0 < len(name) <= MAX_NAME and name.isprintable()):
        raise Refusal(f"Název musí mít 1 až {MAX_NAME} běžných znaků.", "name")
    if any(fold(o.name) == fold(name) and o.id != own_id for o in db.exec(select(Organisation))):
        raise Refusal("Organizace s tímto názvem už existuje.", "name")
    _check_issuer(db, typed, own_id)
    return replace(typed, name=name)


def _check_issuer(db: Session, typed: Charter, own_id: int | None) -> None:
    if typed.issuer_id is None:
        if typed.kind in (OrganisationKind.UNIT, OrganisationKind.CONTRACTOR):
            raise Refusal(
                recited("Těmto lidem vydává Zmocnění OSŘP (čl. 43). Vyberte ji."), "issuer_id"
            )
        if typed.agreement:
            raise Refusal("K dohodě vyberte OSŘP, nebo dohodu smažte.", "issuer_id")
        return
    if typed.kind is OrganisationKind.OSRP:
        raise Refusal("OSŘP vydává Zmocnění svým lidem sama.", "issuer_id")
    issuer = db.get(Organisation, typed.issuer_id, with_for_update=True, populate_existing=True)
    if issuer is None or issuer.kind is not OrganisationKind.OSRP or issuer.id == own_id:
        raise Refusal("Za jinou organizaci smí Zmocnění vydávat jen OSŘP.", "issuer_id")
    if typed.kind is OrganisationKind.CARRIER and not typed.agreement:
        raise Refusal("Za dopravce vydává OSŘP jen na základě dohody. Uveďte ji.", "agreement")


def _check_new_kind(db: Session, organisation: Organisation, kind: OrganisationKind) -> None:
    if kind is organisation.kind:
        return
    if db.exec(select(Organisation.id).filter_by(issuer_id=organisation.id)).first():
        raise Refusal(
            "Tato OSŘP vydává Zmocnění za jiné organizace. Nejprve jim určete jinou.", "kind"
        )
    people = select(Person.id).filter_by(organisation_id=organisation.id).limit(1)
    if OrganisationKind.CARRIER in (kind, organisation.kind) and db.exec(people).first():
        raise Refusal(
            "Dopravce má jiné funkce než ostatní, a tato organizace už má lidi. Založte novou.",
            "kind",
        )


def _record(
    db: Session,
    actor: Actor | None,
    organisation: Organisation,
    action: str,
    verb: str,
    now: datetime,
) -> None:
    issuer = db.get_one(Organisation, organisation.issuer_id or organisation.id)
    basis = f" (podklad: {organisation.agreement})" if organisation.agreement else ""
    summary = (
        f"{verb} organizace {organisation.name} ({organisation.kind.label}). "
        f"Zmocnění vydává {issuer.name}{basis}."
    )
    subject = f"organisation:{organisation.id}"
    record(db, actor, action, summary, now, subject=subject, organisation_id=organisation.id)
