"""What an import gathers: good questions, unsupported ones, and faults that refuse the file."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from d3learn.czech import number
from d3learn.questions.option_order import refer_to_each_other
from d3learn.questions.question import MAX_CHOICES, MAX_TEXT, Question
from d3learn.questions.soundness import check_askable
from d3learn.reading.paragraphs import Picture
from d3learn.reading.picture_file import CleanPicture
from d3learn.reading.records import read_record
from d3learn.refusal import Problem, Refusal

MAX_QUESTIONS = 10_000
MAX_NOTES = 1000
MAX_PICTURE_BYTES = 20_000_000
KEEP_ORDER = re.compile(
    r"\s?[(\[](?:nemích(?:at|ejte)|nepřehazovat|neměnit pořadí"
    r"|zachov(?:at|ejte) pořadí|pevné pořadí)"
    r"(?: pořadí)?(?: možnost[ií]| odpověd[ií])?[)\]]",
    re.IGNORECASE,
)

Fields = dict[str, Any]
T = TypeVar("T")


@dataclass(frozen=True)
class Skipped:
    where: str
    reason: str


@dataclass(frozen=True)
class Imported:
    """`places` says where in the file each of `questions` stands, and no two share one. By
    place, `pictures` has those that the file embeds, and `inferred` the type that gave a key.
    `notes` name what the file holds and the questions do not."""

    questions: list[Question]
    skipped: list[Skipped]
    places: list[str]
    notes: list[Problem] = field(default_factory=list)
    pictures: dict[str, list[Picture]] = field(default_factory=dict)
    inferred: dict[str, str] = field(default_factory=dict)
    # By a cleaned picture's digest, that of the bytes which the file held.
    originals: dict[str, str] = field(default_factory=dict)

    @property
    def by_digest(self) -> dict[str, CleanPicture]:
        cleaned = (CleanPicture(each.data) for own in self.pictures.values() for each in own)
        return {picture.digest: picture for picture in cleaned}


class Unsupported(Exception):
    """A sound question that the platform cannot ask or mark as its author meant."""


def few(answers: list[T]) -> list[T]:
    if len(answers) > MAX_CHOICES:
        raise Unsupported(f"Otázka má více než {MAX_CHOICES} možností.")
    return answers


def check_count(count: int, where: str) -> None:
    if count > MAX_QUESTIONS:
        raise Refusal(f"Soubor má více než {number(MAX_QUESTIONS)} otázek.", where)


class Intake:
    def __init__(self) -> None:
        self._imported = Imported([], [], [])
        self._problems: list[Problem] = []
        self._ids: dict[str, str] = {}
        self._count = self._picture_bytes = self._unlisted = 0
        self._notes: dict[Problem, None] = {}
        self._taken: set[str] = set()
        self._pictures: list[Picture] = []
        self._means = ""

    def note(self, where: str, message: str) -> None:
        if len(self._notes) < MAX_NOTES:
            self._notes[Problem(message, where)] = None
        else:
            self._unlisted += 1

    def attach(self, pictures: Iterable[Picture]) -> None:
        """To the question being read."""
        self._pictures += pictures

    def infer(self, means: str) -> None:
        """The question being read has its key from this kind of type."""
        self._means = means

    @contextmanager
    def question(self, where: str) -> Iterator[Fields]:
        """Fill the yielded fields. A refusal inside is noted at `where`, and reading goes on."""
        self._count += 1
        check_count(self._count, where)
        self._pictures, self._means = [], ""
        fields: Fields = {}
        try:
            yield fields
            self._accept(fields, where)
        except Unsupported as reason:
            self._imported.skipped.append(Skipped(where, str(reason)))
        except Refusal as refusal:
            self._problems += [Problem(p.message, p.where or where) for p in refusal.problems]
        if self._picture_bytes > MAX_PICTURE_BYTES:
            raise Refusal(
                f"Obrázky mají dohromady více než {MAX_PICTURE_BYTES // 10**6} MB.", where
            )

    def _accept(self, fields: Fields, where: str) -> None:
        if not fields.get("text") and self._pictures:
            raise Unsupported("Otázka má jen obrázek a žádný text.")
        if not fields.get("text"):
            raise Refusal("Chybí text otázky.")
        few([row for key in ("options", "items", "pairs") for row in fields.get(key, ())])
        if not all(option["text"] for option in fields.get("options", ())):
            raise Refusal("Jedna z možností nemá text.")
        options = [option["text"] for option in fields.get("options", ())]
        if any(
            len(text) > MAX_TEXT for text in [fields["text"], fields.get("answer", ""), *options]
        ):
            raise Unsupported(f"Zadání nebo odpověď má více než {number(MAX_TEXT)} znaků.")
        if options and not fields.get("family"):
            fields["text"], told = KEEP_ORDER.subn("", fields["text"])
            if told or refer_to_each_other(options):
                fields["shuffle"] = False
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
        place = f"{where}, otázka {self._count}" if where in self._taken else where
        self._taken.add(place)
        self._imported.places.append(place)
        if self._means:
            self._imported.inferred[place] = self._means
        if self._pictures:
            self._imported.pictures[place] = self._pictures
            self._picture_bytes += sum(len(picture.data) for picture in self._pictures)

    def result(self) -> Imported:
        if self._problems:
            raise Refusal.of(self._problems)
        self._imported.notes.extend(self._notes)
        if self._unlisted:
            self._imported.notes.append(Problem(f"Další, co se nepřenese: {self._unlisted}."))
        return self._imported
