"""Asking for shunting, and allowing it (articles 260, 480, 503-514)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.clock import OPENING
from d3learn.engine.line import Switches
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.generators.exhibits import track_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    meeting,
    normal_track,
    own_train,
    sending_off,
    staged,
    standing_ahead,
    track_beside,
)
from d3learn.questions.generators.wording import TAILS
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_UNTIL = OPENING + 40
_CANNOT_REPORT = Lesson(
    "Konec dlouhého vlaku zůstal na trati a jiný vlak posunu nebrání.",
    (480, 477),
    "Dlouhý vlak, který příjezd ohlásit nemůže, smí o posun žádat i bez tohoto hlášení.",
)
_REPORTS_FIRST = Lesson(
    "Vlak je celý v dopravně a jiný vlak posunu nebrání.",
    (260, 261, 506),
    "Příjezd se hlásí ihned. Odjíždějící vlak nevadí, jakmile celý uvolní odjezdové zhlaví.",
)
_STILL_LEAVING = Lesson(
    "Odjíždějící vlak ještě neuvolnil odjezdové zhlaví.",
    (506,),
    "O posun po odjezdu jiného vlaku se žádá, až ten celý uvolní odjezdové zhlaví.",
)
_TRAIN_COMING = Lesson(
    "Jiný vlak má dovolenou jízdu do dopravny.",
    (503,),
    "Posun nelze dovolit v dopravně, do které je dovolena jízda vlaku.",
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


def _shunting_on_arrival(s: Stage, seat: Seat) -> list[Twin]:
    if not (s.beyond and allows_simultaneous_entries(s)):
        return []
    me, beside = s.train, track_beside(s, normal_track(s))
    if seat is Seat.DRIVER:
        deed: a.Action = a.AskShunting(train=me, until=_UNTIL)
        opening = f"S dlouhým vlakem {me} jste zastavili {s.ahead.at} a potřebujete odstavit vozy;"
        question = "Příjezd jste zatím neohlásili. Smíte požádat o svolení k posunu?"
    else:
        deed = a.AllowShunting(train=me, until=_UNTIL)
        opening = f"Dlouhý vlak {me} zastavil {s.ahead.at} a jeho strojvedoucí žádá o posun;"
        question = f"Příjezd vlaku {me} ohlášen není. Smíte posun dovolit?"
    answers = (
        Answer("Ano, i bez ohlášení příjezdu.", [deed]),
        Answer("Ano, ale až po ohlášení příjezdu.", [a.ReportArrival(train=me), deed], burden=1),
        Answer("Zatím ne, brání tomu jízda jiného vlaku.", [], burden=2),
    )

    def twin(
        tail: a.Tail | None, other: TrainSpec, news: str, lesson: Lesson, *steps: a.Action
    ) -> Twin:
        train = own_train(s, running=True, long=True, meets=meeting(s, other.number))
        state = staged(s, [train, other], a.Arrive(train=me, on_sight=True, tail=tail), *steps)
        text = f"{opening} {TAILS[tail]}. Vlak {other.number} {news}. {question}"
        return Twin(text, track_exhibit(state), state, answers, lesson)

    leaving = standing_ahead(s, s.other(opposing=False), beside, meets=meeting(s, me))
    gone = sending_off(s.ahead, leaving.number)
    away = f"právě celý vyjel z dopravny, ale {s.beyond.to} ještě nedojel"
    if seat is Seat.DRIVER:
        news = f"dostal svolení {s.beyond.to} a právě se rozjíždí"
        barred = twin(None, leaving, news, _STILL_LEAVING, a.Grant(train=leaving.number))
    else:
        coming = TrainSpec(
            number=s.other(opposing=True),
            at=s.beyond.name,
            running=True,
            tracks={s.ahead.name: beside},
            meets=meeting(s, me),
        )
        news = f"právě vyjel {s.beyond.from_} a má jinou vjezdovou kolej"
        barred = twin("line", coming, news, _TRAIN_COMING)
    return [
        twin("line", leaving, away, _CANNOT_REPORT, *gone),
        twin(None, leaving, away, _REPORTS_FIRST, *gone),
        barred,
    ]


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
        limit = "rozkazem PvD3" if limited else "ústním příslibem jeho strojvedoucího"
        work = "ohlásil, že skončil" if finished else "ohlásil, že zůstane jen tam"
        text = (
            f"Vlak {me} ohlásil příjezd {s.ahead.to} a žádá o posun na zhlaví směrem "
            f"{s.here.to}. Vlaku {beside} jste dovolili posun na opačném zhlaví a jeho "
            f"strojvedoucí {work}. S vaším svolením posunuje {s.here.at} vlak {neighbour}; na "
            f"obvod dopravny je omezen {limit} a měnit to nebudete. Smíte vlaku {me} posun dovolit?"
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
        "Kdy po příjezdu požádat o posun",
        Seat.DRIVER,
        (260, 261, 477, 480, 506),
        _shunting_on_arrival,
    ),
    Generator(
        "posun-po-prijezdu",
        "Kdy po příjezdu dovolit posun",
        Seat.DISPATCHER,
        (260, 261, 477, 480, 503, 506),
        _shunting_on_arrival,
    ),
    Generator(
        "soucasny-posun",
        "Jaký posun dovolit, posunuje-li se i jinde",
        Seat.DISPATCHER,
        (503, 504, 514),
        _shunting_next_door,
    ),
)
