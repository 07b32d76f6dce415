"""The Telefonní zápisník D3 (annex 3, article 220) and the key log (annex 4, article 117)."""

import re
from collections.abc import Mapping
from datetime import date, timedelta
from typing import NamedTuple

from d3learn import czech
from d3learn.engine import actions as a
from d3learn.engine.calls.numbers import read_clock
from d3learn.engine.clock import spoken
from d3learn.engine.play.drill import Drill, Entry, Stage
from d3learn.engine.play.labels import label
from d3learn.engine.play.seats import DISPATCHER, Person, partner_of
from d3learn.engine.rules import ALL_RULES, Finding, Role
from d3learn.engine.rules.paperwork import CallLogEntry, KeyLogEntry
from d3learn.engine.situation import consent_in, is_pmd

CALL_COLUMNS = {
    "1": "Dne",
    "2": "Čas",
    "3": "Místo, odkud / se kterým se hovoří",
    "4": "Vlak čís.",
    "5": "Vlak přijel v",
    "6": "Posun povolen do",
    "7": "Posun ukončen v",
    "8": "Vlak může odjet v",
    "9": "Vlak může odjet do",
    "text": "Jiné hlášení (přes sloupce 5–9)",
    "10": "Jméno toho, s kým se hovoří",
}
KEY_COLUMNS = {
    "day": "Dne",
    "train": "Vlak číslo",
    "set": "Označení soupravy",
    "count": "Počet hlavních klíčů / ostatních klíčů",
    "signature": "Přijal (podpis)",
}
KEY_COUNT = "4/3"
PILOT = "Řezníček"

_UNLOGGED = (a.Request, a.Order, a.AskShunting, a.AskPmd)  # articles 182 and 264


class Row(NamedTuple):
    entry: Entry
    book: str  # "calls" or "keys"
    about: str
    cells: Mapping[str, str]

    @property
    def columns(self) -> Mapping[str, str]:
        return KEY_COLUMNS if self.book == "keys" else CALL_COLUMNS


def day_of(drill: Drill) -> date:
    """A drill knows no calendar; its date is made up from the seed."""
    return date(2015, 3, 2) + timedelta(days=drill.seed % 200)


def key_set(drill: Drill, number: int) -> str:
    return "ABCDEFGH"[drill.state.setting.slots[number]]


def expected_rows(drill: Drill) -> list[Row]:
    """What the learner's books should hold by now."""
    rows: list[Row] = []
    for entry in drill.journal:
        action, state = entry.action, entry.before
        if entry.stage is not Stage.DONE or not isinstance(action, a.TrainAction):
            continue
        if isinstance(action, a.HandKeys) and entry.actor == drill.learner:
            rows.append(Row(entry, "keys", label(state, action), _key_cells(drill, entry, action)))
        partner = partner_of(state, action)
        if (
            partner
            and entry.actor
            and drill.learner in (entry.actor, partner)
            and not isinstance(action, _UNLOGGED)
        ):
            other = partner if entry.actor == drill.learner else entry.actor
            cells = _call_cells(drill, entry, action, other)
            if all(row.book != "calls" for row in rows):
                cells["1"] = czech.day(day_of(drill))
            rows.append(Row(entry, "calls", label(state, action), cells))
    return rows


def kept_rows(drill: Drill) -> list[Row]:
    """The books as they stand: in the learner's hand, or filled in where the drill does that."""
    rows = expected_rows(drill)
    if not drill.scenario.logbook:
        return rows
    return [row._replace(cells=cells) for row, cells in zip(rows, drill.written, strict=False)]


def unwritten(drill: Drill) -> list[Row]:
    return expected_rows(drill)[len(drill.written) :] if drill.scenario.logbook else []


def omissions(drill: Drill) -> tuple[Finding, ...]:
    return tuple(
        f for row in unwritten(drill) for f in _judged(drill, row, [f"Chybí zápis: {row.about}."])
    )


def check_row(drill: Drill, row: Row, cells: Mapping[str, str]) -> tuple[Finding, ...]:
    faults = []
    for column, heading in row.columns.items():
        due, given = row.cells.get(column, ""), cells.get(column, "").strip()
        if not _agrees(column, due, given):
            faults.append(
                f"Sloupec „{heading}“ má " + (f"obsahovat „{due}“." if due else "zůstat prázdný.")
            )
    return _judged(drill, row, faults)


def _judged(drill: Drill, row: Row, faults: list[str]) -> tuple[Finding, ...]:
    kind = KeyLogEntry if row.book == "keys" else CallLogEntry
    return ALL_RULES.findings(drill.state, kind(tuple(faults)))


def _agrees(column: str, due: str, given: str) -> bool:
    if not due or not given:
        return due == given or (column == "1" and not due)  # a new page repeats the date
    if column in ("1", "day"):
        return _numbers(given)[:2] == _numbers(due)[:2]
    if column in ("2", "5", "6", "7", "8"):
        return read_clock(given) == read_clock(due)
    if column == "text":
        return True  # no wording is prescribed
    words, wanted = (
        re.findall(r"\w+", czech.fold(text).replace(":", ".")) for text in (given, due)
    )
    if column in ("4", "train", "set", "count"):
        return words == wanted
    # A name may be declined, and a surname may stand beside the writer's own.
    return all(any(word.lstrip("0").startswith(_stem(part)) for word in words) for part in wanted)


def _stem(word: str) -> str:
    return word.lstrip("0") if word.isdigit() else word[: max(3, len(word) - 3)]


def _numbers(text: str) -> list[str]:
    return [number.lstrip("0") for number in re.findall("[0-9]+", text)]


def _key_cells(drill: Drill, entry: Entry, action: a.HandKeys) -> dict[str, str]:
    piloted = entry.before.train(action.train).pilot  # the pilot takes over every duty (44)
    return {
        "day": czech.day(day_of(drill)),
        "train": str(action.train),
        "set": key_set(drill, action.train),
        "count": KEY_COUNT,
        "signature": PILOT if piloted else drill.surname(Person(Role.DRIVER, action.train)),
    }


def _call_cells(drill: Drill, entry: Entry, action: a.TrainAction, other: Person) -> dict[str, str]:
    state, number = entry.before, action.train
    train = state.train(number)
    if other.role is Role.STATION:
        place = state.place(other.post).name
    elif other == DISPATCHER and drill.learner.role is Role.STATION:
        place = "dispečer"
    else:
        caller = state.train(other.post if other.role is Role.DRIVER else drill.learner.post)
        place = caller.siding or state.place(caller.at).name
    pmd = is_pmd(state, number)
    cells = {
        "2": spoken(state.now),
        "3": place,
        "4": "PMD" if pmd else str(number),
        "10": drill.surname(other),
    }
    if isinstance(action, a.ReportArrival):
        tail = (
            {"text": "Vjezdové zhlaví je vlakem obsazeno, konec vlaku je v dopravně."}
            if train.tail
            else {}
        )
        return cells | {"5": spoken(train.since)} | tail
    if isinstance(action, a.Grant | a.AllowPmd):
        consent = consent_in(state, action)
        to = consent.to_siding or state.place(consent.to).name
        until = "" if consent.until is None else f" {spoken(consent.until)}"
        return cells | {"8": spoken(consent.leaving), "9": to + until}
    if isinstance(action, a.AllowShunting):
        return cells | {"6": spoken(action.until)}
    if isinstance(action, a.EndShunting):
        return cells | {"7": spoken(state.now)}
    return cells | {"text": label(state, action)}
