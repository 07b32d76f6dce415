import re

from d3learn.people.carrier_jobs import departures
from d3learn.people.jobs import scope_of
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import Scope
from tests.kit.accounts import logged_in, page_of

OTA = {"first_name": "Ota", "last_name": "Nový", "card_number": "000017"}


def scope(site, username):
    with site.world() as world:
        return scope_of(world.db, world.actor(username).jobs)


def names(page):
    return re.findall(r'<a href="/lide/\d+">([^<]+)', page.text)


def test_a_supervisor_knows_what_the_supervised_know_besides_their_own_job(site):
    officer, jobs = site.client("referent"), current_edition().jobs
    assert "Vyberte funkce" in officer.post("/lide/nova", data=OTA | {"jobs": "vedouci"}).text
    assert "má jen vedoucí" in officer.post("/lide/nova", data=OTA | {"supervised": "ttp"}).text
    officer.post(
        "/lide/nova", data=OTA | {"jobs": ["vedouci", "ttp"], "supervised": ["zavorar", "ttp"]}
    )
    assert scope(site, "ota.novy") == Scope.union([jobs["ttp"].scope, jobs["zavorar"].scope])
    assert names(officer.get("/lide?funkce=ttp")) == ["Nový Ota"]
    assert "Nový Ota" not in names(officer.get("/lide?funkce=zavorar"))


def test_a_change_of_job_remembers_the_old_one_and_is_recorded(site):
    officer = site.client("referent")
    page = officer.post("/lide/nova", data=OTA | {"jobs": "zavorar"}).location
    assert 'checked id="jobs-7"' in officer.get(page + "/upravit").text
    officer.post(page + "/upravit", data=OTA | {"jobs": "dispecer"})
    officer.post(page + "/upravit", data=OTA | {"jobs": "dispecer", "last_name": "Starý"})
    with site.world() as world:
        assert world.person("ota.novy").previous_jobs == ["zavorar"]
    assert names(officer.get("/lide?hledat=STARY")) == ["Starý Ota"]
    assert "„Dirigující dispečer“ místo „Závorář“" in officer.get("/audit").text
    officer.post(page + "/upravit", data=OTA)
    assert scope(site, "ota.novy") == Scope()


def test_bad_details_are_refused_and_what_was_typed_stays(site):
    officer = site.client("referent")
    faults = [
        ({"card_number": "004512"}, "už má Jan Novák"),
        ({"email": "a@b"}, "není e-mailová"),
        ({"last_name": "x" * 201}, "delší než"),
        ({"last_name": "No\u202evý"}, "řídicí znak"),
        ({"jobs": "dopravce"}, "Opravte"),
    ]
    for fault, words in faults:
        page = officer.post("/lide/nova", data=OTA | fault).text
        assert words in page and 'value="Ota"' in page


def test_a_leaver_loses_logins_and_roles_and_leaves_the_list(site):
    admin, examiner, page = (
        site.client("spravce"),
        site.client("zkousejici"),
        page_of(site, "zkousejici"),
    )
    for day in ("2026-03-11", "0001-01-01", "9999-12-31"):
        assert "do dneška" in admin.post(page + "/odchod", data={"left_on": day}).text
    admin.post(page + "/odchod", data={"left_on": "2026-03-10"})
    assert not logged_in(examiner)
    assert "Vondráček Karel" not in names(admin.get("/lide"))
    assert names(admin.get("/lide?stav=odesli")) == ["Vondráček Karel"]
    admin.post(page + "/obnovit")
    with site.world() as world:
        assert (world.actor("zkousejici").roles, world.person("zkousejici").left_on) == (
            set(),
            None,
        )


def test_the_list_is_in_czech_order_and_takes_no_query_per_row(site):
    officer = site.client("referent")
    with site.queries() as for_all:
        listed = names(officer.get("/lide"))
    with site.queries() as for_one:
        assert names(officer.get("/lide?hledat=004512")) == ["Novák Jan"]
    assert listed.index("Horáčková Alena") < listed.index("Chalupová Ivana")
    assert len(for_all) == len(for_one)
    assert names(officer.get("/lide?hledat=%25")) == []


def test_a_carrier_defines_a_job_and_retires_it_once_nobody_holds_it(site):
    officer = site.client("dopravce")
    job = {"name": "Posunovač", "full": "1-25, 41", "informative": "43", "annexes": "2"}
    for fault, words in [
        ({"full": "1-9999"}, "v předpisu není"),
        ({"full": "x"}, "není číslo"),
        ({"full": "43"}, "jen v jedné"),
        ({"name": "dopravce"}, "už existuje"),
    ]:
        assert words in officer.post("/funkce/nova", data=job | fault).text
    listed = officer.post("/funkce/nova", data=job, follow_redirects=True).text
    assert "<dt>Jen informativně místo úplně</dt><dd>43</dd>" in listed
    number = re.search(r'href="/funkce/(\d+)"', listed)[1]
    page = officer.post("/lide/nova", data=OTA | {"jobs": f"own-{number}"}).location
    assert scope(site, "ota.novy").informative == {43}
    officer.post(f"/funkce/{number}", data=job | {"informative": "44"})
    assert scope(site, "ota.novy").informative == {44}
    assert officer.post(f"/funkce/{number}/zrusit").status_code == 422
    officer.post(page + "/upravit", data=OTA)
    officer.post(f"/funkce/{number}/zrusit")
    assert "Posunovač" not in officer.get("/lide/nova").text
    assert f"/funkce/{number}" in officer.post("/funkce/nova", data=job, follow_redirects=True).text


def test_every_difference_from_the_carriers_row_is_named_exactly_once():
    row = current_edition().job("dopravce").scope
    for job in current_edition().jobs.values():
        named = [
            n
            for label, numbers in departures(job.scope).items()
            if "řílohy" not in label
            for n in numbers
        ]
        differing = (row.full ^ job.scope.full) | (row.informative ^ job.scope.informative)
        assert sorted(named) == sorted(differing)
