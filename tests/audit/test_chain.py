from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import text
from sqlmodel import select

from d3learn.audit import verifying
from d3learn.audit.erasing import erase_person
from d3learn.audit.models import AuditEntry
from d3learn.audit.recording import Decision, chain_digest, record, record_all
from tests.kit.accounts import command
from tests.kit.site import START


def write(site, summary="Rozhodnutí."):
    with site.world() as world:
        record(world.db, None, "test.made", summary, START, person_id=7)


def tamper(site, *statements):
    with site.world() as world:
        for statement in statements:
            world.db.execute(text(statement))


@pytest.fixture
def site(empty_site, monkeypatch):
    monkeypatch.setattr(verifying, "_BATCH", 2)
    for _ in range(5):
        write(empty_site)
    return empty_site


def fault(site, *options):
    status, report = command(site, "audit", "verify", *options)
    assert (status, report["intact"]) == (1, False)
    return report["errors"][0]["message"]


def test_writers_at_once_make_one_unbroken_chain(site):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(write, [site] * 12))
    status, report = command(site, "audit", "verify")
    assert (status, report["entries"], report["intact"]) == (0, 17, True)


def test_a_long_batch_joins_the_chain_whole(empty_site):
    with empty_site.world() as world:
        record_all(world.db, None, [Decision("test.made", "Dávka.")] * 2_001, START)
        verdict = verifying.verify_chain(world.db)
    assert (verdict.entries, verdict.fault) == (2_001, None)


def test_a_change_to_any_column_names_the_first_entry_changed(site):
    changes = {"at": "'2020-01-01 00:00:00'", "actor_id": 9, "organisation_id": 9, "person_id": 9}
    for name in sorted(AuditEntry.model_fields.keys() - {"number"}):
        tamper(
            site,
            "CREATE TABLE kept AS SELECT * FROM audit_entry",
            f"UPDATE audit_entry SET {name} = {changes.get(name, repr('x'))} WHERE number >= 3",
        )
        assert fault(site) == "Zápis č. 3 byl změněn.", name
        tamper(
            site,
            "DELETE FROM audit_entry",
            "INSERT INTO audit_entry SELECT * FROM kept",
            "DROP TABLE kept",
        )


@pytest.mark.parametrize(("lost", "first"), [("= 1", 1), ("= 3", 3), (">= 4", 4), ("> 0", 1)])
def test_a_missing_entry_is_named_even_at_either_end(site, lost, first):
    tamper(site, f"DELETE FROM audit_entry WHERE number {lost}")
    assert fault(site) == f"Zápis č. {first} chybí."


def test_a_value_that_cannot_be_read_is_a_fault_and_not_a_crash(site):
    if site.database.engine.dialect.name != "sqlite":
        pytest.skip("only SQLite lets a column hold anything")
    tamper(site, "UPDATE audit_entry SET at = 'včera' WHERE number = 4")
    assert fault(site) == "Zápis č. 4 byl změněn."


def test_only_an_anchor_exposes_an_end_that_was_cut_and_written_anew(site):
    anchor = command(site, "audit", "verify")[1]["head"]
    write(site)
    assert command(site, "audit", "verify", "--anchor", anchor)[0] == 0
    tamper(
        site,
        "DELETE FROM audit_entry WHERE number > 4",
        "UPDATE audit_head SET number = 4",
        "UPDATE audit_head SET digest = (SELECT digest FROM audit_entry WHERE number = 4)",
    )
    assert fault(site, "--anchor", anchor) == "Zápis č. 5 chybí."
    write(site, "Podvrh.")
    assert command(site, "audit", "verify")[0] == 0
    assert "č. 5 nesouhlasí" in fault(site, "--anchor", anchor)


def test_an_entry_rewritten_with_its_own_digest_breaks_the_next(site):
    with site.world() as world:
        first, second = (world.db.get_one(AuditEntry, number) for number in (1, 2))
        second.action = "test.forged"
        second.digest = chain_digest(second, first.digest)
    assert fault(site) == "Zápis č. 3 byl změněn."


def test_blank_text_passes_only_after_a_recorded_erasure(site):
    tamper(site, "UPDATE audit_entry SET summary = '', actor_name = '', salt = '' WHERE number = 2")
    assert fault(site) == "Zápis č. 2 byl změněn."
    with site.world() as world:
        erase_person(world.db, None, 7, 1, START)
        assert "Rozhodnutí." not in world.db.exec(select(AuditEntry.summary)).all()
    assert command(site, "audit", "verify")[0] == 0
    tamper(site, "UPDATE audit_entry SET summary = 'Podvrh.' WHERE number = 4")
    assert fault(site) == "Zápis č. 4 byl změněn."
