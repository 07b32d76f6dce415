"""The steps open to each seat. They depend on what the seat knows, never on what is lawful."""

from collections.abc import Iterator

from d3learn.engine import actions as a
from d3learn.engine.bots.dispatcher import usual_answer, usual_grant
from d3learn.engine.bots.driver import pmd_request, shunting_request, siding_ahead, usual_request
from d3learn.engine.line import Kind, Switches
from d3learn.engine.play.seats import DISPATCHER, Person, actor_of, sees
from d3learn.engine.rules import Role
from d3learn.engine.situation import (
    adjacent_stations,
    crossings_to_check,
    is_within_reach,
    knows_of_failed_crossing,
    origin_of,
    owes_previous_arrival,
)
from d3learn.engine.state import (
    OFF_DUTY,
    ON_THE_LINE,
    Condition,
    Consent,
    Motion,
    State,
    Train,
)


def options(state: State, learner: Person, number: int | None) -> Iterator[a.Action]:
    """The steps that concern one train, or with None those that concern the line."""
    if number is None:
        yield from _works(state) if learner == DISPATCHER else ()
        return
    train = state.train(number)
    if learner == DISPATCHER:
        steps = _dispatching(state, train)
    elif learner.role is Role.STATION:
        steps = _in_station(state, train, learner.post)
    elif number == learner.post:
        steps = _driving(state, train)
    else:
        steps = _helping(state, train, learner)
    yield from (step for step in steps if actor_of(state, step, learner) == learner)


def may_order(state: State, learner: Person, number: int) -> bool:
    train = state.train(number)
    if train.motion in OFF_DUTY or state.sheet(number).reported == state.timetable(number).end:
        return False
    if learner.role is Role.STATION:
        return abs(train.at - learner.post) <= 1 and state.phone_down
    return learner == DISPATCHER and not state.phone_down


def _works(state: State) -> Iterator[a.Action]:
    for section in range(len(state.line.places) - 1):
        between = (state.place(section).name, state.place(section + 1).name)
        if section in state.closed:
            yield a.OpenTrack(between=between)
        elif Condition(a.What.CLOSURE_DUE, section) in state.known:
            yield a.CloseTrack(between=between)


def _has_keepers(state: State) -> bool:
    return any(crossing.keeper for crossing in state.line.crossings)


def _dispatching(state: State, train: Train) -> Iterator[a.Action]:
    number, sheet, timetable = (
        train.number,
        state.sheet(train.number),
        state.timetable(train.number),
    )
    stations = adjacent_stations(state.line)
    if timetable.start in stations and (
        sheet.relay_due or (sheet.reported == timetable.start and sheet.consent)
    ):
        yield a.RelayArrival(train=number)
    if train.motion in OFF_DUTY or sheet.reported == timetable.end:
        return
    if not train.keys:
        yield a.HandKeys(train=number)
    if sheet.consent and (sheet.tail or not sheet.left) and is_within_reach(state, number):
        yield a.Withdraw(train=number)
    if sheet.request is None and sheet.consent and not sheet.tail:
        if not state.phone_down and not sheet.left:
            yield a.ReportLeft(train=number)
        return
    if sheet.request and not isinstance(sheet.request, Consent):
        yield from filter(None, [usual_answer(state, train, sheet)])
    elif not timetable.spec.pmd:
        yield from _grants(state, train)
    if state.phone_down:
        return
    if sheet.request and not sheet.refused:
        yield a.Refuse(train=number)
    if _has_keepers(state):
        yield a.WarnKeepers(train=number)
    if timetable.end in stations:
        yield a.Announce(train=number)
    topics: dict[a.Topic, object] = {
        "extra": timetable.spec.extra,
        "long": timetable.spec.long,
        "early": timetable.spec.early,
        "crossing": any(other.direction != train.direction for other, _ in state.others(number)),
    }
    yield from (
        a.NotifyStation(train=number, about=t)
        for t, applies in topics.items()
        if applies and stations
    )


def _grants(state: State, train: Train, by: str | None = None) -> Iterator[a.Action]:
    """To the place that is due, and to the next two, nearest first."""
    usual = usual_grant(state, train, by)
    if usual is None:
        return
    origin, route = origin_of(state, train.number), state.timetable(train.number).route
    ahead = [state.place(p).name for p in route if (p - origin) * train.direction > 0]
    names = [name for count, name in enumerate(ahead) if count < 2 or name == usual.to]
    for name in names if usual.to in names else [usual.to, *names]:
        yield usual.model_copy(update={"to": name})


