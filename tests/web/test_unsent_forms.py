"""A form is sent after its login has ended."""

import io
from urllib.parse import urlsplit

import pytest
from sqlmodel import select

from d3learn.demo.world import PASSWORD
from d3learn.drills.models import Run
from d3learn.drills.running import drill_of, make_move
from d3learn.engine.play import hint, offers
from d3learn.people.models import UnsentForm
from d3learn.people.unsent_forms import MOST_PER_PERSON
from tests.kit.browser import DESK, PHONE, page_faults
from tests.kit.forms import form_with, forms_in
from tests.kit.routes import all_routes

BACK = "Co jste napsali, je zpět"


def kept(site):
    with site.world() as world:
        return [form.fields for form in world.db.exec(select(UnsentForm))]


def log_in(client, sent, username="referent"):
    assert sent.location.startswith("/prihlaseni")
    form = next(one for one in forms_in(client.get(sent.location)) if "password" in one.kinds)
    return client.get(form.send(client, username=username, password=PASSWORD).location)


def surname(site):
    with site.world() as world:
        return world.person("strojvedouci").last_name


@pytest.fixture
def client(site):
    return site.client("referent")


@pytest.fixture
def form(site, client):
    with site.world() as world:
        url = f"/lide/{world.person('strojvedouci').id}/upravit"
    return form_with("last_name", client.get(url))


@pytest.mark.parametrize("ending", ["expired", "logged out in another tab", "cookie gone"])
def test_the_form_is_back_after_logging_in_and_saves_only_when_sent_again(
    site, client, form, ending
):
    before = surname(site)
    if ending == "expired":
        site.wait(hours=13)
    elif ending == "cookie gone":
        client.delete_cookie("d3learn")
    else:
        client.post("/odhlaseni")
    page = log_in(client, form.send(client, last_name="<i>Nový"))
    assert BACK in page.text
    assert (surname(site), kept(site)) == (before, [])
    form_with("last_name", page).send(client)
    assert surname(site) == "<i>Nový"


def test_after_a_new_login_in_another_tab_the_form_is_back_at_once(site, client, form):
    client.log_in("referent")
    page = client.get(form.send(client, last_name="Nový").location)
    assert form_with("last_name", page).values["last_name"] == "Nový" != surname(site)


def test_a_returned_form_still_meets_a_change_made_meanwhile(site, client, form):
    site.wait(hours=13)
    sent = form.send(client, last_name="Druhý")
    other = site.client("spravce")
    form_with("last_name", other.get(form.page)).send(other, last_name="První")
    assert "mezitím někdo změnil" in form_with("last_name", log_in(client, sent)).send(client).text


@pytest.mark.parametrize("logged_in_first", [False, True])
def test_the_next_person_at_the_computer_sees_none_of_it(site, client, form, logged_in_first):
    site.wait(hours=13)
    if logged_in_first:
        client.log_in("spravce")
    page = log_in(client, form.send(client, last_name="Tajný"), "spravce")
    assert page.status_code == 200
    assert "Tajný" not in page.text


def test_it_is_forgotten_after_half_a_day(site, client, form):
    site.wait(hours=13)
    sent = form.send(client, last_name="Starý")
    site.wait(hours=12)
    site.client("strojvedouci")
    assert kept(site) == []
    assert "Starý" not in log_in(client, sent).text


def test_only_the_latest_few_are_kept(site, client, form):
    site.wait(hours=13)
    for number in range(MOST_PER_PERSON + 2):
        form.send(client, last_name=str(number))
    assert sorted(fields["last_name"][0] for fields in kept(site)) == list("23456")


@pytest.mark.parametrize("flaw", ["no mark", "altered mark", "old mark", "other site", "too long"])
def test_nothing_is_kept_of(site, client, form, flaw):
    site.wait(days=8 if flaw == "old mark" else 1)
    changes = {
        "no mark": {"form_author": ""},
        "altered mark": {"form_author": "A" + form.values["form_author"]},
        "other site": {"headers": {"Sec-Fetch-Site": "cross-site"}},
        "too long": {"a": "x" * 300_000, "b": "x" * 300_000, "file": (io.BytesIO(b"x"), "x")},
    }
    assert form.send(client, **changes.get(flaw, {})).location == "/prihlaseni"
    assert kept(site) == []


