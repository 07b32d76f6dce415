"""Proof that a scenario can be passed: a bot takes the learner's seat."""

from d3learn.engine.bots import intents
from d3learn.engine.clock import spoken
from d3learn.engine.play import Drill, hint, play, start, verdict
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.refusal import Refusal

MAX_LAWFUL_MOVES = 150  # bounds the work on an upload, and on every page of its runs


def solve(scenario: Scenario, seed: int = 0) -> Drill:
    """Follow the hints to the end."""
    drill = start(scenario, seed)
    while advice := hint(drill):
        if len(drill.moves) == MAX_LAWFUL_MOVES:
            raise Refusal(f"Scénář je příliš dlouhý: vyžaduje přes {MAX_LAWFUL_MOVES} kroků.")
        drill = play(drill, advice.move)
    return drill


def check_solvable(scenario: Scenario) -> Drill:
    drill = solve(scenario)
    for entry in drill.journal:
        broken = () if entry.slip else entry.findings
        for text in (*(f.text for f in broken), *(a.text for a in entry.accidents)):
            raise Refusal(
                f"Scénář nelze sehrát podle předpisu. V čase {spoken(entry.time)}: {text}"
            )
    if not verdict(drill).passed:
        held = dict.fromkeys(i.reason.text for i in intents(drill.state, drill.plan) if i.reason)
        raise Refusal(
            " ".join(
                [f"Ani správný postup nedovede vlaky do cíle do {spoken(scenario.until)}.", *held]
            )
        )
    return drill
