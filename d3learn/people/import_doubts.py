"""Rows that may or may not be someone already enrolled, and what the importer has answered."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from d3learn.czech import listing
from d3learn.people.details import Details
from d3learn.refusal import Problem, Refusal


class Unanswered(Refusal):
    """Nothing is imported until every doubt has its answer."""


@dataclass(frozen=True)
class Doubt:
    """A known card with another first name, or a known name with a new card."""

    where: str
    listed: Details
    enrolled: tuple[Details, ...]

    @property
    def card_is_taken(self) -> bool:
        return self.enrolled[0].card_number == self.listed.card_number

    @property
    def question(self) -> str:
        listed = self.listed
        if self.card_is_taken:
            facts = f"Průkaz {listed.card_number} má v evidenci {self.enrolled[0].name}"
            return f"{facts}, v souboru {listed.name}. Je to táž osoba?"
        cards = listing(one.card_number for one in self.enrolled)
        facts = f"{listed.name} má v evidenci průkaz {cards}"
        return f"{facts}, v souboru {listed.card_number}. Je to táž osoba?"

    @property
    def problem(self) -> Problem:
        return Problem(self.question, self.where)


@dataclass(frozen=True)
class Answers:
    """By the card number in the file."""

    # The enrolled person's card number. It may be empty where only one is in question.
    same: Mapping[str, str] = field(default_factory=dict)
    different: frozenset[str] = frozenset()
    rest_are_namesakes: bool = False

    def says_different(self, doubt: Doubt) -> bool:
        card = doubt.listed.card_number
        by_default = self.rest_are_namesakes and not doubt.card_is_taken and card not in self.same
        return card in self.different or by_default

    def same_person(self, doubt: Doubt) -> Details | None:
        if (card := self.same.get(doubt.listed.card_number)) is None:
            return None
        meant = [one for one in doubt.enrolled if card in ("", one.card_number)]
        if len(meant) != 1:
            raise Refusal(f"{doubt.question} Z odpovědi nepoznáme, o koho jde.", doubt.where)
        return meant[0]


NO_ANSWERS = Answers()