def test_a_password_is_never_kept(site, client):
    form = form_with("current", client.get("/ucet/heslo"))
    site.wait(hours=13)
    assert form.send(client, current=PASSWORD, password="x" * 20).status_code == 302
    assert kept(site) == []


def test_a_file_is_asked_for_again(site, client):
    form = form_with("title", client.get("/seznamovani/nove"))
    site.wait(hours=13)
    sent = form.send(client, text="Řádek\r\ndruhý", document=(io.BytesIO(b"%PDF"), "a.pdf"))
    assert "document" not in kept(site)[0]
    page = log_in(client, sent)
    assert "Soubor vyberte znovu" in page.text
    assert form_with("title", page).values["text"] == "Řádek\r\ndruhý"


def test_every_form_with_text_comes_back_with_it_and_none_with_a_password(demo_site):
    routes = [route for route in all_routes(demo_site) if route.method == "GET" and route.user]
    clients = {user: demo_site.client(user) for user in {route.user for route in routes}}
    lost, tried = {}, set()
    for route in routes:
        client = clients[route.user]
        page = client.get(route.url)
        for form in forms_in(page) if page.mimetype == "text/html" else ():
            texts = [name for name, kind in form.kinds.items() if kind in ("text", "textarea")]
            if "password" in form.kinds.values():
                assert "form_author" not in form.kinds
            elif texts and not route.access.public:
                typed = {name: f"Text {number}" for number, name in enumerate(texts)}
                sent = form.send(client, csrf_token="of an earlier login", **typed)
                tried.add(urlsplit(form.action).path)
                back = form_with(texts[0], client.get(sent.location or route.url))
                if missing := [name for name in texts if back.values.get(name) != typed[name]]:
                    lost[route.url] = missing
    assert len(tried) > 25
    assert lost == {}


def test_ticks_for_issuing_come_back_in_place_of_the_defaults(demo_site):
    client = demo_site.client("referent")
    form = form_with("result", client.get("/evidence/k-vydani"))
    chosen = form.options["result"]
    demo_site.wait(hours=13)
    back = form_with("result", log_in(client, form.send(client, result=chosen, keys=[])))
    assert (back.values.getlist("result"), back.values.getlist("keys")) == ([chosen], [])


def test_a_call_being_worded_in_a_drill_comes_back(site):
    client = site.client("strojvedouci")
    url = form_with("form_author", client.get("/trenazer/nova")).send(client).location
    with site.world() as world:
        run = world.db.exec(select(Run)).one()
        drill = drill_of(run)
        while not (calls := [n for n, offer in enumerate(offers(drill)) if offer.call]):
            drill = make_move(world.db, run, drill, hint(drill).move, site.now)
    page = client.post(url, data={"turn": run.turn, "choice": calls[0]})
    form = form_with("words", page)
    site.wait(days=1)
    client.post("/odhlaseni")
    back = log_in(client, form.send(client, words="Zde strojvedoucí", send="1"), "strojvedouci")
    assert form_with("words", back).values["words"] == "Zde strojvedoucí"


@pytest.mark.parametrize("width", [PHONE, DESK])
def test_in_a_browser(site, width):
    page = site.page("referent", width)
    page.goto("/lide/nova")
    page.get_by_label("Příjmení").fill("Dlouhopsaný")
    site.wait(hours=13)
    page.get_by_role("button", name="Přidat osobu").click()
    page.get_by_text("jsme uschovali").wait_for()
    page.get_by_label("Přihlašovací jméno").fill("referent")
    page.get_by_label("Heslo").fill(PASSWORD)
    page.get_by_role("button", name="Přihlásit se", exact=True).click()
    page.get_by_text(BACK).wait_for()
    assert page.get_by_label("Příjmení").input_value() == "Dlouhopsaný"
    assert page_faults(page) == []
