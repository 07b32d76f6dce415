"""A list of people as a personnel department exports it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from d3learn.czech import fold
from d3learn.reading.paragraphs import unread_text
from d3learn.reading.people_columns import LABELS, WHOLE_NAMES
from d3learn.reading.people_tables import Table
from d3learn.reading.person_names import split_name, surname_leads, without_titles
from d3learn.reading.tables import plain_name
from d3learn.refusal import Problem, Refusal

MAX_LENGTH = 200

_DETAILS = ("first_name", "last_name", "card_number", "job", "email")
_NO_PERSON = re.compile(
    r"(celk\w*|(mezi)?soucet|suma|pocet|total|vytisteno|(z|vy)pracovala?|vyhotovila?|schvalila?"
    r"|stredisko|utvar|oddeleni|oddil|usek|obvod|pracoviste|provozni obvod)\b"
    r"|(strana|stranka) \d|.*(:|\bcelkem)$"
)
_LEAVING = re.compile("ukonc|odchod|vystup|konec(pp|prac)")
_CARD = re.compile(r"\w[\w ./-]{0,39}")
_NO_CARD = ("n/a", "na", "nan", "inf", "null", "none", "není", "nemá", "bez průkazu")
_ZERO_DECIMALS = re.compile(r"(\d+)[.,]00?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}([ .]\d{3})+")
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


@dataclass
class PeopleList:
    """A row's faults count only if its job does: a cook may have no card."""

    rows: list[tuple[PersonRow, list[str]]] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)


def read_people(tables: Sequence[Table]) -> PeopleList:
    """Of tables that leave no question. A person with several jobs has a row for each."""
    found = PeopleList()
    for table in tables:
        found.notes += _column_notes(table)
        for line, cells in table.above:
            found.notes.append(_unread_row(cells, table.grid.place(line)))
        _Rows(table, found).read()
    found.notes = list(dict.fromkeys(found.notes))
    return found


def distinct_rows(rows: Sequence[tuple[PersonRow, list[str]]]) -> list[PersonRow]:
    """Refuses every faulty row. One that merely repeats is left out."""
    people: dict[tuple[str, str], PersonRow] = {}
    holders: dict[str, PersonRow] = {}
    problems: list[Problem] = []
    for person, faults in rows:
        faults = faults or _clashes(person, holders.setdefault(person.card_number, person))
        problems += [Problem(fault, person.where) for fault in faults]
        people.setdefault((person.card_number, fold(person.job)), person)
    if problems:
        raise Refusal.of(problems)
    return list(people.values())


def _column_notes(table: Table) -> Iterator[Problem]:
    for at in table.unread:
        yield Problem(f"Sloupec „{table.labels[at]}“ se nečetl.", table.grid.where)
    for key, at in table.positions.items():
        if plain_name(table.labels[at]) in table.mapped:
            message = f"Sloupec „{table.labels[at]}“ se podle přiřazení čte jako „{LABELS[key]}“."
            yield Problem(message, table.grid.where)


def _unread_row(cells: list[str], where: str) -> Problem:
    return Problem(unread_text("Řádek", " ".join(cells)), where)


