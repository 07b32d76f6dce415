"""Send plain-text letters. Never in a transaction: a slow mail server must hold no lock."""

import smtplib
import ssl
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from email.errors import MessageError
from email.message import EmailMessage
from email.utils import formatdate, make_msgid
from functools import partial
from ipaddress import ip_address
from urllib.parse import unquote, urlsplit

from d3learn.refusal import Refusal
from d3learn.settings import THIS_COMPUTER, Settings

TIMEOUT_SECONDS = 15

_SETTING = "D3LEARN_SMTP_URL"
_PORTS = {"smtp": 587, "smtps": 465}
_CLOSING = 421


@dataclass(frozen=True)
class Letter:
    to: str
    subject: str
    text: str


class Undeliverable(Refusal):
    """This letter was turned down; the next one may still go."""


class Deferred(Refusal):
    """Not now: this letter should be offered again later (RFC 5321, 4.2.1)."""


class Busy(Deferred):
    """Nothing more will go over this connection."""


class Unreachable(Busy):
    """No server answers, or it has stopped answering."""


def can_mail(settings: Settings) -> bool:
    return bool(settings.smtp_url and settings.mail_from)


def check_can_mail(settings: Settings) -> None:
    if not can_mail(settings):
        raise Refusal("Pošta není nastavena: chybí D3LEARN_SMTP_URL nebo D3LEARN_MAIL_FROM.")


@contextmanager
def mail_server(settings: Settings) -> Iterator[Callable[[Letter], None]]:
    """One connection for many letters. A server that fails or cannot be trusted is a Refusal."""
    check_can_mail(settings)
    with _failures():
        server = _connect(settings)
    with closing(server):
        yield partial(_send, server, settings)
        with suppress(OSError):
            server.quit()


def _connect(settings: Settings) -> smtplib.SMTP:
    try:
        url = urlsplit(settings.smtp_url)
        host, port = url.hostname or "", url.port or _PORTS[url.scheme]
        if url.scheme not in _PORTS or not host.encode("idna"):
            raise ValueError
    except (KeyError, ValueError) as error:
        raise Refusal("Adresa má tvar smtp://jméno:heslo@server:587.", _SETTING) from error
    tls, name = ssl.create_default_context(), _own_name(settings)
    server: smtplib.SMTP
    if url.scheme == "smtps":
        server = smtplib.SMTP_SSL(host, port, name, timeout=TIMEOUT_SECONDS, context=tls)
    else:
        server = smtplib.SMTP(host, port, name, timeout=TIMEOUT_SECONDS)
    try:
        # Only a relay on this computer that asks for no password is spoken to in the clear.
        if url.scheme == "smtp" and (url.username or host not in THIS_COMPUTER):
            server.starttls(context=tls)
        if url.username:
            server.login(unquote(url.username), unquote(url.password or ""))
    except BaseException:
        server.close()
        raise
    return server


def _send(server: smtplib.SMTP, settings: Settings, letter: Letter) -> None:
    with _failures():
        try:
            server.send_message(_message(settings, letter))
        except (
            smtplib.SMTPRecipientsRefused,
            smtplib.SMTPDataError,
            smtplib.SMTPNotSupportedError,
            MessageError,
            ValueError,
            IndexError,  # the standard library's parser, on some malformed addresses
        ) as error:
            if _is_temporary(error):
                kind = Busy if _reply_code(error) == _CLOSING else Deferred
                raise kind(f"Zprávu pro {letter.to} poštovní server odložil.") from error
            raise Undeliverable(f"Zprávu pro {letter.to} poštovní server nepřijal.") from error


def _message(settings: Settings, letter: Letter) -> EmailMessage:
    message = EmailMessage()
    message["From"], message["To"] = settings.mail_from, letter.to
    if len(message["To"].addresses) != 1:
        raise ValueError("a letter has one recipient")
    message["Subject"] = " ".join(letter.subject.split())
    message["Date"] = formatdate(usegmt=True)
    message["Message-ID"] = make_msgid(domain=_own_name(settings))
    message["Auto-Submitted"] = "auto-generated"
    message.set_content(letter.text, cte="quoted-printable")
    return message


def _own_name(settings: Settings) -> str:
    """A bare IP address is no name to greet with: RFC 5321, 4.1.3 wants it in brackets."""
    host = str(urlsplit(settings.base_url).hostname)
    try:
        return f"[IPv6:{host}]" if ip_address(host).version == 6 else f"[{host}]"
    except ValueError:
        return host.encode("idna").decode()


@contextmanager
def _failures() -> Iterator[None]:
    try:
        yield
    except (OSError, UnicodeError) as error:
        raise _refusal(error) from error


def _refusal(error: Exception) -> Refusal:
    if _is_temporary(error):
        return Busy(f"Poštovní server teď zprávy nepřijímá (kód {_reply_code(error)}).", _SETTING)
    match error:
        case ssl.SSLCertVerificationError():
            return Refusal("Certifikát poštovního serveru nelze ověřit.", _SETTING)
        case smtplib.SMTPNotSupportedError():
            return Refusal("Poštovní server nenabízí šifrování nebo přihlášení.", _SETTING)
        case smtplib.SMTPAuthenticationError() | UnicodeError():
            return Refusal("Poštovní server nepřijal jméno nebo heslo.", _SETTING)
        case smtplib.SMTPSenderRefused():
            return Refusal("Poštovní server odmítl odesílatele.", "D3LEARN_MAIL_FROM")
        case smtplib.SMTPResponseException(smtp_code=code):
            return Refusal(f"Poštovní server spojení odmítl (kód {code}).", _SETTING)
    return Unreachable("Spojení s poštovním serverem selhalo.", _SETTING)


def _reply_code(error: Exception) -> int:
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        return max((code for code, _ in error.recipients.values()), default=0)
    return error.smtp_code if isinstance(error, smtplib.SMTPResponseException) else 0


def _is_temporary(error: Exception) -> bool:
    return _reply_code(error) // 100 == 4
