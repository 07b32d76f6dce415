from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlmodel import select

from d3learn.actor import Role
from d3learn.people.models import Organisation, PersonRole
from tests.kit.accounts import logged_in, page_of, print_code, redeem


def grant(site, admin, username, *roles):
    return admin.post(page_of(site, username) + "/role", data={"roles": list(roles)})


def test_a_role_counts_from_the_next_request_and_so_does_its_loss(site):
    admin, examiner = site.client("spravce"), site.client("zkousejici")
    grant(site, admin, "zkousejici", "examiner", "officer")
    assert examiner.get("/lide").status_code == 200
    grant(site, admin, "zkousejici")
    assert examiner.get("/lide").status_code == 403
    assert "odebrána role referent" in admin.get("/audit").text


def test_the_last_administrator_who_can_log_in_stays_one(site):
    admin = site.client("spravce")
    assert "bez správce" in grant(site, admin, "spravce").text
    assert admin.post(page_of(site, "spravce") + "/zablokovat").status_code == 422
    admin.post("/lide/nova", data={"first_name": "Ota", "last_name": "Nový", "card_number": "1"})
    grant(site, admin, "ota.novy", "admin")
    assert "bez správce" in grant(site, admin, "spravce").text
    redeem(site.client(), print_code(site, admin, "ota.novy"))
    assert grant(site, admin, "spravce").location == "/ucet"


def test_two_administrators_cannot_remove_each_other_at_once(site):
    first = site.client("spravce")
    grant(site, first, "referent", "admin")
    moves = [
        (first, page_of(site, "referent")),
        (site.client("referent"), page_of(site, "spravce")),
    ]
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda move: move[0].post(move[1] + "/role", data={"x": ""}), moves))
    with site.world() as world:
        assert len(world.db.exec(select(PersonRole).filter_by(role=Role.ADMIN)).all()) == 1


@pytest.mark.parametrize("target", ["spravce", "zkousejici"])
def test_an_officer_cannot_take_over_or_shut_out_someone_with_a_role(site, target):
    officer, page = site.client("referent"), page_of(site, target)
    with site.world() as world:
        person = world.person(target)
        person.password_hash = None
    details = person.model_dump(include={"first_name", "last_name", "card_number"})
    assert (
        "jen správce"
        in officer.post(page + "/upravit", data=details | {"email": "ja@example.org"}).text
    )
    for step in ("/kod", "/zablokovat", "/obnovit"):
        assert officer.post(page + step).status_code == 422
    assert officer.post(page + "/odchod", data={"left_on": "2026-03-01"}).status_code == 200
    assert officer.post("/lide/aktivace").status_code == 422
    with site.world() as world:
        assert (world.person(target).email, world.person(target).disabled) == (person.email, False)


def test_a_code_or_login_from_before_a_promotion_does_not_carry_the_role(site):
    code, old = print_code(site, site.client("referent"), "dispecer"), site.client("dispecer")
    grant(site, site.client("spravce"), "dispecer", "admin")
    assert not logged_in(old)
    assert "Kód neplatí" in redeem(site.client(), code).text


def test_an_osrp_sees_a_carriers_people_only_while_an_agreement_is_recorded(site):
    admin, officer, driver = (
        site.client("spravce"),
        site.client("referent"),
        page_of(site, "david.holub"),
    )
    with site.world() as world:
        address, osrp = f"/organizace/{world.carrier.id}", world.osrp.id
    charter = {"name": "Podlipská dráha", "kind": "carrier", "issuer_id": osrp}
    assert "na základě dohody" in admin.post(address, data=charter).text
    assert officer.get(driver).status_code == 404
    admin.post(address, data=charter | {"agreement": "č. j. 12/2026"})
    assert officer.get(driver).status_code == 200
    assert "č. j. 12/2026" in site.client("dopravce").get("/audit").text
    admin.post(address, data=charter | {"issuer_id": 0, "agreement": ""})
    assert officer.get(driver).status_code == 404


def test_organisations_follow_article_43(site):
    admin = site.client("spravce")
    with site.world() as world:
        osrp, carrier = world.osrp.id, world.carrier.id

    def post(address, name, kind, issuer=0):
        return admin.post(
            f"/organizace/{address}", data={"name": name, "kind": kind, "issuer_id": issuer}
        )

    assert "čl. 43). Vyberte" in post("nova", "Stavby", "contractor").text
    assert post("nova", "Stavby", "contractor", carrier).status_code == 200
    assert "svým lidem sama" in post("nova", "OSŘP Jih", "osrp", osrp).text
    assert "už existuje" in post("nova", "osrp  lipnov", "osrp").text
    assert "už má lidi" in post(carrier, "Podlipská dráha", "osrp").text
    assert post("nova", "Stavby", "contractor", osrp).status_code == 302
    assert "za jiné organizace" in post(osrp, "OSŘP Lipnov", "carrier").text
    with site.world() as world:
        assert len(world.db.exec(select(Organisation)).all()) == 3


def test_an_officer_cannot_choose_a_foreign_organisation(site):
    officer = site.client("dopravce")
    with site.world() as world:
        foreign = f"?organizace={world.osrp.id}"
    for page in (
        "/lide",
        "/lide/nova",
        "/lide/import",
        "/lide/aktivace",
        "/funkce",
        "/funkce/nova",
    ):
        assert officer.get(page + foreign).status_code == 404
    for page in ("/lide/nova", "/lide/import", "/lide/aktivace", "/lide/aktivace/zrusit"):
        assert officer.post(page + foreign).status_code == 404
    assert "Novák" not in officer.get("/lide").text
