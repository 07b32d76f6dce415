"""Questions about a state that rules, effects and bots all ask."""

from collections.abc import Iterable

from d3learn.engine.actions import AllowPmd, Grant, Request, What
from d3learn.engine.line import Crossing, Kind, Line
from d3learn.engine.state import Condition, Consent, Motion, Note, State, Throw, Train
from d3learn.engine.timetable import Meet, Meeting
from d3learn.refusal import Refusal

USUAL_NOTICE = 2  # minutes between a request and the departure, where a script gives none


def next_reporting_place(state: State, number: int, origin: int) -> int:
    direction, reports_at = state.train(number).direction, state.driver(number).reports_at
    place = origin + direction
    while place not in reports_at and 0 <= place < len(state.line.places):
        place += direction
    return place


def origin_of(state: State, number: int) -> int:
    """Where the train's next consent would start."""
    train, consent = state.train(number), state.sheet(number).consent
    if train.motion in (Motion.STANDING, Motion.IN_SIDING):
        return train.at
    return consent.to if consent else train.ahead


def consent_in(state: State, action: Request | Grant | AllowPmd) -> Consent:
    """The stretch that an action asks for or allows, with what it leaves out filled in."""
    number, line = action.train, state.line
    train, asked = state.train(number), state.sheet(number).request
    origin = origin_of(state, number)
    in_siding = train.motion is Motion.IN_SIDING
    if isinstance(action, AllowPmd):
        if line.position(action.to) == origin:
            raise Refusal(f"Vozidlo {number} už je {line.place(action.to).at}.")
        return Consent(number, origin, line.position(action.to), state.now, action.until)
    by, leaving, name = None, state.now + USUAL_NOTICE, action.to
    if isinstance(action, Grant):
        by, leaving = stand_in(state, action.by), state.now
        if isinstance(asked, Consent) and asked.origin == origin:
            leaving = max(leaving, asked.leaving)
            name = name or asked.to_siding or line.places[asked.to].name
    siding = next((siding for siding in line.sidings if siding.name == name), None)
    if siding:
        to = (line.section_at(siding.km) or 0) + (train.direction > 0)
    else:
        to = line.position(name) if name else next_reporting_place(state, number, origin)
    if (to - origin) * train.direction <= 0 or not 0 <= to < len(line.places):
        raise Refusal(f"Vlak {number} tam {line.places[origin].from_} svým směrem nedojede.")
    leaving = leaving if action.leaving is None else action.leaving
    return Consent(number, origin, to, leaving, None, by, name if siding else None, in_siding)


def stand_in(state: State, by: str | None) -> int | None:
    """The adjacent station whose výpravčí speaks, or None for the dispatcher."""
    if by is None or state.line.place(by).kind is Kind.DISPATCHING:
        return None
    if state.line.place(by).kind is Kind.DOPRAVNA:
        raise Refusal(f"{by} je dopravna D3, výpravčí v ní není (článek 74).")
    return state.line.position(by)


def sections_between(line: Line, between: tuple[str, str]) -> range:
    near, far = sorted(map(line.position, between))
    if near == far:
        raise Refusal("Úsek musí ležet mezi dvěma různými dopravnami.")
    return range(near, far)


def assigned_track(state: State, number: int, place: int) -> int:
    """The train's own track in a place, by its TJŘ or the last order."""
    ordered = state.driver(number).ordered_track(number, place)
    return ordered or booked_track(state, number, place)


def booked_track(state: State, number: int, position: int) -> int:
    place = state.place(position)
    listed = state.timetable(number).spec.tracks.get(place.name)
    return listed or place.normal_track(state.train(number).direction)


def expected_track(state: State, number: int, place: int) -> int:
    """The track on which it stands there, or else the one that it is to enter."""
    train = state.train(number)
    return train.track if train.at == place else assigned_track(state, number, place)


def throw_at(state: State, place: int, end: int) -> Throw | None:
    return next((t for t in state.throws if t.place == place and t.end == end), None)


def track_led_to(state: State, place: int, end: int) -> int:
    """Where the switches at one end of a dopravna really lead."""
    throw = throw_at(state, place, end)
    return throw.track if throw else state.place(place).normal_track(-end)


def trains_on(state: State, place: int, track: int) -> list[Train]:
    return [train for train in state.trains if train.stands_in(place) and train.track == track]


def vehicles_on(state: State, place: int, track: int) -> bool:
    return Condition(What.VEHICLES_LEFT, place, track=track) in state.conditions


def meetings_at(state: State, number: int, place: int, kind: Meet | None = None) -> list[Meeting]:
    meetings = state.driver(number).meetings
    return sorted(m for m in meetings if m.place == place and kind in (None, m.kind))


def awaited(state: State, number: int, place: int) -> list[int]:
    """The opposing trains that this driver crosses here and that are not wholly in yet."""
    return [
        meeting.other
        for meeting in meetings_at(state, number, place, Meet.CROSSING)
        if not is_wholly_in(state, meeting.other, place)
    ]


def is_wholly_in(state: State, number: int, place: int) -> bool:
    if not state.has(number):
        return False
    train = state.train(number)
    return train.has_reached(place) and not (train.at == place and train.tail)


def is_reported_in(state: State, number: int, place: int) -> bool:
    if not state.has(number):
        return False
    return (state.sheet(number).reported - place) * state.train(number).direction >= 0


