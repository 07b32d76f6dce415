"""Everyone has one name, and the office still tells them apart."""

import re

from sqlmodel import select

from d3learn.exams.models import Sitting, StoredProtocol
from d3learn.people.details import Details
from d3learn.people.models import Person
from d3learn.privacy.frozen import clear_exams
from d3learn.privacy.traces import traces_of
from tests.exams.hall import Hall
from tests.kit.routes import all_routes

ITEM = re.compile(r"<(tr|li|option)\b(?:(?!<\1\b).)*?</\1>", re.DOTALL)
LABEL = re.compile(r"<label\b.*?</label>", re.DOTALL)


def rename(world, people):
    for person in people:
        person.sqlmodel_update(Details("Xaver", "Jmenovec", f"CARD{person.id}").columns())
    world.db.flush()


def test_every_row_choice_and_page_that_names_a_person_gives_their_card_number(demo_site):
    routes = [r for r in all_routes(demo_site) if r.method == "GET" and r.access.roles]
    with demo_site.world() as world:
        rename(world, world.db.exec(select(Person)).all())
    clients = {user: demo_site.client(user) for user in {route.user for route in routes}}
    naming, unclear = set(), set()
    for route in routes:
        page = clients[route.user].get(route.url)
        if page.mimetype == "text/html":
            main = page.text.partition("<main")[2]
            items = [found[0] for found in ITEM.finditer(main)]
            for part in (main, *items, *LABEL.findall(ITEM.sub("", main))):
                if "Jmenovec" in part:
                    naming.add(route.url)
                    if "CARD" not in part:
                        unclear.add(route.url)
    assert len(naming) > 25
    assert unclear == set()


def test_a_protocol_tells_namesakes_on_the_commission_apart_and_erases_only_the_leaver(site):
    hall = Hall(site)
    with site.world() as world:
        signer, other = world.person("zkousejici"), world.person("referent")
        rename(world, [signer, other])
        world.db.get(Sitting, hall.id).commission = [signer.id, other.id]
    hall.seat.start().write().sign()
    assert hall.seat.results[0].examiner_name == f"Xaver Jmenovec (CARD{signer.id})"

    def commission():
        return set(
            hall.seat.read(lambda db: db.exec(select(StoredProtocol)).one().body)["commission"]
        )

    assert commission() == {f"Xaver Jmenovec (CARD{one.id})" for one in (signer, other)}
    with site.world() as world:
        clear_exams(world.db, traces_of(world.db, world.person("referent")))
    assert commission() == {f"Xaver Jmenovec (CARD{signer.id})", f"Bývalý zaměstnanec {other.id}"}
