"""A question of any kind, valid by construction."""

import re
from collections.abc import Iterable
from enum import StrEnum
from fractions import Fraction
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from d3learn.engine.line import Line
from d3learn.questions.short_answers import wordings
from d3learn.reading.picture_file import Figure
from d3learn.reading.records import Record
from d3learn.rulebook.scope import annex_topic
from d3learn.rulebook.seats import Seat

MAX_CHOICES = 12
MAX_TEXT = 4000
MAX_PICTURES = 4

Text = Annotated[str, Field(min_length=1, max_length=MAX_TEXT)]
OptionalText = Annotated[str, Field(max_length=MAX_TEXT)]
Pictures = Annotated[tuple[Figure, ...], Field(max_length=MAX_PICTURES)]


class Kind(StrEnum):
    SINGLE = "single"
    MULTIPLE = "multiple"
    ORDER = "order"
    MATCH = "match"
    NUMBER = "number"
    SHORT = "short"
    CALL = "call"
    ORAL = "oral"

    @property
    def label(self) -> str:
        return _KIND_LABELS[self]


_KIND_LABELS = {
    Kind.SINGLE: "jedna správná odpověď",
    Kind.MULTIPLE: "více správných odpovědí",
    Kind.ORDER: "seřazení",
    Kind.MATCH: "přiřazení",
    Kind.NUMBER: "číslo",
    Kind.SHORT: "krátká odpověď",
    Kind.CALL: "předepsaný hovor",
    Kind.ORAL: "ústní otázka",
}


class Tag(StrEnum):
    SKIPS_REPORT = "skips_report"  # rests on a report being left out
    SUPERSEDED = "superseded"  # rests on other overridden practice, or on a lapsed decree
    PRACTICE_ONLY = "practice_only"  # sound, but common sense solves it

    @property
    def label(self) -> str:
        return _TAG_LABELS[self]


_TAG_LABELS = {
    Tag.SKIPS_REPORT: "počítá s vynecháním ohlášení",
    Tag.SUPERSEDED: "vychází z jiného překonaného postupu",
    Tag.PRACTICE_ONLY: "dá se uhodnout, a je proto jen k procvičování",
}


class Option(Record):
    text: Text
    correct: bool = False
    why: OptionalText = ""


class Pair(Record):
    left: Text
    right: Text


class ShownTrain(Record):
    number: int
    at: str
    track: int | None = None
    running: bool = False


class Exhibit(Record):
    """What the question is asked over: a table, a filled form, or trains on a line.

    Trains are drawn on `stretch`, a copy that no later edit of the line reaches, or without one
    on the shipped line that `line` names."""

    kind: Literal["table", "form", "track"]
    caption: Text
    columns: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()
    lines: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    line: str = "lipnov"
    stretch: Line | None = None
    trains: tuple[ShownTrain, ...] = ()

    @model_validator(mode="after")
    def _holds_its_content(self) -> Self:
        if not {"table": self.rows, "form": self.lines, "track": self.trains}[self.kind]:
            raise ValueError("Podklad k otázce je prázdný.")
        if any(len(row) != len(self.columns) for row in self.rows):
            raise ValueError("Každý řádek tabulky musí mít tolik buněk, kolik je sloupců.")
        return self


