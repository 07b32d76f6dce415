import socket
import ssl

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from d3learn.mailing.sending import Letter, Undeliverable, mail_server
from d3learn.refusal import Refusal
from d3learn.settings import Settings
from tests.kit.mail import SENDER, mailbox

LETTER = Letter("eva@example.org", "Zmocnění končí", "Příliš žluťoučký kůň.\n.\nKonec.\n")


def send(url, letter=LETTER):
    with mail_server(Settings(smtp_url=url, mail_from=SENDER)) as deliver:
        deliver(letter)


def knows_password(_server, _session, _envelope, _mechanism, given):
    return AuthResult(success=(given.login, given.password) == (b"d3", b"p@ss"), handled=False)


@pytest.fixture
def certified(tmp_path, monkeypatch):
    """A server's TLS context for a name, signed by an authority that the client trusts or not."""
    authority = trustme.CA()
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))

    def context(name, trusted=True):
        tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
        (authority if trusted else trustme.CA()).issue_cert(name).configure_cert(tls)
        return tls

    return context


def test_a_czech_letter_arrives_whole_over_starttls_with_a_password(certified):
    tls = certified("127.0.0.1")
    with mailbox(tls_context=tls, require_starttls=True, authenticator=knows_password) as box:
        send(f"smtp://d3:p%40ss@127.0.0.1:{box.port}")
        with pytest.raises(Refusal, match="jméno nebo heslo"):
            send(f"smtp://d3:wrong@127.0.0.1:{box.port}")
    [letter] = box.letters
    assert letter["Subject"] == LETTER.subject
    assert letter.get_content().splitlines() == LETTER.text.splitlines()


def test_a_letter_arrives_over_implicit_tls(certified):
    with mailbox(ssl_context=certified("127.0.0.1")) as box:
        send(f"smtps://127.0.0.1:{box.port}")
    assert len(box.letters) == 1


@pytest.mark.parametrize(("scheme", "option"), [("smtp", "tls_context"), ("smtps", "ssl_context")])
@pytest.mark.parametrize(("name", "trusted"), [("127.0.0.1", False), ("other.example.org", True)])
def test_nothing_goes_to_a_server_that_cannot_prove_its_name(
    certified, scheme, option, name, trusted
):
    with (
        mailbox(**{option: certified(name, trusted)}) as box,
        pytest.raises(Refusal, match="Certif"),
    ):
        send(f"{scheme}://d3:p%40ss@127.0.0.1:{box.port}")
    assert box.letters == []


def test_a_password_is_never_sent_in_the_clear():
    offers_login = mailbox(authenticator=knows_password, auth_require_tls=False)
    with offers_login as box, pytest.raises(Refusal, match="šifrování"):
        send(f"smtp://d3:p%40ss@127.0.0.1:{box.port}")


@pytest.mark.parametrize(
    "to",
    [
        "a@refused.example.org",
        "a@example.org\nBcc: b@example.org",
        "a@example.org, b@example.org",
        "a@",
        "",
    ],
)
def test_a_bad_recipient_stops_only_that_letter(to):
    with mailbox() as box, mail_server(Settings(**box.settings)) as deliver:
        with pytest.raises(Undeliverable):
            deliver(Letter(to, "x", "x"))
        deliver(Letter(LETTER.to, "Dva\nřádky", "x"))
    assert [(one["To"], one["Subject"]) for one in box.letters] == [(LETTER.to, "Dva řádky")]


def test_a_server_that_is_down_is_a_refusal():
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(Refusal, match="Spojení"):
            send(f"smtp://127.0.0.1:{deaf.getsockname()[1]}")


@pytest.mark.parametrize("url", ["", "posta", "smtp://", "smtp://d3:tajne@127.0.0.1:x"])
def test_a_wrong_setting_is_named_without_its_password(url):
    with pytest.raises(Refusal, match="D3LEARN_SMTP_URL") as refused:
        send(url)
    assert "tajne" not in str(refused.value)


@pytest.mark.parametrize(
    ("address", "name"),
    [
        ("https://d3.example.org", "d3.example.org"),
        ("http://127.0.0.1:8000", "[127.0.0.1]"),
        ("http://[::1]:8000", "[IPv6:::1]"),
    ],
)
def test_the_mail_server_is_greeted_with_a_name_or_an_address_literal(address, name):
    with mailbox() as box, mail_server(Settings(base_url=address, **box.settings)) as deliver:
        deliver(LETTER)
    assert box.greeted_as == name
