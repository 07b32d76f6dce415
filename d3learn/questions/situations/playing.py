"""Playing a situation out, step by step, under the engine's rules."""

from collections.abc import Iterable

from d3learn.engine.actions import Action
from d3learn.engine.exploring.moves import BRIEFINGS, Umpire
from d3learn.engine.state import State

UMPIRE = Umpire(waived=())


def lawfully_after(state: State, steps: Iterable[Action], umpire: Umpire = UMPIRE) -> State | None:
    """None when a step breaks a rule. Routine calls may go without saying, an order may not."""
    for step in steps:
        move = next(umpire.lawful_moves(state, [step]), None)
        if move is None or move.actions[-1] != step:
            return None
        if any(isinstance(action, BRIEFINGS) for action in move.actions[:-1]):
            return None
        state = move.state
    return state
