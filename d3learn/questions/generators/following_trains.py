"""Consent for a train that follows another (articles 268, 271, 272, 477, 478)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.calls import say
from d3learn.engine.calls.numbers import at_time
from d3learn.engine.clock import spoken
from d3learn.engine.line import Kind, Switches
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.generators.exhibits import calls_exhibit, timetable_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    departure,
    meeting,
    normal_track,
    own_train,
    staged,
    time_of_day,
    track_beside,
)
from d3learn.questions.generators.wording import SURNAMES, arrival_call
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_NOTED = Lesson(
    "Předchozí vlak ohlásil příjezd a následný má poznámku pod TJŘ.",
    (272, 271),
    "S poznámkou o vjezdu podle rozhledových poměrů smí následný vlak jet bez dalších opatření.",
)
_UNCERTAIN = Lesson(
    "Poznámka pod TJŘ chybí a odjezd předchozího vlaku není potvrzen.",
    (272,),
    "Svolení ani uplynulý čas nedávají jistotu, že vlak dopravnu opustil. Na stejnou kolej proto "
    "smí následný vlak jen s rozkazem.",
)
_ONLY_ASKED = Lesson(
    "Předchozí vlak jen požádal o odjezd.",
    (268, 265),
    "Žádost není hlášením příjezdu. Oddíl zůstává obsazen a nepomůže poznámka ani rozkaz.",
)
_OTHER_TRACK = Lesson(
    "Předchozí vlak ohlásil příjezd a stojí na jiné koleji.",
    (272,),
    "Má-li následný vlak jinou vjezdovou kolej, stačí, že je oddíl volný.",
)
_SAME_TRACK = Lesson(
    "Předchozí vlak ohlásil příjezd a oba mají stejnou kolej.",
    (272,),
    "Stačí jistota, že předchozí vlak dopravnu opustil. Na jeho příjezd do další se nečeká.",
)
_TAIL_ON_LINE = Lesson(
    "Předchozí vlak ohlásil jen obsazení traťové koleje.",
    (478, 477),
    "Oddíl za dlouhým vlakem, který nekřižoval, uvolní až hlášení z následující dopravny.",
)


def _following_consent(s: Stage, _: Seat) -> list[Twin]:
    if not s.beyond:
        return []
    me, other, place, now = s.train, s.other(opposing=False), s.ahead.name, time_of_day(s)
    grant, onwards = a.Grant(train=me), s.beyond.to
    answers = (
        Answer("Ano, i bez rozkazu.", [grant]),
        Answer(
            "Ano, ale jen s písemným rozkazem.",
            [order_of(me, o.OnSight(on_sight=place, behind=other)), grant],
            burden=1,
        ),
        Answer("Ne, ani s písemným rozkazem.", [], burden=2),
    )

    def twin(noted: bool, news: str, lesson: Lesson, *steps: a.Action) -> Twin:
        train = own_train(s, on_sight_behind={place: other} if noted else {})
        ahead = TrainSpec(number=other, at=s.here.name, running=True)
        state = staged(s, [train, ahead], a.Arrive(train=other, on_sight=True), *steps)
        text = (
            f"Je {spoken(now)} a vlak {me} má odjet {s.here.from_} {s.ahead.to}. Předchozí vlak "
            f"{other} tam má kolej {normal_track(s)}. Jeho strojvedoucí {news}. Víc nevíte. "
            f"Smíte za tohoto stavu dát vlaku {me} svolení?"
        )
        run = s.line.running_minutes(min(s.position, s.position + s.direction))
        return Twin(text, timetable_exhibit(s, train, now + 2 + run), state, answers, lesson)

    reported = a.ReportArrival(train=other), a.Grant(train=other)
    granted = f"ohlásil příjezd a dostal svolení odjet {onwards}"
    before = now - s.chance.randrange(3, 6)
    return [
        twin(True, f"{granted} {at_time(now + s.chance.randrange(5, 9))}", _NOTED, *reported),
        twin(False, f"{granted} {at_time(before)}", _UNCERTAIN, *reported),
        twin(True, f"odtamtud požádal o svolení odjet {onwards} {at_time(now + 1)}", _ONLY_ASKED),
    ]


def _report_awaited(s: Stage, _: Seat) -> list[Twin]:
    # The long train's next report must come from a place that holds it whole.
    if not (s.beyond and allows_simultaneous_entries(s)) or s.beyond.kind is Kind.DISPATCHING:
        return []
    if not s.beyond.is_station and s.beyond.switches is Switches.NONE:
        return []
    me, other, place, now = s.train, s.other(opposing=False), s.ahead.name, time_of_day(s)
    grant, surname, normal = a.Grant(train=me), s.chance.choice(SURNAMES), normal_track(s)
    leaving = departure(s.ahead, other)
    arriving = a.Arrive(train=other, on_sight=True), a.ReportArrival(train=other)
    answers = (
        Answer("Nic dalšího.", [grant]),
        Answer(
            f"Že opustil dopravnu {place}.", [*leaving, a.ReportLeft(train=other), grant], burden=1
        ),
        Answer(f"Že dojel {s.beyond.to}.", [*leaving, *arriving, grant], burden=2),
    )

    def twin(mine: int, tail: a.Tail | None, lesson: Lesson) -> Twin:
        catches = mine != normal
        trains = (
            own_train(s, tracks={place: mine}, meets=meeting(s, other) if catches else {}),
            TrainSpec(
                number=other,
                at=s.here.name,
                running=True,
                long=True,
                meets=meeting(s, me) if catches else {},
            ),
        )
        report = a.ReportLineOccupied(train=other) if tail else a.ReportArrival(train=other)
        steps: list[a.Action] = [a.Arrive(train=other, on_sight=True, tail=tail), report]
        if catches:
            news = f"bude tam podle TJŘ vlakem {me} dostižen"
        else:
            news = "dostal svolení k další jízdě"
            steps.append(a.Grant(train=other))
        text = (
            f"Vlak {me} má odjet {s.here.from_} {s.ahead.to}, na kolej {mine}; poznámku pod TJŘ "
            f"nemá. Před ním tam jel na kolej {normal} dlouhý vlak {other}, který nekřižuje a "
            f"{news}. Vlaky se hlásí v každé dopravně. Vlaku {me} chcete dát svolení co nejdříve "
            f"a bez rozkazu. Co k tomu ještě potřebujete vědět o vlaku {other}?"
        )
        if tail:
            call = say("line_occupied", s.line, at=place, train=other, surname=surname)
        else:
            call = arrival_call(s, other, now, surname)
        return Twin(
            text, calls_exhibit([(other, call)]), staged(s, trains, *steps), answers, lesson
        )

    return [
        twin(track_beside(s, normal), None, _OTHER_TRACK),
        twin(normal, None, _SAME_TRACK),
        twin(normal, "line", _TAIL_ON_LINE),
    ]


GENERATORS = (
    Generator(
        "nasledny-vlak",
        "Zda a s čím dovolit jízdu následnému vlaku",
        Seat.DISPATCHER,
        (265, 268, 271, 272),
        _following_consent,
    ),
    Generator(
        "hlaseni-pro-nasledny",
        "Na které hlášení čekat před jízdou následného vlaku",
        Seat.DISPATCHER,
        (272, 477, 478),
        _report_awaited,
    ),
)
