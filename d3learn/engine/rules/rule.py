"""What a rule is, and what it finds."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple, get_args

from d3learn.engine.actions import Action
from d3learn.engine.line import EDITION
from d3learn.engine.state import State


class Role(StrEnum):
    DISPATCHER = "dispatcher"
    DRIVER = "driver"  # in an adjacent station its výpravčí speaks for the driver (article 47)
    STATION = "station"  # výpravčí přilehlé stanice


class Severity(StrEnum):
    DANGER = "danger"  # takes away a protection against an accident
    FAULT = "fault"


DISPATCHER, DRIVER, STATION = Role
DANGER, FAULT = Severity


class Breach(NamedTuple):
    text: str
    cure: Action | None = None  # the step that was due first; without one, only waiting helps


Breaches = Iterator[Breach]
Check = Callable[[State, Any], Breaches]


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    articles: tuple[int, ...]
    binds: Role
    severity: Severity
    why: str
    instead: str  # what should have been done
    check: Check
    occasions: tuple[type, ...]
    edition: str = EDITION
    lasting: bool = False  # it binds a consent until the train has left on it


class Finding(NamedTuple):
    rule: Rule
    text: str
    cure: Action | None = None


RULES: dict[str, Rule] = {}


def rule(
    articles: list[int],
    binds: Role,
    severity: Severity,
    *,
    why: str,
    instead: str,
    lasting: bool = False,
) -> Callable[[Check], Check]:
    """The function's name is the rule's id; its second parameter's type says what it judges."""

    def register(check: Check) -> Check:
        _, judged, _ = check.__annotations__.values()
        occasions = get_args(judged) or (judged,)
        RULES[check.__name__] = Rule(
            check.__name__,
            tuple(articles),
            binds,
            severity,
            why,
            instead,
            check,
            occasions,
            lasting=lasting,
        )
        return check

    return register
