"""What someone might do next, lawful or not. Only the rules decide which of it is allowed."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from d3learn.engine import actions as a
from d3learn.engine.exploring.traffic import Extra
from d3learn.engine.rules.second_train import WAIT_AT_BOARD
from d3learn.engine.situation import adjacent_stations, throw_at
from d3learn.engine.state import OFF_DUTY, Motion, Note, State, Train

# Longer than any run takes, so that no order of the other actions uses it up.
SHUNTING_MINUTES = 60


def offers(state: State, extra: Extra) -> Iterator[a.Action]:
    for train in state.trains:
        yield from offers_to(state, train, extra)
    if Extra.CLOSING in extra and not state.closed:
        middle = len(state.line.places) // 2
        between = (state.place(middle - 1).name, state.place(middle).name)
        yield _made(a.CloseTrack, between=between)
    if Extra.LOSING_CONTACT in extra:
        yield _made(a.Event, what=a.What.PHONE_UP if state.phone_down else a.What.PHONE_DOWN)


def offers_to(state: State, train: Train, extra: Extra) -> Iterator[a.Action]:
    if train.motion is Motion.STANDING:
        yield from _in_a_place(state, train)
        if Extra.SHUNTING in extra:
            yield from _shunting(state, train)
    elif train.motion not in OFF_DUTY:
        yield from _on_the_line(state, train)


@lru_cache(maxsize=4096)
def _made(kind: type[a.Action], **fields: Any) -> a.Action:
    """Validating an action takes longer than applying it."""
    return kind(**fields)


def _in_a_place(state: State, train: Train) -> Iterator[a.Action]:
    number, driver = train.number, state.driver(train.number)
    if not driver.reported and train.at in driver.reports_at:
        yield _made(a.ReportArrival, train=number)
    yield from _locking_back(state, train, -train.direction)
    if train.at == state.timetable(number).end:
        if not state.place(train.at).is_station:
            yield _made(a.EndDuty, train=number)
        return
    yield _made(a.Depart, train=number)
    if driver.consent is None:
        yield _made(a.Grant, train=number)
        for station in adjacent_stations(state.line) if state.phone_down else ():
            yield _made(a.Grant, train=number, by=state.place(station).name)


def _on_the_line(state: State, train: Train) -> Iterator[a.Action]:
    number, driver = train.number, state.driver(train.number)
    yield _made(a.Arrive, train=number)
    if train.ahead != state.timetable(number).end:
        yield _made(a.Pass, train=number)
    yield _made(a.ReportArrival, train=number)
    yield from _locking_back(state, train, train.direction)
    if train.motion is Motion.AT_SWITCH:
        yield _made(a.SetSwitches, train=number, secured=False)
    if train.ahead not in driver.second_at or driver.knows(Note.CALLED_IN, train.ahead):
        return
    for other, _ in state.others(number):
        if other.stands_in(train.ahead):
            yield _made(a.CallIn, train=number, by=other.number)
    if train.motion is Motion.AT_BOARD:
        time = max(state.now, train.since + WAIT_AT_BOARD)
        yield _made(a.Stop, train=number, before="switch", on_sight=True, time=time)


def _locking_back(state: State, train: Train, end: int) -> Iterator[a.Action]:
    if state.throws and throw_at(state, train.at, end):
        yield _made(a.RestoreSwitches, train=train.number)
        yield _made(a.RestoreSwitches, train=train.number, secured=False)


def _shunting(state: State, train: Train) -> Iterator[a.Action]:
    if state.place(train.at).is_station:
        return
    number, allowed = train.number, state.sheet(train.number).shunting_at is not None
    if not allowed:
        yield _made(a.AllowShunting, train=number, until=state.now + SHUNTING_MINUTES)
    if not train.shunting:
        yield _made(a.Shunt, train=number)
    if allowed or train.shunting:
        yield _made(a.EndShunting, train=number)
