"""Which drivers must be told of a change in a dopravna (articles 347, 430)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.clock import spoken
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    meeting,
    normal_track,
    own_train,
    staged,
    time_of_day,
    track_beside,
    vehicles_left,
)
from d3learn.questions.question import Exhibit
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_STAY = 5  # minutes
_ALONE = Lesson(
    "Kolej se mění vlaku, který se v dopravně s nikým nesetká.",
    (347,),
    "O změně koleje se zpravuje její vlak a ty, které se s ním v dopravně setkají. Tady žádný.",
)
_MEETS = Lesson(
    "Kolej se mění vlaku, který se v dopravně setká s jiným.",
    (347,),
    "O změně koleje se zpravuje její vlak a ty, které se s ním v dopravně setkají. Pozdější ne.",
)
_VEHICLES = Lesson(
    "Na dopravní koleji zůstanou vozy.",
    (430,),
    "O obsazené dopravní koleji se zpravují všechny vlaky, ať jedou na kteroukoli kolej.",
)


def _who_is_told(s: Stage, _: Seat) -> list[Twin]:
    if not (s.beyond and allows_simultaneous_entries(s)):
        return []
    me, opposing, last = s.train, s.other(opposing=True), s.other(opposing=False) + 2
    place, normal, start = s.ahead.name, normal_track(s), time_of_day(s)
    beside, beyond = track_beside(s, normal), s.beyond.name
    grants = [a.Grant(train=number) for number in (me, opposing, last)]
    audiences = {
        f"Jen vlak {me}.": (me,),
        f"Jen vlaky {me} a {opposing}.": (me, opposing),
        "Všechny tři vlaky.": (me, opposing, last),
    }

    def twin(
        gap: int, news: str, parts: dict[int, list[o.Part]], lesson: Lesson, *steps: a.Action
    ) -> Twin:
        stops = {me: (start, beside), opposing: (start + gap, normal), last: (start + 45, normal)}
        meet = gap < _STAY
        trains = (
            own_train(s, tracks={place: beside}, meets=meeting(s, opposing) if meet else {}),
            TrainSpec(
                number=opposing,
                at=beyond,
                tracks={place: normal},
                meets=meeting(s, me) if meet else {},
            ),
            TrainSpec(number=last, at=s.here.name),
        )
        answers = [
            Answer(text, [order_of(n, *parts[n]) for n in told], burden=len(told), then=grants)
            for text, told in audiences.items()
        ]
        text = (
            f"Všechny tři vlaky jedou včas a {s.ahead.to} teprve pojedou. {news} Které vlaky o tom "
            "musíte zpravit písemným rozkazem?"
        )
        return Twin(text, _stays(s, stops), staged(s, trains, *steps), answers, lesson)

    def change(*tracks: tuple[int, int]) -> dict[int, list[o.Part]]:
        return {
            reader: [
                o.EntryTrack(track=track, at=place, of=None if owner == reader else owner)
                for owner, track in tracks
            ]
            for reader in (me, opposing, last)
        }

    told_of_wagons: dict[int, list[o.Part]] = {
        me: [o.OccupiedTrack(occupied_track=place)],
        opposing: [o.VehiclesOn(vehicles_on=beside, at=place)],
        last: [o.VehiclesOn(vehicles_on=beside, at=place)],
    }
    changed = f"Vlak {me} tam mimořádně pošlete na jinou kolej, než má v TJŘ."
    apart = s.chance.randrange(18, 25)
    return [
        twin(apart, changed, change((me, normal)), _ALONE),
        twin(_STAY - 2, changed, change((me, normal), (opposing, beside)), _MEETS),
        twin(
            apart,
            f"Na dopravní koleji {beside} tam mimořádně zůstanou celý den stát dva vozy.",
            told_of_wagons,
            _VEHICLES,
            vehicles_left(s, beside),
        ),
    ]


def _stays(s: Stage, stops: dict[int, tuple[int, int]]) -> Exhibit:
    return Exhibit(
        kind="table",
        caption=f"Vlaky {s.ahead.at} podle TJŘ",
        columns=("Vlak", "Příjezd", "Odjezd", "Kolej"),
        rows=tuple(
            (str(number), spoken(arrival), spoken(arrival + _STAY), str(track))
            for number, (arrival, track) in stops.items()
        ),
    )


GENERATORS = (
    Generator(
        "koho-zpravit",
        "Které vlaky zpravit o změně v dopravně",
        Seat.DISPATCHER,
        (347, 430),
        _who_is_told,
    ),
)
