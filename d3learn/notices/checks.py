"""A notice's check questions, which show that it was read and not just clicked away."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass

from d3learn.notices.models import Notice
from d3learn.refusal import Problem

MAX_QUESTIONS = 5
MAX_WRONG = 5


@dataclass(frozen=True)
class Check:
    text: str
    right: str
    wrong: Sequence[str]

    def options(self, notice: Notice) -> list[str]:
        """In an order that holds for the notice, and says nothing of which is right."""

        def place(option: str) -> bytes:
            return hashlib.sha256(f"{notice.form_key} {self.text} {option}".encode()).digest()

        return sorted([self.right, *self.wrong], key=place)

    def fault(self) -> str | None:
        if not (self.text and self.right and self.wrong):
            return "Vyplňte otázku, správnou odpověď a alespoň jednu chybnou."
        if len(self.wrong) > MAX_WRONG:
            return f"Chybných odpovědí smí být nejvýše {MAX_WRONG}."
        if len({answer.casefold() for answer in (self.right, *self.wrong)}) <= len(self.wrong):
            return "Každá odpověď musí být jiná."
        return None


def checks_of(notice: Notice) -> list[Check]:
    return [Check(**question) for question in notice.questions]


def question_field(index: int) -> str:
    return f"question_{index + 1}"


def wrong_answers(notice: Notice, answers: Sequence[str | None]) -> list[Problem]:
    advice = "Tato odpověď není správná. Přečtěte si oznámení ještě jednou."
    return [
        Problem(advice, question_field(index))
        for index, check in enumerate(checks_of(notice))
        if list(answers[index : index + 1]) != [check.right]
    ]
