"""Calls: they change what people know, and move nothing."""

from d3learn.engine import actions as a
from d3learn.engine.effects.running import arrival_known, standing
from d3learn.engine.situation import (
    consent_in,
    delay_of,
    is_heard,
    is_reported_in,
    is_within_reach,
    stand_in,
)
from d3learn.engine.state import ON_THE_LINE, Condition, Consent, Motion, State
from d3learn.refusal import Refusal


def request(state: State, action: a.Request) -> State:
    asked = consent_in(state, action)
    if not is_heard(state, asked.origin):
        return state
    return state.with_sheet(action.train, request=asked, refused=False)


def ask(state: State, action: a.AskShunting | a.AskPmd) -> State:
    standing(state, action.train)
    if isinstance(action, a.AskPmd):
        state.line.position(action.to)
    if state.phone_down:
        return state
    return state.with_sheet(action.train, request=action, refused=False)


def grant(state: State, action: a.Grant | a.AllowPmd) -> State:
    number, consent = action.train, consent_in(state, action)
    if isinstance(action, a.AllowPmd):
        standing(state, number)
        if action.until < state.now:
            raise Refusal("Čas, do kdy je PMD dovolen, už minul.")
        state = state.with_train(number, direction=consent.direction)
    told = state.sheet(number).told - {"announce", "keepers"}
    state = state.with_driver(number, consent=consent, late_told=False)
    return state.with_sheet(
        number, consent=consent, request=None, refused=False, told=told, overlooked=frozenset()
    )


def refuse(state: State, action: a.Refuse) -> State:
    number, station = action.train, stand_in(state, action.by)
    if action.to and all(siding.name != action.to for siding in state.line.sidings):
        state.line.position(action.to)
    asked = state.sheet(number).request
    heard = station is not None or is_within_reach(state, number)
    if heard and not isinstance(asked, a.AskShunting):
        state = _held_back(state, number)
    return state.with_sheet(number, refused=asked is not None)


def withdraw(state: State, action: a.Withdraw) -> State:
    number = action.train
    if state.sheet(number).consent is None:
        raise Refusal(f"Vlak {number} žádné svolení k odjezdu nemá.")
    if not is_within_reach(state, number):
        return state
    if state.train(number).motion in ON_THE_LINE:
        return state.with_sheet(number, left=True)
    return _held_back(state, number)


def _held_back(state: State, number: int) -> State:
    """A train that stands loses its consent. One under way keeps it, and its sections."""
    if state.train(number).motion in ON_THE_LINE or state.driver(number).consent is None:
        return state
    return _without_consent(state.with_driver(number, consent=None), number)


def decline(state: State, action: a.Decline) -> State:
    train, consent = standing(state, action.train), state.driver(action.train).consent
    if consent is None or consent.origin != train.at:
        raise Refusal(f"Vlak {train.number} odsud žádné svolení k odjezdu nedostal.")
    state = state.with_driver(train.number, consent=None)
    return _without_consent(state, train.number) if is_heard(state, train.at) else state


def _without_consent(state: State, number: int) -> State:
    # With no arrival reported here, as of a long train, the stretch behind it stays occupied.
    reported, at = state.sheet(number).reported, state.train(number).at
    behind = None if reported == at else Consent(number, reported, at, state.now)
    return state.with_sheet(number, consent=behind, overlooked=frozenset())


def announce(state: State, action: a.Announce) -> State:
    return _told(state, action.train, "announce")


def warn_keepers(state: State, action: a.WarnKeepers) -> State:
    stand_in(state, action.by)
    if (silence := Condition(a.What.KEEPER_UNREACHABLE)) in state.conditions:
        return state._replace(known=state.known | {silence})
    return _told(state, action.train, "keepers")


def notify_station(state: State, action: a.NotifyStation) -> State:
    return _told(state, action.train, action.about)


def relay_arrival(state: State, action: a.RelayArrival) -> State:
    return state.with_sheet(action.train, relay_due=False)


def report_arrival(state: State, action: a.ReportArrival) -> State:
    number, train = action.train, state.train(action.train)
    # A driver who reports from the open line names the dopravna ahead, and is believed.
    place = train.ahead if train.motion in ON_THE_LINE else train.at
    if not is_heard(state, place):
        return state
    if train.motion is Motion.IN_SIDING:
        state = state.with_driver(number, reported=True, consent=None)
        return state.with_sheet(
            number, reported=place, consent=None, siding=train.siding, left=True
        )
    state = arrival_known(state, number, place).with_driver(number, reported=True)
    return (
        state.with_sheet(number, tail="throat", tail_at=place) if train.tail == "throat" else state
    )


def report_line_occupied(state: State, action: a.ReportLineOccupied) -> State:
    train = standing(state, action.train)
    if not is_heard(state, train.at):
        return state
    state = state.with_driver(train.number, reported=True)
    return state.with_sheet(train.number, tail="line", tail_at=train.at, left=True)


def report_previous_arrival(state: State, action: a.ReportPreviousArrival) -> State:
    train = standing(state, action.train)
    previous = train.at - train.direction
    if not is_heard(state, train.at) or is_reported_in(state, train.number, previous):
        return state
    sheet = state.sheet(train.number)
    if sheet.tail_at == previous:
        state = state.with_sheet(train.number, tail=None, tail_at=None)
    return state.with_sheet(train.number, reported=previous, left=True)


def report_cleared(state: State, action: a.ReportCleared) -> State:
    place = standing(state, action.by).at
    if not is_heard(state, place):
        return state
    gone = not state.train(action.train).stands_in(place)
    return arrival_known(state, action.train, place).with_sheet(action.train, left=gone)


def report_left(state: State, action: a.ReportLeft) -> State:
    train, sheet = state.train(action.train), state.sheet(action.train)
    if state.phone_down or train.stands_in(sheet.reported):
        return state
    return state.with_sheet(train.number, left=True)


def report_delay(state: State, action: a.ReportDelay) -> State:
    if state.phone_down:
        return state
    minutes = delay_of(state, action.train) if action.minutes is None else action.minutes
    return state.with_sheet(action.train, delay=minutes).with_driver(action.train, late_told=True)


def _told(state: State, number: int, topic: str) -> State:
    return state.with_sheet(number, told=state.sheet(number).told | {topic})
