import io

import pytest

from d3learn.demo.world import PASSWORD
from d3learn.web.rate_limit import STRANGERS_SHARE
from d3learn.web.requests import MAX_TEXT_BYTES, MAX_UPLOAD_BYTES
from tests.kit.server import csrf_token

PUBLIC = "https://d3.example.org"
FORWARDED = {"X-Forwarded-Proto": "https", "X-Forwarded-Host": "d3.example.org"}


def test_behind_a_tls_proxy_a_login_works_and_its_cookie_is_secure(open_site, world_template):
    client = open_site(world_template, base_url=PUBLIC, proxies=1).app.test_client()
    page = client.get("/prihlaseni", headers=FORWARDED)
    form = {"username": "dispecer", "password": PASSWORD, "csrf_token": csrf_token(page.text)}

    def log_in(referrer):
        headers = FORWARDED | {"Referer": referrer}
        return client.open("/prihlaseni", method="POST", data=form, headers=headers)

    assert log_in("https://elsewhere.example.org/").status_code == 400
    response = log_in(f"{PUBLIC}/prihlaseni")
    assert response.status_code == 302
    cookie = response.headers["Set-Cookie"]
    assert cookie.startswith("__Host-d3learn=")
    assert {"Secure", "HttpOnly", "SameSite=Lax"} <= set(cookie.split("; "))
    assert response.headers["Strict-Transport-Security"] == "max-age=31536000; includeSubDomains"


@pytest.mark.parametrize(
    ("host", "status"),
    [("d3.example.org", 200), ("vnitrni.example.org", 200), ("jiny.example.org", 400)],
)
def test_only_trusted_hosts_are_served(open_site, empty_template, host, status):
    site = open_site(empty_template, base_url=PUBLIC, trusted_hosts="vnitrni.example.org")
    assert site.client().get("/prihlaseni", headers={"Host": host}).status_code == status


@pytest.mark.parametrize(("proxies", "status"), [(0, 429), (1, 200)])
def test_a_forwarded_address_counts_only_behind_a_declared_proxy(
    open_site, empty_template, proxies, status
):
    client = open_site(empty_template, requests_per_minute=1, proxies=proxies).client()
    for number in range(STRANGERS_SHARE + 1):
        response = client.get("/healthz", headers={"X-Forwarded-For": f"192.0.2.{number}"})
    assert response.status_code == status


def test_one_persons_flood_does_not_stop_their_neighbour(open_site, world_template):
    site = open_site(world_template, requests_per_minute=3)
    flooder, neighbour = site.client("strojvedouci"), site.client("dispecer")
    assert [flooder.get("/healthz").status_code for _ in range(4)] == [200, 200, 200, 429]
    with site.queries() as statements:
        assert flooder.get("/").headers["Retry-After"] == "60"
    assert statements == []
    assert neighbour.get("/").status_code == 200


def test_oversized_text_and_uploads_are_refused(site):
    client = site.client()
    assert client.post("/prihlaseni", data={"username": "a" * MAX_TEXT_BYTES}).status_code == 413
    upload = {"file": (io.BytesIO(bytes(MAX_UPLOAD_BYTES)), "big.csv")}
    assert client.post("/prihlaseni", data=upload).status_code == 413


def test_every_answer_carries_the_safety_headers(site):
    for address in ("/prihlaseni", "/nic"):
        headers = site.client().get(address).headers
        assert "default-src 'none'" in headers["Content-Security-Policy"]
        assert "unsafe" not in headers["Content-Security-Policy"]
        assert headers["X-Content-Type-Options"] == "nosniff"
        assert headers["Cache-Control"] == "no-store"
