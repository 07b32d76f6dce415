"""Faults, delays, closures, and how the dispatcher comes to know of them."""

from typing import TypeVar

from d3learn.engine import accidents
from d3learn.engine.actions import (
    OF_SECTIONS,
    CheckCrossing,
    CloseTrack,
    Event,
    OpenTrack,
    ReportFault,
    What,
)
from d3learn.engine.effects.running import standing
from d3learn.engine.line import Switches, km_text
from d3learn.engine.situation import crossings_to_check, sections_between
from d3learn.engine.state import OFF_DUTY, Condition, Motion, Note, State
from d3learn.refusal import Refusal

T = TypeVar("T")

ENDS = {
    What.PHONE_UP: (What.PHONE_DOWN,),
    What.CROSSING_REPAIRED: (What.CROSSING_FAULT,),
    What.KEEPER_BACK: (What.KEEPER_UNREACHABLE,),
    What.SWITCH_REPAIRED: (What.SWITCH_SIGNAL_DARK, What.SWITCH_DAMAGED),
    What.KEY_FOUND: (What.KEY_LOST, What.KEY_FORGOTTEN),
    What.MAIN_KEYS_BACK: (What.MAIN_KEYS_OVERDUE,),
    What.SPARE_KEYS_BACK: (What.SPARE_KEYS_OUT,),
    What.VEHICLES_REMOVED: (What.VEHICLES_LEFT,),
    What.TRACK_PASSABLE: (What.TRACK_IMPASSABLE,),
}


def event(state: State, action: Event) -> State:
    if action.what in (What.DELAY, What.CANCELLED, What.PILOT_JOINS):
        return _train_event(state, action)
    if action.what in ENDS:
        over = {c._replace(what=w) for c in _conditions(state, action) for w in ENDS[action.what]}
        return state._replace(conditions=state.conditions - over, known=state.known - over)
    begun = _conditions(state, action)
    if action.what is What.KEY_FORGOTTEN:
        place = state.line.position(_needed(action.at, "at"))
        drivers = (driver.forgetting(Note.KEY_SOUGHT, place) for driver in state.drivers)
        state = state._replace(drivers=tuple(drivers))
    if action.what is What.TRACK_IMPASSABLE and action.train and action.unseen:
        state = state.with_driver(action.train, seen=state.driver(action.train).seen | begun)
    known = state.known if action.unseen else state.known | begun
    return state._replace(conditions=state.conditions | begun, known=known)


def close_track(state: State, action: CloseTrack) -> State:
    sections = sections_between(state.line, action.between)
    state = _without_works(state, sections, What.CLOSURE_DUE)
    return accidents.on_closing(state, sections)._replace(closed=state.closed | set(sections))


def open_track(state: State, action: OpenTrack) -> State:
    sections = sections_between(state.line, action.between)
    if not state.closed.issuperset(sections):
        raise Refusal("V tomto úseku výluka není.")
    state = _without_works(state, sections, What.WORKS_FINISHED)
    return state._replace(closed=state.closed - set(sections))


def check_crossing(state: State, action: CheckCrossing) -> State:
    train = standing(state, action.train)
    crossings = crossings_to_check(state, train, train.at)
    if not crossings:
        raise Refusal(f"Strojvedoucí {state.place(train.at).at} žádný přejezd nekontroluje.")
    for crossing in crossings:
        state = state.with_note(train.number, Note.CROSSING_CHECKED, crossing.km)
    faults = {Condition(What.CROSSING_FAULT, km=c.km) for c in crossings} & state.conditions
    for fault in faults:
        state = state.with_note(train.number, Note.CROSSING_FAILED, fault.km)
    return state.with_driver(train.number, seen=state.driver(train.number).seen | faults)


def report_fault(state: State, action: ReportFault) -> State:
    if state.phone_down:
        return state
    known = state.known | (state.driver(action.train).seen & state.conditions)
    return state._replace(known=known).with_driver(action.train, seen=frozenset())


def _needed(value: T | None, field: str) -> T:
    if value is None:
        raise Refusal("Tento údaj událost potřebuje.", field)
    return value


def _conditions(state: State, action: Event) -> set[Condition]:
    what, line = action.what, state.line
    if what in (What.PHONE_DOWN, What.PHONE_UP, What.KEEPER_UNREACHABLE, What.KEEPER_BACK):
        return {Condition(what)}
    if what in (What.CROSSING_FAULT, What.CROSSING_REPAIRED):
        km = _needed(action.km, "km")
        if all(crossing.km != km for crossing in line.crossings):
            raise Refusal(f"V km {km_text(km)} žádný přejezd není.", "km")
        return {Condition(what, km=km)}
    if what in OF_SECTIONS:
        sections = sections_between(line, _needed(action.between, "between"))
        return {Condition(what, section) for section in sections}
    position = line.position(_needed(action.at, "at"))
    place = line.places[position]
    if what in (What.VEHICLES_LEFT, What.VEHICLES_REMOVED):
        if _needed(action.track, "track") not in place.all_tracks:
            raise Refusal(f"Kolej {action.track} {place.at} není.", "track")
        return {Condition(what, position, track=action.track)}
    if place.is_station or place.switches is Switches.NONE:
        raise Refusal(f"{place.name} není dopravna D3 s výhybkami.", "at")
    if what is What.SWITCH_SIGNAL_DARK and place.switches is not Switches.SELF_RESTORING:
        raise Refusal(f"Výhybky {place.at} nemají samovratné přestavníky.", "at")
    return {Condition(what, position)}


def _train_event(state: State, action: Event) -> State:
    train = state.train(_needed(action.train, "train"))
    if action.what is What.PILOT_JOINS:
        return state.with_train(train.number, pilot=True)
    if action.what is What.CANCELLED:
        waiting = train.motion in (Motion.STANDING, Motion.ABSENT)
        if not waiting or train.at != state.timetable(train.number).start:
            raise Refusal(f"Vlak {train.number} už vyjel, odříci ho nelze.")
        state = state.with_sheet(train.number, consent=None, request=None)
        state = state._replace(untold=frozenset(p for p in state.untold if train.number not in p))
        return state.with_train(train.number, motion=Motion.GONE)
    minutes = _needed(action.minutes, "minutes")
    if train.motion is Motion.STANDING or train.motion in OFF_DUTY:
        booked = state.timetable(train.number).departures.get(train.at, state.now)
        return state.with_train(train.number, ready=max(state.now, booked, train.ready) + minutes)
    return state.with_train(train.number, due=max(state.now, train.due) + minutes)


def _without_works(state: State, sections: range, what: What) -> State:
    done = {Condition(what, section) for section in sections}
    return state._replace(conditions=state.conditions - done, known=state.known - done)
