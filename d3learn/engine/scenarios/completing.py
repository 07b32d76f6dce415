"""From a sketch of the traffic to timetables that agree with each other.

An author gives each train its first departure and names a meeting on one of the two trains.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import inf
from typing import Any

from d3learn.engine.line import Line
from d3learn.engine.timetable import DWELL, Meet, Timetable, TrainSpec, work_out
from d3learn.reading.records import located
from d3learn.refusal import Refusal

TURN_ROUND = 5  # minutes
_MAX_ROUNDS = 200


class _Draft:
    def __init__(self, line: Line, trains: Sequence[TrainSpec]) -> None:
        self.line = line
        self.specs = {spec.number: spec for spec in trains}

    def timetables(self) -> dict[int, Timetable]:
        worked, specs = {}, list(self.specs.values())
        for spec in specs:
            with located(f"vlak {spec.number}"):
                worked[spec.number] = work_out(self.line, spec, specs)
        return worked

    def change(self, number: int, **changes: Any) -> None:
        self.specs[number] = self.specs[number].model_copy(update=changes)

    def meet(self, number: int, other: int, name: str) -> None:
        """No regular train's TJŘ names an extra train."""
        spec = self.specs[number]
        listed = (*spec.meets.get(name, ()), *spec.overtaken_by.get(name, ()))
        if other not in listed and (spec.extra or not self.specs[other].extra):
            self.change(number, meets=spec.meets | {name: (*spec.meets.get(name, ()), other)})


def completed(line: Line, trains: Sequence[TrainSpec]) -> tuple[TrainSpec, ...]:
    draft = _Draft(line, trains)
    if len(draft.specs) < len(trains):
        raise Refusal("Každý vlak smí být uveden jen jednou.", "trains")
    for spec in trains:
        if not spec.times:
            raise Refusal("Vlak musí mít čas odjezdu (times).", f"vlak {spec.number}")
    pairs = list(_listed_meetings(draft))
    for number, other, place in pairs:
        draft.meet(other, number, line.places[place].name)
    _wait_for_each_other(draft, pairs)
    for number, other, place in list(_unlisted_crossings(draft, pairs)):
        draft.meet(number, other, line.places[place].name)
        draft.meet(other, number, line.places[place].name)
        pairs.append((number, other, place))
    for number, other, place in pairs:
        _share_the_place(draft, number, other, place)
    return tuple(draft.specs.values())


def _listed_meetings(draft: _Draft) -> Iterator[tuple[int, int, int]]:
    timetables = draft.timetables()
    for number, timetable in timetables.items():
        for other, place, _ in sorted(timetable.meetings):
            at = draft.line.places[place].at
            if (
                other not in timetables
                or place not in timetable.route
                or place not in timetables[other].route
            ):
                raise Refusal(f"S vlakem {other} se {at} setkat nemůže.", f"vlak {number}, meets")
            if not draft.line.places[place].allows_meeting:
                raise Refusal(
                    f"Vlaky se {at} setkávat nesmějí (článek 50).", f"vlak {number}, meets"
                )
            yield number, other, place


def _wait_for_each_other(draft: _Draft, pairs: list[tuple[int, int, int]]) -> None:
    for _ in range(_MAX_ROUNDS):
        timetables = draft.timetables()
        short = (
            (timetable, place, time)
            for timetable, place, time in _earliest_departures(timetables, pairs)
            if timetable.departures.get(place, time) < time
        )
        if (found := next(short, None)) is None:
            return
        timetable, place, time = found
        shift, times = time - timetable.departures[place], dict(timetable.spec.times)
        for later in timetable.route[timetable.route.index(place) :]:
            name = draft.line.places[later].name
            if name in times or later == place:
                times[name] = timetable.departures[later] + shift
        draft.change(timetable.spec.number, times=times)
    raise Refusal("Vlaky by na sebe čekaly navzájem. Zkontrolujte místa setkání.", "trains")


def _earliest_departures(
    timetables: dict[int, Timetable], pairs: list[tuple[int, int, int]]
) -> Iterator[tuple[Timetable, int, int]]:
    for timetable in timetables.values():
        if source := timetables.get(timetable.spec.formed_from or 0):
            yield timetable, timetable.start, source.arrivals.get(source.end, 0) + TURN_ROUND
    for first, second, place in pairs:
        for mine, theirs in (
            (timetables[first], timetables[second]),
            (timetables[second], timetables[first]),
        ):
            if (theirs.spec.number, place, Meet.OVERTAKEN) in mine.meetings:
                yield mine, place, theirs.arrivals.get(place + theirs.direction, 0) + DWELL
            elif mine.direction != theirs.direction:
                yield mine, place, theirs.arrivals.get(place, 0) + DWELL


def _unlisted_crossings(
    draft: _Draft, pairs: list[tuple[int, int, int]]
) -> Iterator[tuple[int, int, int]]:
    """Opposing trains with a section in common cross wherever their times let them."""
    listed = {frozenset(pair[:2]) for pair in pairs}
    for one, two in combinations(draft.timetables().values(), 2):
        numbers = one.spec.number, two.spec.number
        shared = [place for place in one.route if place in two.route]
        related = one.spec.formed_from in numbers or two.spec.formed_from in numbers
        if one.direction == two.direction or len(shared) < 2 or frozenset(numbers) in listed:
            continue
        if related or one.spec.pmd or two.spec.pmd:
            continue
        for place in shared:
            last_in = max(one.arrivals.get(place, 0), two.arrivals.get(place, 0))
            first_out = min(one.departures.get(place, inf), two.departures.get(place, inf))
            if last_in <= first_out and draft.line.places[place].allows_meeting:
                yield *numbers, place
                break
        else:
            raise Refusal(
                f"Vlaky {numbers[0]} a {numbers[1]} jedou proti sobě. Uveďte, kde křižují (meets).",
                "trains",
            )


def _share_the_place(draft: _Draft, one: int, two: int, position: int) -> None:
    """The train that comes later takes another track, and is the second train."""
    place, timetables = draft.line.places[position], draft.timetables()
    if place.is_station:
        return
    earlier, later = sorted(
        (timetables[one], timetables[two]), key=lambda t: t.arrivals.get(position, 0)
    )
    for timetable in (earlier, later):
        if position not in timetable.reports_at and not _meets_an_extra(timetable, earlier, later):
            draft.change(
                timetable.spec.number, reports_at=(*(timetable.spec.reports_at or ()), place.name)
            )
    spec = later.spec
    if _meets_an_extra(later, earlier, later):
        return
    if earlier.tracks[position] == later.tracks[position] and place.name not in spec.tracks:
        partners = (timetables[m.other] for m in later.meetings if m.place == position)
        taken = {partner.tracks[position] for partner in partners}
        if free := [track for track in place.all_tracks if track not in taken]:
            draft.change(spec.number, tracks=spec.tracks | {place.name: free[0]})
    if (
        place.orders_entries
        and position != later.start
        and position not in earlier.second_at | later.second_at
    ):
        draft.change(spec.number, second_at=(*spec.second_at, place.name))


def _meets_an_extra(timetable: Timetable, *pair: Timetable) -> bool:
    """Then its TJŘ stays as it is, and the dispatcher arranges the meeting by order."""
    return not timetable.spec.extra and any(other.spec.extra for other in pair)
