"""A lawful driver, and the výpravčí who speaks for one in an adjacent station."""

from collections.abc import Iterator

from d3learn.engine import actions as a
from d3learn.engine.bots.pursuit import Intent, pursue
from d3learn.engine.line import Kind
from d3learn.engine.rules.punctuality import has_delay_to_report
from d3learn.engine.situation import (
    USUAL_NOTICE,
    adjacent_stations,
    awaited,
    crossings_to_check,
    is_heard,
    is_wholly_in,
    next_reporting_place,
    second_trains_to_come,
    wanted_departure,
)
from d3learn.engine.state import OFF_DUTY, ON_THE_LINE, Consent, Motion, Note, State, Train

SPARE_MINUTES = 5  # asked for on top of the time that shunting or a PMD needs


def driver_intent(state: State, train: Train) -> Intent | None:
    """The first wish that leads anywhere, or else the last one with what holds it up."""
    intent = None
    for wish in () if train.motion in OFF_DUTY else _wishes(state, train):
        intent = pursue(state, wish)
        if intent.step:
            break
    return intent


def usual_request(state: State, train: Train) -> a.Request:
    number = train.number
    siding = siding_ahead(state, train)
    clears = any(s.name == siding and s.clears_line for s in state.line.sidings)
    to = siding if clears else state.place(next_reporting_place(state, number, train.at)).name
    leaving = max(state.now + USUAL_NOTICE, wanted_departure(state, number))
    return a.Request(train=number, to=to, leaving=leaving)


def shunting_request(state: State, train: Train) -> a.AskShunting:
    minutes = state.timetable(train.number).spec.shunts.get(state.place(train.at).name, 0)
    return a.AskShunting(
        train=train.number, until=max(state.now, train.ready) + minutes + SPARE_MINUTES
    )


def pmd_request(state: State, train: Train) -> a.AskPmd:
    minutes = state.line.running_minutes(train.section_ahead) + 2 * SPARE_MINUTES
    until = max(state.now, train.ready) + minutes
    return a.AskPmd(train=train.number, to=state.place(train.ahead).name, until=until)


def siding_ahead(state: State, train: Train) -> str | None:
    """The siding in the section ahead that this train has yet to serve."""
    siding = state.timetable(train.number).siding
    if (
        siding
        and siding.name not in train.worked
        and state.line.section_at(siding.km) == train.section_ahead
    ):
        return siding.name
    return None


def _wishes(state: State, train: Train) -> Iterator[a.Action]:
    number = train.number
    if _has_left_switches_open(state, train):
        yield a.RestoreSwitches(train=number)
    if state.driver(number).seen and not state.phone_down:
        yield a.ReportFault(train=number)
    if train.motion in ON_THE_LINE:
        if state.now >= max(train.due, train.ready):
            yield _next_move(state, train)
        return
    driver, sheet = state.driver(number), state.sheet(number)
    if not driver.reported and (
        train.at in driver.reports_at or train.siding or not driver.consent
    ):
        awaits_answer = sheet.request and not sheet.refused
        if is_heard(state, train.at) and not awaits_answer:
            yield a.ReportArrival(train=number)
        if not state.phone_down:
            return
    if train.motion is Motion.STANDING:
        yield from _help_to_others(state, train)
        name = state.place(train.at).name
        if train.shunting or (
            name in state.timetable(number).spec.shunts and name not in train.worked
        ):
            yield from _shunting(state, train)
            return
    if train.at == state.timetable(number).end:
        yield from _end_of_run(state, train)
    else:
        yield from _onwards(state, train)


def _has_left_switches_open(state: State, train: Train) -> bool:
    if train.motion is not Motion.AT_SIDING and any(
        n == train.number for _, n in state.open_sidings
    ):
        return True
    end = -train.direction if train.motion is Motion.STANDING else train.direction
    return any((t.train, t.place, t.end) == (train.number, train.at, end) for t in state.throws)


