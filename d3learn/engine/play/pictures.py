"""A drill as data for `track_diagram` and `train_graph`."""

from collections.abc import Iterator
from typing import Any

from d3learn.engine import actions as a
from d3learn.engine import drawing
from d3learn.engine.drawing import Closure, Run, Shunting, TrainMark
from d3learn.engine.line import Line
from d3learn.engine.play.drill import Drill, Entry
from d3learn.engine.play.seats import DISPATCHER, Person, sees
from d3learn.engine.situation import assigned_track, consent_in
from d3learn.engine.state import OFF_DUTY, Accident, Motion, State, Train


def true_marks(state: State) -> list[TrainMark]:
    return [_mark(state, train) for train in state.trains if train.motion not in OFF_DUTY]


def known_marks(state: State, person: Person) -> list[TrainMark]:
    """What this person sees; and for the dispatcher, as ghosts, what follows from the calls."""
    marks = []
    for train, sheet in state.others(None):
        if sees(state, person, train.number):
            marks.append(_mark(state, train))
        elif person == DISPATCHER:
            running = sheet.siding or sheet.reported != sheet.reach
            believed = train._replace(
                at=sheet.reported,
                track=assigned_track(state, train.number, sheet.reported),
                motion=Motion.RUNNING if running else Motion.STANDING,
            )
            marks.append(_mark(state, believed, ghost=True))
    return marks


def accident_mark(line: Line, accident: Accident) -> drawing.Accident:
    for place in line.places:
        if place.km == accident.km:
            return drawing.Accident(place.name)
    section = line.section_at(accident.km) or 0
    return drawing.Accident(line.places[section].name, line.places[section + 1].name)


def graph_data(drill: Drill, truth: bool = False) -> dict[str, Any]:
    """Keyword arguments for `train_graph`: by the calls (article 232), or as trains really ran."""
    state, done = drill.state, [entry for entry in drill.journal if entry.took_effect]
    runs = []
    for number, timetable in state.setting.timetables.items():
        name = "PMD" if timetable.spec.pmd else number
        booked = [
            (state.place(place).name, times[place])
            for place in timetable.route
            for times in (timetable.arrivals, timetable.departures)
            if place in times and times[place] <= drill.scenario.until
        ]
        points = (
            [
                (
                    state.place(timetable.start).name,
                    min(timetable.departures[timetable.start], drill.scenario.opening.now),
                )
            ]
            if timetable.spec.running
            else []
        )
        points += [
            point
            for entry in done
            if vars(entry.action).get("train") == number
            for point in _points(entry, number, truth)
        ]
        runs += [Run(name, booked, planned=True), Run(name, points)]
    return {
        "line": state.line,
        "runs": runs,
        "shunting": list(_shunting(done)),
        "closures": list(_closures(done, state.now)),
        "now": state.now,
    }


def _mark(state: State, train: Train, ghost: bool = False) -> TrainMark:
    waits = train.motion in (Motion.AT_BOARD, Motion.AT_SWITCH)
    return TrainMark(
        "PMD" if state.timetable(train.number).spec.pmd else train.number,
        state.place(train.at).name,
        train.track,
        running=train.motion is not Motion.STANDING and not waits,
        at_board=waits,
        ghost=ghost,
        direction=train.direction,
    )


def _points(entry: Entry, number: int, truth: bool) -> Iterator[tuple[str, int]]:
    action, after = entry.action, entry.after
    train = after.train(number)
    if truth:
        moved = (
            isinstance(action, a.Arrive | a.Pass | a.Depart)
            and not entry.before.train(number).siding
        )
        if moved:
            yield after.place(train.at).name, entry.time
    elif isinstance(action, a.Grant | a.AllowPmd):
        consent = consent_in(entry.before, action)
        if not consent.from_siding:
            yield after.place(consent.origin).name, min(consent.leaving, entry.time + 60)
    elif after.sheet(number).reported != entry.before.sheet(number).reported:
        yield (
            after.place(after.sheet(number).reported).name,
            min(train.since or entry.time, entry.time),
        )


def _shunting(done: list[Entry]) -> Iterator[Shunting]:
    for entry in done:
        if isinstance(entry.action, a.AllowShunting):
            place = entry.before.place(entry.before.train(entry.action.train).at)
            yield Shunting(place.name, entry.time, entry.action.until)


def _closures(done: list[Entry], now: int) -> Iterator[Closure]:
    for index, entry in enumerate(done):
        if isinstance(entry.action, a.CloseTrack):
            ending = entry.action.between
            ends = (
                e.time
                for e in done[index:]
                if isinstance(e.action, a.OpenTrack) and e.action.between == ending
            )
            yield Closure(entry.action.between, entry.time, next(ends, now))
