"""Against a real OpenID Connect provider on loopback."""

import socket
from urllib.parse import parse_qs, urlsplit

import pytest
import requests
from oidc_provider_mock import run_server_in_thread

from d3learn.demo.world import PASSWORD
from d3learn.people.models import SecondFactor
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


def authorise(site, client, subject, email, verified=True, tamper=lambda address: address):
    """The address to which the provider sends the browser back."""
    claims = {"email": email, "email_verified": verified}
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
