"""Whether what an order says is so, by all that the dispatcher knows.

A train that a script leaves out of its `trains` does not run.
"""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.actions import What
from d3learn.engine.effects import briefing
from d3learn.engine.line import Switches, km_text
from d3learn.engine.rules.rule import DANGER, DISPATCHER, FAULT, Breach, Breaches, rule
from d3learn.engine.situation import (
    assigned_track,
    expected_track,
    is_cancelled,
    lead_of,
    live_meetings_at,
    may_be_in,
    sections_between,
)
from d3learn.engine.state import Condition, State


@rule(
    [247, 248],
    DISPATCHER,
    DANGER,
    why="Na vlak, který má za odřeknutý, strojvedoucí nečeká.",
    instead="Jako odřeknutý uvést jen vlak, který opravdu nepojede. Jinak setkání přeložit.",
)
def cancelled_train_does_not_run(state: State, order: a.Order) -> Breaches:
    for part in order.parts:
        if isinstance(part, o.CancelledTrain):
            other = part.cancelled_train
            if state.has(other) and not is_cancelled(state, other):
                yield Breach(f"Vlak {other} odřeknut není.")


@rule(
    [247, 250],
    DISPATCHER,
    FAULT,
    why="Strojvedoucí by počítal s vlakem, který nejede, nebo přestal věřit svému TJŘ.",
    instead="Jako mimořádný uvést jen vlak, který byl mimořádně zaveden a pojede.",
)
def extra_train_runs_as_one(state: State, order: a.Order) -> Breaches:
    for part in order.parts:
        if isinstance(part, o.ExtraTrain):
            other = part.extra_train
            spec = state.timetable(other).spec if state.has(other) else None
            if not (spec and (spec.extra or spec.pmd)) or is_cancelled(state, other):
                yield Breach(f"Vlak {other} jako mimořádný nejede.")


@rule(
    [315, 316, 329, 336],
    DISPATCHER,
    DANGER,
    why="Nové setkání ruší to dosavadní. Nemůže-li k němu dojít, strojvedoucí nečeká tam, kde má.",
    instead="Setkání určit do dopravny, kterou mají oba vlaky ještě před sebou, a pojmenovat "
    "je podle jejich směru a sledu.",
)
def ordered_meeting_can_happen(state: State, order: a.Order) -> Breaches:
    for part in order.parts:
        if isinstance(part, o.MeetingPart) and (text := _against_meeting(state, order.train, part)):
            yield Breach(text)


@rule(
    [400, 401, 395],
    DISPATCHER,
    DANGER,
    why="Bez zastavení před tabulkou vjede vlak jako první, současně s tím, kdo prvním opravdu je.",
    instead="Zastavení před tabulkou zrušit, až když pro ně není důvod.",
)
def needed_stop_stays(state: State, order: a.Order) -> Breaches:
    number = order.train
    for part in order.parts:
        if not isinstance(part, o.NoStopAtBoard):
            continue
        after, place = briefing.order(state, order), state.line.position(part.no_stop_at_board)
        for other, _, _ in live_meetings_at(after, number, place):
            if (
                place in state.driver(number).second_at
                and _is_to_be_in(state, other, place)
                and place not in state.driver(other).second_at
            ):
                at = state.place(place).at
                yield Breach(f"Vlak {number} se {at} stále setkává s prvním vlakem {other}.")


@rule(
    [272],
    DISPATCHER,
    FAULT,
    why="Strojvedoucí by vyhlížel jiný vlak než ten, který před ním může stát.",
    instead="V rozkazu uvést vlak téhož směru, který jede napřed.",
)
def train_ahead_is_ahead(state: State, order: a.Order) -> Breaches:
    number = order.train
    for part in order.parts:
        if isinstance(part, o.OnSight) and (
            part.behind == number
            or not state.has(part.behind)
            or is_cancelled(state, part.behind)
            or state.train(part.behind).direction != state.train(number).direction
            or lead_of(state, number, part.behind) > 0
        ):
            yield Breach(f"Vlak {part.behind} před vlakem {number} nejede.")


@rule(
    [430, 433],
    DISPATCHER,
    FAULT,
    why="Strojvedoucí by čekal vozy jinde, než stojí.",
    instead="Jako obsazenou uvést jen kolej, na které vozidla jsou.",
)
def occupied_track_is_occupied(state: State, order: a.Order) -> Breaches:
    number = order.train
    for part in order.parts:
        if isinstance(part, o.VehiclesOn):
            place, track = state.line.position(part.at), part.vehicles_on
            trains = _trains_in(state, number, place)
            by_train = any(expected_track(state, other, place) == track for other in trains)
        elif isinstance(part, o.OccupiedTrack):
            after, place = briefing.order(state, order), state.line.position(part.occupied_track)
            track = assigned_track(after, number, place)
            by_train = bool(_trains_in(after, number, place))  # a precaution where trains meet
        else:
            continue
        if not (by_train or _holds_vehicles(state, place, track)):
            yield Breach(f"O vozidlech {state.place(place).at} na koleji {track} dispečer neví.")


@rule(
    [569, 568],
    DISPATCHER,
    DANGER,
    why="Vyloučená traťová kolej se v dopravně D3 nekryje. Strojvedoucí se řídí jen rozkazem.",
    instead="O konci výluky zpravovat až po jejím ukončení.",
)
def ended_closure_has_ended(state: State, order: a.Order) -> Breaches:
    for part in order.parts:
        if isinstance(part, o.ClosureEnded):
            named = sections_between(state.line, part.closure_ended)
            for section in sorted(state.closed.intersection(named)):
                yield Breach(f"Výluka v oddílu {state.line.section_name(section)} trvá.")


