"""What an action amounts to. A train that runs through both enters a place and leaves it."""

from collections.abc import Iterator
from typing import NamedTuple

from d3learn.engine.actions import AllowPmd, Arrive, Depart, Grant, Pass, Stop
from d3learn.engine.situation import consent_in, track_led_to
from d3learn.engine.state import Motion, State, Train


class Leaving(NamedTuple):
    number: int
    place: int
    track: int
    direction: int


class Nearing(NamedTuple):
    """A train comes to the end of its section, whether it stops there or not."""

    train: Train


class PastBoard(NamedTuple):
    """Any move beyond the lichoběžníková tabulka of a dopravna D3."""

    train: Train
    move: Stop | Arrive | Pass


class Entering(NamedTuple):
    """A train runs over the first switch of a dopravna D3."""

    train: Train
    move: Arrive | Pass


def occasions_of(state: State, deed: object) -> Iterator[object]:
    yield deed
    if isinstance(deed, Grant | AllowPmd):
        yield consent_in(state, deed)
    elif isinstance(deed, Depart):
        train = state.train(deed.train)
        if not train.siding:
            yield Leaving(train.number, train.at, train.track, train.direction)
    elif isinstance(deed, Stop | Arrive | Pass):
        train = state.train(deed.train)
        if train.motion in (Motion.RUNNING, Motion.AT_SIDING):
            yield Nearing(train)
        if state.place(train.ahead).is_station:
            return
        if not isinstance(deed, Stop) or deed.before == "switch":
            yield PastBoard(train, deed)
        if not isinstance(deed, Stop):
            yield Entering(train, deed)
        if isinstance(deed, Pass):
            track = track_led_to(state, train.ahead, -train.direction)
            yield Leaving(train.number, train.ahead, track, train.direction)


def on_sight(move: Stop | Arrive | Pass) -> Stop | Arrive | Pass:
    return move.model_copy(update={"on_sight": True})


def stop_at_switch(train: Train) -> Stop:
    return Stop(train=train.number, before="switch")