def _next_move(state: State, train: Train) -> a.Action:
    number, driver = train.number, state.driver(train.number)
    if train.motion is Motion.AT_SIDING:
        return a.Depart(train=number)
    if train.motion is Motion.RUNNING and (siding := siding_ahead(state, train)):
        clears = bool(driver.consent and driver.consent.to_siding)
        return a.ServeSiding(train=number, siding=siding, clear_line=clears)
    passes = train.ahead in state.timetable(number).passes or driver.knows(
        Note.MAY_PASS, train.ahead
    )
    if passes and train.ahead not in driver.reports_at:
        return a.Pass(train=number)
    return a.Arrive(train=number)


def _help_to_others(state: State, train: Train) -> Iterator[a.Action]:
    others = state.others(train.number)
    alone = not any(other.stands_in(train.at) for other, _ in others)
    is_first = alone or train.at not in state.driver(train.number).second_at
    for other, sheet in others:
        theirs = state.driver(other.number)
        waits = (
            other.motion is Motion.AT_BOARD
            and other.ahead == train.at
            and train.at in theirs.second_at
        )
        if is_first and waits and not theirs.knows(Note.CALLED_IN, train.at):
            yield a.CallIn(train=other.number, by=train.number)
        fouled = sheet.tail_at == train.at and other.direction != train.direction
        if fouled and is_wholly_in(state, other.number, train.at) and not state.phone_down:
            yield a.ReportCleared(train=other.number, by=train.number)


def _shunting(state: State, train: Train) -> Iterator[a.Action]:
    sheet = state.sheet(train.number)
    time_is_up = sheet.shunting_until is not None and state.now >= sheet.shunting_until
    if train.shunting:
        if state.now >= train.ready or time_is_up:
            yield a.EndShunting(train=train.number)
    elif sheet.shunting_at == train.at and not time_is_up:
        yield a.Shunt(train=train.number)
    elif not isinstance(sheet.request, a.AskShunting) and not state.phone_down:
        yield shunting_request(state, train)


def _end_of_run(state: State, train: Train) -> Iterator[a.Action]:
    timetables = state.setting.timetables.values()
    turns = any(timetable.spec.formed_from == train.number for timetable in timetables)
    stays = state.phone_down or second_trains_to_come(state, train.number)
    if (turns or not state.place(train.at).is_station) and not stays:
        yield a.EndDuty(train=train.number)


def _onwards(state: State, train: Train) -> Iterator[a.Action]:
    number, driver, sheet = train.number, state.driver(train.number), state.sheet(train.number)
    wanted, pmd = wanted_departure(state, number), state.timetable(number).spec.pmd
    standing = train.motion is Motion.STANDING
    for crossing in crossings_to_check(state, train, train.at) if standing else ():
        if not driver.knows(Note.CROSSING_CHECKED, crossing.km):
            yield a.CheckCrossing(train=number)
    if consent := driver.consent:
        too_late = consent.until is not None and state.now > consent.until
        if (
            standing
            and consent.origin == train.at
            and (too_late or awaited(state, number, train.at))
        ):
            yield a.Decline(train=number)
        if state.now >= max(
            consent.leaving, train.ready, 0 if consent.origin == train.at else wanted
        ):
            yield a.Depart(train=number)
        return
    if pmd:
        if state.now >= wanted and not sheet.request and not state.phone_down:
            yield pmd_request(state, train)
        return
    if state.place(train.at).kind is Kind.DISPATCHING and standing:
        return
    if standing and not state.phone_down and has_delay_to_report(state, number):
        yield a.ReportDelay(train=number)
    reaches_someone = not state.phone_down or train.ahead in adjacent_stations(state.line)
    if (
        reaches_someone
        and not isinstance(sheet.request, Consent)
        and state.now >= wanted - USUAL_NOTICE
    ):
        yield usual_request(state, train)
