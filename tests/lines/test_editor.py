import re

import pytest
from playwright.sync_api import expect
from sqlmodel import select

from d3learn.engine.shipped_lines import shipped_line
from d3learn.lines.keeping import enter_line
from d3learn.lines.models import StoredLine

TYPED = {"name": "Dubá – Vrchovany", "speed": "40", "report_everywhere": "y"}
for index, (name, km, kind) in enumerate([("Dubá", "0", "dispatching"), ("Vrchovany", "4,5", "")]):
    row = {"name": name, "km": km, "kind": kind or "dopravna", "tracks": "1", "switches": "none"}
    row |= {"odd_track": "1", "even_track": "1", "simultaneous_entries": "y"}
    row |= {"at": f"v {name}", "from_": f"z {name}", "to": f"do {name}"}
    TYPED |= {f"places-{index}-{key}": value for key, value in row.items()}


def entered(site, name=TYPED["name"]):
    with site.world() as world:
        return world.db.exec(select(StoredLine).filter_by(name=name)).all()


def value_of(page, name):
    return re.search(rf'name="{name}"[^>]* value="([^"]*)"', page)[1]


def test_the_diagram_and_the_name_forms_follow_the_typing(site):
    page = site.page("referent")
    page.goto("/trate/nova")
    page.get_by_label("Název trati").fill("Dubá – Vrchovany")
    for number, (name, km) in enumerate([("Dubá", "0"), ("Vrchovany", "4,5")], 1):
        row = page.get_by_role("group", name=f"Dopravna {number}")
        row.get_by_label("Název").fill(name)
        row.get_by_label("Kilometr").fill(km)
    expect(page.locator("[data-sketch] svg").first).to_contain_text("km 4,5")
    expect(row.get_by_label("Kde")).to_have_value("ve Vrchovanech")
    row.get_by_label("Kde").fill("na Vrchovanech")
    row.get_by_label("Název").fill("Vrchoviny")
    page.get_by_role("button", name="Uložit trať").click()
    expect(page.get_by_role("status")).to_have_text("Trať je uložena.")
    [stored] = entered(site)
    end = stored.line.places[1]
    assert (end.at, end.from_, end.km) == ("na Vrchovanech", "z Vrchovin", 4.5)
    assert stored.report_everywhere


def test_without_script_a_line_is_saved_unchanged_after_its_rows_are_shuffled_back(site):
    layout = shipped_line("hradistany")
    with site.world() as world:
        line = enter_line(world.db, world.actor("referent"), layout, site.now)
    page = site.page("referent", java_script_enabled=False)
    page.goto(f"/trate/{line.id}/upravit")
    expect(page.locator("[data-sketch] svg").first).to_contain_text("Bukovka")
    page.get_by_role("button", name="Přidat dopravnu").click()
    expect(page.locator("[name=places-4-simultaneous_entries]")).to_be_checked()
    for action in ("raise places 4", "raise places 3", "remove places 2"):
        page.locator(f'[value="{action}"]').click()
    page.get_by_role("button", name="Uložit trať").click()
    expect(page.get_by_role("status")).to_have_text("Trať je uložena.")
    assert entered(site, layout.name)[0].layout == layout.to_mapping()


def test_suggested_forms_are_shown_for_correction_before_they_are_saved(site):
    page = site.client("referent").post("/trate/nova", data=TYPED | {"places-1-at": ""}).text
    assert value_of(page, "places-1-at") == "ve Vrchovanech"
    assert entered(site) == []


def test_a_line_sent_twice_is_entered_once(site):
    client = site.client("referent")
    assert client.post("/trate/nova", data=TYPED).status_code == 302
    assert "už vedete" in client.post("/trate/nova", data=TYPED).text
    assert len(entered(site)) == 1


def test_a_faulty_line_is_refused_with_the_cause_and_keeps_what_was_typed(site):
    client = site.client("referent")
    for field, typed, message in [
        ("places-1-km", "1e999", "Dopravna 2, kilometr: Zadejte kilometr"),
        ("places-1-km", "0", "Vrchovany: Dopravny musí jít za sebou"),
        ("places-1-tracks", "1, 2", "Vrchovany: Dopravna s více kolejemi má výhybky"),
        ("places-1-tracks", "9" * 5000, "nejvýše 12 čísel"),
        ("places-1-odd_track", "²", "Dopravna 2, kolej lichých"),
        ("places-1-at", "Vrchovanech", "i s předložkou"),
        ("speed", "9" * 400, "od 10 do 90"),
    ]:
        page = client.post("/trate/nova", data=TYPED | {field: typed}).text
        assert message in page
        assert value_of(page, field) == typed
    assert entered(site) == []


def test_odd_requests_to_the_editor_change_nothing(site):
    client = site.client("referent")
    for odd in [
        {"action": "remove places 999"},
        {"action": "raise name 1"},
        {"places-1-kind": "nádraží"},
        {"places-99999999999999999999-name": "A"},
        {"places-²-name": "A", "action": "draw"},
        {f"places-{n}-name": f"A{n}" for n in range(2, 60)},
    ]:
        for address in ("/trate/nova", "/trate/nahled"):
            assert client.post(address, data=TYPED | odd).status_code in (200, 422)
    assert entered(site) == []


def test_a_name_stays_text_in_the_diagram(site):
    typed = TYPED | {"places-1-name": "<script>x"}
    sketch = site.client("referent").post("/trate/nahled", data=typed).json["sketch"]
    assert "&lt;script&gt;x" in sketch
    assert "<script>" not in sketch


@pytest.mark.parametrize("page", ["upravit", "organizace", "pnd3"])
def test_a_carrier_that_works_a_line_cannot_change_it(site, page):
    with site.world() as world:
        address = f"/trate/{world.line('lipnov').id}"
    client = site.client("dopravce")
    assert client.get(address).status_code == 200
    assert client.post(f"{address}/{page}", data=TYPED).status_code == 404
