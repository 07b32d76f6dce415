import io

import pytest

from d3learn.drills.catalogue import shipped_catalogue
from d3learn.drills.exam_runs import scenario_choices, start_exam_run
from d3learn.engine.play import Outcome
from d3learn.rulebook.edition import current_edition
from tests.kit.drilling import leave_too_early, run_at, send_lawfully

OWN = """
id: nas
title: Náš <b>scénář</b>
briefing: Dojeďte do Vranětic.
articles: [261, 263]
line: lipnov
seat: driver
train: 17501
trains:
  - {number: 17501, at: Olšinky, times: {Olšinky: "08:04"}}
goal: {17501: Vranětice}
"""
ENDLESS = "seat: dispatcher\nlogbook: true\ntrains:\n" + "".join(
    f'  - {{number: {17501 + 2 * n}, at: Lipnov, times: {{Lipnov: "{8 + n}:05"}}}}\n'
    for n in range(8)
)


def upload(client, text, released=True):
    data = {"file": (io.BytesIO(text.encode()), "nas.yaml")} | (
        {"released": "y"} if released else {}
    )
    return client.post("/nacviky/scenare", data=data)


def test_an_uploaded_scenario_is_played_by_our_people_only(site):
    examiner, driver = site.client("zkousejici"), site.client("strojvedouci")
    with site.world() as world:
        osrp, line_id = world.osrp.id, world.line("lipnov").id
    text = OWN.replace("line: lipnov", f"line: trat-{line_id}")
    assert upload(examiner, text).status_code == 302
    address = f"/trenazer/cviceni/{osrp}.nas"
    assert "Náš &lt;b&gt;scénář" in driver.get("/trenazer").text
    assert site.client("david.holub").get(address).status_code == 404

    url = driver.post(address, data={"mode": "test"}).location
    upload(examiner, text.replace("Náš", "Nový"))
    assert examiner.get("/nacviky/scenare").text.count("/vyradit") == 1
    assert "Nový" in driver.get(address).text and "Náš" in driver.get(url).text
    examiner.post("/nacviky/scenare/2/vyradit")
    assert driver.get(address).status_code == 404
    assert send_lawfully(site, driver, url).outcome is Outcome.PASSED

    with site.world() as world:
        topics, key = current_edition().whole.topics, f"{osrp}.nas"
        assert key not in dict(scenario_choices(world.db, osrp, topics))
        assert start_exam_run(world.db, world.person("eva.mala").id, key, None, 1, site.now)


def test_a_faulty_scenario_is_refused_naming_cause_and_place(site):
    examiner = site.client("zkousejici")
    for old, new, message in [
        ("seat: driver", "seat: [driver", "nas.yaml, řádek 8"),
        ("at: Olšinky", "at: Praha", "Dopravna „Praha“ na trati není"),
        ('"08:04"', "10:04", "v uvozovkách"),
        ("line: lipnov", "line: trat-999", "Takovou trať neznáme"),
        ("[261, 263]", "[9999]", "Článek 9999 v předpisu není"),
        ("seat:", "edition: d3-1999\nseat:", "pro vydání d3-2014"),
        ("seat:", 'until: "08:05"\nseat:', "Ani správný postup"),
        (OWN[OWN.index("seat:") :], ENDLESS, "příliš dlouhý"),
        ("seat:", "#" * 100_000 + "\nseat:", "nejvýše 100 kB"),
    ]:
        assert message in upload(examiner, OWN.replace(old, new)).text
    assert "/vyradit" not in examiner.get("/nacviky/scenare").text


@pytest.mark.parametrize("key", ["prelozte-krizovani", "zrusene-ohlaseni"])
def test_a_downloaded_scenario_uploads_as_it_is(site, key):
    examiner = site.client("zkousejici")
    assert upload(examiner, examiner.get(f"/nacviky/scenare/{key}.yaml").text).status_code == 302
    with site.world() as world:
        own = f"/trenazer/cviceni/{world.osrp.id}.{key}"
    run = run_at(site, examiner.post(own).location)
    assert run.scenario == shipped_catalogue()[key].to_mapping(whole_line=True)


def test_an_examiner_steps_through_a_learners_run(site):
    run_id, examiner = leave_too_early(site, "eva.mala"), site.client("zkousejici")
    replay = f"/nacviky/jizdy/{run_id}"
    with site.queries() as few:
        assert replay in examiner.get("/nacviky?hledat=mala&vysledek=accident").text
    assert replay not in examiner.get("/nacviky?hledat=novak").text
    assert replay not in site.client("dopravce").get("/nacviky").text
    assert "d-accident" not in examiner.get(f"{replay}?krok=1").text.partition('id="krok"')[2]
    assert "d-accident" in examiner.get(f"{replay}?krok=99").text.partition('id="krok"')[2]

    leave_too_early(site, "jiri.cermak")
    with site.queries() as more:
        examiner.get("/nacviky")
    assert len(more) == len(few)


def test_an_examiner_cannot_peep_into_their_own_open_run(site):
    examiner = site.client("zkousejici")
    url = examiner.post("/trenazer/cviceni/prvni-krizovani", data={"mode": "test"}).location
    assert examiner.get(url.replace("trenazer", "nacviky")).status_code == 422


def test_an_officer_sees_a_persons_runs_but_no_link_to_them(site):
    leave_too_early(site, "eva.mala")
    with site.world() as world:
        person_id = world.person("eva.mala").id
    page = site.client("referent").get(f"/lide/{person_id}").text
    assert "První křižování" in page and "/nacviky/jizdy" not in page


def test_a_scenario_is_kept_for_exams_until_it_is_released(site):
    examiner, driver = site.client("zkousejici"), site.client("strojvedouci")
    with site.world() as world:
        world.carrier.issuer_id, key = world.osrp.id, f"{world.osrp.id}.nas"
    upload(examiner, OWN, released=False)
    address, carrier = f"/trenazer/cviceni/{key}", site.client("dopravce")
    assert "Náš &lt;b&gt;" not in driver.get("/trenazer?vse").text
    assert [c.get(address).status_code for c in (driver, carrier, examiner)] == [404, 404, 200]
    assert carrier.get(f"/nacviky/scenare/{key}.yaml").status_code == 404
    with site.world() as world:
        assert key in dict(
            scenario_choices(world.db, world.osrp.id, current_edition().whole.topics)
        )
        assert start_exam_run(world.db, world.person("eva.mala").id, key, None, 1, site.now)

    examiner.post("/nacviky/scenare/1/jen-zkousky", data={"wanted": 0})
    url = driver.post(address, data={"mode": "test"}).location
    send_lawfully(site, driver, url)
    examiner.post("/nacviky/scenare/1/jen-zkousky", data={"wanted": 1})
    for refused in (driver.get(url), driver.get(f"{url}/skript"), driver.post(f"{url}/znovu")):
        assert "jen pro zkoušky" in refused.text
