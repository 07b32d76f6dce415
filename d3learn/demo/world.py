"""The demo's two organisations, two lines and thirty people. All are invented."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlmodel import Session, select

from d3learn.actor import Actor, Role
from d3learn.bank.approving import approve_questions
from d3learn.bank.catalogue import catalogue
from d3learn.bank.generating import approve_generators, shipped_generators
from d3learn.engine.shipped_lines import shipped_line
from d3learn.lines.models import LineUse, StoredLine
from d3learn.lines.working import assign_to_line
from d3learn.people.actors import actor_of
from d3learn.people.enrolling import add_person
from d3learn.people.models import Organisation, OrganisationKind, Person, PersonRole
from d3learn.people.passwords import hash_password
from d3learn.settings import DEFAULT_PORT
from d3learn.storage.models import set_fact
from d3learn.storage.tables import saved

PASSWORD = "ukazka-d3learn"

LOGINS = {
    "strojvedouci": "strojvedoucí, kterého čeká zkouška",
    "dispecer": "dirigující dispečer se Zmocněním",
    "zavorar": "závorářka, která teprve začíná",
    "zkousejici": "zkoušející",
    "referent": "referentka OSŘP",
    "dopravce": "zkoušející a referent dopravce",
    "spravce": "správce instalace",
}

# Name, job, login (by default from the name), roles.
_Member = tuple[str, str, str, tuple[Role, ...]]
_OSRP: list[_Member] = [
    ("Jan Novák", "strojvedouci", "strojvedouci", ()),
    ("Petr Sýkora", "dispecer", "dispecer", ()),
    ("Alena Horáčková", "zavorar", "zavorar", ()),
    ("Karel Vondráček", "d09", "zkousejici", (Role.EXAMINER,)),
    ("Marie Dvořáková", "d09", "referent", (Role.OFFICER,)),
    ("Tomáš Beneš", "", "spravce", (Role.ADMIN,)),
    ("Ivana Chalupová", "d09", "", (Role.EXAMINER,)),
    ("Zdeněk Říha", "predpisar", "", (Role.EXAMINER,)),
    ("Eva Malá", "strojvedouci", "", ()),
    ("Růžena Šťastná", "strojvedouci", "", ()),
    ("Jiří Čermák", "strojvedouci", "", ()),
    ("Ondřej Hájek", "strojvedouci", "", ()),
    ("Lukáš Žák", "strojvedouci", "", ()),
    ("Martin Doležal", "strojvedouci", "", ()),
    ("Pavel Kříž", "strojvedouci", "", ()),
    ("Radek Tůma", "strojvedouci", "", ()),
    ("Hana Veselá", "dispecer", "", ()),
    ("Václav Pokorný", "dispecer", "", ()),
    ("Lenka Urbanová", "dispecer", "", ()),
    ("Josef Zeman", "zavorar", "", ()),
    ("Filip Kolář", "posunova-ceta", "", ()),
    ("Milan Šimek", "udrzba-zz", "", ()),
    ("Tereza Bláhová", "operator", "", ()),
]
_CARRIER: list[_Member] = [
    ("Roman Kratochvíl", "dopravce", "dopravce", (Role.EXAMINER, Role.OFFICER)),
    ("Jitka Marešová", "dopravce", "", (Role.EXAMINER, Role.OFFICER)),
    ("David Holub", "dopravce", "", ()),
    ("Michal Vlček", "dopravce", "", ()),
    ("Barbora Němcová", "dopravce", "", ()),
    ("Štěpán Kopecký", "dopravce", "", ()),
    ("Adam Fiala", "dopravce", "", ()),
]


@dataclass(frozen=True)
class World:
    db: Session
    base_url: str = f"http://127.0.0.1:{DEFAULT_PORT}"  # for the QR codes of its cards

    @property
    def osrp(self) -> Organisation:
        return self._organisation(OrganisationKind.OSRP)

    @property
    def carrier(self) -> Organisation:
        return self._organisation(OrganisationKind.CARRIER)

    def person(self, username: str) -> Person:
        return self.db.exec(select(Person).where(Person.username == username)).one()

    def actor(self, username: str) -> Actor:
        return actor_of(self.db, self.person(username).id)

    def line(self, shipped_id: str) -> StoredLine:
        """ "lipnov", which both organisations work, or "brezova", which only the OSŘP does."""
        name = shipped_line(shipped_id).name
        return self.db.exec(select(StoredLine).where(StoredLine.name == name)).one()

    def _organisation(self, kind: OrganisationKind) -> Organisation:
        return self.db.exec(select(Organisation).filter_by(kind=kind).order_by("id").limit(1)).one()


def create_world(db: Session, now: datetime) -> World:
    """People and lines, with the OSŘP's bank approved, before anyone has done anything."""
    set_fact(db, "demo", "yes")
    osrp = saved(db, Organisation(name="OSŘP Lipnov", kind=OrganisationKind.OSRP))
    carrier = saved(db, Organisation(name="Podlipská dráha", kind=OrganisationKind.CARRIER))
    own, carriers = _enrol(db, osrp, _OSRP, now), _enrol(db, carrier, _CARRIER, now)
    _add_line(db, "lipnov", [osrp, carrier], own + carriers, now)
    _add_line(db, "brezova", [osrp], own[1:3] + own[12:20], now)
    world = World(db)
    approve_questions(db, world.actor("zkousejici"), catalogue(db, osrp.id), now)
    approve_generators(db, world.actor("zkousejici"), shipped_generators(), now)
    return world


def _enrol(
    db: Session, organisation: Organisation, members: list[_Member], now: datetime
) -> list[Person]:
    password_hash, people = hash_password(PASSWORD), []
    for index, (name, job, username, roles) in enumerate(members):
        first_name, last_name = name.split()
        person = add_person(
            db,
            None,
            organisation,
            first_name=first_name,
            last_name=last_name,
            card_number=f"{organisation.id * 4000 + 512 + index * 37:06}",
            jobs=[job] if job else [],
            username=username,
            now=now,
        )
        person.password_hash = password_hash
        person.email = f"{person.username}@example.org" if index % 3 != 2 else ""
        db.add_all(PersonRole(person_id=person.id, role=role) for role in roles)
        people.append(person)
    return people


def _add_line(
    db: Session, shipped_id: str, users: list[Organisation], workers: list[Person], now: datetime
) -> None:
    # Real lines report in every dopravna, so the demo's exams do too.
    layout: dict[str, Any] = shipped_line(shipped_id).to_mapping() | {"report_everywhere": True}
    line = StoredLine(
        organisation_id=users[0].id, name=layout["name"], layout=layout, created_at=now
    )
    saved(db, line)
    db.add_all(LineUse(line_id=line.id, organisation_id=user.id) for user in users)
    assign_to_line(db, line.id, [person.id for person in workers])
