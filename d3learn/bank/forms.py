"""The question editor's form, and the forms of import."""

import re
from typing import Any

import wtforms
from flask_wtf.file import FileField, FileRequired
from wtforms import SelectChoice

from d3learn.bank.exhibit_form import ExhibitFields, exhibit_data
from d3learn.lines.models import StoredLine
from d3learn.pages.forms import CheckboxesField, Form, at_most, required
from d3learn.pages.returning import returned_form, typed
from d3learn.pictures.forms import PicturesField
from d3learn.questions.option_order import refer_to_each_other
from d3learn.questions.question import MAX_CHOICES, MAX_PICTURES, Kind, Question, Tag
from d3learn.questions.short_answers import key_of, wordings
from d3learn.questions.soundness import read_numbers
from d3learn.reading.records import read_record
from d3learn.reading.text import tidy
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.seats import Seat

_ROW_LABELS = {
    "text": "Položka",
    "correct": "Správná možnost",
    "why": "Zdůvodnění možnosti",
    "right": "Protějšek položky",
}


def _area(label: str, description: str = "") -> wtforms.TextAreaField:
    return wtforms.TextAreaField(label, [at_most(4000)], description=description, default="")


def seats_field() -> CheckboxesField:
    return CheckboxesField(
        "Koho staví do jeho role",
        choices=[SelectChoice(seat.value, seat.label) for seat in Seat],
        description="U zkoušky ji dostanou jen oni. Neoznačíte-li nikoho, hodí se pro všechny.",
    )


def pictures_field() -> PicturesField:
    return PicturesField(
        most=MAX_PICTURES,
        description="Popis uslyší i zkoušený, který obrázek nevidí. Neprozraďte v něm odpověď.",
    )


def tags_field() -> CheckboxesField:
    return CheckboxesField("Štítky", choices=[SelectChoice(tag.value, tag.label) for tag in Tag])


def typed_numbers(field: wtforms.Field) -> list[int]:
    parts = re.split("[,;]", re.sub("(?i)čl\\.?", "", tidy(field.data or "")))
    return read_numbers(parts, field.short_name)


class UseForm(Form):
    """How new questions are to be used."""

    line = wtforms.SelectField(
        "PND3 trati",
        default="",
        validate_choice=False,
        description="Otázku k PND3 dostanou jen ti, kdo skládají zkoušku pro tuto trať.",
    )
    released = wtforms.BooleanField(
        "Uvolnit k procvičování",
        description="Studující pak uvidí i správné odpovědi. Jinak zůstává vše jen pro zkoušky.",
    )

    def offer(self, lines: list[StoredLine]) -> None:
        named = [SelectChoice(str(line.id), line.name) for line in lines]
        self["line"].choices = [SelectChoice("", "Žádná"), *named]

    @property
    def line_id(self) -> int | None:
        if (chosen := self["line"].data or "") not in {c.value for c in self["line"].choices}:
            raise Refusal("Vyberte trať ze seznamu.", "line")
        return int(chosen) if chosen else None


class UploadForm(Form):
    file = FileField(
        "Soubor s otázkami",
        [FileRequired("Vyberte soubor.")],
        description="Word, Excel, PDF, text, CSV, GIFT, Aiken nebo Moodle XML, nejvýše 10 MB.",
    )
    as_new = wtforms.BooleanField(
        "Nehledět na označení otázek (ID)",
        description="Otázka, jejíž ID už banka zná, se jinak uloží jako její nová verze.",
    )


class _QuestionFields(ExhibitFields, UseForm):
    code = wtforms.HiddenField(default="")
    opened = wtforms.HiddenField(default="")
    kind = wtforms.SelectField(
        "Typ otázky",
        choices=[SelectChoice(kind.value, kind.label) for kind in Kind],
        default="single",
    )
    text = wtforms.TextAreaField("Zadání", [required("Napište zadání."), at_most(4000)], default="")
    pictures = pictures_field()
    answer = _area("Správná odpověď")
    tolerance = wtforms.StringField("Tolerance ±", default="")
    unit = wtforms.StringField("Jednotka", default="")
    explanation = _area("Vysvětlení", "Studující je uvidí, až odpoví.")
    articles = wtforms.StringField(
        "Články", [at_most(1000)], description="Například 263, 305. Hlavní první.", default=""
    )
    annexes = wtforms.StringField("Přílohy", [at_most(50)], default="")
    supplement = wtforms.SelectField("Doplněk", default="", validate_choice=False)
    situation = wtforms.BooleanField("Staví studujícího do situace")
    tags = tags_field()
    seats = seats_field()
    fixed_order = wtforms.BooleanField("Nemíchat pořadí možností")
    follow_up = _area(
        "Doplňující otázka", "Změní jednu okolnost a ukáže, zda zkoušený věci rozumí."
    )
    follow_up_answer = _area("Odpověď na doplňující otázku")
    examiner_note = _area("Poznámka pro komisi")


