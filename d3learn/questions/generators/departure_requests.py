"""When a driver may ask for consent to depart (articles 266, 267, 481)."""

from d3learn.engine import actions as a
from d3learn.engine.calls.numbers import at_time
from d3learn.engine.clock import spoken
from d3learn.engine.rules.consents import LEAST_NOTICE, MOST_NOTICE
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.generators.exhibits import timetable_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    meeting,
    own_train,
    sending_off,
    staged,
    standing_ahead,
    time_of_day,
    track_beside,
)
from d3learn.questions.generators.timelines import Moment, timelines
from d3learn.questions.generators.wording import TAILS
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_WINDOW = "O svolení k odjezdu se žádá nejdříve 10 minut a nejpozději minutu před odjezdem."
_ARRIVAL_IS_ENOUGH = (
    "K žádosti stačí, že protijedoucí vlak přijel. Na jeho hlášení čeká strojvedoucí jen tam, "
    "kde se hovory zapisují do zápisníku v dopravně."
)


def _earliest_request(s: Stage, seat: Seat) -> list[Twin]:
    return _request_window(s, seat, earliest=True)


def _latest_request(s: Stage, seat: Seat) -> list[Twin]:
    return _request_window(s, seat, earliest=False)


def _request_window(s: Stage, seat: Seat, *, earliest: bool) -> list[Twin]:
    if not s.beyond:
        return []
    when, notice, gap = (
        ("nejdříve", MOST_NOTICE, 5) if earliest else ("nejpozději", LEAST_NOTICE, 1)
    )
    first = time_of_day(s)
    times, arrival = (first, first + gap, first + 2 * gap), first - s.chance.randrange(4, 12)
    train = own_train(s, running=True)
    arriving = a.Arrive(train=s.train, on_sight=True), a.ReportArrival(train=s.train)
    state = staged(s, [train], *arriving, now=arrival)
    if seat is Seat.DRIVER:
        text = (
            f"S vlakem {s.train} jste přijeli {s.ahead.to} včas a příjezd jste ohlásili. Odjedete "
            f"podle TJŘ. Kdy {when} smíte požádat o svolení k odjezdu {s.beyond.to}?"
        )
    else:
        text = (
            f"Strojvedoucí vlaku {s.train} vám ohlásil včasný příjezd {s.ahead.to}. Odjede podle "
            f"TJŘ a oddíl před ním je volný. Kdy {when} vás smí požádat o svolení {s.beyond.to}?"
        )

    def twin(leaving: int) -> Twin:
        answers = [
            Answer(
                f"{at_time(time).capitalize()}.",
                [a.Request(train=s.train, time=time, leaving=leaving)],
                burden=time if earliest else -time,
            )
            for time in times
        ]
        exhibit = timetable_exhibit(s, train, arrival, leaving - arrival)
        lesson = Lesson(f"Vlak odjíždí {at_time(leaving)}.", (266,), _WINDOW)
        return Twin(text, exhibit, state, answers, lesson)

    return [twin(time + notice) for time in times]


def _request_as_other_arrives(s: Stage, seat: Seat) -> list[Twin]:
    if not (s.beyond and allows_simultaneous_entries(s)):
        return []
    me, other, first = s.train, s.other(opposing=True), time_of_day(s)
    leaving, arrival = first + s.chance.randrange(6, 9), first - s.chance.randrange(5, 9)
    track = track_beside(s, s.ahead.normal_track(-s.direction))
    mine = standing_ahead(s, me, track, meets=meeting(s, other))
    coming = TrainSpec(number=other, at=s.beyond.name, running=True, meets=meeting(s, me))
    state = staged(s, [mine, coming], now=arrival)
    if seat is Seat.DRIVER:
        opening = f"S vlakem {me} stojíte {s.ahead.at}, příjezd jste ohlásili."
        question = "Kdy nejdříve smíte požádat o odjezd podle TJŘ?"
    else:
        opening = f"Vlak {me} stojí {s.ahead.at}, příjezd vám ohlásil."
        question = f"Kdy nejdříve vás smí strojvedoucí vlaku {me} požádat o odjezd podle TJŘ?"
    moments = (
        Moment("mine lichoběžníkovou tabulku"),
        Moment("vjede čelem na krajní výhybku"),
        Moment("zastaví celý na své koleji", [a.Arrive(train=other, on_sight=True)]),
        Moment("ohlásí příjezd", [a.ReportArrival(train=other)]),
        Moment("dostane svolení k další jízdě", [a.Grant(train=other)]),
    )
    exhibit = timetable_exhibit(s, mine, arrival, leaving - arrival)
    return [
        Twin(
            f"{opening} Protijedoucí vlak {other} {story}. Telefonní zápisník D3 se v dopravně "
            f"nevede. {question}",
            exhibit,
            state,
            answers,
            Lesson(f"Protijedoucí vlak přijede {at_time(start + 2)}.", (267,), _ARRIVAL_IS_ENOUGH),
        )
        for start, story, answers in timelines(first, moments, a.Request(train=me, leaving=leaving))
    ]


