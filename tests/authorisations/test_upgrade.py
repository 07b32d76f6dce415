"""Cards that the first release issued on its faults: see `released/play_faults.py`."""

import json
import lzma
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from sqlmodel import select, text

from d3learn.authorisations.models import Card, CardDocument
from d3learn.exams.models import StoredProtocol
from d3learn.storage.backup import restore
from d3learn.storage.database import Database
from tests.authorisations.depot import Depot
from tests.authorisations.office import Office
from tests.kit.site import Site

RELEASED = Path(__file__).with_name("released") / "faults.sqlite.xz"


@pytest.fixture
def backup(tmp_path):
    (path := tmp_path / "backup").write_bytes(lzma.decompress(RELEASED.read_bytes()))
    return path


@pytest.fixture
def site(databases, backup, tmp_path):
    with closing(Database(url := databases.copy(None))) as database:
        restore(backup, database, lambda _: None, overwrite=False)
    with closing(Site(url, None, data=tmp_path)) as upgraded:
        upgraded.wait(days=10)
        yield upgraded


def surnames(office, address):
    return set(re.findall(r'/evidence/zmocneni/\d+">(\w+) ', office.page(address)))


def test_no_card_and_no_protocol_is_rewritten(site, backup):
    terms = "SELECT id, person_id, line_id, result_id, keys, issued_on, valid_until, replaced_on"
    with closing(sqlite3.connect(backup)) as old, site.world() as world:

        def stored(query):
            return {key: json.loads(value) for key, value in old.execute(query)}

        now = {one.result_id: one.body for one in world.db.exec(select(StoredProtocol))}
        assert now == stored("SELECT result_id, body FROM exam_protocol")
        now = {one.card_id: one.drawing for one in world.db.exec(select(CardDocument))}
        assert now == stored("SELECT card_id, drawing FROM card_document")
        now = {card.id: card.job_ids for card in world.db.exec(select(Card))}
        assert now == stored("SELECT id, job_ids FROM card")
        for query in (f"{terms} FROM card", "SELECT id, examined_on, passed FROM exam_result"):
            was, is_now = old.execute(query), world.db.execute(text(query))
            assert set(map(as_text, was)) == set(map(as_text, is_now))


def as_text(row):
    return tuple(str(int(value) if isinstance(value, bool) else value) for value in row)


def test_cards_that_rest_on_a_fault_come_before_an_officer_and_sound_ones_do_not(site):
    office = Office(site, "referent")
    assert surnames(office, "/evidence/pozornost/neprospeli") == {"Kříž"}
    assert surnames(office, "/evidence/pozornost/prehodnocena") == {"Malá"}
    change = max(map(int, re.findall(r"/prezkouseni/(\d+)", office.page("/evidence"))))
    since_the_demo = {"Doležal", "Veselá", "Zeman", "Žák"}
    owing = surnames(office, f"/evidence/prezkouseni/{change}") - since_the_demo
    assert owing == {"Malá", "Tůma", "Kříž"}

    doubts = {
        "radek.tuma": "dříve, než bylo předchozí Zmocnění odebráno",
        "zavorar": "funkci držitele nejmenuje",
        "strojvedouci": "držitel je strojvedoucí",
        "jiri.cermak": "mělo platnost omezenou",
    }
    doubted = {"Tůma", "Horáčková", "Novák", "Čermák"}
    assert surnames(office, "/evidence/pozornost/proverit") == doubted
    for name, doubt in doubts.items():
        assert doubt in office.page(f"/evidence/zmocneni/{Depot(site).last_card(name).id}")
    assert surnames(Office(site, "dopravce"), "/evidence/pozornost/proverit") == {"Holub"}

    office.decide(card := Depot(site).last_card("zavorar"), "ponechat")
    assert surnames(office, "/evidence/pozornost/proverit") == doubted - {"Horáčková"}
    assert office.status(card) == "valid"
