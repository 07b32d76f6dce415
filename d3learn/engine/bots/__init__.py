"""Bots for every seat. They know the rules only by trying a step against them."""

from collections.abc import Iterator, Sequence

from d3learn.engine.actions import Order
from d3learn.engine.bots.dispatcher import dispatcher_intents
from d3learn.engine.bots.driver import driver_intent
from d3learn.engine.bots.pursuit import Intent
from d3learn.engine.state import State

__all__ = ["Intent", "intents"]


def intents(state: State, plan: Sequence[Order] = ()) -> Iterator[Intent]:
    """What lawful people would do now, most urgent first. `plan` holds orders decided ahead."""
    for train in state.trains:
        if intent := driver_intent(state, train):
            yield intent
    yield from dispatcher_intents(state, plan)
