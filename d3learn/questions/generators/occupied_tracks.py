"""Vehicles in a dopravna: which order they call for, and how to enter (articles 348, 430-437)."""

from collections.abc import Sequence

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.generators.exhibits import order_exhibit, timetable_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    meeting,
    normal_track,
    own_train,
    sending_off,
    staged,
    standing_ahead,
    time_of_day,
    track_beside,
    vehicles_left,
)
from d3learn.questions.generators.wording import basic_position
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_TO_A_FREE_TRACK = Lesson(
    "Vlak jede na volnou dopravní kolej, na kterou výhybky nevedou.",
    (348, 437),
    "Kvůli jiné koleji se zastavuje před krajní výhybkou. Vozidla na sousední koleji jízdu podle "
    "rozhledových poměrů nevyžadují.",
)
_TO_VEHICLES = Lesson(
    "Vlak jede na obsazenou kolej, na kterou výhybky vedou.",
    (437, 358),
    "Na obsazenou kolej se jede od tabulky podle rozhledových poměrů. Výhybka v základní poloze "
    "zastavení nevyžaduje.",
)
_TO_VEHICLES_BESIDE = Lesson(
    "Vlak jede na obsazenou kolej, na kterou výhybky nevedou.",
    (437, 348),
    "Obsazená kolej znamená rozhledové poměry od tabulky, jiná kolej zastavení před krajní "
    "výhybkou.",
)
_TO_MANIPULATION = Lesson(
    "Vlak jede na manipulační kolej.",
    (435, 437, 348),
    "Manipulační kolej se vždy bere jako obsazená, i bez rozkazu. Výhybky na ni je třeba "
    "přestavit.",
)
_OWN_TRACK = Lesson(
    "Vozy stojí na dopravní koleji, na kterou vlak vjede.",
    (433,),
    "Mimořádný vjezd na obsazenou dopravní kolej se oznamuje písemným rozkazem v předepsaném "
    "znění.",
)
_OTHER_TRACK = Lesson(
    "Vozy stojí na jiné dopravní koleji.",
    (430,),
    "O obsazené dopravní koleji se písemně dozví každý vlak, i když jede na jinou.",
)
_MANIPULATION_TRACK = Lesson(
    "Vozy stojí na manipulační koleji, na kterou vlak vjede.",
    (435,),
    "Na manipulační koleji strojvedoucí vozidla očekává vždy, a proto se o nich nezpravuje.",
)
_ANOTHER_TRAIN = Lesson(
    "Kolej obsazuje jiný vlak.",
    (430,),
    "Povinnost zpravit o obsazené koleji se netýká koleje, na které stojí jiný vlak.",
)


def _kinds_of_track(s: Stage) -> str:
    if not (tracks := s.ahead.manipulation_tracks):
        return "Všechny koleje jsou tam dopravní."
    return f"Kolej {tracks[0]} je manipulační a PND3 na ni vjezdy dovoluje."


