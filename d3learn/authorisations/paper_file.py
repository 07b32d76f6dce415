"""A spreadsheet of paper cards, matched to the register's people and lines."""

from collections import defaultdict

from sqlmodel import Session, col, func, select

from d3learn.actor import Actor
from d3learn.authorisations.paper import PaperCard
from d3learn.czech import number
from d3learn.lines.working import visible_lines
from d3learn.people.models import Person
from d3learn.reading.dates import read_likely_date
from d3learn.reading.people_columns import CARD_NUMBER
from d3learn.reading.tables import Column, Row, plain_name, read_table
from d3learn.refusal import Problem, Refusal

MOST_ROWS = 10_000
COLUMNS = (
    CARD_NUMBER,
    Column("line", ("Trať", "Trať D3", "Název trati"), required=True),
    Column("issued_on", ("Vystaveno dne", "Vystaveno", "Datum vystavení", "Vydáno"), required=True),
    Column("keys", ("Hlavní klíče", "Klíče", "Oprávnění ke klíčům"), required=True),
    Column("valid_until", ("Platí do", "Platnost do", "Platnost", "Konec platnosti")),
    Column("last_name", ("Příjmení",)),
)
_KEYS = {"ano": True, "a": True, "1": True, "pravda": True, "true": True}
_KEYS |= {"ne": False, "n": False, "0": False, "nepravda": False, "false": False}
_UNLIMITED = (
    "",
    "bezomezeni",
    "neomezene",
    "neomezena",
    "neomezeno",
    "nadobuneurcitou",
    "doodvolani",
)


def read_paper_cards(db: Session, actor: Actor, data: bytes, where: str) -> list[PaperCard]:
    rows = read_table(data, where, COLUMNS)
    if not 0 < len(rows) <= MOST_ROWS:
        raise Refusal(f"Tabulka musí mít 1 až {number(MOST_ROWS)} řádků.", where)
    lines, people = defaultdict(list), defaultdict(list)
    for line in visible_lines(db, actor):
        lines[plain_name(line.name)].append(line.id)
    ours = select(Person).where(col(Person.organisation_id).in_(actor.organisations))
    numbers = {_card_number(row).lstrip("0") for row in rows}
    for person in db.exec(ours.where(func.ltrim(Person.card_number, "0").in_(numbers))):
        people[person.card_number.lstrip("0")].append(person)
    papers: list[PaperCard] = []
    problems: list[Problem] = []
    for row in rows:
        try:
            holder = _holder(row, people[_card_number(row).lstrip("0")])
            papers.append(_paper(row, holder, lines[plain_name(row["line"])]))
        except Refusal as refusal:
            problems += [Problem(problem.message, row.where) for problem in refusal.problems]
    if problems:
        raise Refusal.of(problems)
    return papers


def _card_number(row: Row) -> str:
    return " ".join(row["card_number"][:200].split()).lstrip("'")


def _holder(row: Row, alike: list[Person]) -> Person:
    """Two organisations may use one number, it may be mistyped, and Excel drops its leading
    zeros: a surname settles each."""
    card, surname = _card_number(row), plain_name(row["last_name"])
    if not alike:
        raise Refusal(f"Průkaz „{card}“ nemá nikdo z vašich lidí.")
    holders = alike if surname else [person for person in alike if person.card_number == card]
    if not holders:
        raise Refusal(
            f"Průkaz „{card}“ se od {alike[0].card_number} liší úvodními nulami. "
            "Opravte jej, nebo přidejte sloupec „Příjmení“."
        )
    matching = [person for person in holders if surname in ("", plain_name(person.last_name))]
    if not matching:
        raise Refusal(f"Průkaz {card} má {holders[0].name}, ne {row['last_name'][:80]}.")
    matching = [person for person in matching if person.card_number == card] or matching
    if len(matching) > 1:
        raise Refusal(f"Průkaz {card} má více osob. Rozlište je sloupcem „Příjmení“.")
    return matching[0]


def _paper(row: Row, holder: Person, line_ids: list[int]) -> PaperCard:
    if len(line_ids) != 1:
        fault = "odpovídá více tratím" if line_ids else "mezi vašimi tratěmi není"
        raise Refusal(f"Název „{row['line'][:80]}“ {fault}.")
    if (keys := _KEYS.get(plain_name(row["keys"]))) is None:
        raise Refusal("Ve sloupci „Hlavní klíče“ musí být „ano“, nebo „ne“.")
    unlimited = plain_name(row["valid_until"]) in _UNLIMITED
    until = None if unlimited else read_likely_date(row["valid_until"])
    issued_on = read_likely_date(row["issued_on"])
    return PaperCard(holder.id, line_ids[0], keys, issued_on, until, row.where)
