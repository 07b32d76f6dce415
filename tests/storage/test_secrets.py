import os
import sqlite3
from contextlib import closing

import pyotp
import pytest
from sqlmodel import select

from d3learn.authorisations.models import SigningKey
from d3learn.authorisations.signing import current_key, published_keys
from d3learn.people.models import SecondFactor
from d3learn.people.second_factor import offer_second_factor, secret_of
from d3learn.refusal import Refusal
from d3learn.storage.backup import back_up
from d3learn.storage.sealing import SETTING
from d3learn.web.application import create_app
from tests.kit.accounts import command, logged_in

FIRST, SECOND = "a" * 32, "b" * 32


@pytest.fixture
def usual_umask():
    before = os.umask(0o022)
    yield
    os.umask(before)


def test_the_database_is_its_owners_alone_in_a_folder_that_exists(tmp_path, usual_umask):
    assert command(tmp_path, "init")[0] == 0
    database = tmp_path / "d3learn.sqlite"
    assert database.stat().st_mode & 0o777 == 0o600
    database.chmod(0o644)  # as an earlier release left it
    with closing(sqlite3.connect(database)) as other:
        other.execute("SELECT * FROM fact")
        assert command(tmp_path, "audit", "verify")[0] == 0
        assert [path.stat().st_mode & 0o777 for path in tmp_path.iterdir()] == [0o600] * 3


def test_what_was_deleted_reaches_no_later_backup(tmp_path):
    command(tmp_path, "init")
    with closing(sqlite3.connect(tmp_path / "d3learn.sqlite", isolation_level=None)) as earlier:
        earlier.execute("PRAGMA secure_delete=OFF")  # the default of most builds
        earlier.execute("INSERT INTO fact VALUES ('gone', ?)", ["TAJEMSTVI" * 2000])
        earlier.execute("DELETE FROM fact WHERE name = 'gone'")
    assert command(tmp_path, "backup", tmp_path / "backup")[0] == 0
    assert command(tmp_path, "move-database", f"sqlite:///{tmp_path / 'moved'}")[0] == 0
    assert b"TAJEMSTVI" in (tmp_path / "d3learn.sqlite").read_bytes()
    assert not any(b"TAJEMSTVI" in (tmp_path / name).read_bytes() for name in ("backup", "moved"))


def restart(site, monkeypatch, keys):
    monkeypatch.setenv(SETTING, keys)
    return create_app(site.settings, lambda: site.now)


def give_second_factor(site, username):
    with site.world() as world:
        offer_second_factor(world.db, world.person(username))
        factor = world.db.get(SecondFactor, world.person(username).id)
        factor.confirmed = True
        return secret_of(factor)


def signing_key(site):
    with site.world() as world:
        return current_key(world.db, site.now)[1].private_bytes_raw()


def enters(site, username, secret):
    site.wait(minutes=2)
    client = site.client(username)
    client.post("/prihlaseni/kod", data={"code": pyotp.TOTP(secret).at(site.now)})
    return logged_in(client)


def test_with_a_key_no_backup_holds_a_secret_and_all_works_as_before(site, monkeypatch, tmp_path):
    def in_backup(*secrets):
        back_up(site.database, tmp_path / "backup")
        return [secret in (tmp_path / "backup").read_bytes() for secret in secrets]

    old, signing = give_second_factor(site, "referent"), signing_key(site)
    secrets = [old.encode(), signing, site.app.secret_key.encode()]
    assert all(in_backup(*secrets))
    for keys in (FIRST, f"{SECOND},{FIRST}", SECOND):
        assert restart(site, monkeypatch, keys).secret_key == site.app.secret_key
        assert not any(in_backup(*secrets))
        assert signing_key(site) == signing and enters(site, "referent", old)
    new = give_second_factor(site, "spravce")
    assert command(site, "certificate", "rotate-key")[0] == 0
    assert not any(in_backup(new.encode(), signing_key(site))) and enters(site, "spravce", new)


@pytest.mark.parametrize("keys", ["", SECOND, f"{FIRST},short"])
def test_a_missing_wrong_or_short_key_stops_the_start_by_name(site, monkeypatch, keys):
    restart(site, monkeypatch, FIRST)
    with pytest.raises(Refusal, match=SETTING):
        restart(site, monkeypatch, keys)
    assert restart(site, monkeypatch, FIRST).secret_key == site.app.secret_key


def test_a_lost_key_costs_logins_and_second_factors_but_no_card(demo_site, monkeypatch):
    site, driver = demo_site, demo_site.client("strojvedouci")
    give_second_factor(site, "referent")
    with site.world() as world:
        published = published_keys(world.db)
    restart(site, monkeypatch, FIRST)
    monkeypatch.setenv(SETTING, SECOND)
    assert command(site, "reset-secrets")[0] == 1 and logged_in(driver)
    assert command(site, "reset-secrets", "--force") == (0, {"second_factors_removed": 1})
    assert restart(site, monkeypatch, SECOND).secret_key != site.app.secret_key
    assert not logged_in(driver) and logged_in(site.client("referent"))
    with site.world() as world:
        assert published_keys(world.db) == published
        assert not any(world.db.exec(select(SigningKey.private)))
