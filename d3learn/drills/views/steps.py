"""The steps on offer under headings. Their order says nothing of which is lawful."""

from collections import defaultdict
from typing import NamedTuple

from d3learn.drills.choosing import Choice
from d3learn.engine.play import Drill
from d3learn.engine.play.drill import Ask
from d3learn.engine.rules import Role

TIME_STEPS = ("wait", "skip")

_CALLS, _DRIVING, _SWITCHES = "Hovory", "Jízda", "Výhybky"
_IN_THE_CAB = dict.fromkeys(("set_switches", "restore_switches"), _SWITCHES) | dict.fromkeys(
    ("depart", "stop", "arrive", "pass", "shunt", "serve_siding", "check_crossing"), _DRIVING
)
_QUESTIONS = {
    Ask.READ_BACK: "Přečtěte, co jste si zapsali",
    Ask.APPROVE: "Souhlasí přečtený rozkaz s vaším?",
    Ask.CONFIRM: "Odpověď",
}
_LOG = "Zápisník"


class StepGroup(NamedTuple):
    heading: str
    steps: list[tuple[Choice, str]]  # each with its label


def step_groups(drill: Drill, choices: list[Choice], last_heard: object) -> list[StepGroup]:
    """A row to write comes first, then the train last heard of; in the cab, steps go by kind."""
    if drill.prompt:
        return [StepGroup(_QUESTIONS[drill.prompt.ask], [(c, c.offer.label) for c in choices])]
    groups: dict[str, list[tuple[Choice, str]]] = defaultdict(list)
    for choice in sorted(choices, key=lambda choice: choice.offer.train != last_heard):
        offer = choice.offer
        if offer.move["do"] not in (*TIME_STEPS, "finish"):
            short = offer.label.replace(f"vlaku {offer.train}", "vlaku")
            groups[_heading(drill, choice)].append((choice, short))
    first = (_LOG, _DRIVING, _CALLS, _SWITCHES)
    headings = dict.fromkeys([*(heading for heading in first if heading in groups), *groups])
    return [StepGroup(heading, groups[heading]) for heading in headings]


def _heading(drill: Drill, choice: Choice) -> str:
    train, kind = choice.offer.train, choice.offer.move["do"]
    if train is None:
        return _LOG if kind == "log" else "Trať"
    if drill.learner == (Role.DRIVER, train):
        return _IN_THE_CAB.get(kind, _CALLS)
    return "PMD" if drill.state.timetable(train).spec.pmd else f"Vlak {train}"
