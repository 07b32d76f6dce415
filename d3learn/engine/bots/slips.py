"""The mistakes that bots make on purpose, for the learner to catch."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Any

from d3learn.engine import actions as a
from d3learn.engine.bots.driver import usual_request
from d3learn.engine.bots.pursuit import Intent
from d3learn.engine.orders import read_part
from d3learn.engine.situation import USUAL_NOTICE, awaited, next_reporting_place, wanted_departure
from d3learn.engine.state import Motion, State

_PLACE_FIELDS = (
    "at",
    "no_stop_at_board",
    "may_pass",
    "on_sight",
    "stop_before_switch",
    "occupied_track",
    "shunt_within",
)


class Slip(StrEnum):
    WRONG_READ_BACK = "wrong_read_back"
    EARLY_REQUEST = "early_request"  # before the opposing train is in
    REQUEST_WITHOUT_REPORT = "request_without_report"
    FALSE_CONSENT = "false_consent"  # against a train that is already on its way


def slip_in(state: State, intent: Intent) -> tuple[Slip, a.Action] | None:
    """The mistake that could take the place of this lawful intent."""
    wish = intent.wish
    if state.phone_down or not isinstance(wish, a.Request | a.ReportArrival):
        return None
    train = state.train(wish.train)
    if train.motion is not Motion.STANDING or train.at == state.timetable(wish.train).end:
        return None
    opposing = awaited(state, train.number, train.at)
    if isinstance(wish, a.Request):
        return (Slip.EARLY_REQUEST, wish) if opposing else None
    if opposing or train.tail or wanted_departure(state, train.number) > state.now + USUAL_NOTICE:
        return None
    return Slip.REQUEST_WITHOUT_REPORT, usual_request(state, train)


def false_consent(state: State, number: int) -> a.Grant | None:
    train, driver = state.train(number), state.driver(number)
    if train.motion is not Motion.STANDING or driver.consent or not driver.reported:
        return None
    if state.phone_down or train.at == state.timetable(number).end or train.ready > state.now:
        return None
    for other in map(state.train, awaited(state, number, train.at)):
        if other.section == train.section_ahead and other.due > state.now + USUAL_NOTICE:
            to = state.place(next_reporting_place(state, number, train.at)).name
            return a.Grant(train=number, to=to, leaving=state.now)
    return None


def mishearings(state: State, order: a.Order) -> list[a.Order]:
    """The order with one thing heard wrongly, in every way that we know."""
    found = []
    for index, part in enumerate(order.parts):
        fields = part.to_mapping()
        for change in _changes(state, fields):
            parts = (*order.parts[:index], read_part(fields | change), *order.parts[index + 1 :])
            found.append(order.model_copy(update={"parts": parts}))
    return [wrong for wrong in dict.fromkeys(found) if wrong != order]


def _changes(state: State, fields: dict[str, Any]) -> Iterator[dict[str, Any]]:
    line = state.line

    def neighbour(name: str) -> str:
        return line.places[abs(line.position(name) - 1)].name

    if "other_track" in fields and "track" in fields:
        yield {"track": fields["other_track"], "other_track": fields["track"]}
    elif "track" in fields:
        yield {"track": 2 if fields["track"] == 1 else 1}
    if "act_as" in fields:
        yield {"act_as": "first" if fields["act_as"] == "second" else "second"}
    for key, value in fields.items():
        if key in _PLACE_FIELDS:
            yield {key: neighbour(value)}
        elif key in ("report_at", "no_report_at"):
            yield {key: [neighbour(value[0]), *value[1:]]}
        elif key in ("extra_train", "cancelled_train", "behind"):
            yield {key: value + 2 if value < 3 else value - 2}
        elif key == "caution_km":
            yield from (
                {key: km}
                for km in (round(value - 1, 3), round(value + 1, 3))
                if line.section_at(km) is not None
            )
