"""Walk every route as each kind of user."""

import pytest

from tests.kit.routes import all_routes
from tests.web.expected_rights import (
    LOGGED_IN,
    OPEN_TO_ITS_ISSUER,
    OPEN_TO_THOSE_IT_SERVES,
    STRANGER,
    admitted,
    matches,
)


@pytest.fixture
def routes(demo_site):
    return [route for route in all_routes(demo_site) if route.endpoint != "login.sign_out"]


def statuses(client, routes):
    return {
        f"{route.method} {route.url}": getattr(client, route.method.lower())(route.url).status_code
        for route in routes
    }


def unexpected(found, *allowed):
    assert found
    return {address: status for address, status in found.items() if status not in allowed}


def test_the_permission_table_admits_exactly_those_expected(demo_site, routes):
    with demo_site.world() as world:
        actors = {STRANGER: None} | {name: world.actor(name) for name in LOGGED_IN}
    found = {r.url: {name for name, a in actors.items() if r.access.admits(a)} for r in routes}
    assert found == {route.url: admitted(route) for route in routes}
    assert all(found.values())


def test_a_route_outside_the_table_is_closed_even_to_the_administrator(site):
    site.app.add_url_rule("/zapomenuta", "forgotten", lambda: "secret")
    assert site.client("spravce").get("/zapomenuta").status_code == 403


def test_a_stranger_is_sent_to_log_in(demo_site, routes):
    client = demo_site.client()
    for route in routes:
        if STRANGER not in admitted(route):
            response = getattr(client, route.method.lower())(route.url)
            assert response.status_code == 401 or response.location.startswith("/prihlaseni")


@pytest.mark.parametrize("username", sorted(LOGGED_IN))
def test_an_office_is_closed_to_those_without_its_role(demo_site, routes, username):
    closed = [route for route in routes if username not in admitted(route)]
    assert unexpected(statuses(demo_site.client(username), closed), 403) == {}


@pytest.mark.parametrize(
    ("tie", "shared"),
    [("none", "(?!)"), ("served", OPEN_TO_THOSE_IT_SERVES), ("issuer", OPEN_TO_ITS_ISSUER)],
    ids=["unrelated", "a carrier that we issue for", "our issuer"],
)
def test_another_organisations_staff_reach_only_what_their_tie_allows(
    demo_site, routes, tie, shared
):
    with demo_site.world() as world:
        ours, theirs = world.osrp, world.carrier
        if tie == "served":
            theirs.issuer_id = ours.id
        elif tie == "issuer":
            ours.issuer_id, ours.kind, theirs.kind = theirs.id, theirs.kind, ours.kind
    client = demo_site.client("dopravce")
    private = [route for route in routes if route.private and STRANGER not in admitted(route)]
    closed = [route for route in private if not matches(shared, route)]
    assert unexpected(statuses(client, closed), 403, 404) == {}
    if tie != "none":
        pages = [route for route in private if route.method == "GET" and matches(shared, route)]
        assert 200 in statuses(client, pages).values()


def test_a_colleague_reaches_none_of_a_learners_own_records(demo_site, routes):
    owned = [route for route in routes if route.owner]
    assert unexpected(statuses(demo_site.client("tereza.blahova"), owned), 403, 404) == {}


def test_no_post_works_without_the_csrf_token(demo_site, routes):
    clients = {user: demo_site.client(user) for user in {route.user for route in routes}}
    found = {
        route.url: clients[route.user].open(route.url, method=route.method).status_code
        for route in routes
        if route.method != "GET"
    }
    assert unexpected(found, 400) == {}


def test_every_route_answers_the_person_it_is_for(demo_site, routes):
    """This also shows that the samples exist, so that the refusals above mean something."""
    clients = {user: demo_site.client(user) for user in {route.user for route in routes}}
    found = {}
    for route in sorted(routes, key=lambda route: route.method):
        if not route.access.public or route.method == "GET":
            found |= statuses(clients[route.user], [route])
    pages = {address: status for address, status in found.items() if address.startswith("GET")}
    assert unexpected(pages, 200, 302, 401) == {}
    assert {address for address, status in found.items() if status >= 500} == set()