class _Rows:
    def __init__(self, table: Table, found: PeopleList) -> None:
        self._table, self._found = table, found
        self._whole = next((key for key in WHOLE_NAMES if key in table.positions), "")
        self._surname_first = bool(self._whole) and self._order()
        self._leaving = [at for at in table.unread if _LEAVING.search(plain_name(table.labels[at]))]

    def read(self) -> None:
        table, before = self._table, dict[str, str]()
        job, job_ends = "", 0
        for line, cells in table.body:
            where = table.grid.place(line)
            if (
                table.grid.source == "csv"
                and table.header[1]
                and any(cells[len(table.header[1]) :])
            ):
                message = "Řádek má více buněk než záhlaví. Text s oddělovačem patří do uvozovek."
                self._found.rows.append((PersonRow(where, "", "", "", "", ""), [message]))
                continue
            values = {
                key: " ".join(cells[at][: 2 * MAX_LENGTH].split())
                for key, at in table.positions.items()
                if at < len(cells) and cells[at]
            }
            if "job" in values:
                job = values["job"]
                job_ends = table.grid.merged.get((line, table.positions["job"]), line)
            # Under cells that are merged downwards, a person's second row has only the job.
            if before and list(values) == ["job"] and not cells[0]:
                self._note(f"Funkce „{values['job']}“ se přidá osobě z řádku nad ní.", where)
                values = before | values
            elif _is_no_person(cells, values):
                self._found.notes.append(_unread_row(cells, where))
                before = {}
                continue
            if line <= job_ends:
                values.setdefault("job", job)
            self._add(before := values, cells, where)

    def _add(self, values: dict[str, str], cells: list[str], where: str) -> None:
        details = {key: values.get(key, "") for key in _DETAILS}
        details["card_number"] = self._card(details["card_number"])
        details["email"] = details["email"].strip("-–").removeprefix("mailto:")
        names, faults = self._names(values, where), []
        if names is None:
            whole = values[self._whole][:80]
            faults = [f"V „{whole}“ nelze odlišit jméno od příjmení. Dejte je do dvou sloupců."]
        details["first_name"], details["last_name"] = names or ("", "")
        faults = faults or [fault for key in _DETAILS if (fault := fault_in(key, details[key]))]
        self._found.rows.append((PersonRow(where, **details), faults))
        for at in self._leaving:
            if at < len(cells) and re.search(r"\d", cells[at]):
                name, label = " ".join(names or ()), self._table.labels[at]
                self._note(f"{name}: „{label}“ je {cells[at][:30]}. Import odchod nezapíše.", where)

    def _card(self, written: str) -> str:
        card = unicodedata.normalize("NFKC", written).lstrip("'")
        if _THOUSANDS.fullmatch(card):
            message = "Čísla průkazů mají oddělené tisíce a tak se i uloží. Zkontrolujte je."
            self._note(message, self._table.grid.where)
        if whole := _ZERO_DECIMALS.fullmatch(card):
            return whole[1]
        return "" if card.lower() in _NO_CARD else card

    def _names(self, values: dict[str, str], where: str) -> tuple[str, str] | None:
        keys = [self._whole] if self._whole in values else ["first_name", "last_name"]
        written = [values.get(key, "") for key in keys]
        bare = [without_titles(name) for name in written]
        if bare != written:
            self._note("Akademické tituly se neukládají.", self._table.grid.where)
        if len(bare) == 2:
            return bare[0], bare[1]
        names = split_name(bare[0], self._surname_first)
        if names and len(bare[0].split()) > 2:
            first, last = names
            self._note(f"„{bare[0]}“ se čte jako jméno „{first}“ a příjmení „{last}“.", where)
        return names

    def _order(self) -> bool:
        at = self._table.positions[self._whole]
        label, where = self._table.labels[at], self._table.grid.where
        by_names = surname_leads(name[:MAX_LENGTH] for name in self._table.values(at))
        leads = (
            by_names is not False if self._whole == "whole_name" else self._whole == "last_first"
        )
        order = "příjmení a potom jméno" if leads else "jméno a potom příjmení"
        if self._whole == "whole_name":
            self._note(f"Ve sloupci „{label}“ se čte {order}. Zkontrolujte to.", where)
        elif by_names not in (None, leads):
            self._note(f"Ve sloupci „{label}“ se čte {order}, ale vypadá to na opak.", where)
        return leads

    def _note(self, message: str, where: str) -> None:
        self._found.notes.append(Problem(message, where))


def _is_no_person(cells: list[str], values: dict[str, str]) -> bool:
    """A section's heading, a total or a signature."""
    filled = [cell for cell in cells if cell]
    if len(set(filled)) == 1 or not values or not any(map(str.isalpha, "".join(filled))):
        return True
    if len(values) > 1 and any(map(str.isalpha, values.get("job", ""))):
        if len(values) > 2 and any(map(str.isdigit, values.get("card_number", ""))):
            return False
        filled = list(values.values())  # a column of its own may name the person's section
    else:
        filled = filled[:2]
    return any(_NO_PERSON.match(fold(cell[:MAX_LENGTH])) for cell in filled)


def fault_in(key: str, value: str) -> str | None:
    """What is wrong with one of a person's details, whether it came in a file or a form."""
    if not value:
        return None if key == "email" else f"Chybí údaj „{LABELS[key]}“."
    if len(value) > MAX_LENGTH:
        return f"Údaj „{LABELS[key]}“ je delší než {MAX_LENGTH} znaků."
    if not value.isprintable():
        return f"Údaj „{LABELS[key]}“ obsahuje neviditelný nebo řídicí znak."
    if key.endswith("_name") and re.search(r"[?\ufffd]|[ĂĹÄÃÅ][™ˇ›ľŻ¡¾¯\u00ad]", value):
        return f"V „{value}“ jsou poškozená písmena. Vyexportujte seznam znovu v UTF-8 nebo xlsx."
    if key == "card_number" and _ROUNDED.fullmatch(value):
        return f"Číslo průkazu „{value}“ Excel zaokrouhlil. Nastavte sloupci formát Text."
    if key == "card_number" and not _CARD.fullmatch(value):
        return f"„{value}“ není číslo průkazu."
    if key == "email" and not _EMAIL.fullmatch(value):
        return f"„{value}“ není e-mailová adresa."
    return None


def _clashes(person: PersonRow, holder: PersonRow) -> list[str]:
    if (person.first_name, person.last_name) != (holder.first_name, holder.last_name):
        other = f"{holder.first_name} {holder.last_name} ({holder.where})"
        return [f"Průkaz {person.card_number} už má {other}."]
    if person.email and person.email.lower() != holder.email.lower():
        return [f"Tatáž osoba má jinde jiný e-mail ({holder.where})."]
    return []
