"""Trains moving."""

from d3learn.engine import accidents
from d3learn.engine.actions import Arrive, Depart, EndDuty, Pass, Stop, What
from d3learn.engine.clock import spoken
from d3learn.engine.line import Kind
from d3learn.engine.situation import assigned_track, track_led_to, trains_on, works_on_closure
from d3learn.engine.state import ON_THE_LINE, Condition, Consent, Motion, Note, State, Train
from d3learn.refusal import Refusal


def standing(state: State, number: int) -> Train:
    train = state.train(number)
    if train.motion is not Motion.STANDING:
        raise Refusal(f"Vlak {number} nestojí v dopravně.")
    return train


def approaching(state: State, number: int) -> Train:
    train = state.train(number)
    if train.motion not in ON_THE_LINE:
        raise Refusal(f"Vlak {number} není na trati; nejdřív musí odjet (depart).")
    return train


def depart(state: State, action: Depart) -> State:
    train = state.train(action.train)
    if train.motion in ON_THE_LINE and train.motion is not Motion.AT_SIDING:
        raise Refusal(f"Vlak {train.number} už {state.place(train.at).from_} odjel.")
    if state.now < train.ready:
        raise Refusal(f"Vlak {train.number} může odjet nejdříve v {spoken(train.ready)}.")
    if train.siding:
        return _leave_siding(state, train)
    if not 0 <= train.ahead < len(state.line.places):
        raise Refusal(f"Vlak {train.number} je na konci trati.")
    state = accidents.on_leaving(state, train, heedless=action.ignore_caution)
    if works_on_closure(state, train.number) and not state.sheet(train.number).consent:
        # The run is not logged, but the section is not free until the PMD is heard of again.
        out = Consent(train.number, train.at, train.ahead, state.now)
        state = state.with_sheet(train.number, consent=out)
    return set_off(state, train.number)


def set_off(state: State, number: int) -> State:
    train, siding = state.train(number), state.timetable(number).siding
    minutes = state.line.running_minutes(train.section_ahead)
    if siding and state.line.section_at(siding.km) == train.section_ahead:
        minutes //= 2
    return _running(state, train, minutes)


