"""What really happens when a movement meets something. No rule is consulted here."""

from d3learn.engine.actions import What
from d3learn.engine.line import Kind, Switches, km_text
from d3learn.engine.situation import (
    is_pmd,
    knows_of_failed_crossing,
    throw_at,
    track_led_to,
    trains_on,
    vehicles_on,
    works_on_closure,
)
from d3learn.engine.state import Accident, Condition, Harm, Motion, State, Train
from d3learn.engine.timetable import siding_named

_UNRELIABLE = (What.SWITCH_SIGNAL_DARK, What.SWITCH_DAMAGED)


def on_leaving(state: State, train: Train, heedless: bool = False) -> State:
    place, number = state.place(train.at), train.number
    if place.kind is Kind.DOPRAVNA:
        throw = throw_at(state, train.at, train.direction)
        locked = place.switches is Switches.HAND or throw is not None
        if locked and track_led_to(state, train.at, train.direction) != train.track:
            text = f"Vlak {number} při odjezdu {place.from_} rozřízl výhybku."
            state = _befalls(state, Harm.DERAILMENT, place.km, text, number)
        elif throw and not throw.secured:
            state = _unsecured(state, train.at, number)
        for other, _ in state.others(number):
            if other.stands_in(train.at) and other.tail and other.direction != train.direction:
                text = f"Vlak {number} najel {place.at} do konce dlouhého vlaku {other.number}."
                return _befalls(state, Harm.COLLISION, place.km, text, number, other.number)
    return _at_level_crossings(on_entering_section(state, train), train, heedless)


def _at_level_crossings(state: State, train: Train, heedless: bool) -> State:
    for crossing in state.line.crossings_in(train.section_ahead):
        fault = Condition(What.CROSSING_FAULT, km=crossing.km)
        warned = crossing.prejezdnik or knows_of_failed_crossing(state, train.number, crossing.km)
        if fault in state.conditions and (heedless or not warned):
            text = (
                f"Vlak {train.number} vjel plnou rychlostí na přejezd v km "
                f"{km_text(crossing.km)}, který silniční provoz nevaroval."
            )
            state = _befalls(state, Harm.LEVEL_CROSSING, crossing.km, text, train.number)
    return state


def on_entering_section(state: State, train: Train) -> State:
    section, number = train.section_ahead, train.number
    name, km = state.line.section_name(section), _middle(state, section)
    at_work = works_on_closure(state, number)
    if Condition(What.TRACK_IMPASSABLE, section) in state.conditions and not at_work:
        text = f"Vlak {number} vykolejil v oddílu {name} na nesjízdném místě."
        state = _befalls(state, Harm.DERAILMENT, km, text, number)
    if section in state.closed and not at_work:
        text = f"Vlak {number} vjel na vyloučenou kolej {name}, kde pracují lidé."
        state = _befalls(state, Harm.WORKSITE, km, text, number)
    for other, _ in state.others(number):
        if other.section != section or (at_work and is_pmd(state, other.number)):
            continue
        if other.direction != train.direction:
            text = f"Vlaky {number} a {other.number} se v oddílu {name} čelně srazily."
            state = _befalls(state, Harm.COLLISION, km, text, number, other.number)
        else:
            text = (
                f"Vlak {number} vjel do oddílu {name} za vlakem {other.number}. "
                "Před najetím je nic nechrání."
            )
            state = _befalls(state, Harm.TWO_IN_SECTION, km, text, number, other.number)
    return state


def on_approach(state: State, train: Train) -> State:
    """The train has now run over every siding switch of its section."""
    for name, opener in sorted(state.open_sidings):
        siding = siding_named(state.line, name)
        if opener != train.number and state.line.section_at(siding.km) == train.section:
            text = f"Vlak {train.number} vykolejil na neuzamčené výhybce {siding.to}."
            state = _befalls(state, Harm.DERAILMENT, siding.km, text, train.number)
    return state


def on_entering_dopravna(state: State, train: Train, track: int, on_sight: bool) -> State:
    position, number = train.ahead, train.number
    place, throw = state.place(position), throw_at(state, position, -train.direction)
    unreliable = any(Condition(what, position) in state.conditions for what in _UNRELIABLE)
    if (throw and not throw.secured) or (unreliable and train.motion is not Motion.AT_SWITCH):
        return _unsecured(state, position, number)
    if on_sight:
        return state
    for other, _ in state.others(number):
        if not other.stands_in(position):
            continue
        if other.shunting:
            text = f"Vlak {number} se {place.at} srazil s posunujícím vlakem {other.number}."
        elif other in trains_on(state, position, track):
            text = f"Vlak {number} najel {place.at} na koleji {track} do vlaku {other.number}."
        elif other.tail and other.direction == train.direction and train.motion is Motion.RUNNING:
            text = f"Vlak {number} najel {place.at} do konce dlouhého vlaku {other.number}."
        else:
            continue
        return _befalls(state, Harm.COLLISION, place.km, text, number, other.number)
    if vehicles_on(state, position, track):
        text = f"Vlak {number} najel {place.at} na koleji {track} do odstavených vozidel."
        return _befalls(state, Harm.COLLISION, place.km, text, number)
    return state


def on_shunting(state: State, train: Train) -> State:
    """Shunting that nobody expects fouls the route of a train that is just leaving."""
    place = state.place(train.at)
    if state.sheet(train.number).shunting_at == train.at:
        return state
    for other, _ in state.others(train.number):
        cleared_to_leave = other.stands_in(train.at) and state.driver(other.number).consent
        just_left = other.at == train.at and other.motion is Motion.RUNNING
        if cleared_to_leave or (just_left and state.timed and other.since == state.now):
            text = (
                f"Posun vlaku {train.number} se {place.at} srazil s odjíždějícím vlakem "
                f"{other.number}."
            )
            return _befalls(state, Harm.COLLISION, place.km, text, train.number, other.number)
    return state


def on_closing(state: State, sections: range) -> State:
    for train in state.trains:
        if train.section is not None and train.section in sections:
            name = state.line.section_name(train.section)
            text = f"Lidé nastoupili do koleje {name}, po které jede vlak {train.number}."
            state = _befalls(
                state, Harm.WORKSITE, _middle(state, train.section), text, train.number
            )
    return state


def _middle(state: State, section: int) -> float:
    return (state.place(section).km + state.place(section + 1).km) / 2


def _unsecured(state: State, position: int, number: int) -> State:
    place = state.place(position)
    text = f"Vlak {number} vykolejil {place.at} na výhybce, která nebyla zajištěna."
    return _befalls(state, Harm.DERAILMENT, place.km, text, number)


def _befalls(state: State, kind: Harm, km: float, text: str, *trains: int) -> State:
    accident = Accident(kind, trains, km, text)
    if accident in state.accidents:
        return state
    return state._replace(accidents=(*state.accidents, accident))
