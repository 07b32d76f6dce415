from sqlmodel import select

from d3learn.actor import Role
from d3learn.api.models import ApiToken
from d3learn.audit.models import AuditEntry
from d3learn.people.leaving import disable_person
from d3learn.people.roles import set_roles
from tests.api.calling import call, new_token


def test_a_token_is_shown_once_and_stored_only_as_a_digest(site):
    token, officer = new_token(site, form_key="once"), site.client("referent")
    again = officer.post("/api-klice/novy", data={"form_key": "once", "name": "Směny"})
    assert "podruhé jej zobrazit nelze" in again.text
    assert call(site, token).status_code == 200
    listed = officer.get("/api-klice").text
    assert token not in listed and token[-4:] in listed and "Naposledy použit" in listed
    with site.world() as world:
        [stored] = world.db.exec(select(ApiToken))
        assert token[4:-4] not in repr([stored, *world.db.exec(select(AuditEntry))])


def test_a_token_needs_a_scope_and_a_future(site):
    officer, typed = site.client("referent"), {"form_key": "k", "name": "Směny"}
    assert "co smí klíč číst" in officer.post("/api-klice/novy", data=typed).text
    typed |= {"scopes": "lines", "valid_until": "2026-03-09"}
    assert "v minulosti" in officer.post("/api-klice/novy", data=typed).text


def test_neither_a_login_nor_a_wrong_token_opens_the_api(site):
    token = new_token(site)
    assert site.client("referent").get("/api/v1/lines").status_code == 401
    assert site.client().get(f"/api/v1/lines?access_token={token}").status_code == 401
    assert {call(site, wrong).status_code for wrong in ("", token[:-1], "é" * 9000)} == {401}
    assert (
        site.client().get("/lide", headers={"Authorization": f"Bearer {token}"}).status_code == 302
    )


def test_a_revoked_token_is_dead(site):
    token = new_token(site)
    assert site.client("dopravce").post("/api-klice/1/odvolat").status_code == 404
    assert call(site, token).status_code == 200
    site.client("referent").post("/api-klice/1/odvolat")
    assert call(site, token).status_code == 401


def test_a_token_lasts_through_its_last_day(site):
    token = new_token(site, valid_until="2026-03-10")
    site.wait(hours=14, minutes=59)
    assert call(site, token).status_code == 200
    site.wait(minutes=1)
    assert call(site, token).status_code == 401


def test_a_token_dies_with_its_creators_role_and_does_not_return_with_it(site):
    token, statuses = new_token(site), []
    for roles in ([Role.OFFICER, Role.EXAMINER], [Role.EXAMINER], [Role.OFFICER]):
        with site.world() as world:
            set_roles(world.db, None, world.person("referent"), roles, site.now)
        statuses.append(call(site, token).status_code)
    assert statuses == [200, 401, 401]


def test_a_disabled_officers_token_is_dead(site):
    token = new_token(site)
    with site.world() as world:
        disable_person(world.db, None, world.person("referent"), site.now)
    assert call(site, token).status_code == 401
