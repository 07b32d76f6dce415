import pytest
from playwright.sync_api import expect

from d3learn.engine.play import hint
from tests.kit.browser import PHONE, page_faults
from tests.kit.drilling import Player, choice_for, fatal_move


def seated(site, key, mode="test", keyboard=True, **options):
    page = site.page("dispecer", PHONE, service_workers="block", **options)
    page.goto(f"/trenazer/cviceni/{key}")
    player = Player(site, page, keyboard)
    player.press(f'button[value="{mode}"]')
    page.wait_for_selector("#drill")
    page.wait_for_load_state()
    return player


@pytest.mark.parametrize("key", ["prvni-krizovani", "prelozte-krizovani", "cerveny-pruh"])
def test_each_seat_is_played_to_a_pass_by_keyboard_on_a_phone(site, key):
    player = seated(site, key)
    player.play_lawfully()
    expect(player.page.locator("[data-outcome]")).to_have_text("Splněno bez chyby.")


@pytest.mark.parametrize("key", ["prvni-krizovani", "netrpelivi-strojvedouci", "mylne-svoleni"])
def test_each_seat_is_played_to_an_accident_by_keyboard_on_a_phone(site, key):
    player = seated(site, key)
    player.make(player.play_until(fatal_move))
    page = player.page
    expect(
        page.get_by_label("Místo nehody", exact=True).locator(".d-wide .d-accident")
    ).to_be_in_viewport()
    expect(page.locator(".rows a").first).to_contain_text("čl.")


def test_the_situation_the_call_and_the_choice_share_one_screen(site):
    player = seated(site, "prvni-svoleni", "guided", keyboard=False)
    page = player.page
    player.play_until(lambda drill: drill.prompt)
    for part in (".drill-clock", ".drill-situation", "#now .drill-speech >> nth=-1", "#send"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(page.locator("#now")).to_be_focused()
    assert page_faults(page) == []

    first, second = page.locator('[name="tile"]').all()[:2]
    for tile in (first, second, first):
        tile.click()
    expect(page.locator("#words")).to_have_value(second.inner_text())


def test_a_lost_connection_keeps_the_call_and_says_so(site):
    player = seated(site, "prvni-krizovani", keyboard=False)
    page = player.page
    player.make(hint(player.drill).move)
    choice, _ = choice_for(player.drill, hint(player.drill).move)
    player.press(f'[name="choice"][value="{choice.number}"]')
    page.fill("#words", choice.offer.call.text)
    page.context.set_offline(True)
    page.click("#send")
    expect(page.get_by_role("alert")).to_contain_text("Spojení se nezdařilo")
    page.context.set_offline(False)
    page.click("#send")
    expect(page.locator("#now")).to_contain_text("Rozuměl")


def test_a_drill_and_its_debrief_work_without_javascript(site):
    player = seated(site, "prvni-krizovani", keyboard=False, java_script_enabled=False)
    page = player.page
    page.get_by_role("button", name="TJŘ").click()
    expect(page.locator("#tjr")).to_contain_text("17502")
    page.locator("#tjr").get_by_role("button", name="Zavřít").click()
    page.get_by_role("button", name="Vjezd vlaku do Vranětic", exact=True).click()
    page.get_by_role("button", name="Hlášení příjezdu").click()
    page.get_by_role("button", name="Vlak", exact=True).click()
    expect(page.locator("#words")).to_have_value("Vlak")
    page.click("#send")
    page.get_by_role("button", name="Odjezd vlaku z Vranětic").click()
    expect(page.locator("[data-outcome]")).to_contain_text("Došlo k nehodě")
    page.click("#earlier")
    expect(page.locator("#krok ins").first).to_contain_text("17501")
