"""A train's TJŘ as a table. Orders never change it; the learner must read them beside it."""

from typing import NamedTuple

from d3learn.engine.calls import say
from d3learn.engine.clock import spoken
from d3learn.engine.line import km_text
from d3learn.engine.play.drill import Drill
from d3learn.engine.rules import Role
from d3learn.engine.state import State
from d3learn.engine.timetable import Meet, Timetable


class TimetableRow(NamedTuple):
    place: str
    arrival: str  # "" where there is none
    departure: str
    track: int | None
    meets: tuple[int, ...]  # Stihne vlak číslo
    reports: bool  # the mark "Ohlašovací povinnost nařízena"
    second: bool  # the mark of the lichoběžníková tabulka
    notes: tuple[str, ...]


class TimetableSheet(NamedTuple):
    train: int
    title: str
    rows: list[TimetableRow]


def timetables(drill: Drill) -> list[TimetableSheet]:
    """A driver has one; the dispatcher and the výpravčí have every train's."""
    state = drill.state
    numbers = (
        [drill.learner.post]
        if drill.learner.role is Role.DRIVER
        else list(state.setting.timetables)
    )
    return [_sheet(state, state.timetable(number)) for number in numbers]


def _sheet(state: State, timetable: Timetable) -> TimetableSheet:
    spec = timetable.spec
    kind = "Mimořádný vlak" if spec.extra else "Dlouhý vlak" if spec.long else "Vlak"
    rows = [_row(state, timetable, position) for position in timetable.route]
    return TimetableSheet(spec.number, "PMD" if spec.pmd else f"{kind} {spec.number}", rows)


def _row(state: State, timetable: Timetable, position: int) -> TimetableRow:
    place, spec, line = state.place(position), timetable.spec, state.line
    meetings = sorted(m for m in timetable.meetings if m.place == position)
    arrival, departure = timetable.arrivals.get(position), timetable.departures.get(position)
    notes = [f"Zde vás předjíždí vlak {m.other}." for m in meetings if m.kind is Meet.OVERTAKEN]
    notes += [
        say("on_sight", line, destination=place.name, train=n)
        for p, n in sorted(timetable.on_sight)
        if p == position
    ]
    if position in timetable.passes:
        notes.append("Vlak projíždí.")
    if place.name in spec.shunts:
        notes.append(f"Posun, asi {spec.shunts[place.name]} min.")
    if position != timetable.end:
        section = min(position, position + timetable.direction)
        notes += [
            f"Před odjezdem zkontrolujte přejezd v km {km_text(c.km)}."
            for c in line.crossings_in(section)
            if place.name in c.checked_at
        ]
        if timetable.siding and line.section_at(timetable.siding.km) == section:
            notes.append(f"Za dopravnou obsluha {timetable.siding.at}.")
    track = timetable.tracks[position]
    if track in place.manipulation_tracks + place.dead_end_tracks:
        notes.append(
            f"Kolej {track} je {'kusá' if track in place.dead_end_tracks else 'manipulační'}."
        )
    unset = place.is_station or (
        spec.extra and place.name not in spec.tracks and position != timetable.start
    )
    return TimetableRow(
        place.name,
        "" if arrival is None or position in timetable.passes else spoken(arrival),
        "" if departure is None else spoken(departure),
        None if unset else track,
        tuple(meeting.other for meeting in meetings),
        position in timetable.reports_at and not place.is_station,
        position in timetable.second_at,
        tuple(notes),
    )
