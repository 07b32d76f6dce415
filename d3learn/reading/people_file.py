"""A list of people as a personnel department exports it."""

import re
from dataclasses import dataclass

from d3learn.czech import fold
from d3learn.reading.tables import Column, Row, has_header, read_grids, rows_of
from d3learn.refusal import Problem, Refusal

MAX_LENGTH = 200


def _column(key: str, names: str, required: bool = True) -> Column:
    return Column(key, tuple(names.split(", ")), required)


_NAMES = (
    _column("first_name", "Jméno, Křestní jméno, Křestní, First name, Given name"),
    _column("last_name", "Příjmení, Last name, Surname, Family name"),
)
_WHOLE_NAMES = (
    _column("first_last", "Jméno a příjmení, Jméno příjmení"),
    _column("last_first", "Příjmení a jméno, Příjmení jméno"),
)
_DETAILS = (
    _column(
        "card_number",
        "Číslo průkazu, Číslo služebního průkazu, Č. průkazu, Č. služebního průkazu, "
        "Č. sl. průkazu, Číslo sl. průkazu, Čís. průkazu, Služební průkaz, Služební průkaz č., "
        "Průkaz č., Průkaz číslo, Průkaz, Číslo průkazky, Číslo karty, Card number, Card",
    ),
    _column(
        "job",
        "Funkce, Pracovní zařazení, Pracovní funkce, Pracovní pozice, Pracovní činnost, Pozice, "
        "Profese, Povolání, Zařazení, Job",
    ),
    _column(
        "email",
        "E-mail, Pracovní e-mail, Služební e-mail, E-mailová adresa, Mail, E-mail address",
        required=False,
    ),
)
CARD_NUMBER = _DETAILS[0]
_LABELS = {column.key: column.names[0] for column in (*_NAMES, *_DETAILS)}
_FOOTER = re.compile(r"(celkem|soucet|pocet|total|vytisteno|zpracovala?|vyhotovila?|strana)\b")
_CARD = re.compile(r"\w[\w ./-]{0,39}")
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
_EMAIL = re.compile(r"[\w.!#$%&'*+/=^`{|}~-]+@[\w-]+(\.[\w-]+)+")


@dataclass(frozen=True)
class PersonRow:
    where: str
    first_name: str
    last_name: str
    card_number: str
    job: str
    email: str


def read_people(data: bytes, where: str) -> list[PersonRow]:
    """A person with several jobs has a row for each; a row that merely repeats is left out."""
    grids = read_grids(data, where, (*_NAMES, *_WHOLE_NAMES, *_DETAILS))
    layouts = [_NAMES, *((column,) for column in _WHOLE_NAMES)]
    names = next((layout for layout in layouts if has_header(grids, layout)), _NAMES)
    people: dict[tuple[str, str], PersonRow] = {}
    holders: dict[str, PersonRow] = {}
    problems: list[Problem] = []
    for row in rows_of(grids, where, (*names, *_DETAILS)):
        if _is_footer(row):
            continue
        try:
            person = _person(row)
            _check_same_holder(person, holders.setdefault(person.card_number, person))
            people.setdefault((person.card_number, fold(person.job)), person)
        except Refusal as refusal:
            problems += refusal.problems
    if problems:
        raise Refusal.of(problems)
    if not people:
        raise Refusal("Pod záhlavím tabulky není žádná osoba.", where)
    return list(people.values())


def _is_footer(row: Row) -> bool:
    filled = [cell for cell in row.cells.values() if cell]
    return len(filled) <= 2 and any(_FOOTER.match(fold(cell)) for cell in filled)


def _person(row: Row) -> PersonRow:
    values = {key: " ".join(row[key].split()) for key in _LABELS}
    if whole := row["first_last"] or row["last_first"]:
        words = [word for word in whole.replace(",", " ").split() if not word.endswith(".")]
        if len(words) != 2:
            raise Refusal(
                f"V „{whole[:80]}“ nelze odlišit jméno od příjmení. Dejte je do dvou sloupců.",
                row.where,
            )
        values["first_name"], values["last_name"] = words if row["first_last"] else words[::-1]
    values["card_number"] = values["card_number"].lstrip("'")
    values["email"] = values["email"].strip("-–").removeprefix("mailto:")
    if faults := [fault for key, value in values.items() if (fault := fault_in(key, value))]:
        raise Refusal.of(Problem(fault, row.where) for fault in faults)
    return PersonRow(row.where, **values)


def fault_in(key: str, value: str) -> str | None:
    """What is wrong with one of a person's details, whether it came in a file or a form."""
    if not value:
        return None if key == "email" else f"Chybí údaj „{_LABELS[key]}“."
    if len(value) > MAX_LENGTH:
        return f"Údaj „{_LABELS[key]}“ je delší než {MAX_LENGTH} znaků."
    if not value.isprintable():
        return f"Údaj „{_LABELS[key]}“ obsahuje neviditelný nebo řídicí znak."
    if key.endswith("_name") and re.search(r"[?\ufffd]|[ĂĹÄÃÅ][™ˇ›ľŻ¡¾¯\u00ad]", value):
        return f"V „{value}“ jsou poškozená písmena. Vyexportujte seznam znovu v UTF-8 nebo xlsx."
    if key == "card_number" and _ROUNDED.fullmatch(value):
        return f"Číslo průkazu „{value}“ Excel zaokrouhlil. Nastavte sloupci formát Text."
    if key == "card_number" and not _CARD.fullmatch(value):
        return f"„{value}“ není číslo průkazu."
    if key == "email" and not _EMAIL.fullmatch(value):
        return f"„{value}“ není e-mailová adresa."
    return None


def _check_same_holder(person: PersonRow, holder: PersonRow) -> None:
    if (person.first_name, person.last_name) != (holder.first_name, holder.last_name):
        other = f"{holder.first_name} {holder.last_name} ({holder.where})"
        raise Refusal(f"Průkaz {person.card_number} už má {other}.", person.where)
    if person.email and person.email.lower() != holder.email.lower():
        raise Refusal(f"Tatáž osoba má jinde jiný e-mail ({holder.where}).", person.where)
