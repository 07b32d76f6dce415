import re
from datetime import UTC, datetime

from d3learn.audit.recording import Decision, record, record_all
from tests.kit.site import START


def found(client, query=""):
    return [
        int(number) for number in re.findall(r"č\.&nbsp;(\d+)", client.get(f"/audit?{query}").text)
    ]


def test_an_officer_reads_only_their_organisations_and_the_administrator_all(site):
    admin, carrier = site.client("spravce"), site.client("dopravce")
    with site.world() as world:
        osrp, theirs, driver = world.osrp.id, world.carrier.id, world.person("strojvedouci").id
    assert found(carrier) == found(admin, f"organizace={theirs}") != []
    assert found(admin, f"osoba={driver}") != []
    for query in (f"organizace={osrp}", f"osoba={driver}", "hledat=Novák"):
        assert found(carrier, query) == []


def test_entries_are_found_by_words_name_code_and_prague_day(site):
    with site.world() as world:
        late = datetime(2026, 3, 4, 23, 30, tzinfo=UTC)
        record(
            world.db,
            world.actor("referent"),
            "test.made",
            "Řízení <b> na 100 %.",
            late,
            person_id=1,
        )
    officer = site.client("referent")
    newest = found(officer)[:1]
    for query in (
        "hledat=řízení",
        "hledat=dvorakova+100",
        "hledat=test.",
        "hledat=%25",
        "od=2026-03-05&do=2026-03-05",
    ):
        assert found(officer, query) == newest, query
    assert found(officer, "od=2026-03-04&do=2026-03-04") == []
    assert "&lt;b&gt; na 100 %. Osoba: Jan Novák." in officer.get("/audit").text


def test_odd_filters_are_explained(site):
    officer = site.client("referent")
    for query in ("do=9999-12-31", "od=0001-01-01", "od=x", "osoba=" + "9" * 30, "organizace=x"):
        assert "Opravte" in officer.get(f"/audit?{query}").text, query


def test_the_log_is_paged_newest_first_with_no_query_per_row(site):
    with site.world() as world:
        record_all(world.db, world.actor("referent"), [Decision("test.made", "Dávka.")] * 51, START)
    officer = site.client("referent")
    with site.queries() as for_fifty:
        first = found(officer, "hledat=dávka")
    with site.queries() as for_one:
        second = found(officer, "hledat=dávka&strana=2")
    assert first + second == list(range(first[0], first[0] - 51, -1))
    assert len(for_fifty) == len(for_one)