def _in_station(state: State, train: Train, station: int) -> Iterator[a.Action]:
    number, sheet, name = train.number, state.sheet(train.number), state.place(station).name
    if train.stands_in(station):
        yield from _standing(state, train)
        if not train.keys:
            yield a.HandKeys(train=number)
    elif (
        train.ahead == station
        and train.motion not in OFF_DUTY
        and sheet.request
        and state.phone_down
    ):
        yield from _grants(state, train, name)
        if not sheet.refused:
            yield a.Refuse(train=number, by=name)
        if _has_keepers(state):
            yield a.WarnKeepers(train=number, by=name)


def _helping(state: State, other: Train, learner: Person) -> Iterator[a.Action]:
    me = state.train(learner.post)
    if me.motion is not Motion.STANDING or state.place(me.at).is_station:
        return
    if other.motion in ON_THE_LINE and sees(state, learner, other.number):
        yield from (
            a.SetSwitches(train=other.number, by=me.number, secured=s) for s in (False, True)
        )
        yield a.CallIn(train=other.number, by=me.number)
    if state.sheet(other.number).tail_at == me.at and other.direction != me.direction:
        yield a.ReportCleared(train=other.number, by=me.number)


def _driving(state: State, train: Train) -> Iterator[a.Action]:
    number = train.number
    if train.motion in OFF_DUTY:
        return
    if train.motion in (Motion.STANDING, Motion.IN_SIDING, Motion.AT_SIDING):
        yield from _standing(state, train)
    else:
        yield from _running(state, train)
    if state.driver(number).seen:
        yield a.ReportFault(train=number)
    behind = state.place(train.at)
    at_siding = any(opener == number for _, opener in state.open_sidings)
    if at_siding or (
        behind.switches is not Switches.NONE and not behind.is_station and not train.siding
    ):
        yield from (a.RestoreSwitches(train=number, secured=s) for s in (False, True))


def _standing(state: State, train: Train) -> Iterator[a.Action]:
    number, driver, timetable = (
        train.number,
        state.driver(train.number),
        state.timetable(train.number),
    )
    place, in_place = state.place(train.at), train.motion is Motion.STANDING
    at_home = in_place and place.kind is Kind.DISPATCHING
    if not driver.reported:
        yield a.ReportArrival(train=number)
        if timetable.spec.long and in_place:
            yield a.ReportLineOccupied(train=number)
    if in_place and owes_previous_arrival(state, train, train.at):
        yield a.ReportPreviousArrival(train=number)
    if in_place and (
        place.name in timetable.spec.shunts or state.sheet(number).shunting_at is not None
    ):
        yield from (
            shunting_request(state, train),
            a.Shunt(train=number),
            a.EndShunting(train=number),
        )
    if train.at == timetable.end:
        yield a.EndDuty(train=number)
        return
    if timetable.spec.pmd:
        yield pmd_request(state, train)
    elif train.motion is not Motion.AT_SIDING and not at_home:
        yield usual_request(state, train)
    if in_place:
        yield a.Decline(train=number)
        if not at_home and not timetable.spec.pmd:
            yield a.ReportDelay(train=number)
        if crossings_to_check(state, train, train.at):
            yield a.CheckCrossing(train=number)
        yield from (a.SetSwitches(train=number, secured=s) for s in (False, True))
    crossings = state.line.crossings_in(train.section_ahead)
    if any(knows_of_failed_crossing(state, number, crossing.km) for crossing in crossings):
        yield a.Depart(train=number, ignore_caution=True)
    yield a.Depart(train=number)


def _running(state: State, train: Train) -> Iterator[a.Action]:
    number = train.number
    yield a.ReportArrival(train=number)
    if siding := siding_ahead(state, train):
        yield from (a.ServeSiding(train=number, siding=siding, clear_line=c) for c in (False, True))
    if state.place(train.ahead).is_station:
        yield a.Arrive(train=number)
        return
    yield a.Stop(train=number, before="board")
    if state.place(train.ahead).switches is not Switches.NONE:
        yield from (a.Stop(train=number, before="switch", on_sight=s) for s in (False, True))
    if train.motion is Motion.AT_SWITCH:
        yield from (a.SetSwitches(train=number, secured=s) for s in (False, True))
    yield from (a.Arrive(train=number, on_sight=s) for s in (False, True))
    if train.ahead != state.timetable(number).end:
        yield a.Pass(train=number)
