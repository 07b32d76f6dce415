"""When a driver may ask for consent to depart (articles 266, 267, 477-481)."""

from d3learn.engine import actions as a
from d3learn.engine.calls.numbers import at_time
from d3learn.engine.clock import spoken
from d3learn.engine.line import Switches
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
from d3learn.questions.generators.wording import TAILS
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_WINDOW = "O svolení k odjezdu se žádá nejdříve 10 minut a nejpozději minutu před odjezdem."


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


def _first_call(s: Stage, _: Seat) -> list[Twin]:
    if not s.beyond or s.ahead.switches is Switches.NONE:
        return []
    me, now, train = s.train, time_of_day(s), own_train(s, running=True, long=True)

    def twin(tail: a.Tail | None, stay: int, lesson: Lesson) -> Twin:
        text = (
            f"S dlouhým vlakem {me} jste právě včas zastavili {s.ahead.at}. Vlak je celý; "
            f"{TAILS[tail]}. Odjedete podle TJŘ. Co platí pro váš první hovor s dispečerem?"
        )
        arrival, request = a.ReportArrival(train=me), a.Request(train=me, leaving=now + stay)
        answers = (
            Answer("Příjezd ohlásím, o odjezd v něm žádat nesmím.", [arrival], burden=1),
            Answer("Příjezd ohlásím a o odjezd v něm žádat smím.", [arrival, request]),
            Answer(
                "Příjezd neohlásím, o odjezd v něm žádat smím.",
                [a.ReportLineOccupied(train=me), request],
            ),
        )
        state = staged(s, [train], a.Arrive(train=me, on_sight=True, tail=tail), now=now)
        return Twin(text, timetable_exhibit(s, train, now, stay), state, answers, lesson)

    long_stay = Lesson(
        "Pobyt je delší než 10 minut.",
        (266,),
        "Žádost lze s hlášením příjezdu spojit jen při pobytu do 10 minut.",
    )
    in_throat = Lesson(
        "Konec vlaku je v dopravně a pobyt nepřesahuje 10 minut.",
        (477, 266),
        "S koncem za tabulkou se příjezd hlásí, s dodatkem o obsazeném zhlaví. Při pobytu do "
        "10 minut lze hned žádat o odjezd.",
    )
    on_line = Lesson(
        "Konec vlaku zůstal na trati.",
        (477, 478),
        "Místo příjezdu se hlásí, že traťová kolej není uvolněna. O další jízdu se přesto žádá.",
    )
    short = s.chance.randrange(6, 11)
    return [
        twin(s.chance.choice((None, "throat")), s.chance.randrange(11, 15), long_stay),
        twin("throat", short, in_throat),
        twin("line", short, on_line),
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
        "K žádosti stačí, že protijedoucí vlak přijel. Na jeho hlášení čeká strojvedoucí jen tam, "
        "kde se hovory zapisují do zápisníku v dopravně.",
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
        "prvni-hovor",
        "Co říci v prvním hovoru po zastavení",
        Seat.DRIVER,
        (266, 477, 478),
        _first_call,
    ),
    Generator(
        "zadost-po-krizovani",
        "Kdy požádat o odjezd po křižování",
        Seat.DRIVER,
        (266, 267, 481),
        _request_after_crossing,
    ),
)
