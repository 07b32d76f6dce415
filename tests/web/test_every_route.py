"""Walk every route as each kind of user."""

import pytest

from d3learn.actor import Role
from d3learn.web.permissions import PERMISSIONS
from tests.kit.routes import all_routes

ROLES = {
    "strojvedouci": set(),
    "zkousejici": {Role.EXAMINER},
    "referent": {Role.OFFICER},
    "spravce": {Role.ADMIN},
}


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


def test_every_route_has_a_row_in_the_permission_table(routes):
    assert {route.endpoint.partition(".")[0] for route in routes} <= PERMISSIONS.keys()


def test_a_route_outside_the_table_is_closed_even_to_the_administrator(site):
    site.app.add_url_rule("/zapomenuta", "forgotten", lambda: "secret")
    assert site.client("spravce").get("/zapomenuta").status_code == 403


def test_a_stranger_is_sent_to_log_in(demo_site, routes):
    client = demo_site.client()
    for route in routes:
        if not route.access.public:
            response = getattr(client, route.method.lower())(route.url)
            assert response.status_code == 401 or response.location.startswith("/prihlaseni")


@pytest.mark.parametrize("username", ROLES)
def test_an_office_is_closed_to_those_without_its_role(demo_site, routes, username):
    closed = [r for r in routes if r.access.roles and not r.access.roles & ROLES[username]]
    assert unexpected(statuses(demo_site.client(username), closed), 403) == {}


def test_another_organisations_staff_reach_none_of_our_records(demo_site, routes):
    ours = [route for route in routes if route.private and not route.access.public]
    assert unexpected(statuses(demo_site.client("dopravce"), ours), 403, 404) == {}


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
