import os
import subprocess
import sys

import pytest

from d3learn.storage.database import Database
from d3learn.storage.models import fact
from tests.kit.accounts import NEW_PASSWORD, command, logged_in, page_of, redeem


def test_init_makes_an_administrator_with_no_password_and_a_second_run_changes_nothing(empty_site):
    status, first = command(empty_site, "init")
    assert (status, first["created"], first["username"]) == (0, True, "spravce")
    chain = command(empty_site, "audit", "verify")
    assert command(empty_site, "init", "--username", "jiny") == (0, {"created": False})
    assert command(empty_site, "audit", "verify") == chain
    client = empty_site.client()
    assert client.log_in("spravce").status_code == 200
    redeem(client, first["code"])
    client.log_in("spravce", NEW_PASSWORD)
    assert "Moje organizace" in client.get("/organizace").text


def test_a_script_gives_the_password_on_standard_input(empty_site):
    options = [
        "--organisation",
        "Dráha",
        "--kind",
        "carrier",
        "--username",
        "Eva",
        "--password-stdin",
    ]
    status, report = command(empty_site, "init", *options, input=NEW_PASSWORD + "\r\n")
    assert (status, report) == (0, {"created": True, "username": "eva"})
    assert empty_site.client().log_in("eva", NEW_PASSWORD).status_code == 302


def test_a_refused_init_leaves_nothing_half_made(empty_site):
    for option, value in [
        ("--email", "x"),
        ("--username", "a b"),
        ("--organisation", " "),
        ("--last-name", "\udcff"),
    ]:
        status, report = command(empty_site, "init", option, value)
        assert (status, report["errors"][0]["where"]) == (1, option)
    assert command(empty_site, "init", "--password-stdin", input="password1234")[0] == 1
    assert command(empty_site, "audit", "verify")[1]["entries"] == 0


def test_the_demo_is_never_taken_for_a_real_installation(site):
    assert command(site, "init")[0] == 1


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_on_a_terminal_init_asks_and_each_installation_has_its_own_secret(tmp_path, empty_site):
    keyboard, terminal = os.openpty()
    os.write(keyboard, "OSŘP Lipnov\n\nEva\nMalá\n007\n\neva\n\n\n".encode())
    environment = os.environ | {"D3LEARN_DATA": str(tmp_path), "D3LEARN_DATABASE_URL": ""}
    # The real password prompt would throw away what is typed ahead.
    script = "import getpass; getpass.getpass = input; from d3learn.commands import main; main()"
    done = subprocess.run(
        [sys.executable, "-c", script, "init"],
        stdin=terminal,
        env=environment,
        capture_output=True,
        text=True,
        timeout=120,
    )
    os.close(keyboard)
    os.close(terminal)
    assert "Název vaší organizace" in done.stderr
    assert "Přihlašovací jméno: eva\nJednorázový kód" in done.stdout
    database = Database(f"sqlite:///{tmp_path / 'd3learn.sqlite'}")
    with database.session(write=False) as db:
        assert fact(db, "secret") not in (None, empty_site.app.secret_key)
    database.close()


def test_a_command_lets_someone_back_in_as_administrator(site):
    site.client("referent").post(page_of(site, "dispecer") + "/zablokovat")
    client = site.client()
    for _ in range(6):
        client.log_in("dispecer", "zapomenute")
    assert "spravce" in command(site, "people", "recover", "nikdo")[1]["errors"][0]["message"]
    redeem(client, command(site, "people", "recover", "dispecer", "--admin")[1]["code"])
    client.log_in("dispecer", NEW_PASSWORD)
    assert logged_in(client)
    assert client.get("/organizace").status_code == 200
