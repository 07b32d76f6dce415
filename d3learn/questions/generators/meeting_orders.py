"""What an order about a meeting must say (articles 330, 339, 399-401)."""

from collections.abc import Sequence

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.generators.exhibits import timetable_exhibit, track_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    bans_simultaneous_entries,
    meeting,
    normal_track,
    own_train,
    staged,
    standing_ahead,
    time_of_day,
    track_beside,
)
from d3learn.questions.generators.wording import simultaneous_entries
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_OVERTAKING = Lesson(
    "Překládá se předjíždění.",
    (330,),
    "Rozkaz o změně místa předjíždění určuje koleje obou vlaků, i když se proti TJŘ nemění.",
)
_CATCHING_ON_NEW_TRACK = Lesson(
    "Při mimořádném dostižení se mění kolej jen dostihujícímu vlaku.",
    (339,),
    "K větě o dostižení se připojují jen koleje, které se kvůli němu mění.",
)
_CATCHING = Lesson(
    "Při mimořádném dostižení se koleje nemění.",
    (339,),
    "Nevyplyne-li z dostižení změna vjezdových kolejí, rozkaz žádnou kolej uvádět nemusí.",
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


def _tracks_in_order(s: Stage, seat: Seat) -> list[Twin]:
    if not (s.beyond and s.beyond.allows_meeting and allows_simultaneous_entries(s)):
        return []
    me, other, place, theirs = s.train, s.other(opposing=False), s.ahead.name, normal_track(s)
    mine = track_beside(s, theirs)
    if seat is Seat.DRIVER:
        moves, orders = "Dispečer tam překládá", "Dispečer tam nařizuje"
        opening, where = f"S vlakem {me} pojedete", "ve vašem rozkazu"
    else:
        moves, orders = "Překládáte tam", "Nařizujete tam"
        opening, where = f"Vlak {me} pojede", f"v rozkazu pro vlak {me}"

    def twin(booked: int, news: str, lesson: Lesson, *, overtakes: bool = False) -> Twin:
        kind, reply = (o.Overtake, o.OvertakenBy) if overtakes else (o.CatchUp, o.CaughtUpBy)
        told = reply(other=me, at=place, track=theirs if overtakes else None, other_track=mine)
        trains = own_train(s, tracks={place: booked}), standing_ahead(s, other, theirs)
        state = staged(s, trains, order_of(other, told))
        options: dict[str, tuple[int | None, int | None]] = {
            f"Kolej vlaku {me} i vlaku {other}.": (mine, theirs),
            f"Jen kolej vlaku {me}.": (mine, None),
            "Kolej žádného z obou vlaků.": (None, None),
        }
        answers = [
            Answer(
                text,
                [
                    order_of(me, kind(other=other, at=place, track=own, other_track=others)),
                    a.Grant(train=me),
                ],
                burden=bool(own) + bool(others),
            )
            for text, (own, others) in options.items()
        ]
        text = (
            f"{opening} {s.ahead.to}, kde už stojí vlak {other}, na koleji {theirs} podle svého "
            f"TJŘ. {news}. Vlak {me} tam má v TJŘ kolej {booked} a vjede na kolej {mine}. "
            f"{simultaneous_entries(s)} Které koleje musí být podle D3 uvedeny {where}?"
        )
        return Twin(text, track_exhibit(state), state, answers, lesson)

    catching = f"{orders} mimořádné dostižení"
    return [
        twin(mine, f"{moves} předjíždění obou vlaků {s.beyond.from_}", _OVERTAKING, overtakes=True),
        twin(theirs, catching, _CATCHING_ON_NEW_TRACK),
        twin(mine, catching, _CATCHING),
    ]


def _after_ending_train(s: Stage, seat: Seat) -> list[Twin]:
    if not bans_simultaneous_entries(s):
        return []
    me, other, place, arrival = s.train, s.other(opposing=False), s.ahead.name, time_of_day(s)
    theirs = normal_track(s)
    mine, grant = track_beside(s, theirs), a.Grant(train=me)
    second = o.CatchUp(other=other, at=place, track=mine, other_track=theirs, act_as="second")
    first = o.CaughtUpBy(other=me, at=place, track=theirs, other_track=mine, act_as="first")
    if seat is Seat.DRIVER:
        opening = f"S vlakem {me} máte odjet {s.here.from_} {s.ahead.to}, kde před vámi"
        informed, question = "jste rozkazem zpraveni", "Co vám ještě musí dispečer před svolením"
    else:
        opening = f"Vlak {me} má odjet {s.here.from_} {s.ahead.to}, kde před ním"
        informed = f"je vlak {me} rozkazem zpraven"
        question = f"Co ještě musíte vlaku {me} před svolením"
    answers = (
        Answer("Nic.", [grant]),
        Answer("Pořadí vjezdů.", [order_of(me, second), order_of(other, first), grant], burden=2),
        Answer(
            "Že se před lichoběžníkovou tabulkou nezastavuje.",
            [order_of(me, o.NoStopAtBoard(no_stop_at_board=place)), grant],
            burden=1,
        ),
    )

    def twin(trains: Sequence[TrainSpec], news: str, lesson: Lesson, *steps: a.Action) -> Twin:
        text = (
            f"{opening} podle GVD na koleji {theirs} končí vlak {other}. {news} "
            f"{simultaneous_entries(s)} {question} určit rozkazem?"
        )
        exhibit = timetable_exhibit(s, trains[0], arrival)
        return Twin(text, exhibit, staged(s, trains, *steps), answers, lesson)

    ending = TrainSpec(number=other, at=s.here.name, to=place, running=True)
    regular = own_train(s, tracks={place: mine}), ending
    arriving = a.Arrive(train=other, on_sight=True), a.ReportArrival(train=other)
    told = f"O obsazené koleji {informed}."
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
            f"Dnes je odřeknut, o čemž {informed}.",
            _CANCELLED,
            a.Event(what=a.What.CANCELLED, train=other),
            order_of(me, o.CancelledTrain(cancelled_train=other)),
        ),
    ]


GENERATORS = (
    Generator(
        "koleje-v-rozkazu",
        "Které koleje uvádí rozkaz o předjíždění a o dostižení",
        Seat.DRIVER,
        (330, 339),
        _tracks_in_order,
    ),
    Generator(
        "jizda-za-koncicim-vlakem",
        "Jaký rozkaz čekat, končí-li v dopravně jiný vlak",
        Seat.DRIVER,
        (399, 400, 401),
        _after_ending_train,
    ),
    Generator(
        "urceni-koleji",
        "Které koleje určit v rozkazu o předjíždění a o dostižení",
        Seat.DISPATCHER,
        (330, 339),
        _tracks_in_order,
    ),
    Generator(
        "za-koncicim-vlakem",
        "Jaký rozkaz dát vlaku, před kterým v dopravně končí jiný",
        Seat.DISPATCHER,
        (399, 400, 401),
        _after_ending_train,
    ),
)
