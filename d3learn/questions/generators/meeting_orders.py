"""What an order about a meeting must say (articles 316, 369, 400, 401)."""

from collections.abc import Sequence

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.line import Kind
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.generators.exhibits import timetable_exhibit, track_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    bans_simultaneous_entries,
    elsewhere,
    meeting,
    normal_track,
    own_train,
    staged,
    standing_ahead,
    time_of_day,
    track_beside,
)
from d3learn.questions.generators.wording import basic_position, simultaneous_entries
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_BANNED = Lesson(
    "Křižuje se v dopravně D3 se zakázanými současnými vjezdy.",
    (316,),
    "Rozkaz určuje koleje obou vlaků, a kde jsou současné vjezdy zakázány, i pořadí.",
)
_ALLOWED = Lesson(
    "Křižuje se v dopravně D3, kde PND3 současné vjezdy nezakazuje.",
    (316, 369),
    "Kde je PND3 nezakáže, jsou současné vjezdy dovoleny. Určují se koleje, pořadí ne.",
)
_IN_STATION = Lesson(
    "Křižuje se ve stanici.",
    (316,),
    "Pro dirigující ani přilehlou stanici rozkaz kolej a pořadí neuvádí.",
)
_DUTY_ENDED = Lesson(
    "Strojvedoucí končícího vlaku ohlásil i konec služby.",
    (401, 399),
    "Je-li souprava odstavena a zajištěna a služba skončila, další vlak není vlakem druhým.",
)
_ON_DUTY = Lesson(
    "Strojvedoucí končícího vlaku konec služby neohlásil.",
    (401,),
    "Odstavení a zajištění nestačí. Bez hlášení o konci služby se oběma vlakům určí pořadí vjezdů.",
)
_CANCELLED = Lesson(
    "Vlak má v TJŘ značku lichoběžníkové tabulky, ale setkání odpadlo.",
    (400,),
    "Není-li k zastavení před tabulkou důvod, dispečer je písemným rozkazem zruší.",
)


def _moved_crossing(s: Stage, seat: Seat) -> list[Twin]:
    if not (s.here.allows_meeting and bans_simultaneous_entries(s)):
        return []
    free = elsewhere(s, lambda at: at.here.allows_meeting and allows_simultaneous_entries(at))
    station = elsewhere(s, lambda at: at.here.allows_meeting and at.ahead.is_station)
    return [
        _crossing_ahead(s, seat, _BANNED),
        _crossing_ahead(free, seat, _ALLOWED),
        _crossing_ahead(station, seat, _IN_STATION),
    ]


def _crossing_ahead(s: Stage, seat: Seat, lesson: Lesson) -> Twin:
    me, other = s.train, s.other(opposing=True)
    late = TrainSpec(number=other, at=(s.beyond or s.ahead).name, meets={s.here.name: (me,)})
    state = staged(s, [own_train(s, meets={s.here.name: (other,)}), late])
    theirs = s.ahead.normal_track(-s.direction)
    mine = track_beside(s, theirs)
    if seat is Seat.DRIVER:
        moves, question = "Dispečer překládá křižování vašeho vlaku", "Co vám v rozkazu určí?"
    else:
        moves, question = "Překládáte křižování vlaku", "Co v rozkazu PvD3 určíte?"
    if s.ahead.is_station:
        kind = "dirigující" if s.ahead.kind is Kind.DISPATCHING else "přilehlá"
        facts = f"Je to {kind} stanice; počítejte s tím, že současné vjezdy jsou v ní zakázány."
    else:
        facts = f"{basic_position(s)} {simultaneous_entries(s)}"
    text = (
        f"{moves} {me} se zpožděným vlakem {other} {s.here.from_} {s.ahead.to}. {facts} {question}"
    )
    bare = o.Cross(other=other, at=s.ahead.name)
    with_tracks = bare.model_copy(update={"track": mine, "other_track": theirs})
    whole = with_tracks.model_copy(update={"act_as": "first" if s.beyond else "second"})
    answers = (
        Answer("Koleje obou vlaků i pořadí vjezdů.", [order_of(me, whole)]),
        Answer("Koleje obou vlaků, pořadí vjezdů ne.", [order_of(me, with_tracks)]),
        Answer("Ani koleje, ani pořadí vjezdů.", [order_of(me, bare)]),
    )
    return Twin(text, track_exhibit(state), state, answers, lesson)


