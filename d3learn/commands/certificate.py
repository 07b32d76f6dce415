import json
from collections.abc import Callable, Mapping
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

import click
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from sqlmodel import Session

from d3learn.authorisations.codes import PUBLIC_PATH, PublicFacts, read_code, typed_token
from d3learn.authorisations.design import dates, key_right
from d3learn.authorisations.documents import issued_drawing, look_up
from d3learn.authorisations.scanning import ScannedCard, check_as_issued, check_print, scan_pdf
from d3learn.authorisations.signing import public_keys, published_keys, read_key_file, rotate_key
from d3learn.authorisations.status import Status
from d3learn.commands.output import Report, json_command, read_file
from d3learn.czech import local_date
from d3learn.refusal import Problem, Refusal
from d3learn.storage.opening import command_transaction, installed_database

MAX_PDF_BYTES, MAX_KEY_FILE_BYTES = 50_000_000, 1_000_000
_OFFLINE = "Podpis je pravý. Zda nebylo Zmocnění odebráno nebo pozastaveno, bez evidence nevíme."
_SCAN = "Stránka je jen obrázek: vytištěné údaje porovnejte s těmito sami."
_SIGNED_ONLY = (
    "Vytištěné jméno, trať, data a oprávnění ke klíčům odpovídají podpisu. "
    "Funkci, organizaci a číslo průkazu bez evidence ověřit nelze."
)
_AS_ISSUED = "Celý text odpovídá dokladu, který byl vydán."

_Found = tuple[PublicFacts, str]  # and, for a PDF, how much of its print was compared


@click.group()
def certificate() -> None:
    """Check a Zmocnění, and keep the keys that sign them."""


@certificate.command()
@click.argument("card", metavar="CODE-OR-PDF")
@click.option(
    "--keys", "--key", "key_file", metavar="FILE", help="Published keys. No database is then used."
)
@json_command
def verify(card: str, key_file: str | None) -> Report:
    """Check the text of a QR code, the code printed under it, or a PDF of cards."""
    today = local_date(datetime.now(UTC))
    if key_file:
        keys = read_key_file(read_file(key_file, MAX_KEY_FILE_BYTES), key_file)
        return _report(_read(card, keys), lambda facts: _status_by_date(facts, today))
    try:
        with installed_database(current=True):
            pass
    except Refusal as refusal:
        advice = Problem("Bez evidence ověříte podpis s klíči vydavatele (klice.json).", "--keys")
        raise Refusal.of([*refusal.problems, advice]) from refusal
    with installed_database() as database, database.session(write=False) as db:
        if "#" not in card and (token := typed_token(card)):
            found = [(look_up(db, token, today)[0], "")]
        else:
            found = _read(card, public_keys(published_keys(db)), db)
        return _report(found, lambda facts: look_up(db, facts.token, today)[1])


@certificate.command("keys")
@json_command
def show_keys() -> Report:
    """Print the public keys, as the site publishes them."""
    with command_transaction() as db:
        published = published_keys(db)
    return Report(published, json.dumps(published, indent=2))


@certificate.command("rotate-key")
@json_command
def rotate() -> Report:
    """Sign new cards with a new key. Cards issued so far still verify."""
    with command_transaction() as db:
        key = rotate_key(db, datetime.now(UTC))
    return Report({"key": key.id}, f"Nová Zmocnění podepisuje klíč {key.id}.")


def _read(
    card: str, keys: Mapping[str, Ed25519PublicKey], db: Session | None = None
) -> list[_Found]:
    if "#" in card and PUBLIC_PATH in card:
        return [(read_code(card.strip(), keys), "")]
    if typed_token(card):
        raise Refusal("Krátký kód podpis nenese. Zadejte celý obsah QR kódu, nebo PDF.")
    if not Path(card).suffix:
        raise Refusal("Toto není kód Zmocnění ani soubor PDF.", card[:80])
    found = []
    for scanned in scan_pdf(read_file(card, MAX_PDF_BYTES), card):
        try:
            facts = read_code(scanned.code, keys)
            found.append((facts, _compare(scanned, facts, db)))
        except Refusal as refusal:
            raise Refusal(str(refusal), scanned.where) from refusal
    return found


def _compare(scanned: ScannedCard, facts: PublicFacts, db: Session | None) -> str:
    if not scanned.text:
        return _SCAN
    check_print(scanned, facts)
    if db is None:
        return _SIGNED_ONLY
    check_as_issued(scanned, issued_drawing(db, facts.token))
    return _AS_ISSUED


def _status_by_date(facts: PublicFacts, today: date) -> Status | None:
    return Status.EXPIRED if facts.valid_until and facts.valid_until < today else None


def _report(found: list[_Found], status_of: Callable[[PublicFacts], Status | None]) -> Report:
    """The first card's fields stand at the top; `cards` lists all the cards of a PDF."""
    cards: list[dict[str, Any]] = []
    paragraphs, problems = [], []
    for facts, compared in found:
        status = status_of(facts)
        verdict = f"Zmocnění je {status.label}." if status else _OFFLINE
        notes = [verdict, compared] if compared else [verdict]
        cards.append(
            {
                "status": status or "unknown",
                "holder": facts.holder,
                "line": facts.line,
                "keys": facts.keys,
                "issued_on": facts.issued_on.isoformat(),
                "valid_until": facts.valid_until and facts.valid_until.isoformat(),
                "note": " ".join(notes),
            }
        )
        lines = [facts.holder, facts.line, key_right(facts.keys), dates(facts), *notes]
        paragraphs.append("\n".join(lines))
        if status not in (None, Status.VALID):
            problems.append(Problem(verdict, facts.holder))
    return Report(cards[0] | {"cards": cards}, "\n\n".join(paragraphs), problems)
