"""Who reports an arrival, and what counts as its report (articles 266-268, 477-481)."""

from d3learn.engine import actions as a
from d3learn.engine.calls import say
from d3learn.engine.line import Kind
from d3learn.questions.generators.exhibits import calls_exhibit, timetable_exhibit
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
from d3learn.questions.generators.wording import SURNAMES, TAILS, arrival_call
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
_BOTH_REPORTED = Lesson(
    "Příjezd ohlásily oba vlaky.",
    (267, 266),
    "Po ohlášení příjezdu obou vlaků smí svolení dostat každý z nich.",
)
_LINE_OCCUPIED = Lesson(
    "Dlouhý vlak ohlásil obsazení traťové koleje.",
    (477, 481, 267),
    "Oddíl za ním volný není, a tak protijedoucí vlak čeká. Dlouhý vlak odjet smí, protože "
    "protijedoucí příjezd ohlásil.",
)
_ONLY_ASKED = Lesson(
    "Dlouhý vlak jen požádal o odjezd.",
    (268, 267, 260),
    "Žádost není hlášením příjezdu. Bez něj nesmí odjet ani tento vlak, ani protijedoucí.",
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


def _who_may_leave(s: Stage, _: Seat) -> list[Twin]:
    if not (s.beyond and allows_simultaneous_entries(s)):
        return []
    me, other, place, now = s.train, s.other(opposing=True), s.ahead.name, time_of_day(s)
    mine, theirs = s.chance.sample(SURNAMES, 2)
    trains = (
        own_train(s, running=True, long=True, meets=meeting(s, other)),
        standing_ahead(s, other, track_beside(s, normal_track(s)), meets=meeting(s, me)),
    )
    text = (
        f"Dlouhý vlak {me} křižuje {s.ahead.at} podle TJŘ s vlakem {other}. Toto jsou všechna "
        "hlášení a žádosti, které jste odtamtud dostali. Jiné vlaky na trati nejsou. Kterému "
        "vlaku smíte teď dát svolení k odjezdu?"
    )
    grants = a.Grant(train=me), a.Grant(train=other)
    answers = (
        Answer("Oběma.", grants),
        Answer(f"Jen vlaku {me}.", grants[:1], burden=1),
        Answer("Žádnému.", [], burden=2),
    )

    def request(number: int, to: str, surname: str) -> tuple[int, str]:
        facts = {"train": number, "time": now + 3, "origin": place, "destination": to}
        return number, say("request", s.line, surname=surname, **facts)

    first = other, arrival_call(s, other, now - s.chance.randrange(3, 7), theirs)
    requests = request(me, s.beyond.name, mine), request(other, s.here.name, theirs)

    def twin(tail: a.Tail | None, calls: dict[a.Action, str], lesson: Lesson) -> Twin:
        state = staged(s, trains, a.Arrive(train=me, on_sight=True, tail=tail), *calls)
        exhibit = calls_exhibit([first, *((me, words) for words in calls.values()), *requests])
        return Twin(text, exhibit, state, answers, lesson)

    occupied = say("line_occupied", s.line, at=place, train=me, surname=mine)
    return [
        twin(None, {a.ReportArrival(train=me): arrival_call(s, me, now, mine)}, _BOTH_REPORTED),
        twin("line", {a.ReportLineOccupied(train=me): occupied}, _LINE_OCCUPIED),
        twin(None, {}, _ONLY_ASKED),
    ]


GENERATORS = (
    Generator(
        "kdo-hlasi-prijezd",
        "Kdo ohlásí příjezd dlouhého vlaku",
        Seat.DRIVER,
        (477, 478, 481),
        _who_reports,
    ),
    Generator(
        "odjezd-po-krizovani",
        "Kterému vlaku dát svolení po křižování",
        Seat.DISPATCHER,
        (260, 266, 267, 268, 477, 481),
        _who_may_leave,
    ),
)