def _leave_siding(state: State, train: Train) -> State:
    if train.motion is Motion.IN_SIDING:
        state = accidents.on_entering_section(state, train)
        state = state._replace(
            open_sidings=state.open_sidings | {(train.siding or "", train.number)}
        )
    return _running(state, train, (state.line.running_minutes(train.section_ahead) + 1) // 2)


def _running(state: State, train: Train, minutes: int) -> State:
    since, due = (state.now, state.now + minutes) if state.timed else (0, 0)
    return state.with_train(
        train.number,
        motion=Motion.RUNNING,
        since=since,
        due=due,
        tail=None,
        siding=None,
        shunting=False,
    )


def stop(state: State, action: Stop) -> State:
    train = at_the_approach(state, action.train)
    motion = Motion.AT_BOARD if action.before == "board" else Motion.AT_SWITCH
    if train.motion in (motion, Motion.AT_SWITCH):
        raise Refusal(f"Vlak {train.number} už k tomuto místu dojel.")
    state = accidents.on_approach(state, train)
    state = _seeing_the_switch_signal(state, train) if motion is Motion.AT_SWITCH else state
    since = state.now if state.timed or motion is Motion.AT_BOARD else 0
    return state.with_train(train.number, motion=motion, since=since)


def arrive(state: State, action: Arrive) -> State:
    train, spec = at_the_approach(state, action.train), state.timetable(action.train).spec
    if action.tail and not spec.long:
        raise Refusal(f"Vlak {train.number} není dlouhý, na kolej se vejde celý.")
    state = _enter(state, train, action.on_sight)
    driver = state.driver(train.number)
    consent = driver.consent
    if consent and (train.ahead == consent.to or train.ahead in driver.reports_at):
        consent = None
    state = state.with_driver(train.number, consent=consent, reported=False)
    tail = action.tail or spec.tails.get(state.place(train.ahead).name)
    if state.place(train.ahead).kind is Kind.DISPATCHING and tail != "line":
        # The dispatcher sees it come in.
        state = arrival_known(state, train.number, train.ahead).with_driver(
            train.number, reported=True
        )
    return state.with_train(train.number, tail=tail)


def arrival_known(state: State, number: int, place: int) -> State:
    sheet, direction = state.sheet(number), state.train(number).direction
    consent = sheet.consent
    if consent and (
        (place - consent.to) * direction >= 0
        or (place in consent.entered and place in state.driver(number).reports_at)
    ):
        consent = None
    from_station = place != sheet.reported and state.place(sheet.reported).kind is Kind.ADJACENT
    relay_due = sheet.relay_due or (from_station and state.strict)
    return state.with_sheet(
        number,
        reported=place,
        consent=consent,
        siding=None,
        left=False,
        tail=None,
        tail_at=None,
        relay_due=relay_due,
    )


def run_through(state: State, action: Pass) -> State:
    train = at_the_approach(state, action.train)
    if train.ahead in (0, len(state.line.places) - 1):
        raise Refusal(f"{state.place(train.ahead).name} je konec trati, projet tu nelze.")
    state = _enter(state, train, action.on_sight)
    return set_off(accidents.on_leaving(state, state.train(train.number)), train.number)


def end_duty(state: State, action: EndDuty) -> State:
    """The vehicles are stabled clear of the running tracks, or become the next train."""
    train = standing(state, action.train)
    if train.at == state.timetable(train.number).start:
        raise Refusal(f"Vlak {train.number} ještě nevyjel; odřeknutí je událost cancelled.")
    state = state.with_train(train.number, motion=Motion.GONE, tail=None, shunting=False)
    for number, timetable in state.setting.timetables.items():
        if timetable.spec.formed_from == train.number and timetable.start == train.at:
            state = state.with_train(number, motion=Motion.STANDING, track=train.track)
    return state


def at_the_approach(state: State, number: int) -> Train:
    train = approaching(state, number)
    if state.now < max(train.due, train.ready):
        place = state.place(train.ahead)
        due = spoken(max(train.due, train.ready))
        raise Refusal(f"Vlak {number} dojede {place.to} nejdříve v {due}.")
    return train


def _enter(state: State, train: Train, on_sight: bool) -> State:
    place = state.place(train.ahead)
    state = accidents.on_approach(state, train)
    if place.kind is Kind.DOPRAVNA:
        track = track_led_to(state, train.ahead, -train.direction)
        state = accidents.on_entering_dopravna(state, train, track, on_sight)
        state = _seeing_the_switch_signal(state, train)
    else:
        # Routes in a station are set by its výpravčí under D1, always to a free track.
        tracks = (assigned_track(state, train.number, train.ahead), *place.tracks)
        track = next((t for t in tracks if not trains_on(state, train.ahead, t)), tracks[0])
    driver = state.driver(train.number).forgetting(Note.CALLED_IN, train.ahead)
    forgotten = Condition(What.KEY_FORGOTTEN, train.ahead) in state.conditions
    if forgotten and driver.knows(Note.CHECK_SWITCHES, train.ahead):
        driver = driver.noting(Note.KEY_SOUGHT, train.ahead)
    return state.with_driver(train.number, notes=driver.notes).with_train(
        train.number,
        at=train.ahead,
        track=track,
        motion=Motion.STANDING,
        siding=None,
        since=state.now if state.timed else 0,
    )


def _seeing_the_switch_signal(state: State, train: Train) -> State:
    dark = {Condition(What.SWITCH_SIGNAL_DARK, train.ahead)} & (state.conditions - state.known)
    if not dark:
        return state
    return state.with_driver(train.number, seen=state.driver(train.number).seen | dark)
