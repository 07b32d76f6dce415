"""Shunting in a dopravna, and work at a siding."""

from d3learn.engine import accidents
from d3learn.engine.actions import AllowShunting, EndShunting, ServeSiding, Shunt, Tail, What
from d3learn.engine.effects.running import arrival_known, at_the_approach, standing
from d3learn.engine.state import Condition, Motion, Note, State
from d3learn.engine.timetable import SIDING_WORK, siding_named
from d3learn.refusal import Refusal


def allow_shunting(state: State, action: AllowShunting) -> State:
    train = standing(state, action.train)
    if action.until < state.now:
        raise Refusal("Čas, do kdy je posun dovolen, už minul.")
    _check_track(state, train.at, action.vehicles_on)
    return state.with_sheet(
        train.number,
        shunting_at=train.at,
        shunting_until=action.until,
        stabling=action.vehicles_on,
        request=None,
        refused=False,
    )


def _check_track(state: State, place: int, track: int | None) -> None:
    if track and track not in state.place(place).all_tracks:
        raise Refusal(f"Kolej {track} {state.place(place).at} není.")


def shunt(state: State, action: Shunt) -> State:
    train = standing(state, action.train)
    name = state.place(train.at).name
    state = accidents.on_shunting(state, train)
    if state.timed and not train.shunting:
        minutes = state.timetable(train.number).spec.shunts.get(name, 1)
        state = state.with_train(
            train.number, ready=max(train.ready, state.now + minutes), worked=train.worked | {name}
        )
    return state.with_train(train.number, shunting=True)


def end_shunting(state: State, action: EndShunting) -> State:
    train = state.train(action.train)
    if not train.shunting and state.sheet(train.number).shunting_at is None:
        raise Refusal(f"Vlak {train.number} neposunuje a posun nemá dovolen.")
    if action.vehicles_on:
        _check_track(state, train.at, action.vehicles_on)
        left = {Condition(What.VEHICLES_LEFT, train.at, track=action.vehicles_on)}
        known = state.known if state.phone_down else state.known | left
        state = state._replace(conditions=state.conditions | left, known=known)
        state = _shortened(state, train.number, action.tail) if train.tail else state
    state = state.with_train(train.number, shunting=False)
    if state.phone_down:
        return state
    driver = state.driver(train.number).forgetting(Note.SHUNT_WITHIN, train.at)
    state = state.with_driver(train.number, notes=driver.notes)
    return state.with_sheet(train.number, shunting_at=None, shunting_until=None, stabling=None)


def _shortened(state: State, number: int, tail: Tail | None) -> State:
    """What a long train has cleared is reported with the end of shunting (article 480)."""
    state, place = state.with_train(number, tail=tail), state.train(number).at
    if tail == "line":
        return state
    if state.phone_down:
        return state.with_driver(number, reported=False)
    state = arrival_known(state, number, place).with_driver(number, reported=True)
    return state.with_sheet(number, tail=tail, tail_at=place) if tail else state


def serve_siding(state: State, action: ServeSiding) -> State:
    """The train stops before the siding's switch, unlocks it and does its work."""
    train, siding = at_the_approach(state, action.train), siding_named(state.line, action.siding)
    if train.motion is not Motion.RUNNING or state.line.section_at(siding.km) != train.section:
        raise Refusal(f"Vlak {train.number} nejede oddílem, ve kterém leží {siding.name}.")
    state = state._replace(open_sidings=state.open_sidings | {(siding.name, train.number)})
    if action.clear_line:
        state = state.with_driver(train.number, reported=False)
    return state.with_train(
        train.number,
        motion=Motion.IN_SIDING if action.clear_line else Motion.AT_SIDING,
        siding=siding.name,
        ready=state.now + SIDING_WORK if state.timed else 0,
        worked=train.worked | {siding.name},
    )
