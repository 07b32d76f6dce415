"""Who reports the arrival of a long train (articles 477-481)."""

from d3learn.engine import actions as a
from d3learn.engine.line import Kind
from d3learn.questions.generators.exhibits import timetable_exhibit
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
)
from d3learn.questions.generators.wording import TAILS
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_IN_THROAT = Lesson(
    "Konec vlaku je za lichoběžníkovou tabulkou, v dopravně.",
    (477,),
    "Příjezd hlásí strojvedoucí dlouhého vlaku sám a dodá, že vjezdové zhlaví je obsazeno.",
)
_CROSSES = Lesson(
    "Konec vlaku zůstal na trati a vlak v dopravně křižuje.",
    (481, 477),
    "Uvolní-li dlouhý vlak oddíl až odjezdem, ohlásí jeho příjezd strojvedoucí protijedoucího "
    "vlaku.",
)
_RUNS_ON = Lesson(
    "Konec vlaku zůstal na trati a vlak v dopravně nekřižuje.",
    (478, 477),
    "Hlášení příjezdu do následující dopravny pak platí i za dopravnu předchozí.",
)


def _who_reports(s: Stage, _: Seat) -> list[Twin]:
    if not (s.beyond and allows_simultaneous_entries(s)) or s.beyond.kind is Kind.DISPATCHING:
        return []
    me, other, arrival, onwards = s.train, s.other(opposing=True), time_of_day(s), s.beyond.to
    opposing = standing_ahead(s, other, track_beside(s, normal_track(s)), meets=meeting(s, me))
    leaving = a.ReportLineOccupied(train=me), *sending_off(s.ahead, me)

    def twin(tail: a.Tail, crosses: bool, lesson: Lesson) -> Twin:
        train = own_train(s, running=True, long=True, meets=meeting(s, other) if crosses else {})
        trains = [train, opposing] if crosses else [train]
        state = staged(s, trains, a.Arrive(train=me, on_sight=True, tail=tail))
        asking = [a.Request(train=other)] if crosses else []
        answers = (
            Answer("Ohlásím ho já, hned po zastavení.", [a.ReportArrival(train=me)]),
            Answer(
                "Ohlásí ho strojvedoucí jiného vlaku.",
                [*leaving, a.ReportCleared(train=me, by=other), *asking],
            ),
            Answer(
                f"Nahradí ho hlášení mého příjezdu {onwards}.",
                [*leaving, *asking, a.Arrive(train=me, on_sight=True), a.ReportArrival(train=me)],
            ),
        )
        text = (
            f"S dlouhým vlakem {me} jste zastavili {s.ahead.at}; {TAILS[tail]}. Všechny vlaky "
            "jedou podle TJŘ a posunovat nebudete. V další dopravně se vlak vejde celý. Jak se "
            f"dispečer dozví o vašem příjezdu {s.ahead.to}?"
        )
        return Twin(text, timetable_exhibit(s, train, arrival), state, answers, lesson)

    return [
        twin("throat", True, _IN_THROAT),
        twin("line", True, _CROSSES),
        twin("line", False, _RUNS_ON),
    ]


GENERATORS = (
    Generator(
        "kdo-hlasi-prijezd",
        "Kdo ohlásí příjezd dlouhého vlaku",
        Seat.DRIVER,
        (477, 478, 481),
        _who_reports,
    ),
)