class Question(Record):
    """`items` and `pairs` stand in their right order; `answer` is a number, a call, the wordings
    of a short answer, or an oral one's model: a point to a line, led by "!" where it must be said.

    A case of a family carries the family's id, and the `fact` that sets it apart from its twins.
    `seats` are those whose part the candidate plays; with none, anyone may be asked."""

    id: Annotated[str, Field(max_length=100)] = ""
    kind: Kind
    text: Text
    articles: tuple[int, ...] = ()
    annexes: tuple[int, ...] = ()
    supplement: str = ""
    situation: bool = False
    tags: tuple[Tag, ...] = ()
    exhibit: Exhibit | None = None
    pictures: Pictures = ()
    options: Annotated[tuple[Option, ...], Field(max_length=MAX_CHOICES)] = ()
    items: Annotated[tuple[Text, ...], Field(max_length=MAX_CHOICES)] = ()
    pairs: Annotated[tuple[Pair, ...], Field(max_length=MAX_CHOICES)] = ()
    answer: OptionalText = ""
    tolerance: str = ""
    unit: str = ""
    explanation: OptionalText = ""
    shuffle: bool = True
    family: Annotated[str, Field(max_length=90)] = ""
    fact: Annotated[str, Field(max_length=300)] = ""
    seats: Annotated[tuple[Seat, ...], AfterValidator(lambda seats: tuple(sorted(set(seats))))] = ()
    follow_up: OptionalText = ""
    follow_up_answer: OptionalText = ""
    examiner_note: OptionalText = ""

    @property
    def topics(self) -> tuple[str, ...]:
        supplements = [self.supplement] if self.supplement else []
        return (*map(str, self.articles), *map(annex_topic, self.annexes), *supplements)

    @property
    def choices(self) -> tuple[str, ...]:
        """The texts that are shuffled for display: options, items or right-hand sides."""
        return (*(o.text for o in self.options), *self.items, *(p.right for p in self.pairs))

    @property
    def outdated(self) -> bool:
        return Tag.SKIPS_REPORT in self.tags or Tag.SUPERSEDED in self.tags

    @property
    def points(self) -> list[tuple[str, bool]]:
        """The lines of an oral question's model answer, and whether each must be said."""
        lines = filter(None, map(str.strip, self.answer.splitlines()))
        return [(re.sub(r"^(!|[–-] )\s*", "", line), line.startswith("!")) for line in lines]

    def as_mapping(self) -> dict[str, Any]:
        """The form in which a question is stored; `Question.model_validate` reads it back."""
        return self.model_dump(mode="json", exclude_defaults=True)

    @model_validator(mode="after")
    def _can_be_answered(self) -> Self:
        if fault := _fault(self):
            raise ValueError(fault)
        return self


def figures_of(questions: Iterable[Question]) -> list[Figure]:
    return [figure for question in questions for figure in question.pictures]


def read_number(text: str) -> Fraction | None:
    """A number as Czech or English typing spells it."""
    plain = re.sub(r"\s", "", text).replace(",", ".").replace("−", "-")
    is_number = re.fullmatch(r"[-+]?([0-9]{1,15}(\.[0-9]{0,15})?|\.[0-9]{1,15})", plain)
    return Fraction(plain) if is_number else None


_KEY_FIELD = {
    Kind.SINGLE: "options",
    Kind.MULTIPLE: "options",
    Kind.ORDER: "items",
    Kind.MATCH: "pairs",
}


def _fault(question: Question) -> str | None:
    wanted = _KEY_FIELD.get(question.kind, "answer")
    for field in ("options", "items", "pairs", "answer"):
        if field != wanted and getattr(question, field):
            return f"Otázka typu „{question.kind.label}“ nemá mít údaj {field}."
    if question.family and question.kind is not Kind.SINGLE:
        return "Do rodiny patří jen otázky s jednou správnou odpovědí."
    if wanted == "answer":
        return _answer_fault(question)
    if len(question.choices) < 2:
        return "Otázka potřebuje alespoň dvě možnosti."
    if len(set(question.choices)) < len(question.choices):
        return "Dvě možnosti mají stejný text."
    right = sum(option.correct for option in question.options)
    if question.kind is Kind.SINGLE and right != 1:
        return "Právě jedna možnost musí být označena jako správná."
    if question.kind is Kind.MULTIPLE and not right:
        return "Alespoň jedna možnost musí být označena jako správná."
    return None


def _answer_fault(question: Question) -> str | None:
    if not question.answer or (question.kind is Kind.SHORT and not wordings(question.answer)):
        return "Chybí správná odpověď."
    if question.kind is Kind.NUMBER:
        if read_number(question.answer) is None:
            return f"Odpověď „{question.answer}“ není číslo."
        tolerance = read_number(question.tolerance or "0")
        if tolerance is None or tolerance < 0:
            return f"Tolerance „{question.tolerance}“ není nezáporné číslo."
    return None
