"""Who is who in a drill: who takes a step, and who gets to know of it."""

from random import Random
from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.line import Kind
from d3learn.engine.rules import Role
from d3learn.engine.situation import adjacent_stations, stand_in
from d3learn.engine.state import Motion, State

_SURNAMES = (
    "Novák",
    "Sýkora",
    "Horák",
    "Malý",
    "Beneš",
    "Kučera",
    "Pokorný",
    "Vlček",
    "Doležal",
    "Kolář",
    "Urban",
    "Moravec",
)

DRIVERS_CALLS = (
    a.Request,
    a.Decline,
    a.ReportArrival,
    a.ReportLineOccupied,
    a.ReportPreviousArrival,
    a.ReportCleared,
    a.ReportDelay,
    a.ReportFault,
    a.AskShunting,
    a.EndShunting,
    a.AskPmd,
    a.EndDuty,
)
ANSWERS = (a.Grant, a.Refuse, a.Withdraw, a.Order, a.AllowShunting, a.AllowPmd, a.ReportLeft)
TO_THE_STATION = (a.Announce, a.NotifyStation, a.RelayArrival)


class Person(NamedTuple):
    role: Role
    post: int = 0  # a driver's train, or a station's position


DISPATCHER = Person(Role.DISPATCHER)


def surname(state: State, person: Person, seed: int) -> str:
    """Fictional, and different for everyone in one drill."""
    cast = [DISPATCHER, *(Person(Role.STATION, s) for s in adjacent_stations(state.line))]
    cast += [Person(Role.DRIVER, train.number) for train in state.trains]
    return Random(seed).sample(_SURNAMES, len(_SURNAMES))[cast.index(person)]


def title(state: State, person: Person) -> str:
    if person.role is Role.DRIVER:
        pmd = state.timetable(person.post).spec.pmd
        return "strojvedoucí PMD" if pmd else f"strojvedoucí vlaku {person.post}"
    return (
        f"výpravčí {state.place(person.post).at}"
        if person.role is Role.STATION
        else "dirigující dispečer"
    )


def host(state: State, position: int) -> Person | None:
    """Who is on duty in a place."""
    kind = state.place(position).kind
    if kind is Kind.ADJACENT:
        return Person(Role.STATION, position)
    return DISPATCHER if kind is Kind.DISPATCHING else None


def voice(state: State, number: int) -> Person:
    """In an adjacent station its výpravčí makes the driver's calls (article 47)."""
    train = state.train(number)
    if train.motion is Motion.STANDING and state.place(train.at).kind is Kind.ADJACENT:
        return Person(Role.STATION, train.at)
    return Person(Role.DRIVER, number)


def actor_of(state: State, action: a.Action, learner: Person) -> Person | None:
    by = vars(action).get("by")
    if isinstance(action, a.Event | a.Wait):
        return None
    if isinstance(by, int):
        return Person(Role.DRIVER, by)
    if (station := stand_in(state, by)) is not None:
        return Person(Role.STATION, station)
    if not isinstance(action, a.TrainAction) or isinstance(
        action, (*ANSWERS, *TO_THE_STATION, a.WarnKeepers)
    ):
        return DISPATCHER
    if isinstance(action, a.HandKeys):
        return host(state, state.train(action.train).at)
    speaker = voice(state, action.train)
    # A výpravčí sends the train off; who of the two is asked depends on the learner's seat.
    if (isinstance(action, a.Depart) and speaker == learner) or (
        isinstance(action, DRIVERS_CALLS) and not isinstance(action, a.EndDuty)
    ):
        return speaker
    return Person(Role.DRIVER, action.train)


def partner_of(state: State, action: a.Action) -> Person | None:
    """The other end of a call. None where nobody answers, or the step is no call."""
    if not isinstance(action, a.TrainAction):
        return None
    if isinstance(action, ANSWERS):
        return (
            voice(state, action.train)
            if not vars(action).get("by")
            else Person(Role.DRIVER, action.train)
        )
    if isinstance(action, TO_THE_STATION):
        timetable, stations = state.timetable(action.train), adjacent_stations(state.line)
        end = timetable.start if isinstance(action, a.RelayArrival) else timetable.end
        return next((Person(Role.STATION, s) for s in (end, *stations) if s in stations), None)
    if not isinstance(action, DRIVERS_CALLS):
        return None
    if not state.phone_down:
        return DISPATCHER
    at = state.train(action.by if isinstance(action, a.ReportCleared) else action.train).at
    near = [s for s in adjacent_stations(state.line) if abs(s - at) == 1]
    gets_through = isinstance(
        action, a.Request | a.ReportArrival | a.Decline | a.ReportLineOccupied
    )
    return Person(Role.STATION, near[0]) if near and gets_through else None


def is_handed_over(state: State, order: a.Order) -> bool:
    """In the issuer's own station the driver signs for a copy, and nothing is dictated (174)."""
    train = state.train(order.train)
    issuer = actor_of(state, order, DISPATCHER)
    return train.motion is Motion.STANDING and host(state, train.at) == issuer


def place_of(state: State, person: Person) -> int | None:
    """The place that this person has before their eyes."""
    if person.role is Role.DRIVER:
        train = state.train(person.post)
        if train.motion is Motion.AT_SWITCH:
            return train.ahead
        return train.at if train.motion is Motion.STANDING else None
    return next((p for p in (0, len(state.line.places) - 1) if host(state, p) == person), None)


def sees(state: State, person: Person, number: int) -> bool:
    train, place = state.train(number), place_of(state, person)
    if person == (Role.DRIVER, number):
        return True
    if place is None:
        return False
    waits = train.motion in (Motion.AT_BOARD, Motion.AT_SWITCH)
    return train.stands_in(place) or (waits and train.ahead == place)


def learns_of(
    before: State, after: State, action: a.Action, actor: Person | None, person: Person
) -> bool:
    if person in (actor, partner_of(before, action)):
        return True
    if isinstance(action, a.Event):
        if action.what in (a.What.PHONE_DOWN, a.What.PHONE_UP):
            return True
        if action.train and sees(before, person, action.train):
            return True
        known = not action.unseen and action.what not in (a.What.DELAY, a.What.PILOT_JOINS)
        return known and person == DISPATCHER
    if not isinstance(action, a.TrainAction) or isinstance(
        action, (*TO_THE_STATION, a.WarnKeepers)
    ):
        return False
    if isinstance(action, (*DRIVERS_CALLS, *ANSWERS)):
        # The výpravčí passes on to the driver what concerns the train.
        return person == (Role.DRIVER, action.train) and isinstance(action, ANSWERS)
    return sees(before, person, action.train) or sees(after, person, action.train)