@rule(
    [565],
    DISPATCHER,
    FAULT,
    why="Strojvedoucí by čekal na konec výluky, která se nekoná, a o té skutečné by nevěděl.",
    instead="Uvést úsek, ve kterém výluka je nebo má začít.",
)
def announced_closure_is_due(state: State, order: a.Order) -> Breaches:
    due = state.closed | {c.at for c in state.known if c.what is What.CLOSURE_DUE}
    # A script without times may begin a closure of which no event has spoken.
    for part in order.parts if due or state.timed else ():
        if isinstance(part, o.Closure):
            for section in sections_between(state.line, part.closure):
                if section not in due:
                    yield Breach(f"V oddílu {state.line.section_name(section)} výluka není.")


@rule(
    [90, 288, 347, 380, 504],
    DISPATCHER,
    FAULT,
    why="Příkaz, který nelze splnit, strojvedoucího mate a ten správný mu chybí.",
    instead="Uvádět jen přejezdy, výhybky a dopravny, které má vlak před sebou.",
)
def order_names_what_lies_ahead(state: State, order: a.Order) -> Breaches:
    line = state.line
    for part in order.parts:
        if isinstance(part, o.Caution) and all(c.km != part.caution_km for c in line.crossings):
            yield Breach(f"V km {km_text(part.caution_km)} žádný přejezd není.")
        if isinstance(part, o.StopBeforeSwitch):
            place = line.place(part.stop_before_switch)
            if place.switches is Switches.NONE and not place.is_station:
                yield Breach(f"Výhybky {place.at} nejsou.")
        number = (part.of if isinstance(part, o.EntryTrack) else None) or order.train
        if not state.has(number) or is_cancelled(state, number):
            yield Breach(f"Vlak {number} nejede.")
            continue
        for position in map(line.position, _places_in(part)):
            if not _lies_ahead(state, number, position) and not _may_turn(state, number, position):
                yield Breach(f"Vlak {number} už {state.place(position).to} nepojede.")


def _against_meeting(state: State, number: int, part: o.MeetingPart) -> str | None:
    other, place = part.other, state.line.position(part.at)
    called_off = isinstance(part, o.CatchingPart) and part.cancelled
    if not state.has(other) or is_cancelled(state, other):
        return None if called_off else f"Vlak {other} nejede."
    if any(isinstance(state.sheet(n).request, a.AskPmd) for n in (number, other)):
        return None  # its direction is settled only by the order to run
    opposing = state.train(number).direction != state.train(other).direction
    if opposing != isinstance(part, o.Cross):
        return f"Vlaky {number} a {other} jedou {'proti sobě' if opposing else 'týmž směrem'}."
    theirs = state.driver(other).meeting_with(number)
    # The second half of a change is due even if the other train has been and gone.
    if called_off or ((other, number) in state.untold and theirs and theirs.place == place):
        return None
    for train in (number, other):
        if not _lies_ahead(state, train, place):
            return f"Vlak {train} už {state.place(place).to} nepojede."
    follows = isinstance(part, o.Overtake | o.CatchUp)
    if not opposing and lead_of(state, number, other) * (1 if follows else -1) > 0:
        return f"Vlaky {number} a {other} jedou v opačném sledu, než rozkaz říká."
    return None


def _lies_ahead(state: State, number: int, place: int) -> bool:
    """By the dispatcher's sheet the train may still be there, or has yet to get there."""
    sheet, direction = state.sheet(number), state.train(number).direction
    timetable = state.timetable(number)
    turned = direction != timetable.direction
    return (place - sheet.reported) * direction >= sheet.left and (
        turned or place in timetable.route
    )


def _may_turn(state: State, number: int, place: int) -> bool:
    """A script without times may send any standing vehicle back as a PMD."""
    sheet = state.sheet(number)
    return not state.timed and sheet.consent is None and abs(sheet.reported - place) == 1


def _is_to_be_in(state: State, number: int, place: int) -> bool:
    return state.has(number) and _lies_ahead(state, number, place)


def _holds_vehicles(state: State, place: int, track: int) -> bool:
    return (
        Condition(What.VEHICLES_LEFT, place, track=track) in state.known
        or track in state.place(place).manipulation_tracks  # always taken as occupied (435)
        or any((sheet.shunting_at, sheet.stabling) == (place, track) for sheet in state.sheets)
    )


def _trains_in(state: State, number: int, place: int) -> list[int]:
    met = {meeting.other for meeting in live_meetings_at(state, number, place)}
    others = (other.number for other, _ in state.others(number))
    return [other for other in others if other in met or may_be_in(state, other, place)]


def _places_in(part: o.Part) -> tuple[str, ...]:
    match part:
        case o.ReportAt(report_at=names) | o.NoReportAt(no_report_at=names):
            return names
        case (
            o.EntryTrack(at=name)
            | o.NoStopAtBoard(no_stop_at_board=name)
            | o.MayPass(may_pass=name)
            | o.OnSight(on_sight=name)
            | o.StopBeforeSwitch(stop_before_switch=name)
            | o.OccupiedTrack(occupied_track=name)
            | o.ShuntWithin(shunt_within=name)
        ):
            return (name,)
    return ()
