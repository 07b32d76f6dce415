"""Work on the ground: switches, keys, and calling the second train in."""

from d3learn.engine.actions import CallIn, HandKeys, RestoreSwitches, SetSwitches
from d3learn.engine.effects.running import approaching, standing
from d3learn.engine.line import Switches
from d3learn.engine.situation import assigned_track
from d3learn.engine.state import Motion, Note, State, Throw
from d3learn.refusal import Refusal


def set_switches(state: State, action: SetSwitches) -> State:
    train = state.train(action.train)
    if train.motion is Motion.STANDING:
        place, end, track = train.at, train.direction, train.track
        state = state.with_note(train.number, Note.EXIT_CHECKED, place) if state.strict else state
    else:
        place, end = approaching(state, train.number).ahead, -train.direction
        track = assigned_track(state, train.number, place)
    if state.place(place).is_station or state.place(place).switches is Switches.NONE:
        raise Refusal(f"Strojvedoucí {state.place(place).at} žádné výhybky neobsluhuje.")
    _check_hands(state, action, place)
    return _thrown(state, Throw(place, end, track, train.number, action.secured))


def restore_switches(state: State, action: RestoreSwitches) -> State:
    train = state.train(action.train)
    opened = {entry for entry in state.open_sidings if entry[1] == train.number}
    if opened and train.motion is not Motion.STANDING:
        return state._replace(open_sidings=state.open_sidings - opened) if action.secured else state
    end = -train.direction if train.motion is Motion.STANDING else train.direction
    place = state.place(train.at)
    if place.is_station or place.switches is Switches.NONE:
        return state
    _check_hands(state, action, train.at)
    return _thrown(
        state, Throw(train.at, end, place.normal_track(-end), train.number, action.secured)
    )


def call_in(state: State, action: CallIn) -> State:
    place = approaching(state, action.train).ahead
    return state.with_note(action.train, Note.CALLED_IN, place)


def hand_keys(state: State, action: HandKeys) -> State:
    return state.with_train(standing(state, action.train).number, keys=True)


def _check_hands(state: State, action: SetSwitches | RestoreSwitches, place: int) -> None:
    worker = action.by or action.train
    if worker != action.train and not state.train(worker).stands_in(place):
        raise Refusal(f"Vlak {worker} nestojí {state.place(place).at}.")
    if not state.train(worker).keys:
        raise Refusal(f"Strojvedoucí vlaku {worker} nemá klíče, výhybky neodemkne.")


def _thrown(state: State, throw: Throw) -> State:
    others = {t for t in state.throws if (t.place, t.end) != (throw.place, throw.end)}
    basic = throw.secured and throw.track == state.place(throw.place).normal_track(-throw.end)
    return state._replace(throws=frozenset(others if basic else {*others, throw}))
