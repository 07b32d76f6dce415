"""A family: three twin cases that share three options, each the key of exactly one case.

The options alone then tell a guesser nothing. A family is stored and asked as three single-choice
questions that carry its id.
"""

from collections.abc import Iterable, Sequence
from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from d3learn.questions.question import (
    Exhibit,
    Kind,
    Option,
    OptionalText,
    Pictures,
    Question,
    Tag,
    Text,
)
from d3learn.reading.records import Record
from d3learn.rulebook.seats import Seat

Letter = Literal["a", "b", "c"]
LETTERS: tuple[Letter, ...] = get_args(Letter)
CASES = len(LETTERS)


class Options(Record):
    a: Text
    b: Text
    c: Text


class Case(Record):
    """`fact` names, in a few words, what sets this case apart from its twins."""

    text: Text
    key: Letter
    fact: Annotated[str, Field(min_length=1, max_length=300)]
    because: OptionalText = ""
    articles: tuple[int, ...] = ()
    annexes: tuple[int, ...] = ()
    supplement: str = ""
    exhibit: Exhibit | None = None
    pictures: Pictures = ()


class Family(Record):
    """With no `seats`, it may be put to anyone whose scope holds it."""

    id: Annotated[str, Field(min_length=1, max_length=90)]
    seats: tuple[Seat, ...] = ()
    tags: tuple[Tag, ...] = ()
    options: Options
    cases: Annotated[tuple[Case, ...], Field(min_length=CASES, max_length=CASES)]

    @model_validator(mode="after")
    def _gives_nothing_away(self) -> Self:
        if len({self.options.a, self.options.b, self.options.c}) < CASES:
            raise ValueError("Dvě možnosti mají stejný text.")
        if len({case.key for case in self.cases}) < CASES:
            raise ValueError("Každá možnost musí být správná právě v jednom případě.")
        if len({(case.text, case.exhibit, case.pictures) for case in self.cases}) < CASES:
            raise ValueError("Dva případy mají stejné zadání.")
        return self

    def questions(self) -> list[Question]:
        return [self._question(number, case) for number, case in enumerate(self.cases)]

    def _question(self, number: int, case: Case) -> Question:
        facts = {twin.key: twin.fact for twin in self.cases}
        options = [
            Option(text=getattr(self.options, letter), correct=True)
            if letter == case.key
            else Option(
                text=getattr(self.options, letter), why=f"Platí v jiném případě: {facts[letter]}"
            )
            for letter in LETTERS
        ]
        return Question(
            id=case_codes(self.id)[number],
            kind=Kind.SINGLE,
            text=case.text,
            articles=case.articles,
            annexes=case.annexes,
            supplement=case.supplement,
            situation=True,
            tags=self.tags,
            exhibit=case.exhibit,
            pictures=case.pictures,
            options=tuple(options),
            explanation=case.because,
            family=self.id,
            fact=case.fact,
            seats=self.seats,
        )


def by_family(questions: Iterable[Question]) -> dict[str, list[Question]]:
    families: dict[str, list[Question]] = {}
    for question in questions:
        if question.family:
            families.setdefault(question.family, []).append(question)
    return families


def is_whole(cases: Sequence[Question]) -> bool:
    """Three cases with the same three options, each of which is right in one."""
    offered = {frozenset(case.choices) for case in cases}
    keys = [option.text for case in cases for option in case.options if option.correct]
    return len(cases) == len(keys) == CASES and offered == {frozenset(keys)}


def case_codes(family_id: str) -> list[str]:
    return [f"{family_id}-{number}" for number in range(1, CASES + 1)]


def family_of(cases: Sequence[Question]) -> Family:
    """What `Family.questions` was given."""
    first = cases[0]
    letters = dict(zip(first.choices, LETTERS, strict=True))
    return Family(
        id=first.family,
        seats=first.seats,
        tags=first.tags,
        options=Options(**{letter: text for text, letter in letters.items()}),
        cases=tuple(
            Case(
                key=next(letters[option.text] for option in case.options if option.correct),
                because=case.explanation,
                **case.model_dump(include=Case.model_fields.keys() & Question.model_fields.keys()),
            )
            for case in cases
        ),
    )