# Every kind shares these rows, so that what was typed survives a change of kind.
for _row in range(MAX_CHOICES):
    for _name, _label in _ROW_LABELS.items():
        _label = f"{_label} {_row + 1}"
        _field = wtforms.BooleanField(_label) if _name == "correct" else _area(_label)
        setattr(_QuestionFields, f"{_name}{_row}", _field)


class QuestionForm(_QuestionFields):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        supplements = load_course(current_edition()).supplements
        named = [SelectChoice(supplement.slug, supplement.title) for supplement in supplements]
        self["supplement"].choices = [SelectChoice("", "Žádný"), *named]

    @classmethod
    def showing(cls, question: Question, **data: Any) -> "QuestionForm":
        data |= question.model_dump(mode="json") | exhibit_data(question.exhibit)
        data |= {name: ", ".join(map(str, data[name])) for name in ("articles", "annexes")}
        rows = [option.model_dump() for option in question.options]
        rows += [{"text": item} for item in question.items]
        rows += [{"text": pair.left, "right": pair.right} for pair in question.pairs]
        for index, row in enumerate(rows):
            data |= {f"{name}{index}": value for name, value in row.items()}
        return cls(
            formdata=typed() if returned_form() else None,
            data=data | {"code": question.id, "fixed_order": not question.shuffle},
        )

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [{name: self[f"{name}{n}"] for name in _ROW_LABELS} for n in range(MAX_CHOICES)]

    def question(self) -> Question:
        """Of a validated form. A refusal names the field where it can."""
        kind = Kind(self["kind"].data)
        fields = {name: self._typed(name) for name in ("text", "explanation", "supplement")}
        fields |= {name: typed_numbers(self[name]) for name in ("articles", "annexes")}
        fields |= {name: self[name].data for name in ("situation", "tags", "seats", "pictures")}
        fields |= {"id": self["code"].data, "kind": kind, "exhibit": self.exhibit_fields()}
        try:
            return read_record(Question, fields | self._key(kind), "")
        except Refusal as refusal:
            key = (
                "text0" if kind not in (Kind.NUMBER, Kind.SHORT, Kind.CALL, Kind.ORAL) else "answer"
            )
            raise Refusal.of(
                Problem(problem.message, problem.where.partition(",")[0] or key)
                for problem in refusal.problems
            ) from refusal

    def _key(self, kind: Kind) -> dict[str, Any]:
        if kind is Kind.NUMBER:
            return {name: self._typed(name) for name in ("answer", "tolerance", "unit")}
        if kind is Kind.ORAL:
            names = ("answer", "follow_up", "follow_up_answer", "examiner_note")
            return {name: self._typed(name) for name in names}
        if kind is Kind.SHORT:
            return {"answer": key_of(wordings(self._typed("answer")))}
        if kind is Kind.CALL:
            return {"answer": self._typed("answer")}
        if kind is Kind.ORDER:
            return {"items": [row["text"] for row in self._filled(["text"])]}
        if kind is Kind.MATCH:
            rows = self._filled(["text", "right"])
            return {"pairs": [{"left": row["text"], "right": row["right"]} for row in rows]}
        options = self._filled(["text"], "correct", "why")
        fixed = self["fixed_order"].data or refer_to_each_other(row["text"] for row in options)
        return {"options": options, "shuffle": not fixed}

    def _filled(self, needed: list[str], *optional: str) -> list[dict[str, Any]]:
        rows = []
        for index in range(MAX_CHOICES):
            row = {name: self._typed(f"{name}{index}") for name in (*needed, *optional)}
            if any(row.values()):
                if missing := [name for name in needed if not row[name]]:
                    raise Refusal("Doplňte text, nebo vymažte celý řádek.", f"{missing[0]}{index}")
                rows.append(row)
        return rows

    def _typed(self, name: str) -> Any:
        value = self[name].data
        return value if isinstance(value, bool) else tidy(value or "")
