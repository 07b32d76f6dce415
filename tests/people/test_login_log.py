import json
import logging

import pytest

from d3learn.demo.world import PASSWORD
from d3learn.people.models import SecondFactor
from d3learn.people.password_checks import TRIES_FROM_ONE_ADDRESS
from d3learn.web.logs import JsonLines
from tests.kit.accounts import redeem

TYPED = "TAJNE"


@pytest.fixture
def logged(caplog):
    def lines(event, *names):
        written = [JsonLines().format(record) for record in caplog.records]
        assert not any(TYPED in line.upper() or PASSWORD in line for line in written)
        found = [line for line in map(json.loads, written) if line["event"] == event]
        return [tuple(line.get(name) for name in names) for line in found]

    return lines


def id_of(site, username):
    with site.world() as world:
        return world.person(username).id


def test_every_refused_proof_is_logged_without_what_was_typed(site, logged):
    driver, officer = id_of(site, "strojvedouci"), id_of(site, "referent")
    with site.world() as world:
        world.db.add(SecondFactor(person_id=officer, secret="A" * 32, confirmed=True))
    site.client().log_in(TYPED, TYPED)
    site.client("referent").post("/prihlaseni/kod", data={"code": TYPED})
    site.client("strojvedouci").post("/ucet/overeni", data={"current": TYPED})
    redeem(site.client(), TYPED)
    for _ in range(TRIES_FROM_ONE_ADDRESS + 1):
        site.client().log_in("strojvedouci", TYPED)
    assert logged("proof refused", "proof", "person", "address", "throttled") == [
        ("password", None, "127.0.0.1", False),
        ("second factor", officer, None, False),
        ("password", driver, None, False),
        ("one-time code", None, "127.0.0.1", False),
        *[("password", driver, "127.0.0.1", False)] * TRIES_FROM_ONE_ADDRESS,
        ("password", driver, "127.0.0.1", True),
    ]


def test_logging_in_and_out_and_refused_access_are_logged(site, logged, caplog):
    caplog.set_level(logging.INFO, "d3learn")  # not in a fixture: `log_level` would undo it
    driver, client = id_of(site, "strojvedouci"), site.client("strojvedouci")
    client.get("/audit")
    client.post("/odhlaseni")
    site.client().get("/api/v1/people", headers={"Authorization": f"Bearer {TYPED}"})
    for event in ("logged in", "logged out"):
        assert logged(event, "person", "address") == [(driver, "127.0.0.1")]
    requests = logged("request", "route", "status", "person", "address")
    assert [request for request in requests if request[-1]] == [
        ("GET /audit", 403, driver, "127.0.0.1"),
        ("GET /api/v1/people", 401, None, "127.0.0.1"),
    ]