def _after_ending_train(s: Stage, _: Seat) -> list[Twin]:
    if not bans_simultaneous_entries(s):
        return []
    me, other, place, arrival = s.train, s.other(opposing=False), s.ahead.name, time_of_day(s)
    theirs = normal_track(s)
    mine, grant = track_beside(s, theirs), a.Grant(train=me)
    second = o.CatchUp(other=other, at=place, track=mine, other_track=theirs, act_as="second")
    first = o.CaughtUpBy(other=me, at=place, track=theirs, other_track=mine, act_as="first")
    answers = (
        Answer("Nic.", [grant]),
        Answer("Pořadí vjezdů.", [order_of(me, second), order_of(other, first), grant], burden=2),
        Answer(
            "Že před lichoběžníkovou tabulkou nezastavuje.",
            [order_of(me, o.NoStopAtBoard(no_stop_at_board=place)), grant],
            burden=1,
        ),
    )

    def twin(trains: Sequence[TrainSpec], news: str, lesson: Lesson, *steps: a.Action) -> Twin:
        text = (
            f"Vlak {me} má odjet {s.here.from_} {s.ahead.to}, kde před ním podle GVD na koleji "
            f"{theirs} končí vlak {other}. {news} {simultaneous_entries(s)} Co ještě musíte před "
            f"svolením určit vlaku {me} rozkazem?"
        )
        exhibit = timetable_exhibit(s, trains[0], arrival)
        return Twin(text, exhibit, staged(s, trains, *steps), answers, lesson)

    ending = TrainSpec(number=other, at=s.here.name, to=place, running=True)
    regular = own_train(s, tracks={place: mine}), ending
    arriving = a.Arrive(train=other, on_sight=True), a.ReportArrival(train=other)
    told = f"O obsazené koleji je vlak {me} zpraven."
    marked = own_train(s, tracks={place: mine}, meets=meeting(s, other), second_at=(place,))
    return [
        twin(
            regular,
            "Jeho strojvedoucí ohlásil ukončení dopravní služby a odstavení i zajištění celé "
            f"soupravy s hnacím vozidlem. {told}",
            _DUTY_ENDED,
            *arriving,
            a.EndDuty(train=other),
        ),
        twin(
            regular,
            "Jeho strojvedoucí ohlásil příjezd a odstavení i zajištění celé soupravy s hnacím "
            f"vozidlem. {told}",
            _ON_DUTY,
            *arriving,
        ),
        twin(
            (marked, standing_ahead(s, other, theirs, meets=meeting(s, me))),
            f"Dnes je odřeknut a vlak {me} je o tom rozkazem zpraven.",
            _CANCELLED,
            a.Event(what=a.What.CANCELLED, train=other),
            order_of(me, o.CancelledTrain(cancelled_train=other)),
        ),
    ]


GENERATORS = (
    Generator(
        "prelozene-krizovani",
        "Co určuje rozkaz o přeloženém křižování",
        Seat.DRIVER,
        (316, 369),
        _moved_crossing,
    ),
    Generator(
        "rozkaz-o-krizovani",
        "Co určit v rozkazu o přeloženém křižování",
        Seat.DISPATCHER,
        (316, 369),
        _moved_crossing,
    ),
    Generator(
        "za-koncicim-vlakem",
        "Jaký rozkaz dát vlaku, před kterým v dopravně končí jiný",
        Seat.DISPATCHER,
        (399, 400, 401),
        _after_ending_train,
    ),
)
