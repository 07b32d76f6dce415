"""The meeting orders that a dispatcher might give unasked: to set a meeting, or to move it."""

from collections.abc import Iterator
from itertools import islice, permutations

from d3learn.engine import orders as o
from d3learn.engine.actions import Order
from d3learn.engine.arranging import meeting_order, order_of
from d3learn.engine.exploring.traffic import Extra
from d3learn.engine.state import OFF_DUTY, Motion, State, Train
from d3learn.engine.timetable import Meet


def rearrangements(state: State, extra: Extra) -> Iterator[Order]:
    """To either driver first. Merely moved, a crossing gets the obvious tracks and order."""
    for train, other in permutations(state.trains, 2):
        if train.motion is Motion.RUNNING or {train.motion, other.motion} & OFF_DUTY:
            continue
        for place in sorted(_places(state, train, other, extra)):
            if train.direction == other.direction:
                yield from _catchings(state, train, other, place)
            else:
                orders = _crossings(state, train, other, place)
                yield from orders if Extra.SETTING in extra else islice(orders, 1)


def _places(state: State, train: Train, other: Train, extra: Extra) -> set[int]:
    """Where both are about to be, or one place on from where one is to wait for the other."""
    places = _near(train) & _near(other) if Extra.SETTING in extra else set()
    for one, two in ((train, other), (other, train)):
        meeting = state.driver(one.number).meeting_with(two.number)
        if meeting and one.stands_in(meeting.place) and not two.has_reached(meeting.place):
            places.add(one.ahead)
    return {place for place in places if 0 <= place < len(state.line.places)}


def _near(train: Train) -> set[int]:
    return {train.at, train.ahead} if train.motion is Motion.STANDING else {train.ahead}


def _crossings(state: State, train: Train, other: Train, place: int) -> Iterator[Order]:
    for first in (True, False) if state.place(place).orders_entries else (True,):
        yield from _on_either_track(state, train, other, place, Meet.CROSSING, first)


def _catchings(state: State, train: Train, other: Train, place: int) -> Iterator[Order]:
    """The leading train takes the side track to be overtaken, or keeps its own and is caught up."""
    if state.place(place).is_station or train.at == other.at:
        return
    leads, usual = train.has_reached(other.at), state.place(place).normal_track(train.direction)
    for kind in (Meet.CATCHING, Meet.OVERTAKEN if leads else Meet.OVERTAKING):
        for order in _on_either_track(state, train, other, place, kind, leads):
            meeting = _meeting_in(order)
            leaders_track = meeting.track if leads else meeting.other_track
            if (leaders_track == usual) == (kind is Meet.CATCHING):
                yield order


def _on_either_track(
    state: State, train: Train, other: Train, place: int, kind: Meet, first: bool
) -> Iterator[Order]:
    if order := meeting_order(state, train.number, other.number, place, kind, first):
        yield order
        meeting = _meeting_in(order)
        if meeting.track:
            tracks = {"track": meeting.other_track, "other_track": meeting.track}
            yield order_of(train.number, meeting.model_copy(update=tracks), *order.parts[1:])


def _meeting_in(order: Order) -> o.MeetingPart:
    return next(part for part in order.parts if isinstance(part, o.MeetingPart))
