import pytest
from jsonschema import Draft202012Validator, FormatChecker
from openapi_spec_validator import validate

from d3learn.api.models import Scope
from d3learn.authorisations.register import cards_of
from d3learn.authorisations.standing import suspend_card
from d3learn.notices.publishing import published_from
from tests.api.calling import call, new_token


@pytest.fixture
def ids(demo_site):
    with demo_site.world() as world:
        return {
            "line_id": world.line("brezova").id,
            "shared_line": world.line("lipnov").id,
            "person_id": world.person("dispecer").id,
            "notice_id": published_from(world.db, world.actor("referent"), "z2").id,
        }


def test_every_operation_answers_as_the_description_says(demo_site, ids):
    description = demo_site.client().get("/api/v1/openapi.json").json
    validate(description)
    rules = [r for r in demo_site.app.url_map.iter_rules() if r.rule.startswith("/api/")]
    assert len(description["paths"]) == len(rules) - 1
    assert {method for rule in rules for method in rule.methods} == {"GET", "HEAD", "OPTIONS"}
    only = {scope: new_token(demo_site, scopes=scope) for scope in Scope}
    all_but = {one: new_token(demo_site, scopes=list(set(Scope) - {one})) for one in Scope}
    strangers = new_token(demo_site, "dopravce")
    for template, methods in description["paths"].items():
        path, [scope] = template.format(**ids), methods["get"]["security"][0]["token"]
        answers = {
            200: call(demo_site, only[scope], path),
            400: call(demo_site, only[scope], f"{path}?after=%00"),
            401: call(demo_site, "d3l_0", path),
            403: call(demo_site, all_but[scope], path),
            422: call(demo_site, only[scope], f"{path}?date=2026-01-01"),
        } | ({404: call(demo_site, strangers, path)} if path != template else {})
        assert answers[200].json["items"], path
        for status, answer in answers.items():
            assert answer.status_code == status, path
            schema = methods["get"]["responses"][str(status)]["content"][answer.mimetype]["schema"]
            whole = schema | {"components": description["components"]}
            Draft202012Validator(whole, format_checker=FormatChecker()).validate(answer.json)


def test_a_roster_learns_who_may_serve_on_a_line_on_a_day(demo_site, ids):
    token = new_token(demo_site)
    with demo_site.world() as world:
        cards = cards_of(world.db, ids["person_id"], demo_site.now.date())
        card = next(card for card, status in cards if status == "valid")
        suspend_card(world.db, world.actor("referent"), card, "Šetření", demo_site.now)
        number = world.person("dispecer").card_number

    def listed(query):
        path = f"/lines/{card.line_id}/authorised?card_number={number}&{query}"
        return [item["id"] for item in call(demo_site, token, path).json["items"]]

    assert listed("on=2026-03-09") == listed(f"on=2026-03-09&keys={card.keys}") == [card.id]
    assert listed("") == listed("on=0001-01-01") == listed("on=9999-12-31") == []
    assert listed(f"on=2026-03-09&keys={not card.keys}") == []
    own = call(demo_site, token, f"/people/{ids['person_id']}/authorisations")
    assert {item["id"]: item["status"] for item in own.json["items"]}[card.id] == "suspended"
    assert "Šetření" not in own.text


def test_on_a_shared_line_each_token_sees_only_its_own_people(demo_site, ids):
    def organisations(username):
        token = new_token(demo_site, username)
        cards = call(demo_site, token, f"/lines/{ids['shared_line']}/authorised").json["items"]
        people = call(demo_site, token, "/people").json["items"]
        assert cards and people
        return {one["organisation_id"] for one in people + [card["person"] for card in cards]}

    assert not organisations("referent") & organisations("dopravce")


def test_pages_join_up_to_the_whole_list_at_a_fixed_cost(site):
    token = new_token(site)
    whole, path, items = call(site, token, "/people").json["items"], "/people?limit=5", []
    with site.queries() as statements:
        while path:
            page = call(site, token, path).json
            items, path = items + page["items"], page["next"]
    assert items == whole and len(whole) == 23
    assert len(statements) <= 5 * 6


def test_a_bad_parameter_is_refused_by_name(site):
    token = new_token(site)
    bad = ["on=1.3.2026", "on=2026-02-30", "on=0", "on=", "keys=snad", "limit=0", "limit=1001"]
    for query in [*bad, "after=" + "9" * 5000, "on=2026-01-01&on=2026-01-02", "ón=1"]:
        answer = call(site, token, f"/lines/1/authorised?{query}")
        assert answer.status_code == 422
        assert answer.json["errors"][0]["where"] == query.partition("=")[0]
