"""Asking for shunting, and allowing it (articles 503-514)."""

from collections.abc import Sequence

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.calls.numbers import at_time
from d3learn.engine.clock import OPENING
from d3learn.engine.line import Switches
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.generators.exhibits import track_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    departure,
    meeting,
    normal_track,
    staged,
    standing_ahead,
    time_of_day,
    track_beside,
)
from d3learn.questions.generators.timelines import Moment, timelines
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_UNTIL = OPENING + 40
_THROAT_IS_ENOUGH = (
    "O posun se smí žádat, jakmile celý odjíždějící vlak uvolní odjezdové zhlaví. Na to, až opustí "
    "dopravnu, se nečeká."
)
_ALREADY_LIMITED = Lesson(
    "Sousední posun už omezen je a v dopravně nikdo jiný svolení nemá.",
    (503,),
    "Ze dvou sousedních posunů stačí omezit jeden.",
)
_NEITHER_LIMITED = Lesson(
    "Sousední posun omezen není.",
    (503, 504),
    "Současný posun v sousedních dopravnách vyžaduje, aby aspoň jeden z nich rozkaz PvD3 omezil "
    "na obvod dopravny.",
)
_SECOND_SHUNTER = Lesson(
    "V téže dopravně má svolení k posunu jiný strojvedoucí.",
    (514,),
    "Svolení k posunu má v dopravně vždy jediný strojvedoucí, i kdyby každý pracoval na jiném "
    "zhlaví.",
)


def _shunting_behind_departure(s: Stage, seat: Seat) -> list[Twin]:
    if not (s.beyond and s.ahead.meetings) or s.ahead.is_station:
        return []
    me, other, first = s.train, s.other(opposing=False), time_of_day(s)
    if seat is Seat.DRIVER:
        opening = f"S vlakem {me} stojíte {s.ahead.at}, příjezd jste ohlásili a chcete posunovat"
        question = "Kdy nejdříve smíte požádat o svolení k posunu?"
    else:
        opening = f"Vlak {me} vám ohlásil příjezd {s.ahead.to} a má tam posunovat"
        question = f"Kdy nejdříve vás smí strojvedoucí vlaku {me} požádat o svolení k posunu?"
    moments = (
        Moment(f"dostane svolení {s.beyond.to}", [a.Grant(train=other)]),
        Moment("se rozjede", departure(s.ahead, other)),
        Moment("sjede posledním vozem z krajní výhybky"),
        Moment("mine koncem lichoběžníkovou tabulku"),
        Moment("jeho strojvedoucí dispečerovi potvrdí, že celý vlak opustil dopravnu"),
    )
    place, normal, until = s.ahead.name, normal_track(s), first + 30
    mine = standing_ahead(
        s, me, track_beside(s, normal), meets=meeting(s, other), times={place: until + 10}
    )

    def twin(start: int, story: str, answers: Sequence[Answer]) -> Twin:
        leaving = standing_ahead(s, other, normal, meets=meeting(s, me), times={place: start + 1})
        state = staged(s, [mine, leaving], a.Request(train=other, leaving=start + 1), now=start)
        text = (
            f"{opening} po odjezdu vlaku {other}, na jeho odjezdové straně. Vlak {other} zatím "
            f"stojí; {story}. {question}"
        )
        lesson = Lesson(f"Vlak uvolní zhlaví {at_time(start + 2)}.", (506,), _THROAT_IS_ENOUGH)
        return Twin(text, track_exhibit(state), state, answers, lesson)

    asking = a.AskShunting(train=me, until=until)
    return [twin(*timeline) for timeline in timelines(first, moments, asking)]


def _shunting_next_door(s: Stage, _: Seat) -> list[Twin]:
    if s.here.is_station or s.ahead.is_station:
        return []
    if s.here.switches is Switches.NONE or not s.ahead.meetings:
        return []
    me, beside, neighbour = s.train, s.other(opposing=True), s.other(opposing=False) + 2
    trains = (
        standing_ahead(s, me, normal_track(s), meets=meeting(s, beside)),
        standing_ahead(s, beside, track_beside(s, normal_track(s)), meets=meeting(s, me)),
        TrainSpec(number=neighbour, at=s.here.name),
    )
    allowing = a.AllowShunting(train=me, until=_UNTIL)
    answers = (
        Answer("Ano, i za lichoběžníkovou tabulku.", [allowing]),
        Answer(
            "Ano, ale jen v obvodu dopravny.",
            [order_of(me, o.ShuntWithin(shunt_within=s.ahead.name)), allowing],
            burden=1,
        ),
        Answer("Ne, ani v obvodu dopravny.", [], burden=2),
    )

    def twin(limited: bool, finished: bool, lesson: Lesson) -> Twin:
        steps: list[a.Action] = [a.AllowShunting(train=beside, until=_UNTIL)]
        if finished:
            steps.append(a.EndShunting(train=beside))
        if limited:
            steps.append(order_of(neighbour, o.ShuntWithin(shunt_within=s.here.name)))
        state = staged(s, trains, *steps, a.AllowShunting(train=neighbour, until=_UNTIL))
        if limited:
            limit = "rozkazem PvD3 jste mu posun omezili na obvod dopravny"
        else:
            limit = "jeho strojvedoucí vám ústně slíbil, že zůstane v obvodu dopravny"
        work = "ohlásil, že skončil" if finished else "ohlásil, že zůstane jen tam"
        text = (
            f"Vlak {me} ohlásil příjezd {s.ahead.to} a žádá o posun na zhlaví směrem "
            f"{s.here.to}. Vlaku {beside} jste dovolili posun na opačném zhlaví a jeho "
            f"strojvedoucí {work}. S vaším svolením posunuje {s.here.at} vlak {neighbour}; "
            f"{limit}. Nic dalšího mu nařizovat nebudete. Smíte vlaku {me} posun dovolit?"
        )
        return Twin(text, track_exhibit(state), state, answers, lesson)

    return [
        twin(True, True, _ALREADY_LIMITED),
        twin(False, True, _NEITHER_LIMITED),
        twin(True, False, _SECOND_SHUNTER),
    ]


GENERATORS = (
    Generator(
        "zadost-o-posun",
        "Kdy požádat o posun za odjíždějícím vlakem",
        Seat.DRIVER,
        (506,),
        _shunting_behind_departure,
    ),
    Generator(
        "prijeti-zadosti-o-posun",
        "Kdy smí přijít žádost o posun za odjíždějícím vlakem",
        Seat.DISPATCHER,
        (506,),
        _shunting_behind_departure,
    ),
    Generator(
        "soucasny-posun",
        "Jaký posun dovolit, posunuje-li se i jinde",
        Seat.DISPATCHER,
        (503, 504, 514),
        _shunting_next_door,
    ),
)
