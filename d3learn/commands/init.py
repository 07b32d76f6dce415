import sys
from dataclasses import replace
from datetime import UTC, datetime

import click
from sqlmodel import Session

from d3learn.commands.output import Report, json_command
from d3learn.commands.people import code_report
from d3learn.installation import prepare
from d3learn.people.codes import issue_code
from d3learn.people.credentials import set_password
from d3learn.people.details import Details
from d3learn.people.founding import ON_TERMINAL, found, is_founded
from d3learn.people.models import OrganisationKind
from d3learn.people.organisations import Charter
from d3learn.people.passwords import MAX_LENGTH
from d3learn.refusal import Refusal
from d3learn.settings import Settings
from d3learn.storage.models import fact
from d3learn.storage.opening import opened

# Each answer's question and default. All but the kind and login name can be changed later.
_QUESTIONS = {
    "organisation": ("Název vaší organizace", "Moje organizace"),
    "kind": ("Druh organizace (osrp, nebo carrier pro dopravce)", "osrp"),
    "first_name": ("Jméno správce", "Správce"),
    "last_name": ("Příjmení správce", "Instalace"),
    "card_number": ("Číslo služebního průkazu", "bez průkazu"),
    "email": ("E-mail (nepovinný)", ""),
    "username": ("Přihlašovací jméno", "spravce"),
}
_KINDS = click.Choice(["osrp", "carrier"])


@click.command()
@click.option("--organisation", metavar="NAME", help="The administrator's own organisation.")
@click.option("--kind", type=_KINDS, help="Its kind. [default: osrp]")
@click.option("--first-name")
@click.option("--last-name")
@click.option("--card-number")
@click.option("--email")
@click.option("--username", help="[default: spravce]")
@click.option("--password-stdin", is_flag=True, help="Read the password from standard input.")
@json_command
def init(password_stdin: bool, **given: str | None) -> Report:
    """Create an empty installation and its first administrator.

    On a terminal it asks for what is not given. Without a password it prints a one-time code,
    with which the administrator chooses one in the browser. A second run changes nothing.
    """
    with opened(Settings.from_environment().database) as database:
        prepare(database, datetime.now(UTC))
        with database.session(write=False) as db:
            if fact(db, "demo"):
                raise Refusal("Tady jsou data ukázky. Zvolte jinou složku.", "D3LEARN_DATA")
            if is_founded(db):
                advice = "Ztracený přístup obnoví „d3learn people recover JMÉNO“."
                return Report({"created": False}, f"Instalace už existuje a nemění se. {advice}")
        asking = sys.stdin.isatty() and not password_stdin
        answers = {key: _answer(key, given[key], asking) for key in _QUESTIONS}
        password = _password(password_stdin, asking)
        try:
            with database.transaction() as db:
                report = _found(db, answers, password)
        except Refusal as refusal:
            problems = [replace(one, where=_option(one.where)) for one in refusal.problems]
            raise Refusal.of(problems) from refusal
    text = f"Instalace je založena. Spusťte ji příkazem „d3learn serve“.\n{report.text}"
    return Report({"created": True} | report.data, text)


def _answer(key: str, given: str | None, asking: bool) -> str:
    question, default = _QUESTIONS[key]
    if given is not None or not asking:
        return default if given is None else given
    kind = _KINDS if key == "kind" else None
    return str(click.prompt(question, default, type=kind, show_choices=False, err=True))


def _password(from_stdin: bool, asking: bool) -> str | None:
    if from_stdin:
        try:
            return sys.stdin.buffer.readline(8 * MAX_LENGTH).decode("utf-8-sig").rstrip("\r\n")
        except UnicodeError as error:
            raise Refusal("Heslo musí být v kódování UTF-8.", "--password-stdin") from error
    if not asking:
        return None
    question = "Heslo (prázdné: nastavíte je v prohlížeči)"
    typed = click.prompt(
        question,
        "",
        hide_input=True,
        confirmation_prompt="Heslo znovu",
        show_default=False,
        err=True,
    )
    return str(typed) or None


def _found(db: Session, answers: dict[str, str], password: str | None) -> Report:
    now = datetime.now(UTC)
    charter = Charter(answers["organisation"], OrganisationKind(answers["kind"]))
    details = Details(
        answers["first_name"], answers["last_name"], answers["card_number"], answers["email"]
    )
    person = found(db, charter, details, answers["username"].lower(), now)
    if password is None:
        return code_report(issue_code(db, None, person, ON_TERMINAL, now))
    set_password(db, person, password)
    return Report({"username": person.username}, f"Přihlašovací jméno: {person.username}")


def _option(field: str) -> str:
    if field in _QUESTIONS:
        return "--" + field.replace("_", "-")
    return {"name": "--organisation", "password": "heslo"}.get(field, field)
