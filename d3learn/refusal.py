"""The one way to refuse input: pages, commands and the API all know how to show it."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """What is wrong, in Czech, and where: a file and line, a step, or a form field's name."""

    message: str
    where: str = ""

    def __str__(self) -> str:
        return f"{self.where}: {self.message}" if self.where else self.message


class Refusal(Exception):
    def __init__(self, message: str, where: str = "") -> None:
        super().__init__(message)
        self.problems = [Problem(message, where)]

    @classmethod
    def of(cls, problems: Iterable[Problem]) -> "Refusal":
        listed = list(problems)
        refusal = cls(listed[0].message)
        refusal.problems = listed
        return refusal

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class NotFound(Refusal):
    """No such record, or none that this person may see: the answer must not tell which."""

    def __init__(self, message: str = "Takový záznam neexistuje, nebo k němu nemáte přístup."):
        super().__init__(message)


class FailedTry(Refusal):
    """A wrong guess at a secret. Its transaction is committed, or the try would not count."""
