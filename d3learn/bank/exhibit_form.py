"""The editor's fields for an exhibit: a table, a filled form, or trains on a line."""

import re
from typing import Any

import wtforms
from wtforms import SelectChoice

from d3learn.engine.line import Line
from d3learn.engine.shipped_lines import shipped_lines
from d3learn.pages.forms import Form, at_most
from d3learn.questions.question import Exhibit
from d3learn.questions.soundness import MAX_EXHIBIT_LENGTH, MAX_TRAINS
from d3learn.reading.text import tidy
from d3learn.refusal import Refusal

_KINDS = [
    SelectChoice("", "Žádný"),
    SelectChoice("table", "Tabulka, například TJŘ"),
    SelectChoice("form", "Vyplněný tiskopis"),
    SelectChoice("track", "Schéma trati s vlaky"),
]
_TRAIN_LABELS = {"number": "Číslo", "at": "Dopravna", "track": "Kolej", "running": "Už odjel"}


def _area(label: str, description: str) -> wtforms.TextAreaField:
    return wtforms.TextAreaField(label, [at_most(MAX_EXHIBIT_LENGTH)], description=description)


class ExhibitFields(Form):
    exhibit = wtforms.SelectField("Podklad", choices=_KINDS, default="")
    caption = wtforms.StringField("Nadpis podkladu", [at_most(4000)])
    table = _area(
        "Tabulka", "První řádek je záhlaví. Buňky oddělte znakem |, nebo je vložte z Excelu."
    )
    lines = _area("Text tiskopisu", "Každý bod na svůj řádek.")
    notes = _area("Poznámky pod podkladem", "Každá na svůj řádek.")
    drawn_line = wtforms.SelectField("Trať ve schématu", default="lipnov", validate_choice=False)

    @property
    def trains(self) -> list[dict[str, Any]]:
        return [{name: self[f"{name}{n}"] for name in _TRAIN_LABELS} for n in range(MAX_TRAINS)]

    def exhibit_fields(self) -> dict[str, Any] | None:
        if not (kind := self["exhibit"].data):
            return None
        if not self["caption"].data:
            raise Refusal("Napište nadpis podkladu.", "caption")
        fields = {"kind": kind, "caption": self["caption"].data, "notes": self._lines("notes")}
        if kind == "form":
            return fields | {"lines": self._lines("lines")}
        if kind == "track":
            trains = [_train(row) for row in self.trains if row["number"].data or row["at"].data]
            return fields | {"line": self["drawn_line"].data, "trains": trains}
        header, *rows = [_cells(line) for line in self._lines("table")] or [[]]
        if len(header) > 30:
            raise Refusal("Tabulka smí mít nejvýše 30 sloupců.", "table")
        for number, row in enumerate(rows, 2):
            if any(row[len(header) :]):
                raise Refusal(f"Řádek {number} má více buněk než záhlaví.", "table")
        padded = [(row + [""] * len(header))[: len(header)] for row in rows]
        return fields | {"columns": header, "rows": padded}

    def _lines(self, name: str) -> list[str]:
        return [line for line in tidy(self[name].data or "").split("\n") if line.strip()]


for _row in range(MAX_TRAINS):
    for _name, _label in _TRAIN_LABELS.items():
        _kind = wtforms.BooleanField if _name == "running" else wtforms.StringField
        setattr(ExhibitFields, f"{_name}{_row}", _kind(f"Vlak {_row + 1}: {_label.lower()}"))


def offer_lines(*forms: ExhibitFields) -> list[Line]:
    lines = list(shipped_lines().values())
    for form in forms:
        form["drawn_line"].choices = [SelectChoice(line.id, line.name) for line in lines]
    return lines


def exhibit_data(exhibit: Exhibit | None) -> dict[str, Any]:
    if exhibit is None:
        return {"exhibit": ""}
    table = [[cell.replace("|", "\\|") for cell in row] for row in (exhibit.columns, *exhibit.rows)]
    data: dict[str, Any] = {
        "exhibit": exhibit.kind,
        "caption": exhibit.caption,
        "table": "\n".join(" | ".join(row) for row in table),
        "lines": "\n".join(exhibit.lines),
        "notes": "\n".join(exhibit.notes),
        "drawn_line": exhibit.line,
    }
    for index, train in enumerate(exhibit.trains):
        data |= {f"{name}{index}": value for name, value in train.model_dump().items()}
    return data


def _cells(line: str) -> list[str]:
    return [cell.replace("\\|", "|").strip() for cell in re.split(r"\t|(?<!\\)\|", line)]


def _train(row: dict[str, Any]) -> dict[str, Any]:
    if not re.fullmatch("[0-9]{1,6}", row["number"].data or ""):
        raise Refusal("Napište číslo vlaku, nejvýše šest číslic.", row["number"].short_name)
    if not row["at"].data:
        raise Refusal("Napište, kde vlak stojí nebo odkud odjel.", row["at"].short_name)
    if not re.fullmatch("[0-9]{0,3}", row["track"].data or ""):
        raise Refusal("Napište číslo koleje.", row["track"].short_name)
    return {name: field.data for name, field in row.items() if field.data}