def _manner_of_entry(s: Stage, _: Seat) -> list[Twin]:
    if s.ahead.is_station:
        return []
    me, place, normal = s.train, s.ahead.name, normal_track(s)
    beside = track_beside(s, normal)
    text = (
        f"S vlakem {me} a tímto rozkazem jedete {s.ahead.to}, kde se s žádným vlakem nesetkáte. "
        f"{basic_position(s)} {_kinds_of_track(s)} Co z toho vám D3 ukládá: jízdu podle "
        "rozhledových poměrů, nebo zastavení před krajní výhybkou?"
    )

    def by_the_switch(on_sight: bool) -> list[a.Action]:
        stop = a.Stop(train=me, before="switch", on_sight=on_sight)
        return [stop, a.SetSwitches(train=me), a.Arrive(train=me, on_sight=on_sight)]

    answers = (
        Answer("Jen zastavení před krajní výhybkou.", by_the_switch(on_sight=False)),
        Answer("Jen jízdu podle rozhledových poměrů.", [a.Arrive(train=me, on_sight=True)]),
        Answer("Obojí.", by_the_switch(on_sight=True), burden=1),
    )

    def twin(track: int, occupied: int, lesson: Lesson) -> Twin:
        parts: list[o.Part] = [o.EntryTrack(track=track, at=place)]
        if track == occupied:
            parts.append(o.OccupiedTrack(occupied_track=place))
        else:
            parts.append(o.VehiclesOn(vehicles_on=occupied, at=place))
        order = order_of(me, *parts)
        steps = vehicles_left(s, occupied), order, *sending_off(s.here, me)
        state = staged(s, [own_train(s)], *steps)
        return Twin(text, order_exhibit(state, order), state, answers, lesson)

    if s.ahead.manipulation_tracks:
        both = twin(s.ahead.manipulation_tracks[0], normal, _TO_MANIPULATION)
    else:
        both = twin(beside, beside, _TO_VEHICLES_BESIDE)
    return [twin(beside, normal, _TO_A_FREE_TRACK), twin(normal, normal, _TO_VEHICLES), both]


def _order_about_vehicles(s: Stage, _: Seat) -> list[Twin]:
    if not (s.ahead.manipulation_tracks or allows_simultaneous_entries(s)) or s.ahead.is_station:
        return []
    me, place, normal, arrival = s.train, s.ahead.name, normal_track(s), time_of_day(s)
    beside = track_beside(s, normal)

    def twin(
        trains: Sequence[TrainSpec], track: int, what: str, lesson: Lesson, *steps: a.Action
    ) -> Twin:
        grant = a.Grant(train=me)
        answers = (
            Answer(
                "Že vlak pojede na kolej obsazenou vozidly.",
                [order_of(me, o.OccupiedTrack(occupied_track=place)), grant],
                burden=2,
            ),
            Answer(
                "Jen o tom, která kolej je obsazena.",
                [order_of(me, o.VehiclesOn(vehicles_on=track, at=place)), grant],
                burden=1,
            ),
            Answer("Žádný.", [grant]),
        )
        text = (
            f"Vlak {me} má odjet {s.here.from_} {s.ahead.to}; kolej mu měnit nebudete. "
            f"{_kinds_of_track(s)} Na koleji {track} tam {what}. Jaký rozkaz o tom musíte dát "
            f"strojvedoucímu vlaku {me}?"
        )
        exhibit = timetable_exhibit(s, trains[0], arrival)
        return Twin(text, exhibit, staged(s, trains, *steps), answers, lesson)

    def wagons(mine: int, track: int, lesson: Lesson) -> Twin:
        train = own_train(s, tracks={place: mine})
        what = "mimořádně stojí odstavené vozy"
        return twin([train], track, what, lesson, vehicles_left(s, track))

    if s.ahead.manipulation_tracks:
        track = s.ahead.manipulation_tracks[0]
        no_order = wagons(track, track, _MANIPULATION_TRACK)
    else:
        other = s.other(opposing=True)
        trains = (
            own_train(s, meets=meeting(s, other)),
            standing_ahead(s, other, beside, meets=meeting(s, me)),
        )
        what = f"stojí podle svého TJŘ nákladní vlak {other} s dvanácti vozy"
        no_order = twin(trains, beside, what, _ANOTHER_TRAIN)
    return [wagons(normal, normal, _OWN_TRACK), wagons(normal, beside, _OTHER_TRACK), no_order]


GENERATORS = (
    Generator(
        "zpusob-vjezdu",
        "Jak vjíždět do dopravny s odstavenými vozidly",
        Seat.DRIVER,
        (348, 358, 435, 437),
        _manner_of_entry,
    ),
    Generator(
        "rozkaz-o-vozidlech",
        "Jaký rozkaz dát, je-li kolej obsazena",
        Seat.DISPATCHER,
        (430, 433, 435),
        _order_about_vehicles,
    ),
)
