"""From a stored run to its drill, without playing every move again for each request.

A drill follows wholly from the scenario, the seed and the moves, and they are the key, so what a
process remembers is never out of date.
"""

import json
from collections import OrderedDict
from hashlib import sha256
from itertools import accumulate
from threading import Lock
from typing import NamedTuple

from d3learn.drills.models import Run
from d3learn.engine.play import Drill, play_again, start
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.refusal import Refusal

MAX_REMEMBERED = 512


class Position(NamedTuple):
    drill: Drill
    old_entries: int  # how much of its journal came before the last move


_remembered: OrderedDict[bytes, Position] = OrderedDict()
_lock = Lock()


def position_of(run: Run) -> Position:
    """After the last move that today's engine still takes."""
    keys = list(accumulate(run.moves, _digest, initial=_digest(b"", [run.scenario, run.seed])))
    with _lock:
        position = next(filter(None, map(_remembered.get, reversed(keys))), None)
    position = position or Position(start(Scenario.from_mapping(run.scenario), run.seed), 0)
    for move in run.moves[len(position.drill.moves) :]:
        try:
            position = Position(play_again(position.drill, move), len(position.drill.journal))
        except Refusal:
            break
    _remember(keys[len(position.drill.moves)], position)
    return position


def _digest(earlier: bytes, data: object) -> bytes:
    return sha256(earlier + json.dumps(data).encode()).digest()


def _remember(key: bytes, position: Position) -> None:
    with _lock:
        _remembered[key] = position
        _remembered.move_to_end(key)
        if len(_remembered) > MAX_REMEMBERED:
            _remembered.popitem(last=False)