def _request_after_crossing(s: Stage, _: Seat) -> list[Twin]:
    if not (s.beyond and allows_simultaneous_entries(s)):
        return []
    me, other, now = s.train, s.other(opposing=True), time_of_day(s)
    later = now + s.chance.randrange(2, 5)
    track = track_beside(s, s.ahead.normal_track(-s.direction))
    mine = standing_ahead(s, me, track, meets=meeting(s, other))
    long = TrainSpec(number=other, at=s.beyond.name, running=True, long=True, meets=meeting(s, me))

    def twin(tail: a.Tail | None, reported: bool, leaving: int, lesson: Lesson) -> Twin:
        steps: list[a.Action] = [a.Arrive(train=other, on_sight=True, tail=tail)]
        if reported:
            steps += [a.ReportArrival(train=other), *sending_off(s.ahead, other)]
            since = "Jeho strojvedoucí se dispečerovi ohlásil a vlak už celý odjel."
        else:
            since = "Jeho strojvedoucí se dispečerovi zatím neohlásil."
        text = (
            f"S vlakem {me} stojíte {s.ahead.at}, příjezd jste ohlásili. Dlouhý vlak {other} tu "
            f"zastavil tak, že {TAILS[tail]}. {since} Telefonní zápisník D3 se v dopravně nevede. "
            f"Je {spoken(now)}. Kdy nejdříve smíte požádat o odjezd podle TJŘ?"
        )
        request = a.Request(train=me, leaving=leaving)
        answers = (
            Answer("Hned, bez dalšího hlášení.", [request]),
            Answer(
                f"Hned, jakmile podám hlášení o vlaku {other}.",
                [a.ReportCleared(train=other, by=me), request],
                burden=1,
            ),
            Answer(f"Až {at_time(later)}.", [a.Wait(time=later), request], burden=2),
        )
        state = staged(s, [mine, long], *steps, a.Wait(time=now), now=now - 8)
        exhibit = timetable_exhibit(s, mine, now - 9, leaving - now + 9)
        return Twin(text, exhibit, state, answers, lesson)

    wholly_in = Lesson(
        "Protijedoucí vlak je celý v dopravně a do odjezdu zbývá méně než 10 minut.",
        (267, 266),
        _ARRIVAL_IS_ENOUGH,
    )
    fouled = Lesson(
        "Dlouhý vlak uvolnil zadní námezník až při odjezdu.",
        (481,),
        "Uvolnění námezníku hlásí strojvedoucí protijedoucího vlaku a teprve pak žádá o odjezd.",
    )
    early = Lesson("Do odjezdu zbývá více než 10 minut.", (266,), _WINDOW)
    soon = now + s.chance.randrange(7, 10)
    return [
        twin(None, False, soon, wholly_in),
        twin("throat", True, soon, fouled),
        twin(None, True, later + MOST_NOTICE, early),
    ]


GENERATORS = (
    Generator(
        "cas-zadosti", "Kdy nejdříve požádat o odjezd", Seat.DRIVER, (266,), _earliest_request
    ),
    Generator(
        "posledni-cas-zadosti",
        "Kdy nejpozději požádat o odjezd",
        Seat.DRIVER,
        (266,),
        _latest_request,
    ),
    Generator(
        "cas-prijeti-zadosti",
        "Kdy nejdříve smí přijít žádost o odjezd",
        Seat.DISPATCHER,
        (266,),
        _earliest_request,
    ),
    Generator(
        "posledni-cas-prijeti-zadosti",
        "Kdy nejpozději smí přijít žádost o odjezd",
        Seat.DISPATCHER,
        (266,),
        _latest_request,
    ),
    Generator(
        "zadost-pri-vjezdu-protivlaku",
        "Kdy požádat o odjezd, vjíždí-li protijedoucí vlak",
        Seat.DRIVER,
        (267,),
        _request_as_other_arrives,
    ),
    Generator(
        "prijeti-zadosti-pri-krizovani",
        "Kdy smí při křižování přijít žádost o odjezd",
        Seat.DISPATCHER,
        (267,),
        _request_as_other_arrives,
    ),
    Generator(
        "zadost-po-krizovani",
        "Kdy požádat o odjezd po křižování",
        Seat.DRIVER,
        (266, 267, 481),
        _request_after_crossing,
    ),
)
