"""A lawful dispatcher, and the výpravčí who stands in when the dispatcher is cut off."""

from collections.abc import Iterator, Sequence

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.actions import What
from d3learn.engine.arranging import answering_order, order_of
from d3learn.engine.bots.driver import pmd_request, shunting_request
from d3learn.engine.bots.pursuit import Intent, one_order, pursue
from d3learn.engine.bots.replanning import moved_crossing
from d3learn.engine.line import Kind
from d3learn.engine.rules import ALL_RULES
from d3learn.engine.situation import (
    USUAL_NOTICE,
    adjacent_stations,
    assigned_track,
    is_cancelled,
    next_reporting_place,
    origin_of,
    wanted_departure,
)
from d3learn.engine.state import Condition, Consent, Motion, Sheet, State, Train

KEYS_AHEAD = 10  # minutes before departure at which the keys are handed over


def dispatcher_intents(state: State, plan: Sequence[a.Order]) -> Iterator[Intent]:
    due = [
        order
        for order in plan
        if (order.time or 0) <= state.now and bool(order.by) == state.phone_down
    ]
    for order in due:
        yield pursue(state, order.model_copy(update={"time": None}))
    if not state.phone_down:
        for wish in _unasked(state):
            yield pursue(state, wish)
    yield from _second_thoughts(state)
    yield from answers(state)


def answers(state: State) -> Iterator[Intent]:
    for train, sheet in state.others(None):
        wish = usual_answer(state, train, sheet)
        if wish is None:
            continue
        intent = pursue(state, wish)
        by = wish.by if isinstance(wish, a.Grant) else None
        if by and isinstance(intent.step, a.Order):
            intent = intent._replace(step=intent.step.model_copy(update={"by": by}))
        elif by and isinstance(intent.step, a.ReportLeft):
            intent = intent._replace(step=None)
        if intent.step is None and sheet.request and not sheet.refused:
            intent = intent._replace(step=a.Refuse(train=train.number, by=by))
        yield intent


def usual_answer(state: State, train: Train, sheet: Sheet) -> a.Action | None:
    """The "yes" to what this train is waiting for, whether or not it may be given."""
    number, asked = train.number, sheet.request
    if state.phone_down:
        if not isinstance(asked, Consent) or train.ahead not in adjacent_stations(state.line):
            return None
        return usual_grant(state, train, by=state.place(train.ahead).name)
    if isinstance(asked, a.AskShunting):
        return a.AllowShunting(
            train=number, until=max(asked.until, shunting_request(state, train).until)
        )
    if isinstance(asked, a.AskPmd):
        to = state.line.position(asked.to)
        track = None if state.place(to).is_station else assigned_track(state, number, to)
        return a.AllowPmd(
            train=number,
            to=asked.to,
            until=max(asked.until, pmd_request(state, train).until),
            track=track,
        )
    if asked or _is_ready_at_home(state, train, sheet):
        return usual_grant(state, train)
    return None


def usual_grant(state: State, train: Train, by: str | None = None) -> a.Grant | None:
    number, asked = train.number, state.sheet(train.number).request
    due = next_reporting_place(state, number, origin_of(state, number))
    if not 0 <= due < len(state.line.places):
        return None
    to, leaving = state.place(due).name, max(state.now, wanted_departure(state, number))
    if isinstance(asked, Consent):
        to, leaving = asked.to_siding or to, max(leaving, asked.leaving)
    return a.Grant(train=number, to=to, leaving=leaving, by=by)


def _is_ready_at_home(state: State, train: Train, sheet: Sheet) -> bool:
    timetable = state.timetable(train.number)
    return (
        train.stands_in(timetable.start)
        and state.place(train.at).kind is Kind.DISPATCHING
        and train.keys
        and (train.pilot or timetable.spec.zmocneni != "none")
        and not (sheet.consent or timetable.spec.pmd or timetable.start == timetable.end)
        and state.now >= wanted_departure(state, train.number) - USUAL_NOTICE
    )


def _unasked(state: State) -> Iterator[a.Action]:
    for train, sheet in zip(state.trains, state.sheets, strict=True):
        if sheet.relay_due:
            yield a.RelayArrival(train=train.number)
    for told, untold in sorted(state.untold):
        if state.train(untold).motion is Motion.STANDING and (
            order := answering_order(state, told, untold)
        ):
            yield order
    for train, sheet in state.others(None):
        if train.motion is Motion.STANDING:
            yield from _for_standing_train(state, train, sheet)
    yield from works_due(state)


def _for_standing_train(state: State, train: Train, sheet: Sheet) -> Iterator[a.Action]:
    number = train.number
    if (
        not train.keys
        and state.place(train.at).is_station
        and state.now >= wanted_departure(state, number) - KEYS_AHEAD
    ):
        yield a.HandKeys(train=number)
    for other, _, _ in sorted(state.driver(number).meetings):
        if is_cancelled(state, other):
            yield order_of(number, o.CancelledTrain(cancelled_train=other))
    if sheet.consent is None and (order := moved_crossing(state, train)):
        yield order
    elif state.known and sheet.consent and sheet.consent.origin == train.at:
        # Even a consent given by a slip needs its orders.
        findings = list(ALL_RULES.findings(state, sheet.consent))
        for cure in (finding.cure for finding in findings):
            if isinstance(cure, a.Order) and cure.train == number:
                yield one_order(cure, findings)
                break


def _second_thoughts(state: State) -> Iterator[Intent]:
    """What has changed since a consent is put right by an order, or the consent is taken back."""
    for train, sheet in state.others(None):
        lapses = list(ALL_RULES.lapses(state, train.number)) if sheet.consent else []
        if not lapses:
            continue
        cure = lapses[0].cure
        intent = pursue(state, one_order(cure, lapses)) if isinstance(cure, a.Order) else None
        if intent and intent.step:
            yield intent._replace(reason=intent.reason or lapses[0])
        else:
            withdrawal = a.Withdraw(train=train.number)
            yield Intent(withdrawal, withdrawal, lapses[0])


def works_due(state: State) -> Iterator[a.CloseTrack | a.OpenTrack]:
    for section in range(len(state.line.places) - 1) if state.known else ():
        between = (state.place(section).name, state.place(section + 1).name)
        if Condition(What.CLOSURE_DUE, section) in state.known:
            yield a.CloseTrack(between=between)
        elif Condition(What.WORKS_FINISHED, section) in state.known:
            yield a.OpenTrack(between=between)
