"""When a dispatcher moves a crossing, so that one late train does not hold up the other."""

from d3learn.engine.actions import Order
from d3learn.engine.arranging import meeting_order
from d3learn.engine.rules.punctuality import NOTABLE_DELAY
from d3learn.engine.situation import meetings_at, wanted_departure
from d3learn.engine.state import Motion, State, Train
from d3learn.engine.timetable import DWELL, Meet


def moved_crossing(state: State, train: Train) -> Order | None:
    """One place further on, and only where no third train can be affected."""
    meetings = meetings_at(state, train.number, train.at)
    if len(meetings) != 1 or meetings[0].kind is not Meet.CROSSING or state.untold:
        return None
    late = state.train(meetings[0].other)
    held = late.motion is Motion.STANDING and not state.sheet(late.number).consent
    booked = state.timetable(late.number).departures.get(late.at, late.ready)
    if not held or late.has_reached(train.at) or late.ready - booked < NOTABLE_DELAY:
        return None
    beyond = range(train.ahead, late.at + train.direction, train.direction)
    route = state.timetable(train.number).route
    place = next((p for p in beyond if p in route and state.place(p).allows_meeting), None)
    if place is None or _is_contested(state, train, late, place):
        return None
    if _reaches(state, train, place) > _reaches(state, late, place) + DWELL:
        return None
    return meeting_order(
        state, train.number, late.number, place, Meet.CROSSING, first=late.at != place
    )


def _reaches(state: State, train: Train, place: int) -> int:
    sections = range(min(train.at, place), max(train.at, place))
    running = sum(state.line.running_minutes(section) + DWELL for section in sections)
    return max(state.now, wanted_departure(state, train.number)) + running


def _is_contested(state: State, train: Train, late: Train, place: int) -> bool:
    stretch = range(min(train.at, place), max(train.at, place) + 1)
    pair = (train.number, late.number)
    meetings = state.driver(train.number).meetings | state.driver(late.number).meetings
    return any(m.place in stretch and m.other not in pair for m in meetings) or any(
        other.number not in pair and (sheet.reported in stretch or sheet.reach in stretch)
        for other, sheet in state.others(None)
    )