def may_be_in(state: State, number: int, place: int) -> bool:
    """By the dispatcher's sheet the train stands in the place, or has consent to enter it."""
    sheet = state.sheet(number)
    if sheet.reported == place:
        return not sheet.left
    return bool(
        sheet.consent
        and place in sheet.consent.entered
        and not is_reported_in(state, number, place)
    )


def lead_of(state: State, number: int, other: int) -> int:
    """By how many places the train is reported ahead of another of its direction."""
    lead = state.sheet(number).reported - state.sheet(other).reported
    return lead * state.train(number).direction


def is_cancelled(state: State, number: int) -> bool:
    if not state.has(number):
        return False
    train = state.train(number)
    return train.motion is Motion.GONE and train.at == state.timetable(number).start


def crossings_on(state: State, sections: range) -> list[Crossing]:
    return [crossing for section in sections for crossing in state.line.crossings_in(section)]


def crossings_to_check(state: State, train: Train, place: int) -> list[Crossing]:
    """Those that PND3 has this driver check before leaving the place (article 87)."""
    section = min(place, place + train.direction)
    if not 0 <= section < len(state.line.places) - 1:
        return []
    name = state.place(place).name
    return [c for c in state.line.crossings_in(section) if name in c.checked_at]


def delay_of(state: State, number: int) -> int:
    """Minutes by which it will leave its place late, as far as its driver can tell now."""
    train, consent = state.train(number), state.driver(number).consent
    booked = state.timetable(number).departures.get(train.at)
    if booked is None:
        return 0
    return max(0, max(state.now, train.ready, consent.leaving if consent else 0) - booked)


def holders_of(state: State, sections: range, but: int | None = None) -> list[tuple[int, int]]:
    """Each train that the dispatcher must take to be in one of the sections, with that section."""
    return [
        (train.number, section)
        for train, sheet in state.others(but)
        for section in sheet.sections
        if section in sections
    ]


def dopravny(state: State, places: Iterable[int]) -> list[int]:
    return [place for place in places if not state.place(place).is_station]


def route_ahead(state: State, number: int, origin: int) -> range:
    """The sections between a place and the end of the train's run."""
    end = state.timetable(number).end
    return range(min(origin, end), max(origin, end))


def is_pmd(state: State, number: int) -> bool:
    consent = state.driver(number).consent
    return state.timetable(number).spec.pmd or bool(consent and consent.is_pmd)


def unused_consent(state: State, number: int) -> Consent | None:
    """The consent of a train that still stands where it got it."""
    train, consent = state.train(number), state.driver(number).consent
    waits = train.motion in (Motion.STANDING, Motion.IN_SIDING)
    return consent if waits and consent and consent.origin == train.at else None


def is_within_reach(state: State, number: int) -> bool:
    """Whether the dispatcher can speak to its driver: by a call, or face to face."""
    train = state.train(number)
    at_home = train.motion is Motion.STANDING and state.place(train.at).kind is Kind.DISPATCHING
    return at_home or not state.phone_down


def works_on_closure(state: State, number: int) -> bool:
    """A PMD that may go onto the closed track ahead, having consent to shunt (article 566)."""
    train = state.train(number)
    return (
        train.section_ahead in state.closed
        and is_pmd(state, number)
        and state.sheet(number).shunting_at == train.at
    )


def knows_of_failed_crossing(state: State, number: int, km: float) -> bool:
    """By an order, or by the driver's own check where no order could follow (article 88)."""
    driver = state.driver(number)
    return (
        driver.knows(Note.CAUTION, km)
        or Condition(What.CROSSING_FAULT, km=km) in driver.seen
        or (state.phone_down and driver.knows(Note.CROSSING_FAILED, km))
    )


def second_trains_to_come(state: State, number: int) -> list[int]:
    """Those that count on this driver to call them into the place where the train stands."""
    return [
        other
        for other, place, _ in meetings_at(state, number, state.train(number).at)
        if state.has(other)
        and place in state.driver(other).second_at
        and not (is_wholly_in(state, other, place) or is_cancelled(state, other))
    ]


def owes_previous_arrival(state: State, train: Train, place: int) -> bool:
    """A long train could not report in the last dopravna, and will not in this one (478)."""
    number, previous = train.number, place - train.direction
    return (
        state.sheet(number).tail == "line"
        and previous in state.driver(number).reports_at
        and (place not in state.driver(number).reports_at or train.tail == "line")
        and not is_reported_in(state, number, previous)
        and not meetings_at(state, number, previous, Meet.CROSSING)
    )


def live_meetings_at(state: State, number: int, place: int) -> list[Meeting]:
    """Without those whose other train is cancelled or has ended its duty."""
    return [
        meeting
        for meeting in meetings_at(state, number, place)
        if not state.has(meeting.other) or state.train(meeting.other).motion is not Motion.GONE
    ]


def is_heard(state: State, place: int) -> bool:
    """With the dispatcher cut off, only a station and its neighbour get through (552)."""
    return (
        not state.phone_down
        or state.place(place).is_station
        or any(abs(place - station) == 1 for station in adjacent_stations(state.line))
    )


def wanted_departure(state: State, number: int) -> int:
    """When the train could leave at the earliest, by its TJŘ and its own readiness."""
    train, timetable = state.train(number), state.timetable(number)
    return max(train.ready, timetable.departures.get(train.at, 0) - timetable.spec.early)


def adjacent_stations(line: Line) -> list[int]:
    return [n for n in (0, len(line.places) - 1) if line.places[n].kind is Kind.ADJACENT]
