"""The track diagram. It is a schema: each stretch is as long as what stands on it needs."""

from collections.abc import Sequence
from functools import partial

from d3learn.engine.drawing import svg
from d3learn.engine.drawing.marks import Accident, TrainMark, describe, stretch_of
from d3learn.engine.drawing.sheet import UPRIGHT, WIDE, Sheet
from d3learn.engine.line import Crossing, Kind, Line, Place, Siding, Switches, km_text

_MARGIN = 14
_THROAT = 26  # from the board to the end of the switch
_BURST = 36
# The stylesheet shows the wide drawing from the width at which each of these stays legible.
_FITS = {"s": 640, "m": 1100, "l": 1400}
_KINDS = {Kind.DISPATCHING: "dirigující stanice", Kind.ADJACENT: "přilehlá stanice"}

_Drawn = tuple[float, str]  # a length along the line, and the shapes


def track_diagram(
    line: Line,
    trains: Sequence[TrainMark] = (),
    *,
    accident: Accident | None = None,
    crop: bool = False,
) -> str:
    """Both orientations, of which the stylesheet shows the one that fits its container.

    `crop` leaves out the places beyond those next to the trains.
    """
    marks: list[TrainMark | Accident] = [*trains, *([accident] if accident else [])]
    placed = [(stretch_of(mark, line), mark) for mark in marks]
    first, last = 0, 2 * len(line.places) - 2
    if crop and placed:
        stretches = [stretch for stretch, _ in placed]
        first = max(first, (min(stretches) - 1) // 2 * 2)
        last = min(last, (max(stretches) + 2) // 2 * 2)
    shown = range(first, last + 1)
    description = describe(line, shown, trains, accident)
    tracks = max(len(line.places[stretch // 2].all_tracks) for stretch in shown)

    length, shapes = _draw(UPRIGHT, line, shown, placed)
    width = max(330, UPRIGHT.axis + UPRIGHT.track_gap * (tracks - 1) + 44)
    pictures = svg.picture("upright", (width, length), description, [shapes])
    length, shapes = _draw(WIDE, line, shown, placed)
    fit = next((f"fits-{name}" for name, most in _FITS.items() if length <= most), "")
    if fit:
        height = WIDE.axis + max(WIDE.track_gap * tracks, 56)
        pictures += svg.picture("wide", (length, height), description, [shapes])
    return svg.element("div", f"diagram {fit}", pictures + _legend(trains, accident))


def _legend(trains: Sequence[TrainMark], accident: Accident | None) -> str:
    notes = ["Hrot vlaku ukazuje směr jízdy."] if trains else []
    if any(train.ghost for train in trains):
        notes.append("Čárkovaný obrys je domnělá poloha vlaku.")
    if accident:
        notes.append("Hvězda s vykřičníkem je místo nehody.")
    return svg.element("p", "legend", " ".join(notes)) if notes else ""


def _draw(
    sheet: Sheet, line: Line, shown: range, placed: list[tuple[int, TrainMark | Accident]]
) -> _Drawn:
    along, shapes = float(_MARGIN), ""
    for stretch in shown:
        here = [mark for where, mark in placed if where == stretch]
        trains = [mark for mark in here if isinstance(mark, TrainMark)]
        draw = partial(_section if stretch % 2 else _place, sheet, line, stretch // 2)
        length, drawn = draw(along, trains, len(trains) < len(here))
        along, shapes = along + length, shapes + drawn
    return along + _MARGIN, shapes


def _place(
    sheet: Sheet, line: Line, position: int, start: float, trains: list[TrainMark], accident: bool
) -> _Drawn:
    place = line.places[position]
    rows = [[t for t in trains if t.track_in(place) == track] for track in place.all_tracks]
    fullest = max(rows, key=len)
    inside = max(1, len(fullest)) * sheet.train_length + _BURST * accident
    end = start + inside + 2 * _THROAT
    middle = (start + end) / 2
    shapes = sheet.caption(middle, place.name, _note(place))
    if not place.is_station:
        shapes += sheet.board(start) * (position > 0)
        shapes += sheet.board(end) * (position < len(line.places) - 1)
    for number, (track, row) in enumerate(zip(place.all_tracks, rows, strict=True)):
        across = number * sheet.track_gap
        path = [(start, 0), (start + 6, 0), (start + _THROAT, across), (end - _THROAT, across)]
        if track not in place.dead_end_tracks:
            path += [(end - 6, 0), (end, 0)]
        shapes += sheet.line("track" if track in place.tracks else "track minor", *path)
        if track in place.dead_end_tracks:
            shapes += sheet.line("track", (end - _THROAT, across - 6), (end - _THROAT, across + 6))
        if not row:
            shapes += svg.text("note middle halo", sheet.point(middle, across), str(track))
    shapes += _switches(sheet, place, start, end)
    for number, row in enumerate(rows):
        across, crash = number * sheet.track_gap, accident and row is fullest
        along = middle - (len(row) * sheet.train_length + _BURST * crash) / 2
        row.sort(key=lambda train: -train.heading)
        shapes += _row(sheet, along, across, _with_crash(row, len(row) // 2, crash))[1]
    return end - start, shapes


def _note(place: Place) -> str:
    return _KINDS.get(place.kind) or f"km {km_text(place.km)}"


def _switches(sheet: Sheet, place: Place, start: float, end: float) -> str:
    """A ring for a self-restoring switch, a dot for one worked by hand."""
    if place.switches is Switches.NONE:
        return ""
    kind = "sign" if place.switches is Switches.SELF_RESTORING else "solid"
    through = len(place.all_tracks) - len(place.dead_end_tracks)
    points = [sheet.point(along, 0) for along in (start + 6, end - 6)[: 1 + (through > 1)]]
    return "".join(svg.element("circle", kind, cx=x, cy=y, r=4) for x, y in points)


_Item = TrainMark | Crossing | Siding | None  # None is the accident


def _section(
    sheet: Sheet, line: Line, section: int, start: float, trains: list[TrainMark], accident: bool
) -> _Drawn:
    lineside: list[Crossing | Siding] = [*line.crossings_in(section)]
    lineside += [siding for siding in line.sidings if line.section_at(siding.km) == section]
    lineside.sort(key=lambda thing: abs(thing.km - line.places[section].km))
    # A running train is drawn by the place that it has left, a waiting one by the place ahead.
    near = [train for train in trains if (train.heading > 0) != train.at_board]
    far = [train for train in trains if train not in near]
    items: list[_Item] = [*near, *lineside, *far]
    if accident:
        items = [*lineside, *_with_crash([*near, *far], len(near), True)]
    length, shapes = _row(sheet, start + 14, 0, items)
    length = max(length, 20 if sheet.upright else 8) + 28
    return length, sheet.line("track", (start, 0), (start + length, 0)) + shapes


def _with_crash(trains: Sequence[TrainMark], index: int, crash: bool) -> list[_Item]:
    return [*trains[:index], *[None] * crash, *trains[index:]]


def _row(sheet: Sheet, start: float, across: float, items: Sequence[_Item]) -> _Drawn:
    along, shapes = start, ""
    for item in items:
        if item is None:
            shapes += sheet.burst(along + _BURST / 2, across)
            along += _BURST
        elif isinstance(item, TrainMark):
            shapes += sheet.train(along + sheet.train_length / 2 - 3 * item.heading, across, item)
            along += sheet.train_length
        else:
            length = sheet.lineside_length * (2 if isinstance(item, Siding) else 1)
            shapes += _lineside(sheet, along + length / 2, item)
            along += length
    return along - start, shapes


def _lineside(sheet: Sheet, along: float, thing: Crossing | Siding) -> str:
    if isinstance(thing, Siding):
        spur = sheet.line("track minor", (along - 14, 0), (along - 2, -13), (along + 16, -13))
        return spur + sheet.lineside_label(along, svg.name_lines(thing.name, 14))
    road = (sheet.line("thin", (along + side, -11), (along + side, 11)) for side in (-3, 3))
    km = km_text(thing.km)
    words = [f"přejezd km {km}"] if sheet.upright else ["přejezd", km]
    return "".join(road) + sheet.lineside_label(along, words)
