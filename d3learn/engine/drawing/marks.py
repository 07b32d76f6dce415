"""What a track diagram shows on its line, where each thing lies, and the same in words."""

from collections.abc import Sequence
from dataclasses import dataclass

from d3learn.czech import listing
from d3learn.engine.line import Line, Place, km_text
from d3learn.refusal import Refusal


@dataclass(frozen=True)
class TrainMark:
    """A train standing in `at`, or `running` from there towards the next place."""

    number: int | str  # or "PMD"
    at: str
    track: int | None = None  # by default, where the switches normally lead it
    running: bool = False
    at_board: bool = False  # it has left `at`, and waits before the next place
    ghost: bool = False  # where someone believes it to be
    direction: int = 0  # 1 or -1; by default, from its number (article 55)

    @property
    def heading(self) -> int:
        return self.direction or (-1 if str(self.number).endswith(tuple("02468")) else 1)

    @property
    def on_open_line(self) -> bool:
        return self.running or self.at_board

    def track_in(self, place: Place) -> int:
        track = self.track or place.normal_track(self.heading)
        if track not in place.all_tracks:
            raise Refusal(f"V dopravně {place.name} není kolej {track}.", f"vlak {self.number}")
        return track


@dataclass(frozen=True)
class Accident:
    """In a place, or between it and its neighbour `towards`."""

    at: str
    towards: str | None = None


def stretch_of(mark: TrainMark | Accident, line: Line) -> int:
    """Places and sections counted together: place n is 2n, and the section after it 2n + 1."""
    here = line.position(mark.at)
    if isinstance(mark, Accident):
        step = line.position(mark.towards or mark.at) - here
    else:
        step = mark.heading if mark.on_open_line else 0
    if abs(step) > 1 or not 0 <= here + step < len(line.places):
        raise Refusal(f"Z dopravny {mark.at} tímto směrem žádný oddíl nevede.")
    return 2 * here + step


def describe(
    line: Line, shown: range, trains: Sequence[TrainMark], accident: Accident | None
) -> str:
    places = [line.places[stretch // 2] for stretch in shown if stretch % 2 == 0]
    sentences = [f"Schéma trati: {', '.join(map(_place, places))}."]
    sections = [stretch // 2 for stretch in shown if stretch % 2]
    if kms := [km_text(c.km) for section in sections for c in line.crossings_in(section)]:
        sentences.append(f"{'Přejezdy' if kms[1:] else 'Přejezd'} v km {listing(kms)}.")
    sentences += [_train(train, line) for train in trains]
    if accident:
        number, is_section = divmod(stretch_of(accident, line), 2)
        where = f"v oddílu {line.section_name(number)}" if is_section else line.places[number].at
        sentences.append(f"Nehoda {where}.")
    return " ".join(sentences)


def _place(place: Place) -> str:
    tracks = place.all_tracks
    return f"{place.name} ({'koleje' if tracks[1:] else 'kolej'} {listing(tracks)})"


def _train(train: TrainMark, line: Line) -> str:
    place = line.place(train.at)
    who = f"Vlak {train.number}" if str(train.number).isdigit() else str(train.number)
    who += " domněle" if train.ghost else ""
    if not train.on_open_line:
        return f"{who} stojí {place.at} na koleji {train.track_in(place)}."
    ahead = line.places[line.position(train.at) + train.heading]
    if train.at_board:
        return f"{who} čeká před vjezdem {ahead.to}."
    return f"{who} jede {place.from_} {ahead.to}."
