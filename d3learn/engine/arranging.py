"""The orders that arrange a meeting of two trains, with tracks and the order of entry."""

from d3learn.engine import orders as o
from d3learn.engine.actions import Order
from d3learn.engine.situation import assigned_track, expected_track, lead_of, may_be_in
from d3learn.engine.state import Note, State
from d3learn.engine.timetable import Meet


def order_of(number: int, *parts: o.Part) -> Order:
    return Order(train=number, parts=parts)


def meeting_order(
    state: State, number: int, other: int, position: int, kind: Meet, first: bool
) -> Order | None:
    """For `number`, agreeing with whatever `other` knows. None when no track is left."""
    place, driver = state.place(position), state.driver(number)
    fields: dict[str, object] = {"other": other, "at": place.name}
    parts: list[o.Part] = []
    if state.timetable(other).spec.extra and not driver.knows(Note.EXTRA, other):
        parts.append(o.ExtraTrain(extra_train=other))
    if not place.is_station:
        tracks = _tracks(state, number, other, position)
        if tracks is None:
            return None
        fields |= {"track": tracks[0], "other_track": tracks[1]}
        if place.orders_entries:
            fields["act_as"] = "first" if first else "second"
        if position not in driver.reports_at:
            parts.append(o.ReportAt(report_at=(place.name,)))
    kinds: dict[Meet, type[o.MeetingPart]] = {
        Meet.CROSSING: o.Cross,
        Meet.OVERTAKING: o.Overtake,
        Meet.OVERTAKEN: o.OvertakenBy,
        Meet.CATCHING: o.CaughtUpBy if (lead_of(state, number, other) or first) > 0 else o.CatchUp,
    }
    return order_of(number, kinds[kind].model_validate(fields), *parts)


def answering_order(state: State, told: int, untold: int) -> Order | None:
    """The other half of what `told` knows about their meeting."""
    meeting = state.driver(told).meeting_with(untold)
    if meeting is None:
        stale = state.driver(untold).meeting_with(told)
        if stale is None:
            return None
        ahead = state.train(untold).has_reached(state.train(told).ahead)
        part = o.CaughtUpBy if ahead else o.CatchUp
        return order_of(untold, part(other=told, at=state.place(stale.place).name, cancelled=True))
    reverse = {Meet.OVERTAKING: Meet.OVERTAKEN, Meet.OVERTAKEN: Meet.OVERTAKING}
    if state.place(meeting.place).orders_entries:
        first = meeting.place in state.driver(told).second_at
    else:
        first = may_be_in(state, untold, meeting.place)
    kind = reverse.get(meeting.kind, meeting.kind)
    return meeting_order(state, untold, told, meeting.place, kind, first)


def _tracks(state: State, number: int, other: int, place: int) -> tuple[int, int] | None:
    mine, theirs = expected_track(state, number, place), expected_track(state, other, place)
    if state.train(number).at != place:
        mine = state.driver(other).ordered_track(number, place) or mine
    if mine != theirs:
        return mine, theirs
    taken = {
        assigned_track(state, train.number, place)
        for train, _ in state.others(number)
        if may_be_in(state, train.number, place)
    }
    free = next((t for t in state.place(place).tracks if t != mine and t not in taken), None)
    if free is None:
        return None
    settled = may_be_in(state, other, place) or state.driver(other).ordered_track(other, place)
    return (free, theirs) if settled and state.train(number).at != place else (mine, free)
