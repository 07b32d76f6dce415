"""Send one-time codes by e-mail."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from sqlmodel import Session

from d3learn.czech import day_and_clock
from d3learn.mailing.sending import Letter, Undeliverable, mail_server
from d3learn.people.codes import PAGE, Code, void_codes
from d3learn.refusal import Problem, Refusal
from d3learn.settings import Settings
from d3learn.storage.transactions import transaction

BY_MAIL = "k odeslání e-mailem"


@dataclass
class Delivery:
    sent: list[Code] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def deliver_codes(db: Session, settings: Settings, codes: Sequence[Code]) -> Delivery:
    """For committed codes. One that did not leave is voided, so its owner is not overlooked."""
    delivery = mail_codes(settings, codes)
    sent = {code.text for code in delivery.sent}
    with transaction(db):
        void_codes(db, [code for code in codes if code.text not in sent])
    return delivery


def mail_codes(settings: Settings, codes: Sequence[Code]) -> Delivery:
    delivery = Delivery()
    try:
        with mail_server(settings) as send:
            for code in codes:
                try:
                    send(_letter(settings, code))
                    delivery.sent.append(code)
                except Undeliverable as refusal:
                    delivery.problems += refusal.problems
    except Refusal as refusal:
        delivery.problems += refusal.problems
    return delivery


def _letter(settings: Settings, code: Code) -> Letter:
    person = code.person
    subject = "Nové heslo do d3learn" if person.password_hash else "Váš účet v d3learn"
    text = (
        "Dobrý den,\n\n"
        "heslo do aplikace d3learn pro studium a zkoušky z předpisu D3 si nastavíte zde:\n\n"
        f"{code.link(settings)}\n\n"
        f"Můžete také otevřít {settings.public_url(PAGE)} a kód opsat.\n\n"
        f"Účet: {person.name}\n"
        f"Přihlašovací jméno: {person.username}\n"
        f"Jednorázový kód: {code.text}\n"
        f"Platí do: {day_and_clock(code.expires_at)}\n\n"
        "Kód nikomu nesdělujte. Pokud jste tuto zprávu nečekali, nemusíte dělat nic.\n"
    )
    return Letter(person.email, subject, text)
