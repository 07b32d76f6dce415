"""The state in which a script or a drill begins."""

from collections.abc import Sequence

from d3learn.engine.clock import OPENING
from d3learn.engine.effects.running import set_off
from d3learn.engine.line import Line
from d3learn.engine.situation import next_reporting_place
from d3learn.engine.state import Consent, Driver, Motion, Note, Setting, Sheet, State, Train
from d3learn.engine.timetable import Timetable, TrainSpec, work_out
from d3learn.reading.records import located
from d3learn.refusal import Refusal


def opening(
    line: Line, trains: Sequence[TrainSpec], now: int = OPENING, strict: bool = False
) -> State:
    """Trains with times are always judged strictly."""
    trains = [spec.seen_from(now) for spec in trains]
    timed = any(spec.times for spec in trains)
    timetables: dict[int, Timetable] = {}
    for spec in trains:
        with located(f"vlak {spec.number}"):
            _check(spec, trains, timed)
            timetables[spec.number] = work_out(line, spec, trains)
    slots = {number: slot for slot, number in enumerate(timetables)}
    state = State(
        Setting(line, timetables, slots, timed, strict or timed),
        now,
        trains=tuple(map(_train, timetables.values())),
        drivers=tuple(map(_driver, timetables.values())),
        sheets=tuple(Sheet(timetable.start) for timetable in timetables.values()),
        untold=_meetings_with_extras(timetables),
    )
    for spec in trains:
        if spec.running:
            with located(f"vlak {spec.number}"):
                state = _already_running(state, spec.number)
    return state


def _check(spec: TrainSpec, trains: Sequence[TrainSpec], timed: bool) -> None:
    if sum(train.number == spec.number for train in trains) > 1:
        raise Refusal("Vlak s tímto číslem je uveden vícekrát.")
    if timed and not spec.times:
        raise Refusal("Časy musí mít buď všechny vlaky, nebo žádný.", "times")
    if spec.tails and not spec.long:
        raise Refusal("Za námezníkem může zůstat jen konec dlouhého vlaku (long).", "tails")
    if spec.pmd and (spec.running or not spec.to):
        raise Refusal("PMD musí mít cíl (to) a na začátku stojí.", "pmd")
    if spec.formed_from and (
        spec.running or not any(t.number == spec.formed_from != spec.number for t in trains)
    ):
        raise Refusal("Vlak může vzniknout jen z jiného z uvedených vlaků.", "formed_from")


def _train(timetable: Timetable) -> Train:
    spec = timetable.spec
    return Train(
        spec.number,
        timetable.direction,
        timetable.start,
        timetable.tracks[timetable.start],
        Motion.ABSENT if spec.formed_from else Motion.STANDING,
        keys=spec.keys,
        pilot=spec.pilot,
    )


def _driver(timetable: Timetable) -> Driver:
    notes = {(Note.ON_SIGHT, remark) for remark in timetable.on_sight}
    return Driver(
        timetable.reports_at, timetable.meetings, timetable.second_at, notes=frozenset(notes)
    )


def _meetings_with_extras(timetables: dict[int, Timetable]) -> frozenset[tuple[int, int]]:
    """An extra train's TJŘ names meetings of which the other drivers know nothing yet."""
    return frozenset(
        (number, meeting.other)
        for number, timetable in timetables.items()
        if timetable.spec.extra
        for meeting in timetable.meetings
        if meeting.other in timetables
        and all(theirs.other != number for theirs in timetables[meeting.other].meetings)
    )


def _already_running(state: State, number: int) -> State:
    timetable = state.timetable(number)
    if timetable.start == timetable.end:
        raise Refusal("Vlak je na konci trati a nemá kam jet.", "running")
    left = min(state.now, timetable.departures.get(timetable.start, state.now))
    to = next_reporting_place(state, number, timetable.start)
    consent = Consent(number, timetable.start, to, left)
    moved = set_off(state._replace(now=left), number)._replace(now=state.now)
    return moved.with_driver(number, consent=consent).with_sheet(number, consent=consent)
