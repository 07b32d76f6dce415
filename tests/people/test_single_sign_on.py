"""Against a real OpenID Connect provider on loopback."""

import socket
from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

import pytest
import requests
from oidc_provider_mock import run_server_in_thread

from d3learn.demo.world import PASSWORD
from d3learn.people.models import SecondFactor
from d3learn.settings import THIS_COMPUTER
from tests.kit.accounts import logged_in, page_of

pytestmark = pytest.mark.filterwarnings("ignore:get_jwt_config")  # inside the provider

CLIENT = {"oidc_client_id": "d3learn", "oidc_client_secret": "secret"}


@pytest.fixture(scope="module")
def issuer():
    with pytest.MonkeyPatch.context() as patch, run_server_in_thread(require_nonce=True) as server:
        patch.setenv("AUTHLIB_INSECURE_TRANSPORT", "1")
        yield f"http://localhost:{server.server_port}"


@pytest.fixture
def site(open_site, world_template, issuer):
    return open_site(world_template, oidc_issuer=issuer, **CLIENT)


def authorise(site, client, subject, email, verified=True, tamper=lambda address: address, **more):
    """The address to which the provider sends the browser back."""
    claims = {"email": email} | ({} if verified is None else {"email_verified": verified}) | more
    requests.put(f"{site.settings.oidc_issuer}/users/{subject}", json=claims).raise_for_status()
    there = client.get("/prihlaseni/sso?next=/ucet").location
    assert parse_qs(urlsplit(there).query)["code_challenge_method"] == ["S256"]
    back = requests.post(tamper(there), data={"sub": subject}, allow_redirects=False)
    return back.headers["Location"].removeprefix(site.url)


def sign_on(site, *identity, **options):
    client = site.client()
    return client, client.get(authorise(site, client, *identity, **options)).location


def test_a_verified_email_finds_the_person_and_afterwards_only_the_subject_does(site):
    client, target = sign_on(site, "jan", "Strojvedouci@example.org")
    assert target == "/ucet" and "Jan Novák" in client.get(target).text
    assert "Jan Novák" in sign_on(site, "jan", "dispecer@example.org")[0].get("/ucet").text
    assert not logged_in(sign_on(site, "successor", "strojvedouci@example.org")[0])


def test_an_unverified_email_opens_nothing_until_the_password_links_the_accounts(site):
    identity = ("petr", "dispecer@example.org", False)
    client, target = sign_on(site, *identity)
    assert target == "/prihlaseni/sso/propojeni" and not logged_in(client)
    client.post(target, data={"username": "dispecer", "password": "spatne"})
    assert not logged_in(sign_on(site, *identity)[0])
    client.post(target, data={"username": "dispecer", "password": PASSWORD})
    assert logged_in(sign_on(site, *identity)[0])


def test_an_address_that_two_people_share_finds_neither(site):
    with site.world() as world:
        world.person("dispecer").email = "referent@example.org"
    assert not logged_in(sign_on(site, "shared", "referent@example.org")[0])


def test_single_sign_on_passes_neither_a_block_nor_a_second_factor(site):
    client, _ = sign_on(site, "jan", "strojvedouci@example.org")
    site.client("referent").post(page_of(site, "strojvedouci") + "/zablokovat")
    assert not logged_in(client)
    assert sign_on(site, "jan", "strojvedouci@example.org")[1] == "/prihlaseni"
    with site.world() as world:
        world.db.add(
            SecondFactor(person_id=world.person("referent").id, secret="A" * 32, confirmed=True)
        )
    client, target = sign_on(site, "marie", "referent@example.org")
    assert target == "/prihlaseni/kod" and not logged_in(client)


def test_an_answer_meant_for_another_browser_or_attempt_is_refused(site):
    other = site.client()
    back = authorise(site, site.client(), "jan", "strojvedouci@example.org")
    for address in (back, "/prihlaseni/sso/navrat", "/prihlaseni/sso/navrat?error=access_denied"):
        assert "se nezdařilo" in other.get(address, follow_redirects=True).text
    client, target = sign_on(
        site, "jan", "strojvedouci@example.org", tamper=lambda url: url.replace("nonce=", "nonce=x")
    )
    assert target == "/prihlaseni" and not logged_in(client)


def test_a_provider_that_is_down_leaves_the_password_form(open_site, world_template):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        site = open_site(
            world_template, oidc_issuer=f"http://127.0.0.1:{deaf.getsockname()[1]}", **CLIENT
        )
        page = site.client().get("/prihlaseni/sso", follow_redirects=True).text
    assert "se nezdařilo" in page and 'name="password"' in page


def asks_afresh(client):
    return parse_qs(urlsplit(client.get("/prihlaseni/sso").location).query).get("prompt") == [
        "login"
    ]


def test_logging_out_leads_a_browser_to_the_providers_own_logout(site):
    authorise(site, site.client(), "jan", "strojvedouci@example.org")
    page = site.page()
    page.route(lambda url: urlsplit(url).hostname not in THIS_COMPUTER, lambda to: to.abort())
    page.goto("/prihlaseni/sso?next=/ucet")
    page.fill("input[name=sub]", "jan")
    page.press("input[name=sub]", "Enter")
    page.wait_for_url(f"{site.url}/ucet")
    page.locator("form[action='/odhlaseni'] button:visible").first.click()
    page.wait_for_url(f"{site.settings.oidc_issuer}/oauth2/end_session?client_id=d3learn")
    page.goto("/ucet")
    assert "/prihlaseni" in page.url


def test_after_a_logout_the_provider_must_ask_who_is_there_until_someone_answers(site):
    assert not asks_afresh(site.client())
    client, _ = sign_on(site, "jan", "strojvedouci@example.org")
    client.post("/odhlaseni")
    client.token = None
    assert asks_afresh(client) and asks_afresh(client)
    client.log_in("dispecer")
    assert client.post("/odhlaseni").location == "/prihlaseni" and asks_afresh(client)
    client.get(authorise(site, client, "jan", "strojvedouci@example.org"))
    assert logged_in(client) and not asks_afresh(client)


def test_a_provider_that_is_down_does_not_stop_a_logout(site):
    client, _ = sign_on(site, "jan", "strojvedouci@example.org")
    running = site.app.extensions["d3learn"]
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        down = replace(site.settings, oidc_issuer=f"http://127.0.0.1:{deaf.getsockname()[1]}")
        site.app.extensions["d3learn"] = replace(running, settings=down)
        page = client.post("/odhlaseni", follow_redirects=True).text
    assert "Z firemního účtu se odhlaste sami" in page and not logged_in(client)


@pytest.mark.parametrize(
    ("domains", "claims", "enters"),
    [
        ("other.example, Example.org", {}, True),
        ("", {}, False),
        ("ample.org, org", {}, False),
        ("example.org", {"email_verified": False}, False),
        ("example.org", {"xms_edov": False}, False),
        ("example.org", {"idp": "https://sts.example/another-tenant/"}, False),
        ("example.org", {"acct": 1}, False),
    ],
)
def test_an_operator_can_trust_its_own_tenants_addresses_but_never_a_guests(
    open_site, world_template, issuer, domains, claims, enters
):
    site = open_site(world_template, oidc_issuer=issuer, oidc_trusted_domains=domains, **CLIENT)
    client, _ = sign_on(site, "entra", "Dispecer@example.org", verified=None, **claims)
    assert logged_in(client) == enters
