"""What a generated question is asked over: a TJŘ, an order, calls or a diagram."""

from collections.abc import Iterable

from d3learn.engine.actions import Order
from d3learn.engine.calls import say
from d3learn.engine.clock import spoken
from d3learn.engine.line import Line, Place
from d3learn.engine.play.order_text import written
from d3learn.engine.play.pictures import true_marks
from d3learn.engine.state import State
from d3learn.engine.timetable import DWELL, TrainSpec
from d3learn.questions.question import Exhibit, ShownTrain
from d3learn.questions.situations.parts import Stage

_COLUMNS = ("Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření")
_TRACK_NOTES = (
    "Schéma neukazuje délku vlaků. Jiné vlaky na trati nejsou.",
    "Ohlašovací povinnost je nařízena v každé dopravně D3.",
)
_MARGIN = 2  # places: the one drawn beside the trains, and one that shows the line goes on


def timetable_exhibit(s: Stage, train: TrainSpec, arrival: int, stay: int = DWELL) -> Exhibit:
    """The rows around the place `ahead`, which the train reaches at `arrival`."""
    section = min(s.position, s.position + s.direction)
    left = arrival - s.line.running_minutes(section)
    stops = [(s.here, left - DWELL, left), (s.ahead, arrival, arrival + stay)]
    if s.beyond:
        reached = arrival + stay + s.line.running_minutes(section + s.direction)
        stops.append((s.beyond, reached, reached + DWELL))
    notes = [
        "Poznámka 1: " + say("on_sight", s.line, destination=name, train=ahead)
        for name, ahead in train.on_sight_behind.items()
    ]
    return Exhibit(
        kind="table",
        caption=f"Výňatek z TJŘ vlaku {train.number} (značky jsou vypsány slovy)",
        columns=_COLUMNS,
        rows=tuple(_row(s, train, *stop) for stop in stops),
        notes=tuple(notes),
    )


def _row(s: Stage, train: TrainSpec, place: Place, arrival: int, leaving: int) -> tuple[str, ...]:
    first, *_, last = s.line.places[:: s.direction]
    marks = {
        "ohlašovací povinnost": not place.is_station,
        "lichoběžníková tabulka": place.name in train.second_at,
        "poznámka 1": place.name in train.on_sight_behind,
    }
    track = train.tracks.get(place.name, place.normal_track(s.direction))
    return (
        place.name,
        "" if place is first else spoken(arrival),
        "" if place is last else spoken(leaving),
        "" if place.is_station else str(track),
        ", ".join(map(str, train.meets.get(place.name, ()))),
        ", ".join(mark for mark, applies in marks.items() if applies),
    )


def order_exhibit(state: State, order: Order) -> Exhibit:
    return Exhibit(
        kind="form",
        caption=f"Rozkaz PvD3 pro vlak {order.train}",
        lines=tuple(sentence for _, sentence in written(state, order)),
    )


def calls_exhibit(calls: Iterable[tuple[int, str]]) -> Exhibit:
    """Each call with the number of the train whose driver made it."""
    lines = (f"Strojvedoucí vlaku {number}: „{words}“" for number, words in calls)
    return Exhibit(kind="form", caption="Co vám strojvedoucí řekli", lines=tuple(lines))


def track_exhibit(state: State) -> Exhibit:
    marks = true_marks(state)
    return Exhibit(
        kind="track",
        caption="Poloha vlaků",
        line=state.line.id,
        stretch=_stretch(state.line, [state.line.position(mark.at) for mark in marks]),
        notes=_TRACK_NOTES,
        trains=tuple(
            ShownTrain(number=int(mark.number), at=mark.at, track=mark.track, running=mark.running)
            for mark in marks
        ),
    )


def _stretch(line: Line, positions: list[int]) -> Line:
    """No question turns on a crossing or a siding, so only places are kept."""
    places = line.places[max(0, min(positions) - _MARGIN) : max(positions) + _MARGIN + 1]
    return Line.model_validate({"id": line.id, "name": line.name, "places": places})
