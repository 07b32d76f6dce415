"""A written order, and what its driver knows once it has been read back."""

from d3learn.engine import orders as o
from d3learn.engine.actions import AllowPmd, Order
from d3learn.engine.line import Line
from d3learn.engine.situation import sections_between, stand_in
from d3learn.engine.state import Driver, Note, State
from d3learn.engine.timetable import Meet, Meeting
from d3learn.refusal import Refusal

_MEETS = {o.Cross: Meet.CROSSING, o.Overtake: Meet.OVERTAKING, o.OvertakenBy: Meet.OVERTAKEN}


def order(state: State, action: Order) -> State:
    stand_in(state, action.by)
    number, driver = action.train, briefed(state, action)
    state = state.with_driver(number, **driver._asdict())
    untold = set(state.untold)
    for part in action.parts:
        if isinstance(part, o.MeetingPart) and state.has(part.other):
            untold -= {(number, part.other), (part.other, number)}
            mine = driver.meeting_with(part.other)
            theirs = state.driver(part.other).meeting_with(number)
            if (mine and mine.place) != (theirs and theirs.place):
                untold.add((number, part.other))
    return state._replace(untold=frozenset(untold))


def briefed(state: State, action: Order) -> Driver:
    driver = state.driver(action.train)
    for part in action.parts:
        driver = _take_in(state.line, action.train, driver, part)
    return driver


def with_pmd_track(state: State, action: AllowPmd) -> State:
    line, number = state.line, action.train
    if action.track and action.track not in line.place(action.to).all_tracks:
        raise Refusal(f"Kolej {action.track} {line.place(action.to).at} není.", "track")
    driver = _track(line, state.driver(number), number, line.position(action.to), action.track)
    return state.with_driver(number, tracks=driver.tracks)


def _take_in(line: Line, number: int, driver: Driver, part: o.Part) -> Driver:
    at = line.position
    match part:
        case o.MeetingPart():
            return _meeting(line, number, driver, part)
        case o.EntryTrack():
            driver = _track(line, driver, part.of or number, at(part.at), part.track)
            return _entry_order(driver, at(part.at), part.act_as)
        case o.NoStopAtBoard():
            return _entry_order(driver, at(part.no_stop_at_board), "first")
        case o.ReportAt():
            return driver._replace(reports_at=driver.reports_at | set(map(at, part.report_at)))
        case o.NoReportAt():
            # At the ends of the line there is no next place for a consent to reach to.
            lifted = set(map(at, part.no_report_at)) - {0, len(line.places) - 1}
            return driver._replace(reports_at=driver.reports_at - lifted)
        case o.MayPass():
            return driver.noting(Note.MAY_PASS, at(part.may_pass))
        case o.OnSight():
            return driver.noting(Note.ON_SIGHT, (at(part.on_sight), part.behind))
        case o.ExtraTrain():
            return driver.noting(Note.EXTRA, part.extra_train)
        case o.CancelledTrain():
            driver = _without_meeting(driver, part.cancelled_train)
            return driver.noting(Note.CANCELLED, part.cancelled_train)
        case o.Caution():
            return driver.noting(Note.CAUTION, part.caution_km)
        case o.StopBeforeSwitch():
            return driver.noting(Note.CHECK_SWITCHES, at(part.stop_before_switch))
        case o.OccupiedTrack():
            return driver.noting(Note.OCCUPIED, at(part.occupied_track))
        case o.VehiclesOn():
            return driver.noting(Note.VEHICLES, (at(part.at), part.vehicles_on))
        case o.ShuntWithin():
            return driver.noting(Note.SHUNT_WITHIN, at(part.shunt_within))
        case o.Closure():
            closed = {(Note.CLOSURE, s) for s in sections_between(line, part.closure)}
            return driver._replace(notes=driver.notes | closed)
        case o.ClosureEnded():
            opened = {(Note.CLOSURE, s) for s in sections_between(line, part.closure_ended)}
            return driver._replace(notes=driver.notes - opened)
    raise TypeError(part)


def _meeting(line: Line, number: int, driver: Driver, part: o.MeetingPart) -> Driver:
    if part.other == number:
        raise Refusal(f"Vlak {number} se nemůže setkat sám se sebou.")
    place = line.position(part.at)
    driver = _without_meeting(driver, part.other)
    if not (isinstance(part, o.CatchingPart) and part.cancelled):
        meeting = Meeting(part.other, place, _MEETS.get(type(part), Meet.CATCHING))
        driver = driver._replace(meetings=driver.meetings | {meeting})
    driver = _track(line, driver, number, place, part.track)
    driver = _track(line, driver, part.other, place, part.other_track)
    return _entry_order(driver, place, part.act_as)


def _without_meeting(driver: Driver, other: int) -> Driver:
    return driver._replace(meetings=frozenset(m for m in driver.meetings if m.other != other))


def _track(line: Line, driver: Driver, train: int, place: int, track: int | None) -> Driver:
    if track is None or track not in line.places[place].all_tracks:
        return driver
    kept = {entry for entry in driver.tracks if entry[:2] != (train, place)}
    return driver._replace(tracks=frozenset({*kept, (train, place, track)}))


def _entry_order(driver: Driver, place: int, act_as: o.EntryOrder | None) -> Driver:
    if act_as is None:
        return driver
    second_at = driver.second_at | {place} if act_as == "second" else driver.second_at - {place}
    return driver._replace(second_at=second_at)
