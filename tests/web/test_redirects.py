from d3learn.demo.world import PASSWORD

ELSEWHERE = ["https://example.org", "//example.org", "/\\example.org", "/\t/example.org", "data:,"]


def test_a_login_leads_back_only_to_this_site(site):
    def after_login(target):
        form = {"username": "dispecer", "password": PASSWORD}
        return site.client().post("/prihlaseni", query_string={"next": target}, data=form).location

    assert after_login("/lekce?nove") == "/lekce?nove"
    assert {after_login(target) for target in ELSEWHERE} == {"/"}
