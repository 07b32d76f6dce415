"""What an import gathers: good questions, unsupported ones, and faults that refuse the file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from d3learn.czech import number
from d3learn.questions.question import MAX_CHOICES, Question
from d3learn.questions.soundness import check_askable
from d3learn.reading.records import read_record
from d3learn.refusal import Problem, Refusal

MAX_QUESTIONS = 10_000

Fields = dict[str, Any]
T = TypeVar("T")


@dataclass(frozen=True)
class Skipped:
    where: str
    reason: str


@dataclass(frozen=True)
class Imported:
    """`places` says where in the file each of `questions` stands."""

    questions: list[Question]
    skipped: list[Skipped]
    places: list[str]


class Unsupported(Exception):
    """A sound question that the platform cannot ask or mark as its author meant."""


def few(answers: list[T]) -> list[T]:
    if len(answers) > MAX_CHOICES:
        raise Unsupported(f"Otázka má více než {MAX_CHOICES} možností.")
    return answers


class Intake:
    def __init__(self) -> None:
        self._imported = Imported([], [], [])
        self._problems: list[Problem] = []
        self._ids: dict[str, str] = {}
        self._count = 0

    @contextmanager
    def question(self, where: str) -> Iterator[Fields]:
        """Fill the yielded fields. A refusal inside is noted at `where`, and reading goes on."""
        self._count += 1
        if self._count > MAX_QUESTIONS:
            raise Refusal(f"Soubor má více než {number(MAX_QUESTIONS)} otázek.", where)
        fields: Fields = {}
        try:
            yield fields
            self._accept(fields, where)
        except Unsupported as reason:
            self._imported.skipped.append(Skipped(where, str(reason)))
        except Refusal as refusal:
            self._problems += [Problem(p.message, p.where or where) for p in refusal.problems]

    def _accept(self, fields: Fields, where: str) -> None:
        if not fields.get("text"):
            raise Refusal("Chybí text otázky.")
        few([row for key in ("options", "items", "pairs") for row in fields.get(key, ())])
        if not all(option["text"] for option in fields.get("options", ())):
            raise Refusal("Jedna z možností nemá text.")
        question = read_record(Question, fields, where)
        try:
            check_askable(question)
        except Refusal as refusal:
            raise Refusal(refusal.problems[0].message) from refusal
        if question.id in self._ids:
            raise Refusal(f"Označení „{question.id}“ už má otázka {self._ids[question.id]}.")
        if question.id:
            self._ids[question.id] = where
        self._imported.questions.append(question)
        self._imported.places.append(where)

    def result(self) -> Imported:
        if self._problems:
            raise Refusal.of(self._problems)
        return self._imported
